#include "document.h"

#include "history.h"
#include "project-file.h"

/* Lets a burst of edits pass before the whole project is built again. */
#define BUILD_DELAY_MS 120

struct _PsDocument
{
  GObject parent_instance;

  PsProject *project;
  char *path;
  PsHistory *history;
  guint64 saved_serial;
  PsPlace place;

  guint depth; /* Of nested edits. */
  gboolean cancelled;
  PsPlace before;

  PsBuild *preview, *build;
  guint64 build_serial, building_serial;
  guint build_source;
};

enum
{
  CHANGED,
  PREVIEW,
  SCREEN_CHANGED,
  SELECTION_CHANGED,
  SAVED,
  BUILT,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (PsDocument, ps_document, G_TYPE_OBJECT)

static void
ps_document_finalize (GObject *object)
{
  PsDocument *self = PS_DOCUMENT (object);

  g_clear_handle_id (&self->build_source, g_source_remove);
  g_clear_pointer (&self->preview, ps_build_unref);
  g_clear_pointer (&self->build, ps_build_unref);
  ps_history_free (self->history);
  ps_project_free (self->project);
  g_strfreev (self->place.selection);
  g_strfreev (self->before.selection);
  g_free (self->path);
  G_OBJECT_CLASS (ps_document_parent_class)->finalize (object);
}

static void
ps_document_class_init (PsDocumentClass *class)
{
  static const char *const names[N_SIGNALS] = { "changed",           "preview", "screen-changed",
                                                "selection-changed", "saved",   "built" };

  G_OBJECT_CLASS (class)->finalize = ps_document_finalize;
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], PS_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
ps_document_init (PsDocument *self)
{
  self->place.selection = g_new0 (char *, 1);
}

static void
clamp_screen (PsDocument *self)
{
  self->place.screen =
      CLAMP (self->place.screen, PS_BACKGROUND, (int) self->project->screens->len - 1);
}

PsDocument *
ps_document_new (PsProject *project, const char *path)
{
  PsDocument *self = g_object_new (PS_TYPE_DOCUMENT, NULL);
  guint start;

  self->project = project;
  self->path = path != NULL ? g_canonicalize_filename (path, NULL) : NULL;
  self->history = ps_history_new (project);
  self->saved_serial = ps_history_get_serial (self->history);
  if (g_ptr_array_find (project->screens, ps_project_get_start_screen (project), &start))
    self->place.screen = (int) start;
  clamp_screen (self);
  return self;
}

PsDocument *
ps_document_open (const char *path, GPtrArray *warnings, GError **error)
{
  PsProject *project = ps_project_load (path, ps_catalog (), warnings, error);

  return project != NULL ? ps_document_new (project, path) : NULL;
}

gboolean
ps_document_save (PsDocument *self, const char *path, GError **error)
{
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  g_autoptr (PsProject) committed = ps_history_restore (self->history);

  if (!ps_project_save (committed, absolute, error))
    return FALSE;

  g_free (self->path);
  self->path = g_steal_pointer (&absolute);
  self->saved_serial = ps_history_get_serial (self->history);
  ps_history_seal (self->history);
  g_signal_emit (self, signals[SAVED], 0);
  return TRUE;
}

gboolean
ps_document_reload (PsDocument *self, GError **error)
{
  PsProject *project = ps_project_load (self->path, ps_catalog (), NULL, error);

  if (project == NULL)
    return FALSE;
  ps_document_replace (self, project, _ ("Reload"));
  self->saved_serial = ps_history_get_serial (self->history);
  g_signal_emit (self, signals[SAVED], 0);
  return TRUE;
}

const char *
ps_document_get_path (PsDocument *self)
{
  return self->path;
}

gboolean
ps_document_is_modified (PsDocument *self)
{
  return self->saved_serial != ps_history_get_serial (self->history);
}

void
ps_document_mark_modified (PsDocument *self)
{
  self->saved_serial = 0;
  g_signal_emit (self, signals[SAVED], 0);
}

const PsProject *
ps_document_get_project (PsDocument *self)
{
  return self->project;
}

PsProject *
ps_document_begin (PsDocument *self)
{
  if (self->depth++ == 0)
    {
      g_strfreev (self->before.selection);
      self->before = (PsPlace){ self->place.screen, g_strdupv (self->place.selection) };
      self->cancelled = FALSE;
    }
  return self->project;
}

void
ps_document_preview (PsDocument *self)
{
  g_clear_pointer (&self->preview, ps_build_unref);
  g_signal_emit (self, signals[PREVIEW], 0);
}

/* Listeners hear of a new place only after the change to the project, on which it rests. */
static void
announce (PsDocument *self, const PsPlace *old)
{
  gboolean other_screen, other_selection;

  clamp_screen (self);
  other_screen = old->screen != self->place.screen;
  other_selection = !g_strv_equal ((const char *const *) old->selection,
                                   (const char *const *) self->place.selection);
  g_clear_pointer (&self->preview, ps_build_unref);
  g_signal_emit (self, signals[CHANGED], 0);
  if (other_screen)
    g_signal_emit (self, signals[SCREEN_CHANGED], 0);
  if (other_screen || other_selection)
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static void
restore (PsDocument *self, const PsPlace *place)
{
  PsPlace old = self->place;

  ps_project_free (self->project);
  self->project = ps_history_restore (self->history);
  self->place = (PsPlace){ place->screen, g_strdupv (place->selection) };
  announce (self, &old);
  g_strfreev (old.selection);
}

void
ps_document_commit (PsDocument *self, const char *label, const char *merge_key)
{
  g_return_if_fail (self->depth > 0);

  if (--self->depth > 0)
    {
      ps_document_preview (self);
      return;
    }
  if (self->cancelled)
    {
      restore (self, &self->before);
      return;
    }

  clamp_screen (self);
  ps_project_refresh_assets (self->project);
  ps_history_record (self->history, self->project, label, merge_key, &self->before, &self->place);
  announce (self, &self->before);
}

void
ps_document_cancel (PsDocument *self)
{
  self->cancelled = TRUE;
  ps_document_commit (self, NULL, NULL);
}

gboolean
ps_document_is_editing (PsDocument *self)
{
  return self->depth > 0;
}

void
ps_document_replace (PsDocument *self, PsProject *project, const char *label)
{
  ps_project_free (ps_document_begin (self));
  self->project = project;
  clamp_screen (self);
  ps_document_commit (self, label, NULL);
}

const char *
ps_document_get_undo_label (PsDocument *self)
{
  return self->depth == 0 ? ps_history_get_undo_label (self->history) : NULL;
}

const char *
ps_document_get_redo_label (PsDocument *self)
{
  return self->depth == 0 ? ps_history_get_redo_label (self->history) : NULL;
}

void
ps_document_undo (PsDocument *self)
{
  if (ps_document_get_undo_label (self) != NULL)
    restore (self, ps_history_undo (self->history));
}

void
ps_document_redo (PsDocument *self)
{
  if (ps_document_get_redo_label (self) != NULL)
    restore (self, ps_history_redo (self->history));
}

PsScreen *
ps_document_get_screen (PsDocument *self)
{
  int index = ps_document_get_screen_index (self);

  return index == PS_BACKGROUND ? self->project->background : self->project->screens->pdata[index];
}

int
ps_document_get_screen_index (PsDocument *self)
{
  clamp_screen (self);
  return self->place.screen;
}

void
ps_document_set_screen_index (PsDocument *self, int index)
{
  g_return_if_fail (index >= PS_BACKGROUND && index < (int) self->project->screens->len);

  ps_document_select (self, NULL);
  if (index == self->place.screen)
    return;

  self->place.screen = index;
  g_clear_pointer (&self->preview, ps_build_unref);
  if (self->depth > 0)
    return;

  ps_history_seal (self->history);
  g_signal_emit (self, signals[SCREEN_CHANGED], 0);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

GPtrArray *
ps_document_get_selection (PsDocument *self)
{
  const GPtrArray *widgets = ps_document_get_screen (self)->widgets;
  GPtrArray *selection = g_ptr_array_new ();

  for (guint i = 0; i < widgets->len; i++)
    {
      PsWidget *widget = widgets->pdata[i];

      if (ps_document_is_selected (self, widget->name))
        g_ptr_array_add (selection, widget);
    }
  return selection;
}

gboolean
ps_document_is_selected (PsDocument *self, const char *name)
{
  return g_strv_contains ((const char *const *) self->place.selection, name);
}

void
ps_document_select (PsDocument *self, const char *const *names)
{
  static const char *const none[] = { NULL };
  GStrv copy;

  if (names == NULL)
    names = none;
  if (g_strv_equal (names, (const char *const *) self->place.selection))
    return;

  copy = g_strdupv ((GStrv) names);
  g_strfreev (self->place.selection);
  self->place.selection = copy;
  if (self->depth > 0)
    return;

  ps_history_seal (self->history);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
ps_document_reveal (PsDocument *self, const char *screen, const char *widget)
{
  g_autofree char *name = g_strdup (widget);
  PsScreen *found = screen != NULL ? ps_project_find_screen (self->project, screen) : NULL;
  guint index;

  if (name != NULL && ps_screen_find_widget (self->project->background, name) != NULL)
    ps_document_set_screen_index (self, PS_BACKGROUND);
  else if (found != NULL && g_ptr_array_find (self->project->screens, found, &index))
    ps_document_set_screen_index (self, (int) index);
  ps_document_select (self, (const char *const[]){ name, NULL });
}

PsBuild *
ps_document_get_preview (PsDocument *self)
{
  if (self->preview == NULL)
    self->preview = ps_build_new_for_screen (self->project, ps_document_get_screen (self));
  return self->preview;
}

static void
take_build (PsDocument *self, PsBuild *build, guint64 serial)
{
  g_clear_pointer (&self->build, ps_build_unref);
  self->build = build;
  self->build_serial = serial;
  g_signal_emit (self, signals[BUILT], 0);
}

static gboolean
build_is_current (PsDocument *self)
{
  return self->build_serial == ps_history_get_serial (self->history);
}

PsBuild *
ps_document_get_build (PsDocument *self)
{
  if (!build_is_current (self))
    {
      g_autoptr (PsProject) project = ps_history_restore (self->history);

      take_build (self, ps_build_new (project), ps_history_get_serial (self->history));
    }
  return self->build;
}

static void
build_in_thread (GTask *task, gpointer source, gpointer project, GCancellable *cancellable)
{
  g_task_return_pointer (task, ps_build_new (project), (GDestroyNotify) ps_build_unref);
}

static void
on_built (GObject *source, GAsyncResult *result, gpointer project)
{
  PsDocument *self = PS_DOCUMENT (source);
  g_autoptr (PsBuild) build = g_task_propagate_pointer (G_TASK (result), NULL);
  guint64 serial = self->building_serial;

  ps_project_free (project);
  self->building_serial = 0;
  if (!build_is_current (self))
    take_build (self, g_steal_pointer (&build), serial);
  ps_document_peek_build (self);
}

static void
start_build (gpointer data)
{
  PsDocument *self = data;
  g_autoptr (GTask) task = NULL;
  PsProject *project;

  self->build_source = 0;
  if (build_is_current (self))
    return;

  project = ps_history_restore (self->history);
  self->building_serial = ps_history_get_serial (self->history);
  task = g_task_new (self, NULL, on_built, project);
  g_task_set_task_data (task, project, NULL);
  g_task_run_in_thread (task, build_in_thread);
}

PsBuild *
ps_document_peek_build (PsDocument *self)
{
  if (!build_is_current (self) && self->build_source == 0 && self->building_serial == 0)
    self->build_source =
        g_timeout_add_once (self->build != NULL ? BUILD_DELAY_MS : 0, start_build, self);
  return self->build;
}
