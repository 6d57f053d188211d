/* What each system's file gives platform.c. */
#pragma once

#include "platform.h"

/* The running program's absolute path, with links resolved; NULL if the system does not tell. */
char *ps_platform_get_program (void);
/* Makes text in and out UTF-8 where the system's default is poorer, and returns the arguments. */
GStrv ps_platform_init_text (char **argv);
/* `path` as gettext, which knows no wide names, takes it. May be NULL. */
char *ps_platform_narrow_path (const char *path);
