/* How fast the window opens a large project and follows a drag, and what it costs when idle. */

#include "drag.h"
#include "driver.h"
#include "project-file.h"
#include "selection.h"

#include <sys/resource.h>

#define N_SCREENS 100
#define N_WIDGETS_EACH 20
#define N_WIDGETS_DRAGGED_AMONG 200
#define N_MOVES 200
/* More than a frame, so that the frame clock's wait for its next tick is not counted. */
#define REST_MS 25
#define IDLE_MS 5000

static double
get_cpu_ms (void)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return 1e3 * (double) (usage.ru_utime.tv_sec + usage.ru_stime.tv_sec)
         + (double) (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e3;
}

static double
get_wall_ms (void)
{
  return (double) g_get_monotonic_time () / 1e3;
}

static void
set_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

static void
rest (guint time_ms)
{
  gboolean done = FALSE;

  g_timeout_add_once (time_ms, set_flag, &done);
  while (!done)
    g_main_context_iteration (NULL, TRUE);
}

/* Eight kinds in turn, in a grid of 20 by 10 on a 240x128 screen. */
static char *
write_project (const char *name, int n_screens, int n_widgets)
{
  static const char *const kinds[] = { "text",  "rectangle",         "circle", "line",
                                       "label", "rounded-rectangle", "bar",    "ellipse" };
  g_autoptr (PsProject) project = ps_project_new (name, test_target ("GLT240128", NULL));
  char *path = test_scratch_path (name);

  for (int i = 1; i < n_screens; i++)
    {
      g_autofree char *screen = g_strdup_printf ("screen-%d", i);

      ps_project_insert_screen (project, ps_screen_new (screen), -1);
    }
  for (int i = 0; i < n_screens * n_widgets; i++)
    {
      g_autofree char *label = g_strdup_printf ("w%d", i);
      PsWidget *widget =
          ps_catalog_create (ps_catalog_find (kinds[i % G_N_ELEMENTS (kinds)]), project, label);

      if (ps_kind_find_property (widget->kind, "text") != NULL)
        ps_widget_set_string (widget, "text", "A");
      ps_widget_set_bounds (widget, project, (PsRect){ i % 20 * 12, i / 20 % 10 * 12, 11, 11 });
      g_ptr_array_add (((PsScreen *) project->screens->pdata[i / n_widgets])->widgets, widget);
    }
  g_assert_true (ps_project_save (project, path, NULL));
  return path;
}

static void
measure_opening (void)
{
  g_autofree char *path = write_project ("large.panel", N_SCREENS, N_WIDGETS_EACH);
  double wall = get_wall_ms (), cpu = get_cpu_ms ();
  PsWindow *window = window_open (path);
  struct rusage usage;

  WAIT_UNTIL (ps_document_peek_build (ps_window_get_document (window)) != NULL);
  test_wait_for_paint (window);
  getrusage (RUSAGE_SELF, &usage);
  g_print ("Opening %d screens of %d widgets, to the first window with all thumbnails: %.0f ms "
           "(%.0f ms of CPU), %ld MB at most\n",
           N_SCREENS, N_WIDGETS_EACH, get_wall_ms () - wall, get_cpu_ms () - cpu,
           usage.ru_maxrss / 1024);

  rest (IDLE_MS);
  cpu = get_cpu_ms ();
  rest (IDLE_MS);
  g_print ("Idle for %d ms: %.1f ms of CPU\n", IDLE_MS, get_cpu_ms () - cpu);
  window_close (window);
}

static int
compare_times (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* With a drag, it moves the selection; without one, it carries a new widget as the palette does. */
static void
measure_moves (PsWindow *window, PsDrag *drag, const char *title)
{
  PsCanvas *canvas = test_find (window, "PsCanvas");
  double wall[N_MOVES], cpu[N_MOVES];

  for (int i = 0; i < N_MOVES; i++)
    {
      graphene_point_t point = ps_canvas_locate (canvas, 20 + i, 20 + i * 7 % 90);

      rest (REST_MS);
      wall[i] = get_wall_ms ();
      cpu[i] = get_cpu_ms ();
      if (drag != NULL)
        ps_drag_update (drag, 17 + i % 9, 5 + i % 5, PS_DRAG_EXACT);
      else
        ps_canvas_carry (canvas, ps_catalog_find ("circle"), point.x, point.y);
      test_wait_for_paint (canvas);
      gdk_display_sync (gdk_display_get_default ());
      wall[i] = get_wall_ms () - wall[i];
      cpu[i] = get_cpu_ms () - cpu[i];
    }
  qsort (wall, N_MOVES, sizeof *wall, compare_times);
  qsort (cpu, N_MOVES, sizeof *cpu, compare_times);
  g_print ("%s, edit to painted frame: median %.1f ms (%.1f ms of CPU), 95th percentile %.1f ms "
           "(%.1f ms of CPU)\n",
           title, wall[N_MOVES / 2], cpu[N_MOVES / 2], wall[N_MOVES * 95 / 100],
           cpu[N_MOVES * 95 / 100]);
}

static void
measure_dragging (void)
{
  g_autofree char *path = write_project ("full.panel", 1, N_WIDGETS_DRAGGED_AMONG);
  PsWindow *window = window_open (path);
  PsDocument *document = ps_window_get_document (window);
  PsDrag *drag;

  wait_for_build (window);
  measure_moves (window, NULL, "Dragging one widget among 200");
  ps_canvas_end_drag (test_find (window, "PsCanvas"), FALSE);

  ps_select_all (document);
  drag = ps_drag_begin (document, 17, 5, 0, &(PsDragOptions){ .reach = 2, .snap = TRUE });
  measure_moves (window, drag, "Dragging all 200");
  g_assert_true (ps_drag_is_editing (drag));
  ps_drag_cancel (drag);
  window_close (window);
}

int
main (int argc, char **argv)
{
  test_window_init (&argc, &argv);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, "gtk-cursor-blink",
                TRUE, NULL);
  measure_opening ();
  measure_dragging ();
  return EXIT_SUCCESS;
}
