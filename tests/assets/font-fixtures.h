/* The letters h, i and j in the formats of other programs, built from their specifications. */
#pragma once

#include <glib.h>

/* Seven pixels high, one of them below the baseline. */
extern const char fixture_bdf[];

/* A square for each pixel, on the grid at a size of 8. */
GBytes *fixture_ttf (void);
/* That font twice. */
GBytes *fixture_ttc (void);
GBytes *fixture_woff (void);
GBytes *fixture_fon (void);
GBytes *fixture_gzip (GBytes *plain);
