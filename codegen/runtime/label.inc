#if PANEL_HAS(ANY_LABEL)
/* Finds the end of as much text as fits before the unit, and returns the advance of both. */
static uint16_t panel_fit(const panel_t *lcd, const panel_part_t *part, const char **text)
{
    uint16_t width = part->count;
    panel_font_t font;

    panel_load_font(lcd, part, &font);
    for (const char *next = *text; *next != '\0'; *text = next) {
        uint8_t advance = panel_advance(lcd, &font, panel_take_code(lcd, &font, &next));

        if (width + advance > (uint16_t)(part->box.width + font.spacing))
            break;
        width += advance;
    }
    return width;
}

static void panel_write_label(panel_t *lcd, const panel_part_t *part, const char *text)
{
    const char *end = text;
    uint16_t width = panel_fit(lcd, part, &end);
    panel_font_t font;

    (void)width;
    panel_load_font(lcd, part, &font);
#if PANEL_HAS(LABEL)
    if (part->type == PANEL_LABEL)
        panel_put_command(lcd, PANEL_OP_UPDATE_LABEL, part->id);
#endif
#if PANEL_HAS(DRAWN_LABEL)
    if (part->type == PANEL_DRAWN_LABEL)
        panel_begin_line(lcd, part, &font, width);
#endif
    while (text < end) {
        uint8_t code = panel_take_code(lcd, &font, &text);

        if (code != 0)
            panel_put(lcd, code);
    }
    /* The unit, and the zero that ends the command. */
    panel_put_stream(lcd, part->data);
}
#endif
#if PANEL_HAS(NUMBER)

static void panel_write_number(panel_t *lcd, const panel_part_t *part, int32_t value)
{
    char digits[sizeof "-0.123456789"];
    char *text = digits + sizeof digits - 1;
    const char *end;
    uint32_t rest = (uint32_t)(value < 0 ? -value : value);

    *text = '\0';
    for (uint8_t place = 0; rest > 0 || place <= part->style; place++, rest /= 10) {
        if (place == part->style && place > 0)
            *--text = '.';
        *--text = (char)('0' + rest % 10);
    }
    if (value < 0)
        *--text = '-';
    end = text;
    panel_fit(lcd, part, &end);
    /* Part of a number would be a wrong number. */
    if (*end != '\0') {
        text = digits + sizeof digits - 3;
        text[0] = text[1] = '-';
        value = part->min - 1;
    }
    if (panel_remember(&lcd->state[part->state], value))
        panel_write_label(lcd, part, text);
}
#endif
