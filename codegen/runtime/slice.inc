#if PANEL_HAS(SLICES)
/* The row or column of a 9-slice's image that shows at `position` in a box of `size`. `edges`
 * points at the sizes of the two edges. */
static uint8_t panel_slice_source(
        uint8_t position, uint8_t size, uint8_t source_size, const uint8_t *edges)
{
    uint8_t before = PANEL_READ(edges), after = PANEL_READ(edges + 1);
    uint8_t centre = (uint8_t)(source_size - before - after);

    if (before + after > size) {
        before = (uint8_t)((unsigned)size * before / (unsigned)(before + after));
        after = (uint8_t)(size - before);
    }
    if (position < before)
        return position;
    if (position >= size - after)
        return (uint8_t)(source_size - (size - position));
    return (uint8_t)(before + (position - before) % centre);
}

/* `file` is width, height, the top, bottom, left and right edges, and then the pixels. */
static bool panel_slice_pixel(const uint8_t *file, panel_box_t box, uint8_t x, uint8_t y)
{
    uint8_t width = PANEL_READ(file), height = PANEL_READ(file + 1);
    unsigned row = panel_slice_source((uint8_t)(y - box.y), box.height, height, file + 2);
    unsigned bit =
            row * width + panel_slice_source((uint8_t)(x - box.x), box.width, width, file + 4);

    return (PANEL_READ(file + 6 + bit / 8) << bit % 8 & 0x80) != 0;
}

static void panel_send_slice_bitmap(
        panel_t *lcd, const uint8_t *file, panel_box_t box, panel_box_t area)
{
    uint8_t byte = 0, bit = 0x80;

    panel_put_command(lcd, PANEL_OP_DIRECT_BITMAP, area.x);
    panel_put(lcd, area.y);
    panel_put(lcd, area.width);
    panel_put(lcd, area.height);
    for (uint8_t y = area.y; y < area.y + area.height; y++) {
        for (uint8_t x = area.x; x < area.x + area.width; x++) {
            if (panel_slice_pixel(file, box, x, y))
                byte |= bit;
            bit >>= 1;
            if (bit == 0) {
                panel_put(lcd, byte);
                byte = 0;
                bit = 0x80;
            }
        }
    }
    if (bit != 0x80)
        panel_put(lcd, byte);
}

static void panel_send_slice_runs(
        panel_t *lcd, const uint8_t *file, panel_box_t box, panel_box_t area)
{
    uint8_t right = (uint8_t)(area.x + area.width);

    panel_fill(lcd, area, false);
    for (uint8_t y = area.y; y < area.y + area.height; y++) {
        panel_box_t run = {area.x, y, 0, 1};

        for (; run.x < right; run.x += (uint8_t)(run.width + 1)) {
            for (run.width = 0; run.x + run.width < right; run.width++)
                if (!panel_slice_pixel(file, box, (uint8_t)(run.x + run.width), y))
                    break;
            panel_fill(lcd, run, true);
        }
    }
}

/* Draws `area`, which is some or all of a 9-slice that fills `box`. An empty stream is paper. */
static void panel_draw_slice(panel_t *lcd, uint16_t stream, panel_box_t box, panel_box_t area)
{
    const uint8_t *file = PANEL_STREAM_BYTES(stream);

    if (PANEL_STREAM_SIZE(stream) == 0 || area.width == 0 || area.height == 0)
        panel_fill(lcd, area, false);
    else if (PANEL_DIRECT_BITMAPS)
        panel_send_slice_bitmap(lcd, file, box, area);
    else
        panel_send_slice_runs(lcd, file, box, area);
}
#endif
