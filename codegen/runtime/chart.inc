#if PANEL_HAS(HISTORY)
/* A history is the heights of a chart's samples in pixels, the newest first; 0 is no sample. This
 * is a strip of the chart that is `age` pixels from its newest edge. */
PANEL_NOINLINE static panel_box_t panel_chart_strip(
        const panel_t *lcd, uint8_t from, uint8_t to, uint8_t age, uint8_t breadth)
{
    if (!(lcd->part.flags & PANEL_REVERSED))
        age = (uint8_t)(lcd->part.breadth - age - breadth);
    return panel_strip(lcd, from, to, age, breadth);
}
#endif
#if PANEL_HAS(DRAWN_CHART)

enum {
    PANEL_STYLE_BAR,
    PANEL_STYLE_LINE,
    PANEL_STYLE_STEP,
    PANEL_STYLE_BOX,
    PANEL_STYLE_SEPARATED_BAR = 5,
    PANEL_STYLE_SEPARATED_BOX
};

/* The ink in one pixel's worth of time. */
typedef struct {
    uint8_t from, to;
} panel_span_t;

/* The height of the line between a sample and the one before, `offset` pixels along. */
static uint8_t panel_line_height(const uint8_t *samples, uint8_t offset, uint8_t step)
{
    unsigned sum = (unsigned)samples[0] * (unsigned)(step - offset) + (unsigned)samples[1] * offset;

    return (uint8_t)((sum + step / 2u) / step);
}

static panel_span_t panel_chart_span(const panel_t *lcd, const uint8_t *history, uint8_t age)
{
    const uint8_t *samples = history + age / lcd->part.size;
    uint8_t offset = age % lcd->part.size, last = (uint8_t)(lcd->part.size - 1),
            style = lcd->part.style;
    panel_span_t span = {0, samples[0]};

    if (style >= PANEL_STYLE_SEPARATED_BAR) {
        style = style == PANEL_STYLE_SEPARATED_BAR ? PANEL_STYLE_BAR : PANEL_STYLE_BOX;
        if (last > 0 && offset == last--)
            span.to = 0;
    }
    if (style == PANEL_STYLE_LINE && samples[1] == 0 && offset > 0)
        span.to = 0;
    if (span.to == 0 || style == PANEL_STYLE_BAR ||
            (style == PANEL_STYLE_BOX && (offset == 0 || offset == last)))
        return span;
    span.from = (uint8_t)(span.to - 1);
    if (samples[1] != 0 && style == PANEL_STYLE_LINE) {
        uint8_t here = panel_line_height(samples, offset, lcd->part.size);
        uint8_t next = panel_line_height(samples, (uint8_t)(offset + 1), lcd->part.size);

        span.from = (uint8_t)(next < here ? next : here - 1);
        span.to = (uint8_t)(next > here ? next - 1 : here);
    } else if (samples[1] != 0 && style == PANEL_STYLE_STEP && offset == last) {
        if (samples[1] < samples[0])
            span.from = (uint8_t)(samples[1] - 1);
        else
            span.to = samples[1];
    }
    return span;
}

static bool panel_same_span(panel_span_t a, panel_span_t b)
{
    return a.from == b.from && a.to == b.to;
}

/* Fills what is in `span` and not in `other`. */
static void panel_fill_except(
        panel_t *lcd, panel_span_t span, panel_span_t other, uint8_t age, uint8_t breadth, bool ink)
{
    uint8_t below = span.to < other.from ? span.to : other.from;
    uint8_t above = span.from > other.to ? span.from : other.to;

    panel_fill(lcd, panel_chart_strip(lcd, span.from, below, age, breadth), ink);
    panel_fill(lcd, panel_chart_strip(lcd, above, span.to, age, breadth), ink);
}

/* Sends only what differs between the pictures of two histories. */
static void panel_redraw_chart(panel_t *lcd, const uint8_t *before, const uint8_t *after)
{
    for (uint8_t age = 0, end; age < lcd->part.breadth; age = end) {
        panel_span_t was = panel_chart_span(lcd, before, age);
        panel_span_t now = panel_chart_span(lcd, after, age);

        for (end = (uint8_t)(age + 1); end < lcd->part.breadth; end++) {
            if (!panel_same_span(panel_chart_span(lcd, before, end), was) ||
                    !panel_same_span(panel_chart_span(lcd, after, end), now))
                break;
        }
        panel_fill_except(lcd, was, now, age, (uint8_t)(end - age), false);
        panel_fill_except(lcd, now, was, age, (uint8_t)(end - age), true);
    }
}
#endif
#if PANEL_HAS(SLICE_CHART)

static void panel_redraw_slice_chart(panel_t *lcd, const uint8_t *before, const uint8_t *after)
{
    for (uint8_t i = 0; i < lcd->part.breadth / lcd->part.size; i++) {
        uint8_t age = (uint8_t)(i * lcd->part.size);
        panel_box_t box = panel_chart_strip(lcd, 0, after[i], age, lcd->part.size);

        if (after[i] == before[i])
            continue;
        panel_fill(lcd, panel_chart_strip(lcd, after[i], before[i], age, lcd->part.size), false);
        panel_draw_slice(lcd, lcd->part.data, box, box);
    }
}
#endif
#if PANEL_HAS(ANY_CHART)

static void panel_add_sample(panel_t *lcd)
{
    uint8_t level = panel_level(lcd);

#if PANEL_HAS(CHART)
    if (lcd->part.type == PANEL_CHART) {
        panel_put_command(lcd, PANEL_OP_UPDATE_CHART, lcd->part.id);
        panel_put(lcd, level);
        panel_put(lcd, 0);
    }
#endif
#if PANEL_HAS(HISTORY)
    if (lcd->part.type != PANEL_CHART) {
        uint8_t *history = lcd->memory;

        memmove(history + 1, history, lcd->part.count);
        history[0] = (uint8_t)(level + 1);
#if PANEL_HAS(DRAWN_CHART)
        if (lcd->part.type == PANEL_DRAWN_CHART)
            panel_redraw_chart(lcd, history + 1, history);
#endif
#if PANEL_HAS(SLICE_CHART)
        if (lcd->part.type == PANEL_SLICE_CHART)
            panel_redraw_slice_chart(lcd, history + 1, history);
#endif
    }
#endif
}
#endif
