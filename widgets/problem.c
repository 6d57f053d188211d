#include "problem.h"

#include "errors.h"

static void
problem_free (gpointer data)
{
  PsProblem *problem = data;

  g_free (problem->screen);
  g_free (problem->widget);
  g_free (problem->message);
  g_free (problem);
}

GPtrArray *
ps_problems_new (void)
{
  return g_ptr_array_new_with_free_func (problem_free);
}

void
ps_problems_add (GPtrArray *problems, PsSeverity severity, const char *code, const char *screen,
                 const char *widget, const char *format, ...)
{
  PsProblem *problem = g_new (PsProblem, 1);
  va_list args;

  va_start (args, format);
  *problem = (PsProblem){ severity, code, g_strdup (screen), g_strdup (widget),
                          g_strdup_vprintf (format, args) };
  va_end (args);
  g_ptr_array_add (problems, problem);
}

char *
ps_problem_describe (const PsProblem *problem)
{
  if (problem->screen == NULL)
    return g_strdup (problem->message);
  if (problem->widget == NULL)
    return g_strdup_printf (_ ("Screen “%s”: %s"), problem->screen, problem->message);
  return g_strdup_printf (_ ("Screen “%s”, widget “%s”: %s"), problem->screen, problem->widget,
                          problem->message);
}
