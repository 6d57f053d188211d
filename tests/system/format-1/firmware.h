/* What firmware.c gives its board, and asks of it. */
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct
{
  int32_t target, pump, confirmations;
} Plant;

/* Each `uart` leads to a display. */
bool firmware_start (void *touch_uart, void *keypad_uart);
void firmware_report (void);
void firmware_poll (Plant *plant);

void uart_send (void *uart, const uint8_t *bytes, size_t count);
int uart_receive (void *uart, uint16_t timeout_ms);
void uart_wait (void *uart, uint16_t ms);

#endif
