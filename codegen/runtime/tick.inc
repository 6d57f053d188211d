#if PANEL_HAS(DRAWN_ANIMATION)
/* Its state is the frame, whether it plays, and a timer. After the streams of its frames comes one
 * of their times, in tenths of a second. */
static void panel_tick_animation(panel_t *lcd, uint16_t elapsed_ms)
{
    uint8_t *state = lcd->memory;
    const uint8_t *times = PANEL_STREAM_BYTES(lcd->part.data + lcd->part.count);

    if (state[1] && panel_is_due(state + 2, elapsed_ms, PANEL_READ(times + state[0]) * 100u))
        panel_change_look(lcd, (uint8_t)((state[0] + 1) % lcd->part.count));
}
#endif
#if PANEL_HAS(TICK)

void panel_tick(panel_t *lcd, uint16_t elapsed_ms)
{
    (void)elapsed_ms;
#if PANEL_HAS(TIMER)
    for (panel_index_t widget = PANEL_WIDGET_COUNT; widget > 0; widget--) {
        if (!panel_load(lcd, widget))
            continue;
#if PANEL_HAS(DRAWN_SCROLLER)
        if (lcd->part.type == PANEL_DRAWN_SCROLLER)
            panel_tick_scroller(lcd, elapsed_ms);
#endif
#if PANEL_HAS(DRAWN_ANIMATION)
        if (lcd->part.type == PANEL_DRAWN_ANIMATION)
            panel_tick_animation(lcd, elapsed_ms);
#endif
    }
#endif
    panel_flush(lcd);
}
#endif
