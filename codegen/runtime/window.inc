#if PANEL_HAS(WINDOW)
/* Its three streams go to the window, leave it and clear it. */
static void panel_write_window(panel_t *lcd)
{
    panel_put_stream(lcd, lcd->part.data);
    while (*lcd->text != '\0') {
        char first = *lcd->text;
        uint8_t code = panel_take_code(lcd);

        if (first == '\f')
            panel_put_stream(lcd, (uint16_t)(lcd->part.data + 2));
        else if (first == '\n' || code != 0)
            panel_put(lcd, first == '\n' ? '\n' : code);
    }
    panel_put_stream(lcd, (uint16_t)(lcd->part.data + 1));
}
#endif
#if PANEL_HAS(DRAWN_WINDOW)

/* Its state is its lines as a string of codes, with room for `max` and the zero. This adds one
 * code, and tells whether the first line had to go. */
static bool panel_add_to_window(panel_t *lcd, uint8_t code)
{
    uint8_t *codes = lcd->memory;
    uint16_t length = 0, second_line = 0, width = 0, bottom = lcd->font.height;
    bool scrolls;

    for (; codes[length] != 0; length++) {
        if (codes[length] != '\n') {
            width += panel_advance(lcd, codes[length]);
            continue;
        }
        width = 0;
        bottom += lcd->part.size;
        if (second_line == 0)
            second_line = (uint16_t)(length + 1);
    }
    if (code != '\n') {
        uint16_t room = (uint16_t)(lcd->part.box.width + lcd->font.spacing);
        uint8_t advance = panel_advance(lcd, code);

        if (advance > room)
            return false;
        if (width + advance > room) {
            scrolls = panel_add_to_window(lcd, '\n');
            return panel_add_to_window(lcd, code) || scrolls;
        }
    }
    scrolls = length == lcd->part.max ||
            (code == '\n' && bottom + lcd->part.size > lcd->part.box.height);
    if (scrolls && second_line == 0) {
        length = 0;
    } else if (scrolls) {
        length -= second_line;
        memmove(codes, codes + second_line, length);
    }
    if (code != '\n' || !scrolls || second_line > 0)
        codes[length++] = code;
    codes[length] = 0;
    return scrolls;
}

/* Draws the lines, leaving out the first `drawn` codes. */
static void panel_draw_window(panel_t *lcd, uint16_t drawn)
{
    const uint8_t *codes = lcd->memory;
    uint8_t x = lcd->part.box.x, y = lcd->part.box.y;

    panel_put_stream(lcd, lcd->font.select);
    for (uint16_t i = 0; codes[i] != 0; i++) {
        if (codes[i] == '\n') {
            x = lcd->part.box.x;
            y += lcd->part.size;
            continue;
        }
        if (i == drawn || (i > drawn && x == lcd->part.box.x)) {
            panel_put_command(lcd, PANEL_OP_SET_CURSOR, x);
            panel_put(lcd, y);
        }
        if (i >= drawn)
            panel_put(lcd, codes[i]);
        x += panel_advance(lcd, codes[i]);
    }
}

static void panel_extend_window(panel_t *lcd)
{
    uint8_t *codes = lcd->memory;
    uint16_t drawn = (uint16_t)strlen((const char *)codes);
    bool scrolled = false;

    while (*lcd->text != '\0') {
        char first = *lcd->text;
        uint8_t code = panel_take_code(lcd);

        if (first == '\n')
            code = '\n';
        if (first == '\f')
            codes[0] = 0;
        if (first == '\f' || (code != 0 && panel_add_to_window(lcd, code)))
            scrolled = true;
    }
    if (scrolled)
        panel_fill(lcd, lcd->part.box, false);
    panel_draw_window(lcd, scrolled ? 0 : drawn);
}
#endif
