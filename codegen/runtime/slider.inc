#if PANEL_HAS(DRAWN_SLIDER)
/* Fills the middle of the slider, leaving `margin` pixels at each side. */
static void panel_fill_track(panel_t *lcd, uint8_t from, uint8_t to, uint8_t margin, bool ink)
{
    uint8_t breadth = (uint8_t)(lcd->part.breadth - 2 * margin);

    panel_fill(lcd, panel_strip(lcd, from, to, margin, breadth), ink);
}

/* Its state is the value, and then the knob's position. Tells whether the value has changed. */
static bool panel_move_knob(panel_t *lcd)
{
    uint8_t *position = lcd->memory + 4;
    uint8_t knob = panel_level(lcd), from = knob, to = *position;
    uint8_t margin = (uint8_t)((lcd->part.breadth - 1) / 2);

    if (to != knob) {
        if (to > lcd->part.travel) { /* Nothing is drawn yet. */
            from = 0;
            to = lcd->part.travel;
        } else if (to < knob) {
            from = to;
            to = knob;
        }
        to += lcd->part.size;
        *position = knob;
        panel_fill_track(lcd, from, to, 0, false);
        panel_fill_track(lcd, knob, to, margin, true);
        panel_fill_track(lcd, from, knob, (uint8_t)(margin > 1 ? margin - 1 : margin), true);
        panel_fill_track(lcd, knob, (uint8_t)(knob + lcd->part.size), 0, true);
        if (lcd->part.size >= 5 && margin >= 3) {
            knob += lcd->part.size / 2;
            panel_fill_track(lcd, knob, (uint8_t)(knob + 1), 3, false);
        }
    }
    return panel_remember(lcd);
}
#endif
#if PANEL_HAS(ANY_SLIDER)

/* Makes the value the one that puts the middle of the knob at a touch. */
static void panel_aim(panel_t *lcd, uint8_t x, uint8_t y)
{
    uint8_t start = (uint8_t)((lcd->part.mode & 1 ? lcd->part.box.x : lcd->part.box.y) +
            lcd->part.size / 2);
    uint8_t position = lcd->part.mode & 1 ? x : y;

    position = (uint8_t)(position > start ? position - start : 0);
    if (position > lcd->part.travel)
        position = lcd->part.travel;
    if (lcd->part.mode == PANEL_UP || lcd->part.mode == PANEL_LEFT)
        position = (uint8_t)(lcd->part.travel - position);
    lcd->value = (panel_number_t)panel_rescale(
            position, lcd->part.travel, (panel_amount_t)(lcd->part.max - lcd->part.min));
    lcd->value += lcd->part.min;
}
#endif
