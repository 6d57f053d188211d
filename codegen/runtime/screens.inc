void panel_init(panel_t *lcd, panel_send_fn send, void *user)
{
    memset(lcd, 0, offsetof(panel_t, state));
    lcd->send = send;
    lcd->user = user;
}

void panel_pace(panel_t *lcd, panel_wait_fn wait)
{
    lcd->wait = wait;
}

int panel_screen(const panel_t *lcd)
{
    return lcd->screen;
}

/* Takes note that a screen is up, as it was designed. */
static void panel_enter(panel_t *lcd, uint8_t screen, panel_screen_t *info)
{
    panel_stream_t state;

    PANEL_COPY(info, &panel_screens[screen - 1], sizeof *info);
    state = panel_get_stream(lcd, info->state);
    PANEL_COPY(lcd->state, state.bytes, state.size);
    lcd->screen = screen;
    lcd->pressed = 0;
}

void panel_show(panel_t *lcd, int screen)
{
    panel_screen_t info;

    if (screen < 1 || screen > PANEL_SCREEN_COUNT)
        return;
    panel_enter(lcd, (uint8_t)screen, &info);
#if PANEL_HAS(STORED)
    if (lcd->unreported < 255)
        lcd->unreported++;
#endif
    panel_put_stream(lcd, info.stream);
    panel_flush(lcd);
}

void panel_start(panel_t *lcd)
{
    panel_put_stream(lcd, PANEL_STREAM_STARTUP);
    panel_show(lcd, PANEL_START_SCREEN);
}
#if PANEL_HAS(PARTS)

/* Fetches a widget, and tells whether it is on the screen that is up. */
static bool panel_load(const panel_t *lcd, uint16_t widget, panel_part_t *part)
{
    if (widget == 0 || lcd->screen == 0)
        return false;
    PANEL_COPY(part, &panel_parts[widget - 1], sizeof *part);
    if (part->screen == 0)
        return PANEL_READ(&panel_screens[lcd->screen - 1].background) != 0;
    return part->screen == lcd->screen;
}
#endif
