/* Adds a byte to the packet, and handles the packet once it is whole. */
static bool panel_parse(panel_t *lcd, uint8_t byte, panel_event_t *event)
{
    uint8_t first, size = 1;

    lcd->packet[lcd->received++] = byte;
    first = lcd->packet[0];
#if PANEL_HAS(TOUCH)
    if (first == PANEL_TOUCH_PRESS || first == PANEL_TOUCH_RELEASE || first == PANEL_TOUCH_DRAG)
        size = 3;
#endif
#if PANEL_HAS(SLIDER)
    if (first == PANEL_SLIDER_NOTICE)
        size = 6;
#endif
#if PANEL_HAS(STORED)
    if (first == PANEL_SCREEN_NOTICE)
        size = 2;
#endif
    if (lcd->received < size)
        return false;
    lcd->received = 0;
#if PANEL_HAS(STORED)
    if (size == 2)
        return panel_handle_notice(lcd, event);
#endif
#if PANEL_HAS(SLIDER)
    if (size == 6)
        return panel_handle_slider(lcd, event);
#endif
#if PANEL_HAS(INPUT)
    if (size == 3)
        return panel_handle(lcd, first, 0, event);
    if (first > PANEL_RELEASED &&
        panel_handle(lcd, first & PANEL_RELEASED ? PANEL_TOUCH_RELEASE : PANEL_TOUCH_PRESS,
                     first & (uint8_t)~PANEL_RELEASED, event))
        return true;
#endif
    event->type = PANEL_EVENT_KEY;
    event->value = first;
    return PANEL_KEYPAD && size == 1;
}

bool panel_feed(panel_t *lcd, uint8_t byte, panel_event_t *event)
{
    bool was_full = lcd->full, happened = false;

    memset(event, 0, sizeof *event);
    /* The two flow control codes can come anywhere, and no packet holds them. */
    if (byte >= PANEL_PREFIX) {
        lcd->full = byte == PANEL_PREFIX;
#if PANEL_HAS(BUTTON)
        /* Out of turn, the second code is a touch outside all regions. */
        if (!was_full && !lcd->full && lcd->received == 0)
            panel_raise_button(lcd);
#endif
    } else if (was_full && lcd->received == 0 &&
               (byte == PANEL_RESET_NOTICE || byte == PANEL_OLED_RESET_NOTICE)) {
        lcd->full = false;
        lcd->screen = lcd->unreported = 0;
        event->type = PANEL_EVENT_RESET;
        happened = true;
    } else {
        happened = panel_parse(lcd, byte, event);
    }
    panel_flush(lcd);
    event->screen = lcd->screen;
    return happened;
}
