/* A user's program, written against the C that format 1 generates. */
#include "firmware.h"

#include "keypad.h"
#include "touch.h"

static touch_t front;
static keypad_t side;
static void *front_uart, *side_uart;

bool
firmware_start (void *touch_uart, void *keypad_uart)
{
  front_uart = touch_uart;
  side_uart = keypad_uart;
  touch_init (&front, uart_send, front_uart);
  keypad_init (&side, uart_send, side_uart);
  touch_pace (&front, uart_wait);
  if (!touch_install (&front, uart_receive) || !keypad_install (&side, uart_receive))
    return false;
  touch_start (&front);
  keypad_show_first (&side);
  return touch_screen (&front) == TOUCH_START_SCREEN && TOUCH_WIDTH == 240 && KEYPAD_HEIGHT == 64;
}

void
firmware_report (void)
{
  touch_show (&front, TOUCH_SCREEN_STILL);
  touch_show_live (&front);
  touch_set_live_count (&front, "12");
  touch_set_live_heat (&front, -35);
  touch_set_live_news (&front, "Service due");
  touch_set_live_lamp (&front, 1);
  touch_set_live_busy (&front, 0);
  touch_set_live_level (&front, 75);
  touch_push_live_trend (&front, 12);
  touch_print_live_log (&front, "Heating\n");
  touch_set_live_target (&front, 30);
  touch_set_live_pump (&front, 0);
  touch_tick (&front, 10);
}

void
firmware_poll (Plant *plant)
{
  touch_event_t touched;
  keypad_event_t pressed;
  int byte;

  while ((byte = uart_receive (front_uart, 0)) >= 0)
    if (touch_feed (&front, (uint8_t) byte, &touched) && touched.type == TOUCH_EVENT_CHANGE)
      {
        if (touched.widget == TOUCH_LIVE_TARGET)
          plant->target = touched.value;
        else if (touched.widget == TOUCH_LIVE_PUMP)
          plant->pump = touched.value;
      }
  while ((byte = uart_receive (side_uart, 0)) >= 0)
    if (keypad_feed (&side, (uint8_t) byte, &pressed) && pressed.type == KEYPAD_EVENT_PRESS
        && pressed.widget == KEYPAD_SECOND_CONFIRM && pressed.screen == KEYPAD_SCREEN_SECOND)
      plant->confirmations++;
}
