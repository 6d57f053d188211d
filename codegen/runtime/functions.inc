/* Sends nothing. `user` is passed to your functions. */
void panel_init(panel_t *lcd, panel_send_fn send, void *user);
/* Pauses between bursts, for a display that is sent to faster than it draws. NULL stops that. */
void panel_pace(panel_t *lcd, panel_wait_fn wait);
/* Sends the start-up settings and shows the start screen. */
void panel_start(panel_t *lcd);
/* Draws a screen as it was designed, whatever its widgets were set to before. */
void panel_show(panel_t *lcd, int screen);
/* The screen that is up, or 0. */
int panel_screen(const panel_t *lcd);
/* Takes one byte from the display, and returns true if it has filled in `event`. It moves knobs,
 * draws pressed buttons and follows a "goto", so it sends: do not call it from an interrupt. */
bool panel_feed(panel_t *lcd, uint8_t byte, panel_event_t *event);
#if PANEL_HAS(TICK)
/* Moves scrolling labels and animations that the display cannot move by itself. Call it often. */
void panel_tick(panel_t *lcd, uint16_t elapsed_ms);
#endif
#ifndef PANEL_NO_INSTALL
/* Stores the fonts, images and scripts on the display, which takes about 4 ms a byte at 19200 baud
 * and wears its memory: do it once, not at every start. After a failure, leave the line silent for
 * three seconds before you try again. Show a screen afterwards. */
bool panel_install(panel_t *lcd, panel_receive_fn receive);
#endif
