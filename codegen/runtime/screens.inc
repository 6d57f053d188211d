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

/* Takes note that a screen is up, as it was designed. Returns the first of its streams. */
static uint16_t panel_enter(panel_t *lcd, uint8_t screen)
{
    uint16_t streams = PANEL_READ_WORD(&panel_screens[screen - 1].streams);

    lcd->screen = screen;
    lcd->pressed = 0;
    lcd->entered = true;
    PANEL_COPY(lcd->state, PANEL_STREAM_BYTES(streams + 1), PANEL_STREAM_SIZE(streams + 1));
    return streams;
}

void panel_show(panel_t *lcd, int screen)
{
    if (screen < 1 || screen > PANEL_SCREEN_COUNT)
        return;
#if PANEL_HAS(STORED)
    if (lcd->unreported < 255)
        lcd->unreported++;
#endif
    panel_put_stream(lcd, panel_enter(lcd, (uint8_t)screen));
    panel_flush(lcd);
}

void panel_start(panel_t *lcd)
{
    panel_put_stream(lcd, PANEL_STREAM_STARTUP);
    panel_show(lcd, PANEL_START_SCREEN);
}
#if PANEL_HAS(PARTS)

/* Makes a widget the one at hand, and tells whether it is on the screen that is up. */
static bool panel_load(panel_t *lcd, panel_index_t widget)
{
    lcd->widget = widget;
    if (widget == 0 || lcd->screen == 0)
        return false;
    PANEL_COPY(&lcd->part, &panel_parts[widget - 1], sizeof lcd->part);
#if PANEL_HAS(TEXT)
    PANEL_COPY(&lcd->font, &panel_fonts[lcd->part.font], sizeof lcd->font);
#endif
    lcd->memory = &lcd->state[lcd->part.state];
    return lcd->part.screen == 0 ? lcd->state[0] != 0 : lcd->part.screen == lcd->screen;
}
#endif
