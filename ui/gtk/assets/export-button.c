#include "export-button.h"

#include "alert.h"
#include "asset-export.h"
#include "file-chooser.h"

struct _PsExportButton
{
  GtkBox parent_instance;

  GMenu *menu;
  PsAsset *asset;
  const PsTarget *target;
  guint chosen;
};

G_DEFINE_FINAL_TYPE (PsExportButton, ps_export_button, GTK_TYPE_BOX)

static const struct
{
  const char *extension, *label;
  gboolean classic;
} formats[] = {
  { ".bin", N_ ("Display File (.bin)") },
  { ".h", N_ ("C Array (.h)") },
  { ".bdf", N_ ("BDF Font (.bdf)") },
  { ".mgf", N_ ("MOGD# Font (.mgf)") },
  { ".png", N_ ("Picture (.png)") },
  { ".pbm", N_ ("Portable Bitmap (.pbm)") },
  { ".bin", N_ ("Display File for Classic Firmware (.bin)"), TRUE },
  { ".h", N_ ("C Array for Classic Firmware (.h)"), TRUE },
};

static void
on_path (gpointer owner, const char *chosen_path)
{
  PsExportButton *self = owner;
  const char *extension = formats[self->chosen].extension;
  PsGeneration generation = self->target != NULL ? self->target->generation : PS_GENERATION_MODERN;
  g_autofree char *path = g_strconcat (
      chosen_path,
      ps_asset_export_check_path (self->asset->type, chosen_path, NULL) ? "" : extension, NULL);
  g_autofree char *name = g_filename_display_basename (path);
  g_autoptr (GError) error = NULL;

  /* The chooser has only asked about replacing the name as it was typed. */
  if (!g_str_equal (path, chosen_path) && g_file_test (path, G_FILE_TEST_EXISTS))
    ps_fail (&error, PS_ERROR_INVALID, _ ("“%s” exists; choose it by its full name to replace it"),
             name);
  else if (ps_asset_export (self->asset, path,
                            formats[self->chosen].classic ? PS_GENERATION_CLASSIC : generation,
                            &error))
    ps_toast (self, _ ("Exported “%s”"), name);
  if (error != NULL)
    ps_alert (self, _ ("Cannot Export"), error->message);
}

static void export(GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsExportButton *self = PS_EXPORT_BUTTON (widget);
  guint index = g_variant_get_uint32 (parameter);
  g_autofree char *name = g_strconcat (self->asset->name, formats[index].extension, NULL);
  const PsFileRequest request = { .mode = PS_CHOOSE_SAVE,
                                  .title = _ ("Export Asset"),
                                  .accept = _ ("_Export"),
                                  .filter_name = _ (formats[index].label),
                                  .suffixes = formats[index].extension + 1,
                                  .name = g_strdelimit (name, "/\\:", '_') };

  self->chosen = index;
  ps_choose_file (self, &request, on_path);
}

static void
ps_export_button_finalize (GObject *object)
{
  g_object_unref (PS_EXPORT_BUTTON (object)->menu);
  ps_asset_unref (PS_EXPORT_BUTTON (object)->asset);
  G_OBJECT_CLASS (ps_export_button_parent_class)->finalize (object);
}

static void
ps_export_button_class_init (PsExportButtonClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_export_button_finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "asset.export", "u", export);
}

static void
ps_export_button_init (PsExportButton *self)
{
  self->menu = g_menu_new ();
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("E_xport"), "use-underline", TRUE,
                                "tooltip-text", _ ("Write this asset alone to a file"),
                                "menu-model", self->menu, NULL));
  gtk_widget_set_sensitive (GTK_WIDGET (self), FALSE);
}

void
ps_export_button_set_asset (PsExportButton *self, PsAsset *asset, const PsTarget *target)
{
  g_autoptr (PsAsset) old = NULL;

  gtk_widget_set_sensitive (GTK_WIDGET (self), asset != NULL);
  /* The last asset stays, for a file chooser that is still open. */
  if (asset == NULL)
    return;
  old = g_steal_pointer (&self->asset);
  self->asset = ps_asset_ref (asset);
  self->target = target;
  if (old != NULL && old->type == asset->type)
    return;
  g_menu_remove_all (self->menu);
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autofree char *action = g_strdup_printf ("asset.export(uint32 %u)", i);
      gboolean has_classic = asset->type == PS_ASSET_FONT || asset->type == PS_ASSET_BITMAP;

      if (g_strv_contains (ps_asset_export_extensions (asset->type), formats[i].extension)
          && (!formats[i].classic || (target == NULL && has_classic)))
        g_menu_append (self->menu, _ (formats[i].label), action);
    }
}
