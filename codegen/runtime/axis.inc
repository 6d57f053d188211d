#if PANEL_HAS(AXIS)
/* Of a graph or a slider, the way that its value grows. */
static uint8_t panel_length(const panel_part_t *part)
{
    return part->mode & 1 ? part->box.width : part->box.height;
}

/* amount * to / from, to the nearest. */
static uint32_t panel_rescale(uint32_t amount, uint32_t from, uint32_t to)
{
    return (amount * to + from / 2) / from;
}
#endif
#if PANEL_HAS(SCALE)

static uint8_t panel_to_pixels(const panel_part_t *part, int32_t value, uint8_t pixels)
{
    return (uint8_t)panel_rescale((uint32_t)(value - part->min), (uint32_t)(part->max - part->min),
                                  pixels);
}
#endif
#if PANEL_HAS(STRIPS)

static uint8_t panel_breadth(const panel_part_t *part)
{
    return part->mode & 1 ? part->box.height : part->box.width;
}

/* The area from `from` up to `to` along the value, and `breadth` pixels across it from `side`. */
static panel_box_t panel_strip(const panel_part_t *part, uint8_t from, uint8_t to, uint8_t side,
                               uint8_t breadth)
{
    uint8_t length = (uint8_t)(to > from ? to - from : 0);
    panel_box_t box = part->box;

    if (part->mode == PANEL_UP || part->mode == PANEL_LEFT)
        from = (uint8_t)(panel_length(part) - to);
    box.x += part->mode & 1 ? from : side;
    box.y += part->mode & 1 ? side : from;
    box.width = part->mode & 1 ? length : breadth;
    box.height = part->mode & 1 ? breadth : length;
    return box;
}
#endif
