typedef struct {
    uint8_t x, y, width, height;
} panel_box_t;

/* A widget that takes values or gives events. */
typedef struct {
    uint8_t type, flags;
    uint8_t screen; /* 0 is the background layer. */
    uint8_t id;     /* Of its label, graph or animation on the display; an input's code. */
    panel_box_t box;
    uint8_t length, breadth; /* The box, along and across the way that a value grows. */
    uint8_t travel;          /* The pixels between the minimum and the maximum. */
    uint8_t mode;            /* The alignment of text, or the way that a value grows. */
    uint8_t style;           /* Of a chart; a number's decimals; the way that text scrolls. */
    uint8_t size;            /* A step, a knob, a line pitch, or the room above a line of text. */
    uint8_t count;  /* Samples, frames or characters that it keeps; the width of a label's unit. */
    uint8_t font;   /* In panel_fonts. */
    uint8_t target; /* The screen of its "goto", or 0. */
    uint16_t state; /* Where it keeps what it shows. */
    uint16_t data;  /* The first of its entries in panel_streams. */
    panel_number_t min, max;
} panel_part_t;

typedef struct {
    uint16_t first_range;
    uint8_t range_count;
    uint8_t first_code, space_code, height, spacing;
    uint16_t advances; /* The stream of each code's width and spacing, from the first code. */
    uint16_t select;   /* The stream that makes it the display's font. */
} panel_font_t;
