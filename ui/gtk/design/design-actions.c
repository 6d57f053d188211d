/* The design page's commands, and when each can be used. */

#include "alert.h"
#include "clipboard.h"
#include "design-page-private.h"
#include "edit-arrange.h"
#include "edit-screens.h"
#include "edit-widgets.h"
#include "preferences.h"
#include "selection.h"

#define PAN_STEP 40
#define MAX_GRID 64

typedef enum
{
  NEEDS_SELECTION = 1 << 0,
  NEEDS_SEVERAL = 1 << 1,
  NEEDS_THREE_UNITS = 1 << 2,
  NEEDS_GROUP = 1 << 3,
  NEEDS_TEXT = 1 << 4,
  NEEDS_SCREEN = 1 << 5, /* Not the background. */
  NEEDS_OTHER_SCREENS = 1 << 6,
} Needs;

typedef struct
{
  const char *name;
  void (*run) (PsDesignPage *self, int a, int b);
  Needs needs;
  int a, b;
} Command;

static void
check_room (PsDesignPage *self, gboolean done)
{
  if (!done)
    ps_toast (self, "%s", _ ("The project cannot hold any more"));
}

static void
focus_canvas (PsDesignPage *self, int a, int b)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
copy (PsDesignPage *self, int cut, int b)
{
  g_autofree char *text = ps_clipboard_copy (self->document);

  if (text != NULL)
    gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  if (cut)
    ps_edit_delete (self->document);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (PsDesignPage) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GError) error = NULL;

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;
  if (ps_clipboard_paste (self->document, text != NULL ? text : "", &error))
    focus_canvas (self, 0, 0);
  else
    ps_toast (self, "%s", error->message);
}

static void
paste (PsDesignPage *self, int a, int b)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL,
                                 on_clipboard_read, g_object_ref (self));
}

static void
duplicate (PsDesignPage *self, int a, int b)
{
  check_room (self, ps_edit_duplicate (self->document));
}

static void
delete_widgets (PsDesignPage *self, int a, int b)
{
  ps_edit_delete (self->document);
}

static void
select_all (PsDesignPage *self, int a, int b)
{
  ps_select_all (self->document);
}

static void
select_next (PsDesignPage *self, int step, int b)
{
  ps_select_next (self->document, step);
}

static void
align (PsDesignPage *self, int axis, int part)
{
  ps_edit_align (self->document, axis, part);
}

static void
distribute (PsDesignPage *self, int axis, int b)
{
  ps_edit_distribute (self->document, axis);
}

static void
reorder (PsDesignPage *self, int order, int b)
{
  ps_edit_reorder (self->document, order);
}

static void
group (PsDesignPage *self, int join, int b)
{
  if (join)
    ps_edit_group (self->document);
  else
    ps_edit_ungroup (self->document);
}

/* Sets the flag on all the selection, or clears it if all have it. */
static void
toggle_flag (PsDesignPage *self, int lock, int b)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (self->document);
  g_auto (GStrv) names = ps_widgets_get_names (selection);
  gboolean all = TRUE;

  for (guint i = 0; i < selection->len; i++)
    {
      const PsWidget *widget = selection->pdata[i];

      all = all && (lock ? widget->locked : widget->hidden);
    }
  (lock ? ps_edit_set_locked : ps_edit_set_hidden) (self->document, (const char *const *) names,
                                                    !all);
}

static void
edit_text (PsDesignPage *self, int a, int b)
{
  ps_text_editor_start (self->text_editor);
}

static void
rename_subject (PsDesignPage *self, int screen, int b)
{
  if (screen)
    ps_document_select (self->document, NULL);
  ps_inspector_focus_name (self->inspector);
}

static void
show_menu (PsDesignPage *self, int a, int b)
{
  ps_canvas_show_menu (self->canvas);
}

static void
step_zoom (PsDesignPage *self, int direction, int b)
{
  ps_canvas_step_zoom (self->canvas, direction);
}

static void
pan (PsDesignPage *self, int dx, int dy)
{
  ps_canvas_pan (self->canvas, -dx * PAN_STEP, -dy * PAN_STEP);
}

static void
add_screen (PsDesignPage *self, int as_copy, int b)
{
  check_room (self, (as_copy ? ps_edit_duplicate_screen : ps_edit_add_screen) (self->document));
}

static void
delete_screen (PsDesignPage *self, int a, int b)
{
  ps_edit_delete_screen (self->document);
}

