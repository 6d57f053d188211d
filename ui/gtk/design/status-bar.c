#include "status-bar.h"

#include "badges.h"
#include "controls.h"
#include "problem-list.h"

#define FAST_BAUD 115200

struct _PsStatusBar
{
  GtkBox parent_instance;

  GtkImage *problems_icon;
  GtkWidget *problems, *pointer, *line, *memory;
  GtkLevelBar *level;

  PsDocument *document;
};

G_DEFINE_FINAL_TYPE (PsStatusBar, ps_status_bar, GTK_TYPE_BOX)

static void
on_pointer_moved (PsStatusBar *self, PsCanvas *canvas)
{
  PsDot dot;
  g_autofree char *text = ps_canvas_get_pointer (canvas, &dot)
                              ? g_strdup_printf ("X %d   Y %d", dot.x, dot.y)
                              : g_strdup ("");

  ps_label_update (self->pointer, text);
}

static void
update_line (PsStatusBar *self, const PsBuiltScreen *screen)
{
  guint size = screen->stream != NULL ? (guint) g_bytes_get_size (screen->stream) : 0;
  g_autofree char *text =
      g_strdup_printf (ngettext ("Screen: %u byte, %.0f ms at %d baud",
                                 "Screen: %u bytes, %.0f ms at %d baud", size),
                       size, ps_line_time_ms (size, PS_DEFAULT_BAUD), PS_DEFAULT_BAUD);
  g_autofree char *more =
      g_strdup_printf (_ ("What the host sends to show this screen. It takes %.0f ms at %d baud."),
                       ps_line_time_ms (size, FAST_BAUD), FAST_BAUD);

  ps_label_update (self->line, text);
  gtk_widget_set_tooltip_text (self->line, more);
}

static void
update_memory (PsStatusBar *self, const PsBuild *build)
{
  gsize used = ps_file_set_stored_size (build->files, build->target);
  g_autofree char *text = g_strdup_printf (_ ("Memory: %.1f of %u KB"), used / 1024.0,
                                           build->target->memory_size / 1024);

  ps_label_update (self->memory, text);
  ps_set_style (self->memory, "error", used > build->target->memory_size);
  gtk_level_bar_set_value (self->level,
                           MIN (1, (double) used / MAX (build->target->memory_size, 1)));
}

static void
update_problems (PsStatusBar *self, const PsBuild *build)
{
  guint errors = ps_build_count_problems (build, PS_SEVERITY_ERROR);
  guint warnings = ps_build_count_problems (build, PS_SEVERITY_WARNING);
  guint notes = ps_build_count_problems (build, PS_SEVERITY_NOTE);
  g_autoptr (GString) text = g_string_new (NULL);

  if (errors > 0)
    g_string_printf (text, ngettext ("%u error", "%u errors", errors), errors);
  if (warnings > 0)
    g_string_append_printf (g_string_append (text, text->len > 0 ? ", " : ""),
                            ngettext ("%u warning", "%u warnings", warnings), warnings);
  if (text->len == 0)
    g_string_append (text, _ ("No problems"));
  if (notes > 0)
    g_string_append_printf (g_string_append (text, ", "), ngettext ("%u note", "%u notes", notes),
                            notes);
  ps_label_update (self->problems, text->str);

  if (errors + warnings > 0)
    ps_image_show_severity (self->problems_icon,
                            errors > 0 ? PS_SEVERITY_ERROR : PS_SEVERITY_WARNING);
  else
    {
      g_object_set (self->problems_icon, "icon-name", "object-select-symbolic", "css-classes",
                    (const char *[]){ "success", NULL }, NULL);
      ps_set_name (self->problems_icon, _ ("No problems"));
    }
}

static void
update (PsStatusBar *self)
{
  const PsBuild *build = ps_document_peek_build (self->document);
  const char *name = ps_document_get_screen (self->document)->name;
  const PsBuiltScreen *screen = NULL;

  if (build == NULL)
    return;
  update_memory (self, build);
  update_problems (self, build);
  if (ps_document_get_screen_index (self->document) != PS_BACKGROUND)
    screen = ps_build_find_screen (build, name, NULL);
  gtk_widget_set_visible (self->line, screen != NULL);
  if (screen != NULL)
    update_line (self, screen);
}

static void
ps_status_bar_finalize (GObject *object)
{
  g_object_unref (PS_STATUS_BAR (object)->document);
  G_OBJECT_CLASS (ps_status_bar_parent_class)->finalize (object);
}

static void
ps_status_bar_class_init (PsStatusBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_status_bar_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/design/status-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, PsStatusBar, problems_icon);
  gtk_widget_class_bind_template_child (widget_class, PsStatusBar, problems);
  gtk_widget_class_bind_template_child (widget_class, PsStatusBar, pointer);
  gtk_widget_class_bind_template_child (widget_class, PsStatusBar, line);
  gtk_widget_class_bind_template_child (widget_class, PsStatusBar, memory);
  gtk_widget_class_bind_template_child (widget_class, PsStatusBar, level);
}

static void
ps_status_bar_init (PsStatusBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_level_bar_remove_offset_value (self->level, GTK_LEVEL_BAR_OFFSET_LOW);
  gtk_level_bar_remove_offset_value (self->level, GTK_LEVEL_BAR_OFFSET_HIGH);
  gtk_level_bar_remove_offset_value (self->level, GTK_LEVEL_BAR_OFFSET_FULL);
}

GtkWidget *
ps_status_bar_new (PsDocument *document, PsCanvas *canvas)
{
  PsStatusBar *self = g_object_new (PS_TYPE_STATUS_BAR, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "built", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "screen-changed", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (canvas, "pointer-moved", G_CALLBACK (on_pointer_moved), self,
                           G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}
