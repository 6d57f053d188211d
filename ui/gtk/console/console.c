/* Puts the console together: where a script runs, playing it, and its picture. */
#include "console-private.h"

#include "alert.h"
#include "controls.h"
#include "display-picker.h"

#define DEFAULT_MODEL "GLT24064"
#define MIN_PANEL_HEIGHT 160
#define MAX_PANEL_HEIGHT 320

G_DEFINE_FINAL_TYPE (PsConsole, ps_console, GTK_TYPE_BOX)

static gboolean
can_run (PsConsole *self)
{
  return !self->on_display || ps_session_get_target (self->session) != NULL;
}

void
ps_console_update_actions (PsConsole *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  gboolean running, ready, has_line;

  if (self->runner == NULL)
    return;
  running = ps_script_runner_is_running (self->runner);
  ready = !running && can_run (self);
  has_line = ps_command_browser_get_line (self->browser) != NULL;
  gtk_widget_action_set_enabled (widget, "console.play", running || ready);
  gtk_widget_action_set_enabled (widget, "console.step", ready);
  gtk_widget_action_set_enabled (widget, "console.send-line", ready);
  gtk_widget_action_set_enabled (widget, "console.store", ready);
  gtk_widget_action_set_enabled (widget, "console.send-form", ready && has_line);
  gtk_widget_action_set_enabled (widget, "console.insert", !running && has_line);
  gtk_button_set_label (GTK_BUTTON (self->play), running ? _ ("Sto_p") : _ ("_Play"));
  ps_script_editor_set_editable (self->editor, !running);
  gtk_widget_set_visible (self->unconnected, !can_run (self));
}

static void
show_picture (PsConsole *self)
{
  const PsStepResult *picked = ps_step_log_get_picked (self->log);
  const PsStepResult *shown = picked != NULL || !self->on_display ? picked : self->latest;
  const char *source = _ ("The emulator");
  g_autofree char *after = NULL;

  if (self->runner == NULL)
    return;
  ps_panel_view_show_emulator (self->panel, ps_script_runner_get_emulator (self->runner));
  if (shown != NULL)
    ps_panel_view_set_image (self->panel, shown->frame);
  if (self->on_display)
    source = shown != NULL && shown->read_back ? _ ("Read from the display")
                                               : _ ("What the emulator expects on the display");
  if (picked != NULL && picked->line > 0)
    after = g_strdup_printf (_ ("%s, after line %u"), source, picked->line);
  else if (picked != NULL)
    after = g_strdup_printf (_ ("%s, after the chosen step"), source);
  ps_label_update (self->caption, after != NULL ? after : source);
}

void
ps_console_reset (PsConsole *self)
{
  self->started = FALSE;
  g_clear_object (&self->latest);
  ps_script_runner_reset (self->runner, self->target, self->on_display);
  ps_step_log_clear (self->log);
  ps_script_editor_set_played (self->editor, 0);
  show_picture (self);
}

/* Asks for the height of the panel at twice its size. */
static void
size_panel (PsConsole *self)
{
  GtkWidget *panel = GTK_WIDGET (self->panel);
  int least;

  gtk_widget_set_size_request (panel, -1, -1);
  gtk_widget_measure (panel, GTK_ORIENTATION_VERTICAL, -1, &least, NULL, NULL, NULL);
  gtk_widget_set_size_request (panel, -1,
                               CLAMP (2 * least + 16, MIN_PANEL_HEIGHT, MAX_PANEL_HEIGHT));
}

/* Where the script runs, or on what, may have changed. */
static void
on_setup_changed (PsConsole *self)
{
  gboolean on_display = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->destination)) == 1;
  const PsTarget *connected, *target;
  const PsPanelColour *colour;
  g_autofree char *name = NULL;

  if (self->runner == NULL)
    return;
  connected = ps_session_get_target (self->session);
  target = !on_display ? self->chosen : connected != NULL ? connected : self->target;
  colour = ps_model_find_colour (target->model, self->colour != NULL ? self->colour->name : NULL);
  ps_panel_view_set_panel (self->panel, target->model, colour);
  if (target != self->target || on_display != self->on_display)
    {
      self->target = target;
      self->on_display = on_display;
      name = g_strdup_printf ("%s · %s", target->model->name, ps_firmware_name (target->firmware));
      gtk_button_set_label (GTK_BUTTON (self->model_button), name);
      gtk_widget_set_sensitive (self->model_button, !on_display);
      ps_panel_view_set_interactive (self->panel, !on_display);
      size_panel (self);
      ps_script_editor_set_target (self->editor, target);
      ps_command_browser_set_target (self->browser, target);
      ps_console_reset (self);
    }
  show_picture (self);
  ps_console_update_actions (self);
}

