#include "history.h"

#define MAX_STEPS 1000

typedef struct
{
  guint64 serial;
  PsProject *shell;   /* The project without its screens. */
  GPtrArray *screens; /* Counted boxes, each with a PsScreen pointer. */
  /* Of the step that led here. */
  char *label;
  PsPlace before, after;
} State;

struct PsHistory
{
  GPtrArray *states;
  guint present;
  guint64 last_serial;
  char *merge_key;
};

static void
clear_box (gpointer box)
{
  ps_screen_free (*(PsScreen **) box);
}

static void
release_box (gpointer box)
{
  g_rc_box_release_full (box, clear_box);
}

static const PsScreen *
state_screen (const State *state, guint index)
{
  return *(PsScreen **) state->screens->pdata[index];
}

static gpointer
share_screen (const PsScreen *screen, const State *previous)
{
  PsScreen **box;

  for (guint i = 0; previous != NULL && i < previous->screens->len; i++)
    {
      const PsScreen *old = state_screen (previous, i);

      if (old->id == screen->id && ps_screen_equal (old, screen))
        return g_rc_box_acquire (previous->screens->pdata[i]);
    }

  box = g_rc_box_new (PsScreen *);
  *box = ps_screen_copy (screen);
  return box;
}

static State *
state_new (const PsProject *project, const State *previous)
{
  g_autoptr (GPtrArray) none = g_ptr_array_new ();
  State *state = g_new0 (State, 1);
  PsProject shell = *project;

  shell.screens = none;
  state->shell = ps_project_copy (&shell);
  state->screens = g_ptr_array_new_full (project->screens->len, release_box);
  for (guint i = 0; i < project->screens->len; i++)
    g_ptr_array_add (state->screens, share_screen (project->screens->pdata[i], previous));
  return state;
}

static void
state_free (gpointer data)
{
  State *state = data;

  ps_project_free (state->shell);
  g_ptr_array_unref (state->screens);
  g_free (state->label);
  g_strfreev (state->before.selection);
  g_strfreev (state->after.selection);
  g_free (state);
}

static gboolean
same_pointers (const GPtrArray *a, const GPtrArray *b)
{
  if (a->len != b->len)
    return FALSE;
  for (guint i = 0; i < a->len; i++)
    if (a->pdata[i] != b->pdata[i])
      return FALSE;
  return TRUE;
}

static gboolean
state_equal (const State *first, const State *second)
{
  const PsProject *a = first->shell, *b = second->shell;

  return same_pointers (first->screens, second->screens) && same_pointers (a->assets, b->assets)
         && g_str_equal (a->name, b->name) && a->target == b->target && a->colour == b->colour
         && g_strcmp0 (a->start_screen, b->start_screen) == 0
         && a->stored_screens == b->stored_screens && a->contrast == b->contrast
         && a->brightness == b->brightness && a->backlight_minutes == b->backlight_minutes
         && a->builtin_font_id == b->builtin_font_id
         && a->first_generated_id == b->first_generated_id && a->unknown == b->unknown
         && ps_screen_equal (a->background, b->background);
}

static State *
get_state (const PsHistory *history, guint index)
{
  return history->states->pdata[index];
}

static PsPlace
copy_place (const PsPlace *place)
{
  return (PsPlace){ place->screen, g_strdupv (place->selection) };
}

PsHistory *
ps_history_new (const PsProject *project)
{
  PsHistory *history = g_new0 (PsHistory, 1);
  State *state = state_new (project, NULL);

  state->serial = ++history->last_serial;
  history->states = g_ptr_array_new_with_free_func (state_free);
  g_ptr_array_add (history->states, state);
  return history;
}

void
ps_history_free (PsHistory *history)
{
  g_ptr_array_unref (history->states);
  g_free (history->merge_key);
  g_free (history);
}

gboolean
ps_history_record (PsHistory *history, const PsProject *project, const char *label,
                   const char *merge_key, const PsPlace *before, const PsPlace *after)
{
  State *present = get_state (history, history->present);
  State *state = state_new (project, present);
  gboolean merge = merge_key != NULL && g_strcmp0 (merge_key, history->merge_key) == 0;

  if (state_equal (state, present))
    {
      state_free (state);
      return FALSE;
    }

  state->serial = ++history->last_serial;
  state->label = g_strdup (label);
  state->before = copy_place (merge ? &present->before : before);
  state->after = copy_place (after);
  g_ptr_array_set_size (history->states, (int) history->present + (merge ? 0 : 1));
  g_ptr_array_add (history->states, state);
  if (history->states->len > MAX_STEPS + 1)
    g_ptr_array_remove_index (history->states, 0);
  history->present = history->states->len - 1;

  g_free (history->merge_key);
  history->merge_key = g_strdup (merge_key);
  return TRUE;
}

void
ps_history_seal (PsHistory *history)
{
  g_clear_pointer (&history->merge_key, g_free);
}

const char *
ps_history_get_undo_label (const PsHistory *history)
{
  return history->present > 0 ? get_state (history, history->present)->label : NULL;
}

const char *
ps_history_get_redo_label (const PsHistory *history)
{
  guint next = history->present + 1;

  return next < history->states->len ? get_state (history, next)->label : NULL;
}

const PsPlace *
ps_history_undo (PsHistory *history)
{
  g_return_val_if_fail (history->present > 0, NULL);

  ps_history_seal (history);
  return &get_state (history, history->present--)->before;
}

const PsPlace *
ps_history_redo (PsHistory *history)
{
  g_return_val_if_fail (history->present + 1 < history->states->len, NULL);

  ps_history_seal (history);
  return &get_state (history, ++history->present)->after;
}

PsProject *
ps_history_restore (const PsHistory *history)
{
  const State *state = get_state (history, history->present);
  PsProject *project = ps_project_copy (state->shell);

  for (guint i = 0; i < state->screens->len; i++)
    g_ptr_array_add (project->screens, ps_screen_copy (state_screen (state, i)));
  return project;
}

guint64
ps_history_get_serial (const PsHistory *history)
{
  return get_state (history, history->present)->serial;
}
