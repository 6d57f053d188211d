#ifndef PANEL_PAUSE_MS
#define PANEL_PAUSE_MS 20
#endif

static void panel_flush(panel_t *lcd)
{
    if (lcd->queued == 0)
        return;
    lcd->unpaced += lcd->queued;
    if (lcd->unpaced > PANEL_BURST) {
        if (lcd->wait != NULL)
            lcd->wait(lcd->user, PANEL_PAUSE_MS);
        lcd->unpaced = lcd->queued;
    }
    lcd->send(lcd->user, lcd->queue, lcd->queued);
    lcd->queued = 0;
}

static void panel_put(panel_t *lcd, uint8_t byte)
{
    lcd->queue[lcd->queued++] = byte;
    if (lcd->queued == sizeof lcd->queue)
        panel_flush(lcd);
}
#if PANEL_HAS(COMMANDS)

static void panel_put_command(panel_t *lcd, uint8_t opcode, uint8_t first_argument)
{
    panel_put(lcd, PANEL_PREFIX);
    panel_put(lcd, opcode);
    panel_put(lcd, first_argument);
}
#endif

#define PANEL_STREAM_BYTES(index) PANEL_READ_POINTER(&panel_streams[index].bytes)
#define PANEL_STREAM_SIZE(index) PANEL_READ_WORD(&panel_streams[index].size)

static void panel_put_stream(panel_t *lcd, uint16_t index)
{
    const uint8_t *bytes = PANEL_STREAM_BYTES(index), *end = bytes + PANEL_STREAM_SIZE(index);

    while (bytes != end)
        panel_put(lcd, PANEL_READ(bytes++));
}
#if PANEL_HAS(FILL)

static void panel_fill(panel_t *lcd, panel_box_t box, bool ink)
{
    if (box.width == 0 || box.height == 0)
        return;
    panel_put_command(lcd, PANEL_OP_FILL_RECTANGLE, ink);
    panel_put(lcd, box.x);
    panel_put(lcd, box.y);
    panel_put(lcd, (uint8_t)(box.x + box.width - 1));
    panel_put(lcd, (uint8_t)(box.y + box.height - 1));
}
#endif
