/* Windows has no session bus, and ends a program by closing its window. */

#include "desktop.h"

void
ps_desktop_prepare (void)
{
}

void
ps_desktop_on_terminate (GSourceFunc func, gpointer user_data)
{
}