static void
move_screen (PsDesignPage *self, int step, int b)
{
  ps_edit_move_screen (self->document, ps_document_get_screen_index (self->document) + step);
}

static void
go_to_screen (PsDesignPage *self, int step, int b)
{
  int index = ps_document_get_screen_index (self->document) + step;

  if (index >= PS_BACKGROUND
      && index < (int) ps_document_get_project (self->document)->screens->len)
    ps_document_set_screen_index (self->document, index);
}

static void
toggle_problems (PsDesignPage *self, int a, int b)
{
  ps_problem_list_toggle (self->problems);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.page", "s", "design");
}

static void
next_problem (PsDesignPage *self, int a, int b)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.page", "s", "design");
  ps_problem_list_go_to_next (self->problems);
}

static const Command commands[] = {
  { "cut", copy, NEEDS_SELECTION, TRUE },
  { "copy", copy, NEEDS_SELECTION, FALSE },
  { "paste", paste },
  { "duplicate", duplicate, NEEDS_SELECTION },
  { "delete", delete_widgets, NEEDS_SELECTION },
  { "select-all", select_all },
  { "select-next", select_next, 0, 1 },
  { "select-previous", select_next, 0, -1 },
  { "align-left", align, NEEDS_SELECTION, PS_AXIS_X, PS_SNAP_START },
  { "align-centre", align, NEEDS_SELECTION, PS_AXIS_X, PS_SNAP_CENTRE },
  { "align-right", align, NEEDS_SELECTION, PS_AXIS_X, PS_SNAP_END },
  { "align-top", align, NEEDS_SELECTION, PS_AXIS_Y, PS_SNAP_START },
  { "align-middle", align, NEEDS_SELECTION, PS_AXIS_Y, PS_SNAP_CENTRE },
  { "align-bottom", align, NEEDS_SELECTION, PS_AXIS_Y, PS_SNAP_END },
  { "distribute-across", distribute, NEEDS_THREE_UNITS, PS_AXIS_X },
  { "distribute-down", distribute, NEEDS_THREE_UNITS, PS_AXIS_Y },
  { "to-front", reorder, NEEDS_SELECTION, PS_ORDER_FRONT },
  { "forward", reorder, NEEDS_SELECTION, PS_ORDER_FORWARD },
  { "backward", reorder, NEEDS_SELECTION, PS_ORDER_BACKWARD },
  { "to-back", reorder, NEEDS_SELECTION, PS_ORDER_BACK },
  { "group", group, NEEDS_SEVERAL, TRUE },
  { "ungroup", group, NEEDS_GROUP, FALSE },
  { "lock", toggle_flag, NEEDS_SELECTION, TRUE },
  { "hide", toggle_flag, NEEDS_SELECTION, FALSE },
  { "edit-text", edit_text, NEEDS_TEXT },
  { "rename", rename_subject },
  { "rename-screen", rename_subject, NEEDS_SCREEN, TRUE },
  { "menu", show_menu },
  { "focus-canvas", focus_canvas },
  { "zoom-in", step_zoom, 0, 1 },
  { "zoom-out", step_zoom, 0, -1 },
  { "pan-left", pan, 0, -1, 0 },
  { "pan-right", pan, 0, 1, 0 },
  { "pan-up", pan, 0, 0, -1 },
  { "pan-down", pan, 0, 0, 1 },
  { "add-screen", add_screen, 0, FALSE },
  { "duplicate-screen", add_screen, NEEDS_SCREEN, TRUE },
  { "delete-screen", delete_screen, NEEDS_SCREEN | NEEDS_OTHER_SCREENS },
  { "raise-screen", move_screen, NEEDS_SCREEN | NEEDS_OTHER_SCREENS, -1 },
  { "lower-screen", move_screen, NEEDS_SCREEN | NEEDS_OTHER_SCREENS, 1 },
  { "previous-screen", go_to_screen, 0, -1 },
  { "next-screen", go_to_screen, 0, 1 },
  { "problems", toggle_problems },
  { "next-problem", next_problem },
};

static void
on_command (GSimpleAction *action, GVariant *parameter, PsDesignPage *self)
{
  const Command *command = g_object_get_data (G_OBJECT (action), "command");

  ps_canvas_end_drag (self->canvas, TRUE);
  command->run (self, command->a, command->b);
}

static void
on_add (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  PsDesignPage *self = data;
  const PsKind *kind = ps_catalog_find (g_variant_get_string (parameter, NULL));

  if (kind != NULL)
    check_room (self, ps_edit_add_widget (self->document, kind) != NULL);
  focus_canvas (self, 0, 0);
}

