#include "clipboard.h"

#include "edit-assets.h"
#include "edit-widgets.h"
#include "geometry.h"
#include "names.h"
#include "project-file.h"

#define PASTE_OFFSET 4
#define MAX_PASTE_STEPS 16

/* Sources are written relative to this, which is the same for every project. */
static char *
get_pretend_path (void)
{
  return g_build_filename (g_get_home_dir (), "clipboard.panel", NULL);
}

char *
ps_clipboard_copy (PsDocument *document)
{
  const PsProject *project = ps_document_get_project (document);
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  g_autoptr (PsProject) clip = ps_project_new ("clipboard", project->target);
  g_autofree char *path = get_pretend_path ();
  PsScreen *screen = clip->screens->pdata[0];

  if (selection->len == 0)
    return NULL;

  for (guint i = 0; i < selection->len; i++)
    g_ptr_array_add (screen->widgets, ps_widget_copy (selection->pdata[i]));
  for (guint i = 0; i < project->assets->len; i++)
    {
      PsAsset *asset = project->assets->pdata[i];

      if (ps_project_count_asset_users (clip, asset->type, asset->name) > 0)
        g_ptr_array_add (clip->assets, ps_asset_ref (asset));
    }
  return ps_project_to_text (clip, path);
}

/* A font that holds just the characters in use differs between projects in which it has. */
static gboolean
fonts_agree (const PsFont *a, const PsFont *b)
{
  for (guint code = 0; code < G_N_ELEMENTS (a->glyphs); code++)
    if (a->glyphs[code] != NULL && b->glyphs[code] != NULL && a->unicode[code] == b->unicode[code]
        && !ps_image_equal (a->glyphs[code], b->glyphs[code]))
      return FALSE;
  return a->height == b->height;
}

static gboolean
animations_agree (const PsAnimation *a, const PsAnimation *b)
{
  for (guint i = 0; i < MIN (a->n_frames, b->n_frames); i++)
    if (!ps_image_equal (a->frames[i], b->frames[i]))
      return FALSE;
  return a->n_frames == b->n_frames;
}

static gboolean
look_alike (const PsAsset *a, const PsAsset *b)
{
  switch (a->type)
    {
    case PS_ASSET_FONT:
      return fonts_agree (a->font, b->font);
    case PS_ASSET_NINE_SLICE:
      return ps_image_equal (a->nine_slice->image, b->nine_slice->image);
    case PS_ASSET_ANIMATION:
      return animations_agree (a->animation, b->animation);
    default:
      return ps_image_equal (a->image, b->image);
    }
}

/* The asset of the same name, or else any that an earlier paste may have renamed. */
static const PsAsset *
find_twin (const PsProject *project, const PsAsset *asset)
{
  const PsAsset *twin = NULL;

  for (guint i = 0; i < project->assets->len; i++)
    {
      const PsAsset *other = project->assets->pdata[i];

      if (other->type == asset->type && g_str_has_prefix (other->name, asset->name)
          && look_alike (other, asset) && (twin == NULL || g_str_equal (other->name, asset->name)))
        twin = other;
    }
  return twin;
}

static void
adopt_assets (PsProject *project, PsProject *clip, const GPtrArray *widgets)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < clip->assets->len; i++)
    {
      PsAsset *asset = clip->assets->pdata[i];
      const PsAsset *twin = find_twin (project, asset);
      g_autofree char *old = g_strdup (asset->name);
      g_autofree char *stand_in = g_strdup_printf ("\n%u", i);

      if (twin == NULL)
        {
          /* It has just been read, so nothing else shares it yet. */
          g_free (asset->name);
          asset->name = ps_project_unique_asset_name (project, asset->type, old);
          asset->id = ps_project_free_asset_id (project, asset->type);
          g_ptr_array_add (project->assets, ps_asset_ref (asset));
          twin = asset;
        }
      g_ptr_array_add (names, g_strdup (twin->name));
      /* In two passes, since one asset's new name may be another's old one. */
      for (guint j = 0; j < widgets->len; j++)
        ps_widget_rename_asset (widgets->pdata[j], asset->type, old, stand_in);
    }

  for (guint i = 0; i < clip->assets->len; i++)
    {
      g_autofree char *stand_in = g_strdup_printf ("\n%u", i);

      for (guint j = 0; j < widgets->len; j++)
        ps_widget_rename_asset (widgets->pdata[j], ((PsAsset *) clip->assets->pdata[i])->type,
                                stand_in, names->pdata[i]);
    }
}

static gboolean
has_double (const PsScreen *screen, const PsProject *project, const PsWidget *widget, int offset)
{
  PsRect box = ps_widget_get_bounds (widget, project);

  box.x += offset;
  box.y += offset;
  for (guint i = 0; i < screen->widgets->len; i++)
    {
      const PsWidget *other = screen->widgets->pdata[i];

      if (other->kind == widget->kind && ps_rect_equal (box, ps_widget_get_bounds (other, project)))
        return TRUE;
    }
  return FALSE;
}

/* What comes from a larger display must not land out of sight. */
static void
bring_into_view (const GPtrArray *widgets, const PsProject *project)
{
  PsRect box = ps_widgets_get_bounds (widgets, project);

  if (!ps_rect_is_empty (ps_rect_intersect (box, ps_project_get_area (project))))
    return;
  for (guint i = 0; i < widgets->len; i++)
    ps_widget_move (widgets->pdata[i], -box.x, -box.y);
}

gboolean
ps_clipboard_paste (PsDocument *document, const char *text, GError **error)
{
  g_autofree char *path = get_pretend_path ();
  g_autoptr (PsProject) clip = ps_project_parse (text, path, ps_catalog (), NULL, NULL);
  const GPtrArray *widgets;
  PsProject *project;
  int offset = 0;

  widgets = clip != NULL && clip->screens->len > 0 ? ((PsScreen *) clip->screens->pdata[0])->widgets
                                                   : NULL;
  if (widgets == NULL || widgets->len == 0)
    return ps_fail (error, PS_ERROR_INVALID, _ ("The clipboard holds no widgets"));

  project = ps_document_begin (document);
  adopt_assets (project, clip, widgets);
  bring_into_view (widgets, project);
  while (offset < MAX_PASTE_STEPS * PASTE_OFFSET
         && has_double (ps_document_get_screen (document), project, widgets->pdata[0], offset))
    offset += PASTE_OFFSET;

  if (!ps_edit_add_copies (document, widgets, offset, NULL))
    {
      ps_document_cancel (document);
      return ps_fail (error, PS_ERROR_LIMIT, _ ("The project cannot hold any more"));
    }
  ps_document_commit (document, _ ("Paste"), NULL);
  return TRUE;
}
