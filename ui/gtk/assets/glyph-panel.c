#include "panels.h"

#include "alert.h"
#include "panel-parts.h"
#include "preview.h"

#define TILE_SIZE 38

struct _PsGlyphPanel
{
  GtkBox parent_instance;

  PsAssetCursor *cursor;
  GtkFlowBox *tiles;
  GtkWidget *reset, *sample, *character;
  GtkPopover *popover;
  PsPreview *preview;
  guint8 codes[PS_N_CODES]; /* By tile. */
};

G_DEFINE_FINAL_TYPE (PsGlyphPanel, ps_glyph_panel, GTK_TYPE_BOX)

static void
update_sample (PsGlyphPanel *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  g_autoptr (PsImage) line =
      ps_font_draw_sample (asset->font, gtk_editable_get_text (GTK_EDITABLE (self->sample)), NULL);

  ps_preview_show (self->preview, line, ps_asset_cursor_get_project (self->cursor)->colour);
}

static void
update_tile (PsGlyphPanel *self, const PsAsset *asset, guint index)
{
  guint code = self->codes[index];
  gunichar character = asset->font->unicode[code];
  g_autofree char *text = ps_character_label (character);
  g_autofree char *caption = g_strdup_printf (asset->edited_glyphs[code] ? "%u •" : "%u", code);
  g_autofree char *tooltip = g_strdup_printf (
      asset->edited_glyphs[code] ? _ ("%s U+%04X, code %u, edited") : _ ("%s U+%04X, code %u"),
      text, character, code);

  ps_tiles_update (self->tiles, index, asset->font->glyphs[code],
                   ps_asset_cursor_get_project (self->cursor)->colour, caption,
                   g_strchug (tooltip));
}

static void
update (PsGlyphPanel *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  guint part = ps_asset_cursor_get_part (self->cursor), count = 0;
  gboolean has_source;

  gtk_widget_set_visible (GTK_WIDGET (self), asset != NULL && asset->font != NULL);
  if (asset == NULL || asset->font == NULL)
    return;
  ps_tiles_set_count (self->tiles, ps_font_count_glyphs (asset->font), TILE_SIZE);
  for (guint code = 0; code < PS_N_CODES; code++)
    if (asset->font->glyphs[code] != NULL)
      {
        self->codes[count] = code;
        update_tile (self, asset, count);
        if (code == part)
          ps_tiles_select (self->tiles, count, self);
        count++;
      }
  has_source = asset->recipe->sources != NULL;
  gtk_button_set_icon_name (GTK_BUTTON (self->reset),
                            has_source ? "document-revert-symbolic" : "list-remove-symbolic");
  gtk_widget_set_tooltip_text (self->reset, has_source ? _ ("Revert Glyph") : _ ("Remove Glyph"));
  ps_name_from_tooltips (self->reset);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "glyph.reset",
                                 !has_source || asset->edited_glyphs[part]);
  update_sample (self);
}

static void
on_selected (PsGlyphPanel *self)
{
  int index = ps_tiles_get_selected (self->tiles);

  if (index >= 0)
    ps_asset_cursor_set_part (self->cursor, self->codes[index]);
}

/* A font with a source tries that first, and gets a blank glyph only if the source has none. */
static void
add_from_source (PsAsset *asset, const char *character, const PsProject *project)
{
  g_autofree char *used = ps_project_collect_text (project, asset->name);
  g_autofree char *old = asset->recipe->characters;

  asset->recipe->characters = g_strconcat (old != NULL ? old : "", character, NULL);
  ps_asset_convert (asset, used, NULL);
}

