#ifndef PANEL_NO_INSTALL
enum {
    PANEL_CONFIRM = 0x01,
    PANEL_DECLINE = 0x08
};

static void panel_send_now(panel_t *lcd, uint8_t byte)
{
    lcd->send(lcd->user, &byte, 1);
}

/* Sends a byte, and confirms it if it comes back unchanged. */
static bool panel_exchange(panel_t *lcd, panel_receive_fn receive, uint8_t byte, bool confirm)
{
    bool same;

    panel_send_now(lcd, byte);
    same = receive(lcd->user, 1500) == byte;
    if (confirm || !same)
        panel_send_now(lcd, same ? PANEL_CONFIRM : PANEL_DECLINE);
    return same;
}

static bool panel_upload(panel_t *lcd, panel_receive_fn receive, const panel_file_t *file)
{
    const uint8_t *header = PANEL_STREAM_BYTES(file->header);
    uint16_t size = PANEL_STREAM_SIZE(file->header);

    for (uint16_t i = 0; i < size; i++) {
        uint8_t byte = PANEL_READ(header + i);

#if PANEL_HAS(CLASSIC)
        /* What follows the command is echoed, and the display answers the last of it. */
        if (i >= 2) {
            if (!panel_exchange(lcd, receive, byte, i + 1 < size))
                return false;
            continue;
        }
#endif
        panel_send_now(lcd, byte);
    }
    /* Replacing a file can take the display a minute. */
    if (receive(lcd->user, 60000u) != PANEL_CONFIRM)
        return false;
    for (uint32_t i = 0; i < file->size; i++)
        if (!panel_exchange(lcd, receive, PANEL_READ(file->bytes + i), true))
            return false;
    return true;
}

bool panel_install(panel_t *lcd, panel_receive_fn receive)
{
    panel_file_t file;

    /* A key or a touch would be taken for an echo. */
    panel_put_stream(lcd, PANEL_STREAM_QUIET);
    panel_flush(lcd);
    lcd->screen = lcd->received = lcd->unreported = 0;
    for (uint8_t stale = 0; stale < 255 && receive(lcd->user, 100) >= 0; stale++)
        continue;
    for (const panel_file_t *next = panel_files;; next++) {
        PANEL_COPY(&file, next, sizeof file);
        if (file.size == 0)
            break;
        if (!panel_upload(lcd, receive, &file))
            return false;
    }
    panel_put_stream(lcd, PANEL_STREAM_LOUD);
    panel_flush(lcd);
    return true;
}
#endif
