#if PANEL_HAS(VALUES)
static void panel_apply_value(panel_t *lcd)
{
#if PANEL_HAS(NUMBER)
    if (lcd->part.type <= PANEL_DRAWN_LABEL)
        panel_write_number(lcd);
#endif
#if PANEL_HAS(ANY_BAR)
    if (lcd->part.type >= PANEL_BAR && lcd->part.type <= PANEL_SLICE_BAR)
        panel_move_bar(lcd);
#endif
#if PANEL_HAS(ANY_CHART)
    if (lcd->part.type >= PANEL_CHART && lcd->part.type <= PANEL_SLICE_CHART)
        panel_add_sample(lcd);
#endif
#if PANEL_HAS(INDICATOR) || PANEL_HAS(TOGGLE)
    if (lcd->part.type == PANEL_INDICATOR || lcd->part.type == PANEL_TOGGLE)
        panel_change_look(lcd, (uint8_t)lcd->value);
#endif
#if PANEL_HAS(ANIMATION)
    /* Its two looks are the commands that stop it and play it. */
    if (lcd->part.type == PANEL_ANIMATION)
        panel_change_look(lcd, (uint8_t)lcd->value);
#endif
#if PANEL_HAS(DRAWN_ANIMATION)
    if (lcd->part.type == PANEL_DRAWN_ANIMATION)
        lcd->memory[1] = (uint8_t)lcd->value;
#endif
#if PANEL_HAS(DRAWN_SLIDER)
    if (lcd->part.type == PANEL_DRAWN_SLIDER)
        panel_move_knob(lcd);
#endif
}

static void panel_give_value(panel_t *lcd, int32_t value, panel_index_t widget)
{
    if (!panel_load(lcd, widget))
        return;
    if (value < lcd->part.min)
        lcd->value = lcd->part.min;
    else if (value > lcd->part.max)
        lcd->value = lcd->part.max;
    else
        lcd->value = (panel_number_t)value;
    panel_apply_value(lcd);
    panel_flush(lcd);
}
#endif
#if PANEL_HAS(STRINGS)

static void panel_apply_text(panel_t *lcd)
{
#if PANEL_HAS(TEXT_LABEL)
    if (lcd->part.type <= PANEL_DRAWN_LABEL)
        panel_write_label(lcd, lcd->text);
#endif
#if PANEL_HAS(SCROLLER)
    if (lcd->part.type == PANEL_SCROLLER)
        panel_write_scroller(lcd);
#endif
#if PANEL_HAS(DRAWN_SCROLLER)
    if (lcd->part.type == PANEL_DRAWN_SCROLLER)
        panel_start_scroller(lcd);
#endif
#if PANEL_HAS(WINDOW)
    if (lcd->part.type == PANEL_WINDOW)
        panel_write_window(lcd);
#endif
#if PANEL_HAS(DRAWN_WINDOW)
    if (lcd->part.type == PANEL_DRAWN_WINDOW)
        panel_extend_window(lcd);
#endif
}

PANEL_NOINLINE static void panel_give_text(panel_t *lcd, const char *text, panel_index_t widget)
{
    lcd->text = text;
    if (text != NULL && panel_load(lcd, widget))
        panel_apply_text(lcd);
    panel_flush(lcd);
}
#endif
