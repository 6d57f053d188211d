#include "asset-cursor.h"

#include "edit-assets.h"

struct _PsAssetCursor
{
  GObject parent_instance;

  PsDocument *document;
  PsAsset *asset;
  guint part;
  const PsTarget *target;
  const PsPanelColour *colour;
};

G_DEFINE_FINAL_TYPE (PsAssetCursor, ps_asset_cursor, G_TYPE_OBJECT)

static guint changed_signal;

/* The same asset by name, or else by ID since it may have been renamed, or else any. */
static PsAsset *
find_successor (const PsProject *project, const PsAsset *old)
{
  PsAsset *named = old != NULL ? ps_project_find_asset (project, old->type, old->name) : NULL;

  for (guint i = 0; named == NULL && old != NULL && i < project->assets->len; i++)
    {
      PsAsset *asset = project->assets->pdata[i];

      if (asset->type == old->type && asset->id == old->id)
        return asset;
    }
  return named != NULL || project->assets->len == 0 ? named : project->assets->pdata[0];
}

static guint
nearest_part (const PsAsset *asset, guint part)
{
  if (asset->animation != NULL)
    return MIN (part, asset->animation->n_frames - 1);
  for (guint distance = 0; asset->font != NULL && distance < PS_N_CODES; distance++)
    {
      if (part + distance < PS_N_CODES && asset->font->glyphs[part + distance] != NULL)
        return part + distance;
      if (distance <= part && asset->font->glyphs[part - distance] != NULL)
        return part - distance;
    }
  return 0;
}

static guint
first_part (const PsAsset *asset)
{
  return asset != NULL && asset->font != NULL ? 'A' : 0;
}

static void
move_to (PsAssetCursor *self, PsAsset *asset, guint part)
{
  const PsProject *project = ps_document_get_project (self->document);

  part = asset != NULL ? nearest_part (asset, part) : 0;
  if (asset == self->asset && part == self->part && project->target == self->target
      && project->colour == self->colour)
    return;
  if (asset != NULL)
    ps_asset_ref (asset);
  ps_asset_unref (self->asset);
  self->asset = asset;
  self->part = part;
  self->target = project->target;
  self->colour = project->colour;
  g_signal_emit (self, changed_signal, 0);
}

static void
follow (PsAssetCursor *self)
{
  PsAsset *asset = find_successor (ps_document_get_project (self->document), self->asset);
  gboolean same_type = asset != NULL && self->asset != NULL && asset->type == self->asset->type;

  move_to (self, asset, same_type ? self->part : first_part (asset));
}

static void
ps_asset_cursor_finalize (GObject *object)
{
  PsAssetCursor *self = PS_ASSET_CURSOR (object);

  g_object_unref (self->document);
  ps_asset_unref (self->asset);
  G_OBJECT_CLASS (ps_asset_cursor_parent_class)->finalize (object);
}

static void
ps_asset_cursor_class_init (PsAssetCursorClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_asset_cursor_finalize;
  changed_signal = g_signal_new ("changed", PS_TYPE_ASSET_CURSOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
ps_asset_cursor_init (PsAssetCursor *self)
{
}

PsAssetCursor *
ps_asset_cursor_new (PsDocument *document)
{
  PsAssetCursor *self = g_object_new (PS_TYPE_ASSET_CURSOR, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (follow), self, G_CONNECT_SWAPPED);
  follow (self);
  return self;
}

PsDocument *
ps_asset_cursor_get_document (PsAssetCursor *self)
{
  return self->document;
}

const PsProject *
ps_asset_cursor_get_project (PsAssetCursor *self)
{
  return ps_document_get_project (self->document);
}

PsAsset *
ps_asset_cursor_get_asset (PsAssetCursor *self)
{
  return self->asset;
}

void
ps_asset_cursor_select (PsAssetCursor *self, PsAssetType type, const char *name)
{
  PsAsset *asset = ps_project_find_asset (ps_asset_cursor_get_project (self), type, name);

  if (asset != NULL && asset != self->asset)
    move_to (self, asset, first_part (asset));
}

guint
ps_asset_cursor_get_part (PsAssetCursor *self)
{
  return self->part;
}

void
ps_asset_cursor_set_part (PsAssetCursor *self, guint part)
{
  move_to (self, self->asset, part);
}

PsAsset *
ps_asset_cursor_begin (PsAssetCursor *self)
{
  return ps_asset_copy (self->asset);
}

void
ps_asset_cursor_commit (PsAssetCursor *self, PsAsset *changed, const char *label, gboolean merge)
{
  g_autofree char *name = g_strdup (self->asset->name);
  g_autofree char *key = g_strdup_printf ("%s/%d/%s/%u", label, changed->type, name, self->part);

  ps_edit_put_asset (self->document, name, changed, label, merge ? key : NULL);
}

void
ps_asset_cursor_watch (PsAssetCursor *self, GCallback func, gpointer object)
{
  g_signal_connect_object (self, "changed", func, object, G_CONNECT_SWAPPED);
  ((void (*) (gpointer)) func) (object);
}
