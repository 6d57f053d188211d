#if PANEL_HAS(AXIS)
/* amount * to / from, to the nearest. */
PANEL_NOINLINE static panel_amount_t panel_rescale(
        panel_amount_t amount, panel_amount_t from, panel_amount_t to)
{
    return (panel_amount_t)(((uint32_t)amount * to + from / 2) / from);
}
#endif
#if PANEL_HAS(SCALE)

/* The value in pixels. */
PANEL_NOINLINE static uint8_t panel_level(const panel_t *lcd)
{
    return (uint8_t)panel_rescale((panel_amount_t)(lcd->value - lcd->part.min),
            (panel_amount_t)(lcd->part.max - lcd->part.min), lcd->part.travel);
}
#endif
#if PANEL_HAS(STRIPS)

/* The area from `from` up to `to` along the value, and `breadth` pixels across it from `side`. */
static panel_box_t panel_strip(
        const panel_t *lcd, uint8_t from, uint8_t to, uint8_t side, uint8_t breadth)
{
    uint8_t length = (uint8_t)(to > from ? to - from : 0);
    panel_box_t box;

    if (lcd->part.mode == PANEL_UP || lcd->part.mode == PANEL_LEFT)
        from = (uint8_t)(lcd->part.length - to);
    box.x = lcd->part.box.x;
    box.y = lcd->part.box.y;
    if (lcd->part.mode & 1) {
        box.x += from;
        box.y += side;
        box.width = length;
        box.height = breadth;
    } else {
        box.x += side;
        box.y += from;
        box.width = breadth;
        box.height = length;
    }
    return box;
}
#endif
