#if PANEL_HAS(TEXT)
static void panel_load_font(const panel_t *lcd, const panel_part_t *part, panel_font_t *font)
{
    (void)lcd;
    PANEL_COPY(font, &panel_fonts[part->font], sizeof *font);
}

/* Takes one character of UTF-8 and returns its code in the font, or 0 if it has none. No code is
 * one that the display acts on, so no text can become a command. */
static uint8_t panel_take_code(const panel_t *lcd, const panel_font_t *font, const char **text)
{
    uint8_t lead = (uint8_t) * (*text)++;
    uint32_t character = lead;

    (void)lcd;
    if (lead >= 0x80) {
        uint8_t more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;

        if (lead < 0xc2 || lead > 0xf4)
            return 0;
        character = lead & (0x3fu >> more);
        for (; more > 0; more--) {
            if (((uint8_t) * *text & 0xc0) != 0x80)
                return 0;
            character = character << 6 | ((uint8_t) * (*text)++ & 0x3fu);
        }
    }
    for (uint8_t i = 0; i < font->range_count; i++) {
        panel_range_t range;

        PANEL_COPY(&range, &panel_ranges[font->first_range + i], sizeof range);
        if (character - range.first < range.count)
            return (uint8_t)(range.code + character - range.first);
    }
    return 0;
}
#endif
#if PANEL_HAS(ADVANCE)

static uint8_t panel_advance(const panel_t *lcd, const panel_font_t *font, uint8_t code)
{
    if (code == 0)
        return 0;
    return PANEL_READ(panel_get_stream(lcd, font->advances).bytes + code - font->first_code);
}
#endif
#if PANEL_HAS(DRAWN_LINE)

/* Clears the widget, and puts the cursor where a line that advances by `width` must start. */
static void panel_begin_line(panel_t *lcd, const panel_part_t *part, const panel_font_t *font,
                             uint16_t width)
{
    panel_box_t line = part->box;

    line.width = (uint8_t)(width > 0 ? width - font->spacing : 0);
    line.height = font->height;
    line.x += (uint8_t)((part->box.width - line.width) * part->mode / 2);
    line.y += part->size;
    panel_fill(lcd, part->box, part->flags & PANEL_INVERTED);
    /* Inverted text has a font of its own, which like any other needs paper under it. */
    if (part->flags & PANEL_INVERTED)
        panel_fill(lcd, line, false);
    if (width == 0)
        return;
    panel_put_stream(lcd, font->select);
    panel_put_command(lcd, PANEL_OP_SET_CURSOR, line.x);
    panel_put(lcd, line.y);
}
#endif
