/* The first byte of a touch that comes with its X and Y. */
enum {
    PANEL_TOUCH_PRESS = PANEL_EVENT_PRESS,
    PANEL_TOUCH_RELEASE = PANEL_EVENT_RELEASE,
    PANEL_TOUCH_DRAG = 4
};
#if PANEL_HAS(INPUT)

/* Loads the topmost input that has this code or, for code 0, that lies under the packet's touch. */
static void panel_find_input(panel_t *lcd, uint8_t code)
{
    for (lcd->widget = PANEL_WIDGET_COUNT; lcd->widget > 0; lcd->widget--) {
        if (!panel_load(lcd, lcd->widget) || lcd->part.type < PANEL_KEY)
            continue;
        if (code != 0 ? lcd->part.id == code
                      : (uint8_t)(lcd->packet[1] - lcd->part.box.x) < lcd->part.box.width &&
                                (uint8_t)(lcd->packet[2] - lcd->part.box.y) < lcd->part.box.height)
            break;
    }
}
#if PANEL_HAS(BUTTON)

static void panel_raise_button(panel_t *lcd)
{
    if (panel_load(lcd, lcd->pressed) && lcd->part.type == PANEL_BUTTON)
        panel_change_look(lcd, 0);
}
#endif

/* Does what a press, a drag or a release does to the widget. This and the functions below return
 * the type of the event, or 0 for none. */
static uint8_t panel_react(panel_t *lcd, uint8_t action)
{
    uint8_t down = action == PANEL_TOUCH_PRESS, type = action;

#if PANEL_HAS(DRAWN_SLIDER)
    if (lcd->part.type == PANEL_DRAWN_SLIDER) {
        panel_aim(lcd, lcd->packet[1], lcd->packet[2]);
        if (!panel_move_knob(lcd) && action == PANEL_TOUCH_DRAG)
            return 0;
        return action == PANEL_TOUCH_RELEASE ? PANEL_EVENT_RELEASE : PANEL_EVENT_CHANGE;
    }
#endif
    if (action == PANEL_TOUCH_DRAG)
        return 0;
#if PANEL_HAS(TOGGLE)
    if (lcd->part.type == PANEL_TOGGLE) {
        type = down ? PANEL_EVENT_CHANGE : PANEL_EVENT_RELEASE;
        down ^= *lcd->memory;
    }
#endif
#if PANEL_HAS(BUTTON) || PANEL_HAS(TOGGLE)
    if (lcd->part.type == PANEL_BUTTON || lcd->part.type == PANEL_TOGGLE)
        panel_change_look(lcd, down);
#endif
    lcd->value = down;
    return type;
}

/* Handles a key or a region by its code or, for code 0, the touch in the packet. */
static uint8_t panel_handle(panel_t *lcd, uint8_t action, uint8_t code)
{
    uint8_t type;

    /* A slider keeps a touch that has left it. */
    if (action == PANEL_TOUCH_PRESS || code != 0 || !panel_load(lcd, lcd->pressed) ||
            lcd->part.type != PANEL_DRAWN_SLIDER)
        panel_find_input(lcd, code);
    if (lcd->widget != lcd->pressed) {
        if (action == PANEL_TOUCH_DRAG)
            return 0;
#if PANEL_HAS(BUTTON)
        panel_raise_button(lcd);
#endif
        lcd->pressed = 0;
        if (action == PANEL_TOUCH_RELEASE)
            return 0;
        panel_find_input(lcd, code);
    }
    if (lcd->widget == 0)
        return 0;
    lcd->pressed = action == PANEL_TOUCH_RELEASE ? 0 : lcd->widget;
#if PANEL_HAS(STORED)
    /* The display has drawn the button and followed the "goto" by itself. */
    if (code != 0 && (lcd->part.flags & PANEL_SCRIPTED)) {
        if (lcd->part.type == PANEL_BUTTON)
            *lcd->memory = action == PANEL_TOUCH_PRESS;
        lcd->part.target = 0;
    }
#endif
    type = panel_react(lcd, action);
    if (action == (lcd->part.type == PANEL_KEY ? PANEL_TOUCH_PRESS : PANEL_TOUCH_RELEASE))
        panel_show(lcd, lcd->part.target);
    return type;
}
#endif
#if PANEL_HAS(SLIDER)

/* The packet holds the slider's ID, and then X and Y in two bytes each. */
static uint8_t panel_handle_slider(panel_t *lcd)
{
    panel_find_input(lcd, PANEL_FIRST_REGION | lcd->packet[1]);
    if (lcd->widget == 0 || lcd->part.type != PANEL_SLIDER)
        return 0;
    panel_aim(lcd, lcd->packet[2], lcd->packet[4]);
    panel_show(lcd, lcd->part.target);
    return PANEL_EVENT_CHANGE;
}
#endif
#if PANEL_HAS(STORED)

static uint8_t panel_handle_notice(panel_t *lcd)
{
    uint8_t screen = PANEL_SCREEN_COUNT;
    bool expected = lcd->unreported > 0;

    while (screen > 0 && PANEL_READ(&panel_screens[screen - 1].id) != lcd->packet[1])
        screen--;
    /* A screen that was shown from here may have been given values since, or been replaced. */
    if (screen == 0 || (expected && --lcd->unreported > 0 && screen != lcd->screen))
        return 0;
    if (!expected || screen != lcd->screen)
        panel_enter(lcd, screen);
    panel_put_stream(lcd, (uint16_t)(PANEL_READ_WORD(&panel_screens[screen - 1].streams) + 2));
    lcd->value = screen;
    return PANEL_EVENT_SCREEN;
}
#endif
