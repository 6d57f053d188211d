#if PANEL_HAS(REMEMBER)
/* Keeps the value, low byte first, and tells whether it differs from the one that was there. */
static bool panel_remember(panel_t *lcd)
{
    panel_amount_t rest = (panel_amount_t)lcd->value;
    uint8_t *byte = lcd->memory, changes = 0;

    for (uint8_t i = 0; i < sizeof rest; i++, rest >>= 8) {
        changes |= *byte ^ (uint8_t)rest;
        *byte++ = (uint8_t)rest;
    }
    return changes != 0;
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
static void panel_change_look(panel_t *lcd, uint8_t look)
{
    if (*lcd->memory == look)
        return;
    *lcd->memory = look;
    panel_put_stream(lcd, (uint16_t)(lcd->part.data + look));
}
#endif
