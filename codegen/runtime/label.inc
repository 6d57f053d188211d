#if PANEL_HAS(ANY_LABEL)
/* Finds the end of as much text as fits before the unit. Returns the room that is left over. */
static uint8_t panel_fit(panel_t *lcd, const char *text)
{
    uint8_t room = (uint8_t)(lcd->part.box.width + lcd->font.spacing - lcd->part.count);

    for (lcd->text = text; *text != '\0'; text = lcd->text) {
        uint8_t advance = panel_advance(lcd, panel_take_code(lcd));

        if (advance > room)
            break;
        room -= advance;
    }
    lcd->text = text;
    return room;
}

static void panel_write_label(panel_t *lcd, const char *text)
{
    uint8_t spare = panel_fit(lcd, text);
    const char *end = lcd->text;

    (void)spare;
#if PANEL_HAS(LABEL)
    if (lcd->part.type == PANEL_LABEL)
        panel_put_command(lcd, PANEL_OP_UPDATE_LABEL, lcd->part.id);
#endif
#if PANEL_HAS(DRAWN_LABEL)
    if (lcd->part.type == PANEL_DRAWN_LABEL)
        panel_begin_line(lcd, spare);
#endif
    for (lcd->text = text; lcd->text != end;) {
        uint8_t code = panel_take_code(lcd);

        if (code != 0)
            panel_put(lcd, code);
    }
    /* The unit, and the zero that ends the command. */
    panel_put_stream(lcd, lcd->part.data);
}
#endif
#if PANEL_HAS(NUMBER)

PANEL_NOINLINE static void panel_write_number(panel_t *lcd)
{
    char digits[sizeof "-0.123456789"];
    char *text = digits + sizeof digits - 1;
    panel_amount_t rest = (panel_amount_t)(lcd->value < 0 ? -lcd->value : lcd->value);
    uint8_t place = 0;

    *text = '\0';
    do {
        *--text = (char)('0' + rest % 10);
        rest /= 10;
        if (++place == lcd->part.style)
            *--text = '.';
    } while (rest > 0 || place <= lcd->part.style);
    if (lcd->value < 0)
        *--text = '-';
    panel_fit(lcd, text);
    /* Part of a number would be a wrong number. */
    if (*lcd->text != '\0') {
        text = digits + sizeof digits - 3;
        text[0] = text[1] = '-';
        lcd->value = (panel_number_t)(lcd->part.min - 1);
    }
    if (panel_remember(lcd))
        panel_write_label(lcd, text);
}
#endif
