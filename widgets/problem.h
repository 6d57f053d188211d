/* What checking a project finds. */
#pragma once

#include <glib.h>

typedef enum
{
  PS_SEVERITY_NOTE, /* Such as pixels that rest on an assumption. */
  PS_SEVERITY_WARNING,
  PS_SEVERITY_ERROR, /* Nothing is exported or deployed while there is one. */
} PsSeverity;

typedef struct
{
  PsSeverity severity;
  const char *code; /* Stable, for programs: "off-screen". */
  char *screen;     /* Its name, or NULL for the project as a whole. */
  char *widget;     /* Its name, or NULL. It may be in the background layer. */
  char *message;    /* Translated. */
} PsProblem;

/* An array that frees its PsProblem. */
GPtrArray *ps_problems_new (void);
void ps_problems_add (GPtrArray *problems, PsSeverity severity, const char *code,
                      const char *screen, const char *widget, const char *format, ...)
    G_GNUC_PRINTF (6, 7);
/* The message, after the screen and the widget that it is about. */
char *ps_problem_describe (const PsProblem *problem);
