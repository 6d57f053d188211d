/* Writes bytes to the display, by UART or I2C: at most 16 at a time. */
typedef void (*panel_send_fn)(void *user, const uint8_t *bytes, size_t count);
/* Returns once what was sent has left, and `ms` more milliseconds have passed. */
typedef void (*panel_wait_fn)(void *user, uint16_t ms);
/* Returns the next byte from the display, or -1 if none comes within `timeout_ms`. */
typedef int (*panel_receive_fn)(void *user, uint16_t timeout_ms);

typedef enum {
    PANEL_EVENT_PRESS = 1,
    PANEL_EVENT_RELEASE, /* Only on the widget that was pressed; a slider gets it anywhere. */
    PANEL_EVENT_CHANGE,  /* A slider or a toggle has a new value. */
    PANEL_EVENT_KEY,     /* A key without a binding: the value is its code. */
    PANEL_EVENT_SCREEN,  /* The display reports which stored screen is up. */
    PANEL_EVENT_RESET    /* The display has restarted, and shows none of these screens. */
} panel_event_type_t;

typedef struct {
    panel_event_type_t type;
    int widget;    /* 0 if the event is not about one. */
    int screen;    /* The one that is up after the event, or 0. */
    bool entered;  /* That screen has just been drawn afresh: send it your values. */
    int32_t value; /* A slider's or a toggle's; otherwise 1 for a press and 0 for a release. */
} panel_event_t;
