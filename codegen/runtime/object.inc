/* One display. */
typedef struct {
    panel_part_t part; /* The widget at hand, with its font and its state. */
    panel_font_t font;
    uint8_t *memory;
    panel_number_t value; /* What it is being given. */
    const char *text;
    panel_index_t widget, pressed;
    uint8_t screen, queued, unpaced, received;
    bool entered, full;
    panel_send_fn send;
    panel_wait_fn wait;
    void *user;
    uint8_t packet[6];
    uint8_t unreported;
    uint8_t queue[16];
    uint8_t state[PANEL_STATE_SIZE];
} panel_t;
