/* Things that a display does on request: calibration, reset, 1-Wire search, customer data. */
#pragma once

#include "device-link.h"

/* The user has to touch the points that the display shows, within two minutes. */
gboolean ps_link_calibrate (PsLink *link, GError **error);
/* Restarts the display, and waits until it is back. */
gboolean ps_link_reset (PsLink *link, GError **error);
/* The address of each device on the bus, as 16 hex digits in the order of the bytes. */
GStrv ps_link_search_one_wire (PsLink *link, GError **error);
GBytes *ps_link_get_customer_data (PsLink *link, GError **error);
