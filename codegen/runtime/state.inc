#if PANEL_HAS(REMEMBER)
/* Keeps a number, low byte first, and tells whether it differs from the one that was there. */
static bool panel_remember(uint8_t *state, int32_t value)
{
    uint32_t rest = (uint32_t)value;
    bool changed = false;

    for (uint8_t i = 0; i < 4; i++, rest >>= 8) {
        if (state[i] != (uint8_t)rest)
            changed = true;
        state[i] = (uint8_t)rest;
    }
    return changed;
}
#endif
#if PANEL_HAS(TIMER)

/* Runs a timer of two bytes, and tells whether it has come round. */
static bool panel_is_due(uint8_t *timer, uint16_t elapsed_ms, uint16_t period_ms)
{
    uint32_t time = (uint32_t)timer[0] + ((uint32_t)timer[1] << 8) + elapsed_ms;
    bool due = time >= period_ms;

    time %= period_ms;
    timer[0] = (uint8_t)time;
    timer[1] = (uint8_t)(time >> 8);
    return due;
}
#endif
#if PANEL_HAS(LOOKS)

/* Shows one of the widget's pictures. */
static void panel_change_look(panel_t *lcd, const panel_part_t *part, uint8_t look)
{
    if (lcd->state[part->state] != look)
        panel_put_stream(lcd, (uint16_t)(part->data + look));
    lcd->state[part->state] = look;
}
#endif
