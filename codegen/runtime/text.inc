#if PANEL_HAS(TEXT)
/* Takes one character of UTF-8 from the text at hand, and returns its code in the font, or 0 if it
 * has none. No code is one that the display acts on, so no text can become a command. */
static uint8_t panel_take_code(panel_t *lcd)
{
    const char *text = lcd->text;
    uint8_t lead = (uint8_t)*text++, plane = 0, left = lcd->font.range_count;
    const panel_range_t *range = &panel_ranges[lcd->font.first_range];
    uint16_t character = lead;

    if (lead >= 0xc2 && lead <= 0xf4) {
        character = (uint8_t)(lead & (lead >= 0xe0 ? 0x0f : 0x1f));
        /* Each high bit of the first byte, after its first, stands for one more byte. */
        for (lead <<= 1; (lead & 0x80) && (*text & 0xc0) == 0x80; lead <<= 1) {
            plane = (uint8_t)(character >> 8) >> 2;
            character = (uint16_t)(character << 6 | (*text++ & 0x3f));
        }
    }
    lcd->text = text;
    if (lead & 0x80)
        return 0;
    for (; left > 0; left--, range++) {
        uint16_t offset = (uint16_t)(character - PANEL_READ_WORD(&range->first));

        if (offset < PANEL_READ(&range->count) && plane == PANEL_READ(&range->plane))
            return (uint8_t)(PANEL_READ(&range->code) + offset);
    }
    return 0;
}
#endif
#if PANEL_HAS(ADVANCE)

static uint8_t panel_advance(const panel_t *lcd, uint8_t code)
{
    if (code == 0)
        return 0;
    return PANEL_READ(PANEL_STREAM_BYTES(lcd->font.advances) + (code - lcd->font.first_code));
}
#endif
#if PANEL_HAS(DRAWN_LINE)

/* Clears the widget, and puts the cursor where a line must start that leaves `spare` pixels. */
static void panel_begin_line(panel_t *lcd, uint8_t spare)
{
    bool inverted = lcd->part.flags & PANEL_INVERTED;
    panel_box_t line = lcd->part.box;

    panel_fill(lcd, line, inverted);
    if (spare >= line.width)
        return;
    line.width -= spare;
    line.height = lcd->font.height;
    line.x += (uint8_t)(spare * lcd->part.mode / 2);
    line.y += lcd->part.size;
    /* Inverted text has a font of its own, which like any other needs paper under it. */
    if (inverted)
        panel_fill(lcd, line, false);
    panel_put_stream(lcd, lcd->font.select);
    panel_put_command(lcd, PANEL_OP_SET_CURSOR, line.x);
    panel_put(lcd, line.y);
}
#endif
