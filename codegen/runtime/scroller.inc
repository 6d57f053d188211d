#if PANEL_HAS(SCROLLER)
static void panel_write_scroller(panel_t *lcd)
{
    panel_put_command(lcd, PANEL_OP_UPDATE_LABEL, lcd->part.id);
    for (uint8_t length = 0; *lcd->text != '\0' && length < lcd->part.count;) {
        uint8_t code = panel_take_code(lcd);

        if (code != 0) {
            panel_put(lcd, code);
            length++;
        }
    }
    panel_put(lcd, 0);
}
#endif
#if PANEL_HAS(DRAWN_SCROLLER)

/* Its state, after a timer of two bytes; `max` is the timer's period. */
enum {
    PANEL_SCROLLER_OFFSET = 2,
    PANEL_SCROLLER_HEADING, /* 1 or 255 characters a step, or 0 if the text fits. */
    PANEL_SCROLLER_LENGTH,
    PANEL_SCROLLER_CODES,
    PANEL_SCROLLER_GAP = 3 /* Spaces between the end of the text and its start. */
};

enum {
    PANEL_SCROLL_RIGHT = 1,
    PANEL_SCROLL_BOUNCE
};

static uint8_t panel_scroller_code(const panel_t *lcd, uint16_t index)
{
    const uint8_t *state = lcd->memory;

    index %= (uint16_t)(state[PANEL_SCROLLER_LENGTH] + PANEL_SCROLLER_GAP);
    return index < state[PANEL_SCROLLER_LENGTH] ? state[PANEL_SCROLLER_CODES + index]
                                                : lcd->font.space_code;
}

/* Draws what fits from the offset, and tells whether that reaches the end of the text. */
static bool panel_draw_scroller(panel_t *lcd)
{
    const uint8_t *state = lcd->memory;
    uint16_t first = state[PANEL_SCROLLER_OFFSET], end = first;
    uint8_t room = (uint8_t)(lcd->part.box.width + lcd->font.spacing);
    bool loops = state[PANEL_SCROLLER_HEADING] != 0 && lcd->part.style != PANEL_SCROLL_BOUNCE;

    for (; loops || end < state[PANEL_SCROLLER_LENGTH]; end++) {
        uint8_t advance = panel_advance(lcd, panel_scroller_code(lcd, end));

        if (advance > room)
            break;
        room -= advance;
    }
    panel_begin_line(lcd, room);
    for (; first < end; first++) {
        uint8_t code = panel_scroller_code(lcd, first);

        if (code != 0)
            panel_put(lcd, code);
    }
    return end >= state[PANEL_SCROLLER_LENGTH];
}

static void panel_start_scroller(panel_t *lcd)
{
    uint8_t *state = lcd->memory;

    memset(state, 0, PANEL_SCROLLER_CODES);
    while (*lcd->text != '\0' && state[PANEL_SCROLLER_LENGTH] < lcd->part.count) {
        uint8_t code = panel_take_code(lcd);

        if (code != 0)
            state[PANEL_SCROLLER_CODES + state[PANEL_SCROLLER_LENGTH]++] = code;
    }
    if (!panel_draw_scroller(lcd))
        state[PANEL_SCROLLER_HEADING] = lcd->part.style == PANEL_SCROLL_RIGHT ? 255 : 1;
}

static void panel_tick_scroller(panel_t *lcd, uint16_t elapsed_ms)
{
    uint8_t *state = lcd->memory;
    uint8_t period = (uint8_t)(state[PANEL_SCROLLER_LENGTH] + PANEL_SCROLLER_GAP);
    uint8_t offset = (uint8_t)(state[PANEL_SCROLLER_OFFSET] + state[PANEL_SCROLLER_HEADING]);
    bool at_end;

    if (state[PANEL_SCROLLER_HEADING] == 0 ||
            !panel_is_due(state, elapsed_ms, (uint16_t)lcd->part.max))
        return;
    state[PANEL_SCROLLER_OFFSET] = (uint8_t)(offset == 255 ? period - 1 : offset % period);
    at_end = panel_draw_scroller(lcd);
    if (lcd->part.style == PANEL_SCROLL_BOUNCE && (at_end || offset == 0))
        state[PANEL_SCROLLER_HEADING] = at_end ? 255 : 1;
}
#endif
