#if PANEL_HAS(ANY_BAR)
/* Its state is the pixels that are filled. */
static void panel_move_bar(panel_t *lcd)
{
    uint8_t before = *lcd->memory;
    uint8_t after = panel_level(lcd);

    if (after == before)
        return;
    *lcd->memory = after;
#if PANEL_HAS(BAR)
    if (lcd->part.type == PANEL_BAR) {
        panel_put_command(lcd, PANEL_OP_UPDATE_BAR, lcd->part.id);
        panel_put(lcd, after);
    }
#endif
#if PANEL_HAS(DRAWN_BAR)
    if (lcd->part.type == PANEL_DRAWN_BAR) {
        panel_fill(lcd, panel_strip(lcd, before, after, 0, lcd->part.breadth), true);
        panel_fill(lcd, panel_strip(lcd, after, before, 0, lcd->part.breadth), false);
    }
#endif
#if PANEL_HAS(SLICE_BAR)
    if (lcd->part.type == PANEL_SLICE_BAR) {
        panel_box_t filled = panel_strip(lcd, 0, after, 0, lcd->part.breadth);
        uint8_t end = before < lcd->part.length ? before : lcd->part.length;

        panel_draw_slice(lcd, lcd->part.data, filled, filled);
        panel_draw_slice(lcd, (uint16_t)(lcd->part.data + 1), lcd->part.box,
                panel_strip(lcd, after, end, 0, lcd->part.breadth));
    }
#endif
}
#endif