static void
on_model_picked (PsConsole *self, PsDisplayPicker *picker)
{
  self->chosen = ps_display_picker_get_target (picker);
  self->colour = ps_display_picker_get_colour (picker);
  on_setup_changed (self);
}

/* Not a popover: in GTK 4.8, one that has opened a drop-down no longer closes. */
static void
pick_model (PsConsole *self)
{
  GtkWidget *form = g_object_new (GTK_TYPE_GRID, "row-spacing", 8, "column-spacing", 12,
                                  "width-request", 360, NULL);
  PsDisplayPicker *picker = ps_display_picker_new (GTK_GRID (form), self->chosen, self->colour);

  gtk_widget_add_css_class (form, "page");
  g_object_set_data_full (G_OBJECT (form), "picker", picker, g_object_unref);
  g_signal_connect_object (picker, "changed", G_CALLBACK (on_model_picked), self,
                           G_CONNECT_SWAPPED);
  ps_dialog_present (g_object_new (GTK_TYPE_WINDOW, "title", _ ("Emulated Display"), "titlebar",
                                   gtk_header_bar_new (), "child", form, "resizable", FALSE, NULL),
                     self);
}

static void
follow_project (PsConsole *self)
{
  const PsProject *project = ps_document_get_project (self->document);

  if (project->target == self->project_target)
    return;
  self->chosen = self->project_target = project->target;
  self->colour = project->colour;
  on_setup_changed (self);
}

/* The emulator gets the project's files as they are when it is first used. */
static void
start (PsConsole *self)
{
  PsEmulator *emulator = ps_script_runner_get_emulator (self->runner);
  const PsBuild *build = NULL;
  g_autoptr (GError) error = NULL;

  ps_step_log_unpick (self->log);
  if (self->started)
    return;
  self->started = TRUE;
  if (self->document != NULL && self->project_target->generation == self->target->generation)
    build = ps_document_get_build (self->document);
  if (build != NULL && !ps_emulator_put_files (emulator, build->files, &error))
    ps_toast (self, _ ("The emulator goes without the project’s files: %s"), error->message);
  if (!self->on_display)
    ps_emulator_put_files (emulator, self->stored, NULL);
}

typedef struct
{
  PsScript *script;
  const PsTarget *target;
  guint first;
  gboolean one_step;
} Run;

static void
free_run (gpointer run)
{
  ps_script_free (((Run *) run)->script);
  g_free (run);
}

static void
begin_run (gpointer owner, gpointer data)
{
  PsConsole *self = owner;
  Run *run = data;

  if (run->target != self->target || ps_script_runner_is_running (self->runner))
    return;
  start (self);
  ps_script_runner_play (self->runner, g_steal_pointer (&run->script), run->first, run->one_step);
  ps_console_update_actions (self);
}

static gboolean
wipes (const Run *run)
{
  guint end = run->one_step ? run->first + 1 : ps_script_count (run->script);

  for (guint i = run->first; i < end; i++)
    {
      const PsStep *step = ps_script_get (run->script, i);
      PsCall call;
      gsize used;

      if (step->kind == PS_STEP_SEND
          && ps_decode (run->target, g_bytes_get_data (step->bytes, NULL),
                        g_bytes_get_size (step->bytes), &call, &used)
                 == PS_DECODED_COMMAND
          && call.command->id == PS_CMD_WIPE)
        return TRUE;
    }
  return FALSE;
}

/* Takes the script. */
static void
run_script (PsConsole *self, PsScript *script, guint first, gboolean one_step)
{
  Run *run = g_memdup2 (&(Run){ script, self->target, first, one_step }, sizeof *run);

  if (self->on_display && wipes (run))
    {
      ps_confirm (self, _ ("Delete All Files on the Display?"),
                  _ ("“wipe” deletes every font, bitmap and script, the factory’s too. The Display "
                     "page can back them up first."),
                  _ ("_Wipe"), begin_run, run, free_run);
      return;
    }
  begin_run (self, run);
  free_run (run);
}

