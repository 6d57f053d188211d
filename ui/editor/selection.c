#include "selection.h"

#include "geometry.h"

GStrv
ps_widgets_get_names (const GPtrArray *widgets)
{
  GStrv names = g_new0 (char *, widgets->len + 1);

  for (guint i = 0; i < widgets->len; i++)
    names[i] = g_strdup (((PsWidget *) widgets->pdata[i])->name);
  return names;
}

void
ps_widgets_add_groups (GPtrArray *widgets, const PsScreen *screen)
{
  g_autoptr (GHashTable) groups = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < widgets->len; i++)
    if (((PsWidget *) widgets->pdata[i])->group != NULL)
      g_hash_table_add (groups, ((PsWidget *) widgets->pdata[i])->group);

  for (guint i = 0; i < screen->widgets->len; i++)
    {
      PsWidget *widget = screen->widgets->pdata[i];

      if (widget->group != NULL && g_hash_table_contains (groups, widget->group)
          && !g_ptr_array_find (widgets, widget, NULL))
        g_ptr_array_add (widgets, widget);
    }
}

GPtrArray *
ps_selection_get_unlocked (PsDocument *document)
{
  GPtrArray *widgets = ps_document_get_selection (document);

  for (guint i = widgets->len; i-- > 0;)
    if (((PsWidget *) widgets->pdata[i])->locked)
      g_ptr_array_remove_index (widgets, i);
  return widgets;
}

void
ps_select_widgets (PsDocument *document, const GPtrArray *widgets)
{
  g_auto (GStrv) names = ps_widgets_get_names (widgets);

  ps_document_select (document, (const char *const *) names);
}

void
ps_select_all (PsDocument *document)
{
  const GPtrArray *widgets = ps_document_get_screen (document)->widgets;
  g_autoptr (GPtrArray) chosen = g_ptr_array_new ();

  for (guint i = 0; i < widgets->len; i++)
    if (ps_widget_is_pickable (widgets->pdata[i]))
      g_ptr_array_add (chosen, widgets->pdata[i]);
  ps_select_widgets (document, chosen);
}

void
ps_select_next (PsDocument *document, int step)
{
  GPtrArray *widgets = ps_document_get_screen (document)->widgets;
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  int count = (int) widgets->len, next = step > 0 ? 0 : count - 1;
  guint index;

  if (count == 0)
    return;
  if (selection->len > 0 && g_ptr_array_find (widgets, selection->pdata[0], &index))
    next = ((int) index + step % count + count) % count;
  ps_document_select (document,
                      (const char *const[]){ ((PsWidget *) widgets->pdata[next])->name, NULL });
}
