#if PANEL_HAS(ANY_BAR)
/* Its state is the pixels that are filled. */
static void panel_move_bar(panel_t *lcd, const panel_part_t *part, int32_t value)
{
    uint8_t before = lcd->state[part->state];
    uint8_t after = panel_to_pixels(part, value, panel_length(part));

    if (after == before)
        return;
    lcd->state[part->state] = after;
#if PANEL_HAS(BAR)
    if (part->type == PANEL_BAR) {
        panel_put_command(lcd, PANEL_OP_UPDATE_BAR, part->id);
        panel_put(lcd, after);
    }
#endif
#if PANEL_HAS(DRAWN_BAR)
    if (part->type == PANEL_DRAWN_BAR) {
        panel_fill(lcd, panel_strip(part, before, after, 0, panel_breadth(part)), true);
        panel_fill(lcd, panel_strip(part, after, before, 0, panel_breadth(part)), false);
    }
#endif
#if PANEL_HAS(SLICE_BAR)
    if (part->type == PANEL_SLICE_BAR) {
        panel_box_t filled = panel_strip(part, 0, after, 0, panel_breadth(part));
        uint8_t end = before < panel_length(part) ? before : panel_length(part);

        panel_draw_slice(lcd, part->data, filled, filled);
        panel_draw_slice(lcd, (uint16_t)(part->data + 1), part->box,
                         panel_strip(part, after, end, 0, panel_breadth(part)));
    }
#endif
}
#endif
