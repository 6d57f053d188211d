#if PANEL_HAS(DRAWN_SLIDER)
/* Fills the middle of the slider, leaving `margin` pixels at each side. */
static void panel_fill_track(panel_t *lcd, const panel_part_t *part, uint8_t from, uint8_t to,
                             uint8_t margin, bool ink)
{
    uint8_t breadth = (uint8_t)(panel_breadth(part) - 2 * margin);

    panel_fill(lcd, panel_strip(part, from, to, margin, breadth), ink);
}

/* Its state is the knob's position, and then the value. Tells whether the value has changed. */
static bool panel_move_knob(panel_t *lcd, const panel_part_t *part, int32_t value)
{
    uint8_t *state = &lcd->state[part->state];
    uint8_t travel = (uint8_t)(panel_length(part) - part->size);
    uint8_t knob = panel_to_pixels(part, value, travel), from = knob, to = state[0];
    uint8_t margin = (uint8_t)((panel_breadth(part) - 1) / 2);

    if (to != knob) {
        if (to > travel) { /* Nothing is drawn yet. */
            from = 0;
            to = travel;
        } else if (to < knob) {
            from = to;
            to = knob;
        }
        to += part->size;
        state[0] = knob;
        panel_fill_track(lcd, part, from, to, 0, false);
        panel_fill_track(lcd, part, knob, to, margin, true);
        panel_fill_track(lcd, part, from, knob, (uint8_t)(margin > 1 ? margin - 1 : margin), true);
        panel_fill_track(lcd, part, knob, (uint8_t)(knob + part->size), 0, true);
        if (part->size >= 5 && margin >= 3) {
            knob += part->size / 2;
            panel_fill_track(lcd, part, knob, (uint8_t)(knob + 1), 3, false);
        }
    }
    return panel_remember(state + 1, value);
}
#endif
#if PANEL_HAS(ANY_SLIDER)

/* The value that puts the middle of the knob at a touch. */
static int32_t panel_value_at(const panel_part_t *part, uint8_t x, uint8_t y)
{
    uint8_t travel = (uint8_t)(panel_length(part) - part->size);
    int position = (part->mode & 1 ? x - part->box.x : y - part->box.y) - part->size / 2;

    if (position < 0)
        position = 0;
    if (position > travel)
        position = travel;
    if (part->mode == PANEL_UP || part->mode == PANEL_LEFT)
        position = travel - position;
    return part->min +
           (int32_t)panel_rescale((uint32_t)position, travel, (uint32_t)(part->max - part->min));
}
#endif
