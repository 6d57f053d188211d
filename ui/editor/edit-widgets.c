#include "edit-widgets.h"

#include "geometry.h"
#include "names.h"
#include "selection.h"

#include <math.h>

#define DUPLICATE_OFFSET 4

static gboolean
has_room (PsDocument *document, guint count)
{
  return ps_project_count_widgets (ps_document_get_project (document)) + count <= PS_MAX_WIDGETS;
}

PsWidget *
ps_edit_add_widget (PsDocument *document, const PsKind *kind)
{
  const PsProject *project = ps_document_get_project (document);
  PsScreen *screen = ps_document_get_screen (document);
  g_autofree char *name = ps_unique_widget_name (project, screen, kind->name);
  PsWidget *widget;
  PsRect box;
  PsDot place;

  if (!has_room (document, 1))
    return NULL;

  widget = ps_catalog_create (kind, project, name);
  box = ps_widget_get_bounds (widget, project);
  place = ps_screen_find_room (screen, project, box.width, box.height);
  ps_widget_move (widget, place.x - box.x, place.y - box.y);

  ps_document_begin (document);
  g_ptr_array_add (screen->widgets, widget);
  ps_document_select (document, (const char *const[]){ name, NULL });
  ps_document_commit (document, _ ("Add Widget"), NULL);
  return widget;
}

gboolean
ps_edit_add_copies (PsDocument *document, const GPtrArray *widgets, int offset, const char *label)
{
  g_autoptr (GHashTable) groups = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) copies = g_ptr_array_new ();
  PsScreen *screen = ps_document_get_screen (document);
  const PsProject *project;

  if (!has_room (document, widgets->len))
    return FALSE;

  project = ps_document_begin (document);
  for (guint i = 0; i < widgets->len; i++)
    {
      const PsWidget *original = widgets->pdata[i];
      PsWidget *copy = ps_widget_copy (original);

      g_free (copy->name);
      copy->name = ps_unique_widget_name (project, screen, original->name);
      if (original->group != NULL)
        {
          const char *group = g_hash_table_lookup (groups, original->group);

          g_free (copy->group);
          copy->group =
              group != NULL ? g_strdup (group) : ps_unique_group_name (screen, original->group);
          g_hash_table_insert (groups, original->group, copy->group);
        }
      copy->locked = FALSE;
      ps_widget_move (copy, offset, offset);
      g_ptr_array_add (screen->widgets, copy);
      g_ptr_array_add (copies, copy);
    }
  ps_select_widgets (document, copies);
  ps_document_commit (document, label, NULL);
  return TRUE;
}

gboolean
ps_edit_duplicate (PsDocument *document)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);

  return ps_edit_add_copies (document, selection, DUPLICATE_OFFSET, _ ("Duplicate"));
}

void
ps_edit_delete (PsDocument *document)
{
  g_autoptr (GPtrArray) doomed = ps_selection_get_unlocked (document);
  g_autoptr (GPtrArray) left = NULL;

  ps_document_begin (document);
  for (guint i = 0; i < doomed->len; i++)
    g_ptr_array_remove (ps_document_get_screen (document)->widgets, doomed->pdata[i]);
  left = ps_document_get_selection (document);
  ps_select_widgets (document, left);
  ps_document_commit (document, _ ("Delete"), NULL);
}

void
ps_edit_nudge (PsDocument *document, int dx, int dy)
{
  g_autoptr (GPtrArray) widgets = ps_selection_get_unlocked (document);

  ps_document_begin (document);
  for (guint i = 0; i < widgets->len; i++)
    ps_widget_move (widgets->pdata[i], dx, dy);
  ps_document_commit (document, _ ("Move"), NULL);
}

gboolean
ps_edit_rename_widget (PsDocument *document, const char *name, const char *new_name, GError **error)
{
  PsScreen *screen = ps_document_get_screen (document);
  PsWidget *widget = ps_screen_find_widget (screen, name);
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);

  if (widget == NULL || g_str_equal (name, new_name))
    return TRUE;
  if (!ps_name_check (new_name, error))
    return FALSE;
  if (ps_widget_name_is_taken (ps_document_get_project (document), screen, new_name))
    return ps_fail (error, PS_ERROR_INVALID, _ ("Another widget is named “%s”"), new_name);

  ps_document_begin (document);
  g_free (widget->name);
  widget->name = g_strdup (new_name);
  ps_select_widgets (document, selection);
  ps_document_commit (document, _ ("Rename"), NULL);
  return TRUE;
}

static void
set_flag (PsDocument *document, const char *const *names, glong offset, gboolean value,
          const char *label)
{
  ps_document_begin (document);
  for (; *names != NULL; names++)
    {
      PsWidget *widget = ps_screen_find_widget (ps_document_get_screen (document), *names);

      if (widget != NULL)
        G_STRUCT_MEMBER (gboolean, widget, offset) = value;
    }
  ps_document_commit (document, label, NULL);
}

void
ps_edit_set_locked (PsDocument *document, const char *const *names, gboolean locked)
{
  set_flag (document, names, G_STRUCT_OFFSET (PsWidget, locked), locked,
            locked ? _ ("Lock") : _ ("Unlock"));
}

void
ps_edit_set_hidden (PsDocument *document, const char *const *names, gboolean hidden)
{
  set_flag (document, names, G_STRUCT_OFFSET (PsWidget, hidden), hidden,
            hidden ? _ ("Hide") : _ ("Show"));
}

static void
set_group (PsDocument *document, const char *group, const char *label)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);

  ps_document_begin (document);
  for (guint i = 0; i < selection->len; i++)
    {
      PsWidget *widget = selection->pdata[i];

      g_free (widget->group);
      widget->group = g_strdup (group);
    }
  ps_document_commit (document, label, NULL);
}

void
ps_edit_group (PsDocument *document)
{
  g_autofree char *group = ps_unique_group_name (ps_document_get_screen (document), "group");

  set_group (document, group, _ ("Group"));
}

void
ps_edit_ungroup (PsDocument *document)
{
  set_group (document, NULL, _ ("Ungroup"));
}

gboolean
ps_edit_toggle_point (PsDocument *document, double x, double y, double reach)
{
  g_autoptr (GPtrArray) selection = ps_selection_get_unlocked (document);
  PsWidget *widget = selection->len == 1 ? selection->pdata[0] : NULL;
  PsDot dot = { (int) floor (x), (int) floor (y) };
  g_autoptr (GArray) points = NULL;
  guint segment = 0, near = 0;
  gboolean remove;

  if (widget == NULL || ps_kind_find_property (widget->kind, "points") == NULL)
    return FALSE;

  points = ps_widget_get_points (widget);
  while (near < points->len
         && hypot (g_array_index (points, PsDot, near).x - dot.x,
                   g_array_index (points, PsDot, near).y - dot.y)
                > reach)
    near++;
  remove = near < points->len;
  if (points->len < (remove ? 3 : 2))
    return FALSE;

  ps_points_distance (points, x, y, &segment);
  if (remove)
    g_array_remove_index (points, near);
  else
    g_array_insert_val (points, segment + 1, dot);
  ps_document_begin (document);
  ps_widget_set_points (widget, points);
  ps_document_commit (document, remove ? _ ("Remove Point") : _ ("Add Point"), NULL);
  return TRUE;
}
