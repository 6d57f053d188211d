#include "assets-page.h"

struct _PsAssetsPage
{
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (PsAssetsPage, ps_assets_page, GTK_TYPE_BOX)

static void
ps_assets_page_class_init (PsAssetsPageClass *class)
{
}

static void
ps_assets_page_init (PsAssetsPage *self)
{
}

GtkWidget *
ps_assets_page_new (void)
{
  return g_object_new (PS_TYPE_ASSETS_PAGE, NULL);
}

void
ps_assets_page_set_document (PsAssetsPage *self, PsDocument *document)
{
}

void
ps_assets_page_show (PsAssetsPage *self, PsAssetType type, const char *name)
{
}

void
ps_assets_add (gpointer owner, PsDocument *document, PsAssetType type, PsAssetAddedFunc added)
{
}

void
ps_assets_add_file (gpointer owner, PsDocument *document, const char *path, PsAssetAddedFunc added)
{
}
