#if PANEL_HAS(DRAWN_ANIMATION)
/* Its state is the frame, whether it plays, and a timer. After the streams of its frames comes one
 * of their times, in tenths of a second. */
static void panel_tick_animation(panel_t *lcd, const panel_part_t *part, uint16_t elapsed_ms)
{
    uint8_t *state = &lcd->state[part->state];
    const uint8_t *times = panel_get_stream(lcd, (uint16_t)(part->data + part->count)).bytes;

    if (state[1] && panel_is_due(state + 2, elapsed_ms, PANEL_READ(times + state[0]) * 100u))
        panel_change_look(lcd, part, (uint8_t)((state[0] + 1) % part->count));
}
#endif
#if PANEL_HAS(TICK)

void panel_tick(panel_t *lcd, uint16_t elapsed_ms)
{
    (void)elapsed_ms;
#if PANEL_HAS(TIMER)
    for (uint16_t widget = 1; widget <= PANEL_WIDGET_COUNT; widget++) {
        panel_part_t part;

        if (!panel_load(lcd, widget, &part))
            continue;
#if PANEL_HAS(DRAWN_SCROLLER)
        if (part.type == PANEL_DRAWN_SCROLLER)
            panel_tick_scroller(lcd, &part, elapsed_ms);
#endif
#if PANEL_HAS(DRAWN_ANIMATION)
        if (part.type == PANEL_DRAWN_ANIMATION)
            panel_tick_animation(lcd, &part, elapsed_ms);
#endif
    }
#endif
    panel_flush(lcd);
}
#endif
