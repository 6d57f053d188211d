/* The first byte of a touch that comes with its X and Y. */
enum {
    PANEL_TOUCH_PRESS = 1,
    PANEL_TOUCH_RELEASE = 2,
    PANEL_TOUCH_DRAG = 4
};
#if PANEL_HAS(INPUT)

/* The topmost input that has this code or, for code 0, that lies at (x, y). */
static uint16_t panel_find_input(const panel_t *lcd, panel_part_t *part, uint8_t code, uint8_t x,
                                 uint8_t y)
{
    uint16_t widget = PANEL_WIDGET_COUNT;

    for (; widget > 0; widget--) {
        if (!panel_load(lcd, widget, part) || part->type < PANEL_KEY)
            continue;
        if (code != 0 ? part->id == code
                      : (uint8_t)(x - part->box.x) < part->box.width &&
                            (uint8_t)(y - part->box.y) < part->box.height)
            break;
    }
    return widget;
}
#if PANEL_HAS(BUTTON)

static void panel_raise_button(panel_t *lcd)
{
    panel_part_t part;

    if (panel_load(lcd, lcd->pressed, &part) && part.type == PANEL_BUTTON)
        panel_change_look(lcd, &part, 0);
}
#endif

/* What a press, a drag or a release does to the widget itself. Returns false if it is no event. */
static bool panel_react(panel_t *lcd, const panel_part_t *part, uint8_t action,
                        panel_event_t *event)
{
    (void)lcd;
    (void)part;
    event->value = action == PANEL_TOUCH_PRESS;
    event->type = action == PANEL_TOUCH_PRESS ? PANEL_EVENT_PRESS : PANEL_EVENT_RELEASE;
#if PANEL_HAS(DRAWN_SLIDER)
    if (part->type == PANEL_DRAWN_SLIDER) {
        event->value = panel_value_at(part, lcd->packet[1], lcd->packet[2]);
        if (action != PANEL_TOUCH_RELEASE)
            event->type = PANEL_EVENT_CHANGE;
        return panel_move_knob(lcd, part, event->value) || action != PANEL_TOUCH_DRAG;
    }
#endif
    if (action == PANEL_TOUCH_DRAG)
        return false;
#if PANEL_HAS(BUTTON)
    if (part->type == PANEL_BUTTON)
        panel_change_look(lcd, part, action == PANEL_TOUCH_PRESS);
#endif
#if PANEL_HAS(TOGGLE)
    if (part->type == PANEL_TOGGLE) {
        if (action == PANEL_TOUCH_PRESS) {
            panel_change_look(lcd, part, !lcd->state[part->state]);
            event->type = PANEL_EVENT_CHANGE;
        }
        event->value = lcd->state[part->state];
    }
#endif
    return true;
}

static void panel_follow(panel_t *lcd, const panel_part_t *part, panel_event_t *event)
{
    event->entered = part->target != 0;
    panel_show(lcd, part->target);
}

/* Handles a key or a region by its code or, for code 0, the touch in the packet. */
static bool panel_handle(panel_t *lcd, uint8_t action, uint8_t code, panel_event_t *event)
{
    panel_part_t part;
    uint16_t widget = lcd->pressed;
    bool scripted;

    /* A slider keeps a touch that has left it. */
    if (action == PANEL_TOUCH_PRESS || code != 0 || !panel_load(lcd, widget, &part) ||
        part.type != PANEL_DRAWN_SLIDER)
        widget = panel_find_input(lcd, &part, code, lcd->packet[1], lcd->packet[2]);
    if (widget != lcd->pressed && action != PANEL_TOUCH_DRAG) {
#if PANEL_HAS(BUTTON)
        panel_raise_button(lcd);
#endif
        lcd->pressed = action == PANEL_TOUCH_PRESS ? widget : 0;
    }
    if (widget == 0 || widget != lcd->pressed)
        return false;
    if (action == PANEL_TOUCH_RELEASE)
        lcd->pressed = 0;
    scripted = code != 0 && (part.flags & PANEL_SCRIPTED);
#if PANEL_HAS(BUTTON)
    /* The display has drawn it, and may be on another screen by now. */
    if (scripted && part.type == PANEL_BUTTON)
        lcd->state[part.state] = action == PANEL_TOUCH_PRESS;
#endif
    if (!panel_react(lcd, &part, action, event))
        return false;
    event->widget = widget;
    if (!scripted && action == (part.type == PANEL_KEY ? PANEL_TOUCH_PRESS : PANEL_TOUCH_RELEASE))
        panel_follow(lcd, &part, event);
    return true;
}
#endif
#if PANEL_HAS(SLIDER)

/* The packet holds the slider's ID, and then X and Y in two bytes each. */
static bool panel_handle_slider(panel_t *lcd, panel_event_t *event)
{
    panel_part_t part;

    event->widget = panel_find_input(lcd, &part, PANEL_FIRST_REGION | lcd->packet[1], 0, 0);
    if (event->widget == 0 || part.type != PANEL_SLIDER)
        return false;
    event->type = PANEL_EVENT_CHANGE;
    event->value = panel_value_at(&part, lcd->packet[2], lcd->packet[4]);
    panel_follow(lcd, &part, event);
    return true;
}
#endif
#if PANEL_HAS(STORED)

static bool panel_handle_notice(panel_t *lcd, panel_event_t *event)
{
    uint8_t screen = PANEL_SCREEN_COUNT;
    bool expected = lcd->unreported > 0;
    panel_screen_t info;

    for (; screen > 0; screen--) {
        PANEL_COPY(&info, &panel_screens[screen - 1], sizeof info);
        if (info.id == lcd->packet[1])
            break;
    }
    /* A screen that was shown from here may have been given values since, or been replaced. */
    if (screen == 0 || (expected && --lcd->unreported > 0 && screen != lcd->screen))
        return false;
    if (!expected || screen != lcd->screen) {
        panel_enter(lcd, screen, &info);
        event->entered = true;
    }
    panel_put_stream(lcd, info.takeover);
    event->type = PANEL_EVENT_SCREEN;
    event->value = screen;
    return true;
}
#endif