static void
play (PsConsole *self, gboolean one_step)
{
  g_autoptr (PsScript) script = ps_script_editor_parse (self->editor);
  guint played = ps_script_editor_get_played (self->editor), first = 0;

  if (script == NULL)
    return;
  while (first < ps_script_count (script) && ps_script_get (script, first)->line <= played)
    first++;
  if (ps_script_count (script) == 0)
    ps_toast (self, "%s", _ ("The script is empty."));
  else if (first < ps_script_count (script))
    run_script (self, g_steal_pointer (&script), first, one_step);
  else if (one_step)
    ps_toast (self, "%s", _ ("That was the last line. Reset goes back to the first."));
  else
    {
      ps_console_reset (self);
      run_script (self, g_steal_pointer (&script), 0, FALSE);
    }
}

/* Runs a line that has no place in the script. */
static void
send_line (PsConsole *self, const char *line)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (PsScript) parsed = ps_script_parse (line, PS_SCRIPT_LCD, self->target, NULL, &error);
  PsScript *script;
  PsStep step;

  if (parsed == NULL)
    ps_toast (self, "%s", error->message);
  if (parsed == NULL || ps_script_count (parsed) == 0)
    return;
  step = *ps_script_get (parsed, 0);
  step.line = 0;
  script = ps_script_new ();
  ps_script_append (script, &step);
  run_script (self, script, 0, FALSE);
}

static void
on_result (PsConsole *self, PsStepResult *result)
{
  g_set_object (&self->latest, result);
  ps_step_log_add (self->log, result);
  if (result->line > 0)
    ps_script_editor_set_played (self->editor, result->line);
  if (self->on_display)
    show_picture (self);
}

static void
on_touch (PsConsole *self, PsTouch touch, int x, int y)
{
  start (self);
  ps_script_runner_sync (self->runner);
  ps_emulator_touch (ps_script_runner_get_emulator (self->runner), touch, x, y);
  ps_script_runner_sync (self->runner);
}

static void
on_key (PsConsole *self, const PsKey *key, gboolean down)
{
  start (self);
  ps_script_runner_sync (self->runner);
  ps_emulator_key (ps_script_runner_get_emulator (self->runner), key, down);
  ps_script_runner_sync (self->runner);
}

static void
play_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsConsole *self = PS_CONSOLE (widget);

  if (ps_script_runner_is_running (self->runner))
    ps_script_runner_stop (self->runner);
  else
    play (self, g_str_equal (name, "console.step"));
}

static void
reset_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_console_reset (PS_CONSOLE (widget));
}

static void
send_line_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  g_autofree char *line = ps_script_editor_get_cursor_line (PS_CONSOLE (widget)->editor);

  send_line (PS_CONSOLE (widget), line);
}

static void
form_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsConsole *self = PS_CONSOLE (widget);
  const char *line = ps_command_browser_get_line (self->browser);

  if (g_str_equal (name, "console.insert"))
    ps_script_editor_insert_line (self->editor, line);
  else
    send_line (self, line);
}

static void
store_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_console_ask_to_store (PS_CONSOLE (widget));
}

static void
search_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (PS_CONSOLE (widget)->browser));
}

static gboolean
ps_console_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PS_CONSOLE (widget)->editor));
}

static void
ps_console_dispose (GObject *object)
{
  PsConsole *self = PS_CONSOLE (object);

  ps_console_set_document (self, NULL);
  if (self->runner != NULL)
    g_signal_handlers_disconnect_by_data (self->runner, self);
  g_clear_object (&self->runner);
  g_clear_object (&self->session);
  g_clear_object (&self->latest);
  g_clear_pointer (&self->stored, ps_file_set_free);
  g_clear_pointer (&self->path, g_free);
  G_OBJECT_CLASS (ps_console_parent_class)->dispose (object);
}

