/* On an AVR, constant data would be copied to RAM unless it is marked and read specially. */
#ifdef __AVR__
#include <avr/pgmspace.h>
#define PANEL_FLASH PROGMEM
#define PANEL_NOINLINE __attribute__((noinline)) /* Where that makes the code smaller. */
#define PANEL_READ(address) pgm_read_byte(address)
#define PANEL_READ_WORD(address) pgm_read_word(address)
#define PANEL_READ_POINTER(address) ((const uint8_t *)pgm_read_word(address))
#define PANEL_COPY memcpy_P
#else
#define PANEL_FLASH
#define PANEL_NOINLINE
#define PANEL_READ(address) (*(address))
#define PANEL_READ_WORD(address) (*(address))
#define PANEL_READ_POINTER(address) (*(address))
#define PANEL_COPY memcpy
#endif
