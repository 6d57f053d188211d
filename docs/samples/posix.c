/* The server panel example on Linux or macOS: shows the load until the display goes away.
 *
 *   cc -o panel posix.c server.c && ./panel /dev/ttyUSB0 [install] */
#define _DEFAULT_SOURCE
#include "server.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

static void send_bytes(void *user, const uint8_t *bytes, size_t count)
{
    if (write(*(int *)user, bytes, count) != (ssize_t)count)
        exit(1);
}

static int receive_byte(void *user, uint16_t timeout_ms)
{
    struct pollfd port = {*(int *)user, POLLIN, 0};
    uint8_t byte;

    if (poll(&port, 1, timeout_ms) <= 0)
        return -1;
    if (read(port.fd, &byte, 1) != 1)
        exit(1);
    return byte;
}

static int open_port(const char *path)
{
    int port = open(path, O_RDWR | O_NOCTTY);
    struct termios settings;

    if (port < 0 || tcgetattr(port, &settings) != 0)
        return -1;
    cfmakeraw(&settings);
    cfsetspeed(&settings, B19200);
    settings.c_cflag |= CLOCAL | CREAD;
    return tcsetattr(port, TCSANOW, &settings) == 0 ? port : -1;
}

int main(int argc, char **argv)
{
    int port = argc > 1 ? open_port(argv[1]) : -1;
    server_t lcd;

    server_init(&lcd, send_bytes, &port);
    if (port < 0 || (argc > 2 && !server_install(&lcd, receive_byte))) {
        fputs("Cannot reach the display\n", stderr);
        return 1;
    }
    server_start(&lcd);
    for (;;) {
        int byte = receive_byte(&port, 1000);
        server_event_t event;
        double load;

        if (byte >= 0 && server_feed(&lcd, (uint8_t)byte, &event) &&
            event.widget == SERVER_POWER_CONFIRM) {
            puts("Shutdown requested");
            return 0;
        }
        if (getloadavg(&load, 1) != 1)
            continue;
        server_set_status_cpu(&lcd, (int32_t)(load * 100));
        server_set_status_cpu_percent(&lcd, (int32_t)(load * 100));
        if (byte < 0)
            server_push_status_load(&lcd, (int32_t)(load * 100));
    }
}
