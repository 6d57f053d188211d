/* A DRAWN or SLICE widget stands in for one that the firmware lacks. Inputs come last. */
enum {
    PANEL_LABEL,
    PANEL_DRAWN_LABEL,
    PANEL_SCROLLER,
    PANEL_DRAWN_SCROLLER,
    PANEL_WINDOW,
    PANEL_DRAWN_WINDOW,
    PANEL_BAR,
    PANEL_DRAWN_BAR,
    PANEL_SLICE_BAR,
    PANEL_CHART,
    PANEL_DRAWN_CHART,
    PANEL_SLICE_CHART,
    PANEL_INDICATOR,
    PANEL_ANIMATION,
    PANEL_DRAWN_ANIMATION,
    PANEL_KEY,
    PANEL_REGION,
    PANEL_BUTTON,
    PANEL_TOGGLE,
    PANEL_SLIDER,
    PANEL_DRAWN_SLIDER
};

enum {
    PANEL_INVERTED = 1,
    PANEL_REVERSED = 2,
    PANEL_SCRIPTED = 4 /* The display follows its "goto" by itself. */
};

enum {
    PANEL_UP,
    PANEL_RIGHT,
    PANEL_DOWN,
    PANEL_LEFT
};

enum {
    PANEL_PREFIX = 0xfe,       /* Starts a command. From the display: its buffer is almost full. */
    PANEL_FIRST_REGION = 0x80, /* The code of region 0 as it is pressed. */
    PANEL_RELEASED = 0x20,     /* Added to the code of a key or a region as it is released. */
    PANEL_SCREEN_NOTICE = 0xc8 /* A stored screen sends this, and then its ID. */
};

typedef struct {
    uint8_t x, y, width, height;
} panel_box_t;

/* A widget that takes values or gives events. */
typedef struct {
    uint8_t type, flags;
    uint8_t screen; /* 0 is the background layer. */
    uint8_t id;     /* Of its label, graph or animation on the display; an input's code. */
    panel_box_t box;
    uint8_t mode;   /* The alignment of text, or the way that a value grows. */
    uint8_t style;  /* Of a chart; a number's decimals; the way that text scrolls. */
    uint8_t size;   /* A step, a knob, a line pitch, or the room above a line of text. */
    uint8_t count;  /* Samples, frames or characters that it keeps; the width of a label's unit. */
    uint8_t font;   /* In panel_fonts. */
    uint8_t target; /* The screen of its "goto", or 0. */
    uint16_t state; /* Where it keeps what it shows. */
    uint16_t data;  /* The first of its entries in panel_streams. */
    int32_t min, max;
} panel_part_t;

typedef struct {
    const uint8_t *bytes;
    uint16_t size;
} panel_stream_t;

typedef struct {
    uint16_t stream;   /* Shows it. */
    uint16_t state;    /* What its widgets show at first. */
    uint16_t takeover; /* Of a stored screen: sent once it is known to be up. */
    uint8_t id;        /* Of a stored screen; otherwise 0. */
    uint8_t background;
} panel_screen_t;
#if PANEL_HAS(TEXT)

/* Consecutive characters with consecutive codes. */
typedef struct {
    uint32_t first;
    uint8_t count, code;
} panel_range_t;

typedef struct {
    uint16_t first_range;
    uint8_t range_count;
    uint8_t first_code, space_code, height, spacing;
    uint16_t advances; /* The stream of each code's width and spacing, from the first code. */
    uint16_t select;   /* The stream that makes it the display's font. */
} panel_font_t;
#endif

typedef struct {
    const uint8_t *bytes;
    uint32_t size;
    uint16_t header; /* The stream that starts its upload. */
} panel_file_t;