static void
on_add (PsGlyphPanel *self)
{
  g_autofree char *text = ps_text_compose (gtk_editable_get_text (GTK_EDITABLE (self->character)));
  gunichar character = g_utf8_get_char (text);
  g_autoptr (PsAsset) asset = ps_asset_cursor_begin (self->cursor);
  int code = ps_font_find_code (asset->font, character);
  g_autoptr (GError) error = NULL;

  if (g_unichar_iscntrl (character))
    return;
  *g_utf8_next_char (text) = '\0';
  gtk_popover_popdown (self->popover);
  gtk_editable_set_text (GTK_EDITABLE (self->character), "");
  if (code < 0)
    {
      if (asset->recipe->sources != NULL)
        add_from_source (asset, text, ps_asset_cursor_get_project (self->cursor));
      code = ps_asset_add_glyph (asset, character, &error);
      if (code < 0)
        {
          ps_alert (self, _ ("Cannot Add the Glyph"), error->message);
          return;
        }
      ps_asset_cursor_commit (self->cursor, g_steal_pointer (&asset), _ ("Add Glyph"), FALSE);
    }
  ps_asset_cursor_set_part (self->cursor, code);
}

static void
reset (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsGlyphPanel *self = PS_GLYPH_PANEL (widget);
  g_autoptr (PsAsset) asset = ps_asset_cursor_begin (self->cursor);
  g_autofree char *used =
      ps_project_collect_text (ps_asset_cursor_get_project (self->cursor), asset->name);
  const char *label = asset->recipe->sources != NULL ? _ ("Revert Glyph") : _ ("Remove Glyph");
  g_autoptr (GError) error = NULL;

  if (ps_asset_reset_glyph (asset, ps_asset_cursor_get_part (self->cursor), used, &error))
    ps_asset_cursor_commit (self->cursor, g_steal_pointer (&asset), label, FALSE);
  else
    ps_alert (self, _ ("Cannot Change the Glyph"), error->message);
}

static GtkWidget *
make_add_button (PsGlyphPanel *self)
{
  self->character = g_object_new (GTK_TYPE_ENTRY, "placeholder-text",
                                  _ ("Type a character, then Enter"), "width-chars", 26, NULL);
  self->popover = g_object_new (GTK_TYPE_POPOVER, "child", self->character, NULL);
  ps_set_name (self->character, _ ("Character"));
  g_signal_connect_swapped (self->character, "activate", G_CALLBACK (on_add), self);
  return g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", "list-add-symbolic", "has-frame", FALSE,
                       "tooltip-text", _ ("Add or Find a Glyph"), "popover", self->popover, NULL);
}

static void
ps_glyph_panel_class_init (PsGlyphPanelClass *class)
{
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (class), "glyph.reset", NULL, reset);
}

static void
ps_glyph_panel_init (PsGlyphPanel *self)
{
  GtkBox *heading = ps_panel_add_heading (self, _ ("Glyphs"));

  self->reset = ps_icon_button_new ("list-remove-symbolic", _ ("Remove Glyph"), "glyph.reset");
  gtk_box_append (heading, make_add_button (self));
  gtk_box_append (heading, self->reset);
  ps_name_from_tooltips (heading);
  self->tiles = ps_tiles_new (self, _ ("Glyphs"), G_CALLBACK (on_selected));
  self->preview = PS_PREVIEW (ps_preview_new (72));
  self->sample = g_object_new (GTK_TYPE_ENTRY, "text", _ ("Sample 0123"), NULL);
  ps_set_name (self->sample, _ ("Sample text"));
  g_signal_connect_swapped (self->sample, "changed", G_CALLBACK (update_sample), self);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->preview));
  gtk_box_append (GTK_BOX (self), self->sample);
}

GtkWidget *
ps_glyph_panel_new (PsAssetCursor *cursor)
{
  PsGlyphPanel *self = g_object_new (PS_TYPE_GLYPH_PANEL, "orientation", GTK_ORIENTATION_VERTICAL,
                                     "spacing", 8, NULL);

  self->cursor = cursor;
  ps_asset_cursor_watch (cursor, G_CALLBACK (update), self);
  return GTK_WIDGET (self);
}
