#include "control-row.h"

#include "badges.h"
#include "controls.h"

#include <math.h>

struct _PsControlRow
{
  GtkBox parent_instance;

  PsSimulation *simulation;
  const PsControl *control;
  GtkWidget *scale, *value, *wave; /* NULL for text. */
  gboolean busy;
};

G_DEFINE_FINAL_TYPE (PsControlRow, ps_control_row, GTK_TYPE_BOX)

static gboolean
is_live (PsControlRow *self)
{
  return !self->busy && gtk_widget_get_root (GTK_WIDGET (self)) != NULL;
}

static void
on_slid (PsControlRow *self, GtkRange *range)
{
  if (!is_live (self))
    return;
  ps_simulation_set_wave (self->simulation, self->control, PS_WAVE_NONE);
  ps_simulation_set (self->simulation, self->control, (gint32) round (gtk_range_get_value (range)));
  g_signal_emit_by_name (self, "changed");
}

static void
on_wave_chosen (PsControlRow *self)
{
  if (!is_live (self))
    return;
  ps_simulation_set_wave (self->simulation, self->control,
                          gtk_drop_down_get_selected (GTK_DROP_DOWN (self->wave)));
  g_signal_emit_by_name (self, "changed");
}

static void
on_text (PsControlRow *self, GtkEditable *entry)
{
  gboolean print = self->control->setter == PS_SETTER_PRINT;
  g_autofree char *text = g_strconcat (gtk_editable_get_text (entry), print ? "\n" : "", NULL);

  if (!is_live (self))
    return;
  ps_simulation_set_text (self->simulation, self->control, text);
  if (print)
    gtk_editable_set_text (entry, "");
  g_signal_emit_by_name (self, "changed");
}

static void
add_number (PsControlRow *self, GtkBox *heading)
{
  const char *waves[PS_N_WAVES + 1] = {
    [PS_WAVE_NONE] = _ ("By hand"),  [PS_WAVE_SINE] = _ ("Sine"),     [PS_WAVE_RAMP] = _ ("Ramp"),
    [PS_WAVE_SQUARE] = _ ("Square"), [PS_WAVE_RANDOM] = _ ("Random"),
  };
  g_autofree char *name = g_strdup_printf (_ ("Signal for “%s”"), self->control->name);
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  gint32 min, max;

  ps_control_get_span (self->control, &min, &max);
  self->scale = gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, min, MAX (max, min + 1.0), 1);
  gtk_range_set_round_digits (GTK_RANGE (self->scale), 0);
  gtk_widget_set_hexpand (self->scale, TRUE);
  ps_set_name (self->scale, self->control->name);
  self->value = ps_label_new (NULL, "numeric");
  self->wave = gtk_drop_down_new_from_strings (waves);
  gtk_widget_set_size_request (self->wave, 104, -1);
  gtk_widget_set_valign (self->wave, GTK_ALIGN_CENTER);
  ps_set_name (self->wave, name);

  g_signal_connect_swapped (self->scale, "value-changed", G_CALLBACK (on_slid), self);
  g_signal_connect_swapped (self->wave, "notify::selected", G_CALLBACK (on_wave_chosen), self);
  gtk_box_append (heading, self->value);
  gtk_box_append (GTK_BOX (line), self->scale);
  gtk_box_append (GTK_BOX (line), self->wave);
  gtk_box_append (GTK_BOX (self), line);
}

static void
add_text (PsControlRow *self)
{
  GtkWidget *entry = gtk_entry_new ();
  gboolean print = self->control->setter == PS_SETTER_PRINT;

  if (print)
    gtk_entry_set_placeholder_text (GTK_ENTRY (entry), _ ("Type a line and press Enter"));
  else if (self->control->text != NULL)
    gtk_editable_set_text (GTK_EDITABLE (entry), self->control->text);
  ps_set_name (entry, self->control->name);
  g_signal_connect_swapped (entry, print ? "activate" : "changed", G_CALLBACK (on_text), self);
  gtk_box_append (GTK_BOX (self), entry);
}

static void
ps_control_row_class_init (PsControlRowClass *class)
{
  g_signal_new ("changed", PS_TYPE_CONTROL_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
ps_control_row_init (PsControlRow *self)
{
}

GtkWidget *
ps_control_row_new (PsSimulation *simulation, const PsControl *control)
{
  PsControlRow *self = g_object_new (PS_TYPE_CONTROL_ROW, "orientation", GTK_ORIENTATION_VERTICAL,
                                     "spacing", 3, "name", control->name, NULL);
  GtkWidget *heading = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6), *icon = gtk_image_new ();
  GtkWidget *label = ps_label_new (control->name, NULL);

  self->simulation = simulation;
  self->control = control;
  ps_image_show_kind (GTK_IMAGE (icon), control->kind);
  g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_END, "hexpand", TRUE, NULL);
  gtk_box_append (GTK_BOX (heading), icon);
  gtk_box_append (GTK_BOX (heading), label);
  gtk_box_append (GTK_BOX (self), heading);
  if (ps_control_takes_numbers (control))
    add_number (self, GTK_BOX (heading));
  else
    add_text (self);
  return GTK_WIDGET (self);
}

void
ps_control_row_update (PsControlRow *self)
{
  gint32 value = ps_simulation_get (self->simulation, self->control);
  g_autofree char *text = g_strdup_printf ("%d", value);

  if (self->scale == NULL)
    return;
  self->busy = TRUE;
  gtk_range_set_value (GTK_RANGE (self->scale), value);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (self->wave),
                              ps_simulation_get_wave (self->simulation, self->control));
  ps_label_update (self->value, text);
  self->busy = FALSE;
}
