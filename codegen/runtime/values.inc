#if PANEL_HAS(VALUES)
static void panel_apply_value(panel_t *lcd, const panel_part_t *part, int32_t value)
{
    if (value < part->min)
        value = part->min;
    if (value > part->max)
        value = part->max;
#if PANEL_HAS(NUMBER)
    if (part->type <= PANEL_DRAWN_LABEL)
        panel_write_number(lcd, part, value);
#endif
#if PANEL_HAS(ANY_BAR)
    if (part->type >= PANEL_BAR && part->type <= PANEL_SLICE_BAR)
        panel_move_bar(lcd, part, value);
#endif
#if PANEL_HAS(ANY_CHART)
    if (part->type >= PANEL_CHART && part->type <= PANEL_SLICE_CHART)
        panel_add_sample(lcd, part, value);
#endif
#if PANEL_HAS(INDICATOR) || PANEL_HAS(TOGGLE)
    if (part->type == PANEL_INDICATOR || part->type == PANEL_TOGGLE)
        panel_change_look(lcd, part, (uint8_t)value);
#endif
#if PANEL_HAS(ANIMATION)
    /* Its two looks are the commands that stop it and play it. */
    if (part->type == PANEL_ANIMATION)
        panel_change_look(lcd, part, (uint8_t)value);
#endif
#if PANEL_HAS(DRAWN_ANIMATION)
    if (part->type == PANEL_DRAWN_ANIMATION)
        lcd->state[part->state + 1] = (uint8_t)value;
#endif
#if PANEL_HAS(DRAWN_SLIDER)
    if (part->type == PANEL_DRAWN_SLIDER)
        panel_move_knob(lcd, part, value);
#endif
}

static void panel_give_value(panel_t *lcd, uint16_t widget, int32_t value)
{
    panel_part_t part;

    if (panel_load(lcd, widget, &part))
        panel_apply_value(lcd, &part, value);
    panel_flush(lcd);
}
#endif
#if PANEL_HAS(STRINGS)

static void panel_apply_text(panel_t *lcd, const panel_part_t *part, const char *text)
{
#if PANEL_HAS(TEXT_LABEL)
    if (part->type <= PANEL_DRAWN_LABEL)
        panel_write_label(lcd, part, text);
#endif
#if PANEL_HAS(SCROLLER)
    if (part->type == PANEL_SCROLLER)
        panel_write_scroller(lcd, part, text);
#endif
#if PANEL_HAS(DRAWN_SCROLLER)
    if (part->type == PANEL_DRAWN_SCROLLER)
        panel_start_scroller(lcd, part, text);
#endif
#if PANEL_HAS(WINDOW)
    if (part->type == PANEL_WINDOW)
        panel_write_window(lcd, part, text);
#endif
#if PANEL_HAS(DRAWN_WINDOW)
    if (part->type == PANEL_DRAWN_WINDOW)
        panel_extend_window(lcd, part, text);
#endif
}

static void panel_give_text(panel_t *lcd, uint16_t widget, const char *text)
{
    const char nothing = '\0';
    panel_part_t part;

    if (panel_load(lcd, widget, &part))
        panel_apply_text(lcd, &part, text != NULL ? text : &nothing);
    panel_flush(lcd);
}
#endif
