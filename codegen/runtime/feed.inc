/* Adds a byte to the packet, and handles the packet once it is whole. */
static uint8_t panel_parse(panel_t *lcd, uint8_t byte)
{
    uint8_t first, size = 1, type = 0;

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
        return 0;
    lcd->received = 0;
#if PANEL_HAS(STORED)
    if (size == 2)
        return panel_handle_notice(lcd);
#endif
#if PANEL_HAS(SLIDER)
    if (size == 6)
        return panel_handle_slider(lcd);
#endif
#if PANEL_HAS(INPUT)
    if (size == 3)
        return panel_handle(lcd, first, 0);
    if (first > PANEL_RELEASED)
        type = panel_handle(lcd, first & PANEL_RELEASED ? PANEL_TOUCH_RELEASE : PANEL_TOUCH_PRESS,
                first & (uint8_t)~PANEL_RELEASED);
#endif
    if (!PANEL_KEYPAD || type != 0)
        return type;
    lcd->widget = 0;
    lcd->value = first;
    return PANEL_EVENT_KEY;
}

bool panel_feed(panel_t *lcd, uint8_t byte, panel_event_t *event)
{
    bool was_full = lcd->full;
    uint8_t type = 0;

    lcd->widget = 0;
    lcd->value = 0;
    lcd->entered = false;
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
        type = PANEL_EVENT_RESET;
    } else {
        type = panel_parse(lcd, byte);
    }
    panel_flush(lcd);
    if (type == 0)
        return false;
    event->type = (panel_event_type_t)type;
    event->widget = (int)lcd->widget;
    event->screen = lcd->screen;
    event->entered = lcd->entered;
    event->value = lcd->value;
    return true;
}