static void
on_nudge (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  PsDesignPage *self = data;
  int dx, dy;

  g_variant_get (parameter, "(ii)", &dx, &dy);
  ps_canvas_end_drag (self->canvas, TRUE);
  ps_edit_nudge (self->document, dx, dy);
}

static void
on_zoom (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  ps_canvas_set_zoom (PS_DESIGN_PAGE (self)->canvas, g_variant_get_int32 (parameter));
}

static void
on_escape (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  PsDesignPage *self = data;

  if (ps_canvas_end_drag (self->canvas, FALSE))
    return;
  if (gtk_widget_is_focus (GTK_WIDGET (self->canvas)))
    ps_document_select (self->document, NULL);
  focus_canvas (self, 0, 0);
}

static int
to_int (GVariant *state)
{
  return g_variant_is_of_type (state, G_VARIANT_TYPE_BOOLEAN) ? g_variant_get_boolean (state)
                                                              : g_variant_get_int32 (state);
}

static int
get_option (PsDesignPage *self, const char *name)
{
  g_autoptr (GVariant) state =
      g_action_group_get_action_state (G_ACTION_GROUP (self->actions), name);

  return to_int (state);
}

static void
apply_options (PsDesignPage *self)
{
  PsCanvasOptions options = {
    .pixel_grid = get_option (self, "pixel-grid"),
    .rulers = get_option (self, "rulers"),
    .overlays = get_option (self, "overlays"),
    .snap = get_option (self, "snap"),
    .grid = get_option (self, "grid"),
  };

  ps_canvas_set_options (self->canvas, &options);
}

static void
on_option_changed (GSimpleAction *action, GVariant *state, PsDesignPage *self)
{
  g_simple_action_set_state (action, state);
  ps_preferences_set_int (g_action_get_name (G_ACTION (action)), to_int (state));
  apply_options (self);
}

/* The view options are remembered under their actions' names. */
static void
add_option (PsDesignPage *self, const char *name, int initial, int max)
{
  int stored = ps_preferences_get_int (name, initial), value = CLAMP (stored, 0, max);
  g_autoptr (GSimpleAction) action =
      max == TRUE
          ? g_simple_action_new_stateful (name, NULL, g_variant_new_boolean (value))
          : g_simple_action_new_stateful (name, G_VARIANT_TYPE_INT32, g_variant_new_int32 (value));

  g_signal_connect (action, "change-state", G_CALLBACK (on_option_changed), self);
  g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
}

static void
update_enabled (PsDesignPage *self)
{
  PsDocument *document = self->document;
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  Needs met = 0;

  met |= selection->len > 0 ? NEEDS_SELECTION : 0;
  met |= selection->len > 1 ? NEEDS_SEVERAL : 0;
  met |= ps_selection_count_units (document) > 2 ? NEEDS_THREE_UNITS : 0;
  met |= ps_text_editor_find_property (document) != NULL ? NEEDS_TEXT : 0;
  met |= ps_document_get_screen_index (document) != PS_BACKGROUND ? NEEDS_SCREEN : 0;
  met |= ps_document_get_project (document)->screens->len > 1 ? NEEDS_OTHER_SCREENS : 0;
  for (guint i = 0; i < selection->len; i++)
    met |= ((PsWidget *) selection->pdata[i])->group != NULL ? NEEDS_GROUP : 0;

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (
                                     G_ACTION_MAP (self->actions), commands[i].name)),
                                 (commands[i].needs & ~met) == 0);
}

void
ps_design_page_add_actions (PsDesignPage *self)
{
  static const GActionEntry entries[] = {
    { "add", on_add, "s" },
    { "nudge", on_nudge, "(ii)" },
    { "zoom", on_zoom, "i" },
    { "escape", on_escape },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

      g_object_set_data (G_OBJECT (action), "command", (gpointer) &commands[i]);
      g_signal_connect (action, "activate", G_CALLBACK (on_command), self);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
    }
  add_option (self, "pixel-grid", FALSE, TRUE);
  add_option (self, "rulers", TRUE, TRUE);
  add_option (self, "overlays", TRUE, TRUE);
  add_option (self, "snap", TRUE, TRUE);
  add_option (self, "grid", 0, MAX_GRID);
  apply_options (self);

  g_signal_connect_object (self->document, "changed", G_CALLBACK (update_enabled), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->document, "selection-changed", G_CALLBACK (update_enabled), self,
                           G_CONNECT_SWAPPED);
  update_enabled (self);
}
