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
    const uint8_t *bytes;
    uint16_t size;
} panel_stream_t;

/* A screen has three streams: one that shows it, what its widgets show at first, and one to send
 * once a stored screen is known to be up. A state starts with whether the background shows. */
typedef struct {
    uint16_t streams;
    uint8_t id; /* Of a stored screen; otherwise 0. */
} panel_screen_t;
#if PANEL_HAS(TEXT)

/* Consecutive characters with consecutive codes. */
typedef struct {
    uint16_t first; /* The low 16 bits of the first. */
    uint8_t plane, count, code;
} panel_range_t;
#endif

typedef struct {
    const uint8_t *bytes;
    uint32_t size;
    uint16_t header; /* The stream that starts its upload. */
} panel_file_t;
