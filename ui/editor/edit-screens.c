#include "edit-screens.h"

#include "names.h"

static gboolean
on_background (PsDocument *document)
{
  return ps_document_get_screen_index (document) == PS_BACKGROUND;
}

/* Takes `screen`. */
static gboolean
insert (PsDocument *document, PsScreen *screen, const char *label)
{
  const PsProject *project = ps_document_get_project (document);
  g_autofree char *wanted = g_steal_pointer (&screen->name);
  int index = on_background (document) ? (int) project->screens->len
                                       : ps_document_get_screen_index (document) + 1;

  screen->name = ps_unique_screen_name (project, wanted);
  if (project->screens->len >= PS_MAX_SCREENS
      || ps_project_count_widgets (project) + screen->widgets->len > PS_MAX_WIDGETS)
    {
      ps_screen_free (screen);
      return FALSE;
    }

  ps_project_insert_screen (ps_document_begin (document), screen, index);
  ps_document_set_screen_index (document, index);
  ps_document_commit (document, label, NULL);
  return TRUE;
}

gboolean
ps_edit_add_screen (PsDocument *document)
{
  return insert (document, ps_screen_new ("screen"), _ ("Add Screen"));
}

gboolean
ps_edit_duplicate_screen (PsDocument *document)
{
  return on_background (document)
         || insert (document, ps_screen_copy (ps_document_get_screen (document)),
                    _ ("Duplicate Screen"));
}

void
ps_edit_delete_screen (PsDocument *document)
{
  PsScreen *screen = ps_document_get_screen (document);
  PsProject *project;

  if (on_background (document) || ps_document_get_project (document)->screens->len == 1)
    return;

  project = ps_document_begin (document);
  if (g_strcmp0 (project->start_screen, screen->name) == 0)
    g_clear_pointer (&project->start_screen, g_free);
  ps_document_select (document, NULL);
  g_ptr_array_remove (project->screens, screen);
  ps_document_commit (document, _ ("Delete Screen"), NULL);
}

static void
name_start_screen (PsProject *project, const char *name)
{
  const PsScreen *first = project->screens->pdata[0];
  char *copy = g_str_equal (first->name, name) ? NULL : g_strdup (name);

  g_free (project->start_screen);
  project->start_screen = copy;
}

gboolean
ps_edit_rename_screen (PsDocument *document, const char *name, GError **error)
{
  PsScreen *screen = ps_document_get_screen (document);
  g_autofree char *unique = ps_unique_screen_name (ps_document_get_project (document), name);
  g_autoptr (GPtrArray) widgets = NULL;
  g_autofree char *old = NULL;
  PsProject *project;

  if (on_background (document) || g_str_equal (name, screen->name))
    return TRUE;
  if (!ps_name_check (name, error))
    return FALSE;
  if (!g_str_equal (unique, name))
    return ps_fail (error, PS_ERROR_INVALID, _ ("Another screen is named “%s”"), name);

  project = ps_document_begin (document);
  old = screen->name;
  screen->name = g_steal_pointer (&unique);
  widgets = ps_project_list_widgets (project);
  for (guint i = 0; i < widgets->len; i++)
    ps_widget_rename_screen (widgets->pdata[i], old, name);
  if (g_strcmp0 (project->start_screen, old) == 0)
    name_start_screen (project, name);
  ps_document_commit (document, _ ("Rename Screen"), NULL);
  return TRUE;
}

void
ps_edit_move_screen (PsDocument *document, int index)
{
  int from = ps_document_get_screen_index (document);
  const PsScreen *start = ps_project_get_start_screen (ps_document_get_project (document));
  PsProject *project;

  if (on_background (document) || index == from || index < 0
      || index >= (int) ps_document_get_project (document)->screens->len)
    return;

  project = ps_document_begin (document);
  g_ptr_array_insert (project->screens, index, g_ptr_array_steal_index (project->screens, from));
  if (start != NULL)
    name_start_screen (project, start->name);
  ps_document_set_screen_index (document, index);
  ps_document_commit (document, _ ("Move Screen"), NULL);
}

void
ps_edit_set_start_screen (PsDocument *document, const char *name)
{
  if (ps_project_find_screen (ps_document_get_project (document), name) == NULL)
    return;
  name_start_screen (ps_document_begin (document), name);
  ps_document_commit (document, _ ("Set Start Screen"), NULL);
}

void
ps_edit_use_background (PsDocument *document, gboolean use)
{
  if (on_background (document))
    return;
  ps_document_begin (document);
  ps_document_get_screen (document)->use_background = use;
  ps_document_commit (document, use ? _ ("Show Background") : _ ("Hide Background"), NULL);
}