static void
bind_template (GtkWidgetClass *class)
{
  g_type_ensure (PS_TYPE_COMMAND_BROWSER);
  g_type_ensure (PS_TYPE_PANEL_VIEW);
  g_type_ensure (PS_TYPE_SCRIPT_EDITOR);
  g_type_ensure (PS_TYPE_STEP_LOG);
  gtk_widget_class_set_template_from_resource (class,
                                               "/org/panelsmith/Panelsmith/console/console.ui");
  gtk_widget_class_bind_template_child (class, PsConsole, browser);
  gtk_widget_class_bind_template_child (class, PsConsole, editor);
  gtk_widget_class_bind_template_child (class, PsConsole, panel);
  gtk_widget_class_bind_template_child (class, PsConsole, log);
  gtk_widget_class_bind_template_child (class, PsConsole, play);
  gtk_widget_class_bind_template_child (class, PsConsole, file_name);
  gtk_widget_class_bind_template_child (class, PsConsole, destination);
  gtk_widget_class_bind_template_child (class, PsConsole, model_button);
  gtk_widget_class_bind_template_child (class, PsConsole, unconnected);
  gtk_widget_class_bind_template_child (class, PsConsole, caption);
  gtk_widget_class_bind_template_callback (class, ps_console_update_actions);
  gtk_widget_class_bind_template_callback (class, on_setup_changed);
  gtk_widget_class_bind_template_callback (class, pick_model);
  gtk_widget_class_bind_template_callback (class, show_picture);
  gtk_widget_class_bind_template_callback (class, on_touch);
  gtk_widget_class_bind_template_callback (class, on_key);
}

static void
ps_console_class_init (PsConsoleClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_console_dispose;
  widget_class->grab_focus = ps_console_grab_focus;
  bind_template (widget_class);
  gtk_widget_class_install_action (widget_class, "console.play", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "console.step", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "console.reset", NULL, reset_action);
  gtk_widget_class_install_action (widget_class, "console.send-line", NULL, send_line_action);
  gtk_widget_class_install_action (widget_class, "console.send-form", NULL, form_action);
  gtk_widget_class_install_action (widget_class, "console.insert", NULL, form_action);
  gtk_widget_class_install_action (widget_class, "console.store", NULL, store_action);
  gtk_widget_class_install_action (widget_class, "console.search", NULL, search_action);
  ps_console_install_file_actions (widget_class);
}

static void
ps_console_init (PsConsole *self)
{
  static const char *const shortcuts[][2] = {
    { "F9", "console.play" },
    { "F7", "console.step" },
    { "<Shift>F9", "console.reset" },
    { "<Primary>Return|<Primary>KP_Enter", "console.send-line" },
    { "<Primary>f", "console.search" },
    { "<Primary>s", "console.save" },
    { "<Primary><Shift>s", "console.save-as" },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  ps_name_from_tooltips (self);
  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    ps_add_shortcut (self, shortcuts[i][0], shortcuts[i][1]);
  ps_capture_shortcuts (self);
  self->stored = ps_file_set_new ();
  self->chosen = ps_target_parse (DEFAULT_MODEL, NULL, NULL);
  g_signal_connect_object (ps_script_editor_get_buffer (self->editor), "modified-changed",
                           G_CALLBACK (ps_console_update_file_name), self, G_CONNECT_SWAPPED);
  ps_console_update_file_name (self);
}

GtkWidget *
ps_console_new (PsSession *session)
{
  PsConsole *self = g_object_new (PS_TYPE_CONSOLE, NULL);

  self->session = g_object_ref (session);
  self->runner = ps_script_runner_new (session);
  g_signal_connect_swapped (self->runner, "result", G_CALLBACK (on_result), self);
  g_signal_connect_swapped (self->runner, "frame", G_CALLBACK (show_picture), self);
  g_signal_connect_swapped (self->runner, "stopped", G_CALLBACK (ps_console_update_actions), self);
  g_signal_connect_object (session, "changed", G_CALLBACK (on_setup_changed), self,
                           G_CONNECT_SWAPPED);
  on_setup_changed (self);
  return GTK_WIDGET (self);
}

void
ps_console_set_document (PsConsole *self, PsDocument *document)
{
  if (self->document != NULL)
    g_signal_handlers_disconnect_by_data (self->document, self);
  g_set_object (&self->document, document);
  self->project_target = NULL;
  if (document == NULL)
    return;
  g_signal_connect_swapped (document, "changed", G_CALLBACK (follow_project), self);
  follow_project (self);
}
