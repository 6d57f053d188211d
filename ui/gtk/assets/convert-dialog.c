#include "convert-dialog.h"

#include "alert.h"
#include "asset-look.h"
#include "convert-job.h"
#include "edit-assets.h"
#include "encoding.h"
#include "export-button.h"
#include "font-family.h"
#include "font-picker.h"
#include "names.h"
#include "preview.h"
#include "recipe-form.h"
#include "source-view.h"

#define DEFAULT_FONT_SIZE 12
/* Displays show temperatures. */
#define DEGREE_SIGN 176
#define DEFAULT_RANGE "32-126," G_STRINGIFY (DEGREE_SIGN)
#define LARGEST_SCREEN ((PsRect){ 0, 0, 240, 128 })

struct _PsConvertDialog
{
  GtkWindow parent_instance;

  GtkWidget *cancel, *accept, *add_frame, *keep_edits, *type, *sample, *name;
  GtkLabel *source_name, *source_size, *summary, *banner;
  GtkBox *settings;
  PsExportButton *export;
  PsSourceView *source_view;
  PsPreview *preview;
  PsRecipeForm *form;
  PsFontPicker *picker;

  GWeakRef owner;
  PsAssetAddedFunc added;
  PsDocument *document; /* Or NULL. */
  PsAsset *draft;       /* The recipe so far, with the old pixels if there are any. */
  PsAsset *result;      /* NULL unless the latest conversion succeeded. */
  char *suggested_name;
  gboolean is_new, new_source, needs_picture, choose_type;
  gboolean busy, stale, accepting, closed;
};

G_DEFINE_FINAL_TYPE (PsConvertDialog, ps_convert_dialog, GTK_TYPE_WINDOW)

static void request (PsConvertDialog *self);

static const PsProject *
get_project (PsConvertDialog *self)
{
  return self->document != NULL ? ps_document_get_project (self->document) : NULL;
}

static void
set_banner (PsConvertDialog *self, const char *text)
{
  gtk_label_set_text (self->banner, text);
  gtk_widget_set_visible (GTK_WIDGET (self->banner), text != NULL);
}

static void
show_failure (PsConvertDialog *self, const char *message)
{
  g_clear_pointer (&self->result, ps_asset_unref);
  self->accepting = FALSE;
  set_banner (self, message);
  gtk_label_set_text (self->summary, "");
  gtk_widget_set_sensitive (self->accept, FALSE);
  gtk_widget_set_opacity (GTK_WIDGET (self->preview), 0.35);
  ps_export_button_set_asset (self->export, NULL, NULL);
}

static void
show_recipe (PsConvertDialog *self)
{
  const PsAsset *draft = self->draft;
  GStrv sources = draft->recipe->sources;
  guint more = sources != NULL ? g_strv_length (sources) - 1 : 0;
  g_autofree char *first = sources != NULL ? g_filename_display_basename (sources[0]) : NULL;
  g_autofree char *several =
      more > 0 ? g_strdup_printf (ngettext ("%s and %u more", "%s and %u more", more), first, more)
               : NULL;

  gtk_label_set_text (self->source_name, several != NULL ? several : first);
  gtk_widget_set_visible (self->add_frame, draft->type == PS_ASSET_ANIMATION && sources != NULL);
  ps_recipe_form_load (self->form, draft->recipe, ps_asset_option_use (draft->type));
  if (draft->type != PS_ASSET_FONT)
    gtk_drop_down_set_selected (GTK_DROP_DOWN (self->type), draft->type - PS_ASSET_BITMAP);
}

static char *
find_warning (PsConvertDialog *self)
{
  const char *missing = self->result->missing;
  g_autofree char *names = missing != NULL ? ps_characters_describe (missing) : NULL;

  if (names != NULL)
    return g_strdup_printf (_ ("The font has no glyph for: %s"), names);
  return self->draft->edited ? g_strdup (_ ("This replaces the pixels that were edited by hand."))
                             : NULL;
}

static void
show_result (PsConvertDialog *self, const PsConvertJob *job)
{
  const PsProject *project = get_project (self);
  const PsTarget *target = project != NULL ? project->target : NULL;
  const PsPanelColour *colour = project != NULL ? project->colour : ps_plain_colour ();
  PsAsset *asset = job->asset;
  g_autoptr (GError) error = NULL;
  g_autofree char *size = ps_asset_describe_size (
      asset, target != NULL ? target->generation : PS_GENERATION_MODERN, &error);
  g_autofree char *description = ps_asset_describe (asset);
  g_autofree char *summary = g_strjoin (" · ", description, size, NULL);
  g_autofree char *warning = NULL;

  if (asset->animation != NULL)
    ps_preview_play (self->preview, asset->animation, colour);
  else
    ps_preview_show (self->preview,
                     asset->font != NULL ? job->sample : ps_asset_get_image (asset, 0), colour);
  if (size == NULL)
    {
      show_failure (self, error->message);
      return;
    }
  ps_asset_unref (self->result);
  self->result = ps_asset_ref (asset);
  warning = find_warning (self);
  set_banner (self, warning);
  gtk_label_set_text (self->summary, summary);
  gtk_widget_set_sensitive (self->accept, TRUE);
  gtk_widget_set_opacity (GTK_WIDGET (self->preview), 1);
  ps_export_button_set_asset (self->export, asset, target);
}

static gboolean
name_result (PsConvertDialog *self, PsAsset *asset, GError **error)
{
  g_free (asset->name);
  asset->name = g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->name))));
  asset->id = ps_project_free_asset_id (get_project (self), asset->type);
  if (ps_project_find_asset (get_project (self), asset->type, asset->name) != NULL)
    return ps_fail (error, PS_ERROR_INVALID, _ ("Another asset is named “%s”"), asset->name);
  return ps_name_check (asset->name, error);
}

static void
on_accept (PsConvertDialog *self)
{
  g_autoptr (PsConvertDialog) held = g_object_ref (self);
  g_autoptr (GtkWidget) owner = g_weak_ref_get (&self->owner);
  g_autoptr (PsAsset) asset = NULL;
  g_autoptr (GError) error = NULL;

  self->accepting = self->busy;
  if (self->busy || self->result == NULL || self->document == NULL)
    return;
  asset = ps_asset_copy (self->result);
  if (self->is_new && !name_result (self, asset, &error))
    {
      set_banner (self, error->message);
      gtk_widget_grab_focus (self->name);
      return;
    }
  ps_edit_put_asset (self->document, self->is_new ? NULL : asset->name, ps_asset_ref (asset),
                     self->is_new ? _ ("Add Asset") : _ ("Convert Asset"), NULL);
  gtk_window_destroy (GTK_WINDOW (held));
  if (self->added != NULL && owner != NULL)
    self->added (owner, asset->type, asset->name);
}

/* Takes what the job has found out about a new source. */
static void
adopt (PsConvertDialog *self, const PsConvertJob *job)
{
  g_autofree char *size =
      g_strdup_printf (_ ("%d×%d pixels"), job->picture_width, job->picture_height);

  self->needs_picture = self->choose_type = FALSE;
  if (job->wants_picture)
    {
      ps_source_view_set_picture (self->source_view, job->picture, job->picture_width,
                                  job->picture_height);
      gtk_label_set_text (self->source_size, job->picture != NULL ? size : "");
    }
  if (!job->new_source)
    return;
  self->new_source = FALSE;
  self->draft->type = job->asset->type;
  ps_recipe_free (self->draft->recipe);
  self->draft->recipe = ps_recipe_copy (job->asset->recipe);
  show_recipe (self);
}

static void
on_converted (GObject *unused, GAsyncResult *result, gpointer data)
{
  g_autoptr (PsConvertDialog) self = data;
  g_autoptr (PsConvertJob) job = ps_convert_job_finish (result);

  self->busy = FALSE;
  if (self->closed)
    return;
  if (!self->stale)
    adopt (self, job);
  /* A result that is already behind is shown all the same, so that a slider feels live. */
  if (job->error == NULL)
    show_result (self, job);
  else if (!self->stale)
    show_failure (self, job->error->message);
  if (self->stale)
    request (self);
  else if (self->accepting)
    on_accept (self);
}

static void
request (PsConvertDialog *self)
{
  const PsProject *project = get_project (self);
  const PsNumbers *crop = &self->draft->recipe->crop;
  g_autoptr (GError) error = NULL;
  PsConvertJob *job;

  self->stale = self->busy;
  if (self->busy || self->closed)
    return;
  if (!ps_recipe_form_store (self->form, self->draft->recipe, &error)
      || self->draft->recipe->sources == NULL)
    {
      show_failure (self, error != NULL
                              ? error->message
                              : _ ("This asset has no source. Choose one to replace it."));
      return;
    }
  ps_source_view_set_crop (self->source_view, crop->count > 0
                                                  ? (PsRect){ crop->values[0], crop->values[1],
                                                              crop->values[2], crop->values[3] }
                                                  : (PsRect){ 0 });
  job = g_new0 (PsConvertJob, 1);
  job->asset = ps_asset_copy (self->draft);
  if (!gtk_check_button_get_active (GTK_CHECK_BUTTON (self->keep_edits)))
    memset (job->asset->edited_glyphs, 0, sizeof job->asset->edited_glyphs);
  job->sample_text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->sample)));
  job->used_text = project != NULL && !self->is_new
                       ? ps_project_collect_text (project, self->draft->name)
                       : NULL;
  job->new_source = self->new_source;
  job->choose_type = self->choose_type;
  job->wants_picture = self->needs_picture;
  job->screen = project != NULL ? (PsRect){ 0, 0, project->target->model->width,
                                            project->target->model->height }
                                : LARGEST_SCREEN;
  self->busy = TRUE;
  ps_convert_job_start (job, on_converted, g_object_ref (self));
}

/* The name follows the source until the user types another. */
static void
suggest_name (PsConvertDialog *self, const char *source)
{
  g_autofree char *name = ps_source_suggest_name (source);
  const char *typed = gtk_editable_get_text (GTK_EDITABLE (self->name));

  if (self->suggested_name != NULL && !g_str_equal (typed, self->suggested_name))
    return;
  g_free (self->suggested_name);
  self->suggested_name =
      self->document != NULL
          ? ps_project_unique_asset_name (get_project (self), self->draft->type, name)
          : g_strdup (name);
  gtk_editable_set_text (GTK_EDITABLE (self->name), self->suggested_name);
  g_free (self->draft->name);
  self->draft->name = g_steal_pointer (&name);
}

static void
set_source (gpointer owner, const char *source)
{
  PsConvertDialog *self = owner;
  PsRecipe *recipe = self->draft->recipe;

  ps_recipe_form_store (self->form, recipe, NULL);
  ps_recipe_set_sources (recipe, (const char *const[]){ source, NULL });
  recipe->crop.count = 0;
  recipe->face = 0;
  if (self->draft->type == PS_ASSET_FONT && recipe->size == 0)
    recipe->size = DEFAULT_FONT_SIZE;
  self->new_source = self->needs_picture = TRUE;
  if (self->is_new)
    suggest_name (self, source);
  if (self->picker != NULL && ps_font_source_is_path (source))
    ps_font_picker_select (self->picker, source);
  show_recipe (self);
  request (self);
}

static void
append_source (gpointer owner, const char *source)
{
  PsConvertDialog *self = owner;
  PsRecipe *recipe = self->draft->recipe;
  guint count = g_strv_length (recipe->sources);

  ps_recipe_form_store (self->form, recipe, NULL);
  recipe->sources = g_renew (char *, recipe->sources, count + 2);
  recipe->sources[count] = g_strdup (source);
  recipe->sources[count + 1] = NULL;
  show_recipe (self);
  request (self);
}

static void
on_choose (PsConvertDialog *self)
{
  ps_choose_source (self, self->draft->type, set_source);
}

static void
on_add_frame (PsConvertDialog *self)
{
  ps_choose_source (self, self->draft->type, append_source);
}

static void
on_type (PsConvertDialog *self)
{
  PsAssetType type = PS_ASSET_BITMAP + gtk_drop_down_get_selected (GTK_DROP_DOWN (self->type));
  PsRecipe *recipe = self->draft->recipe;

  if (type == self->draft->type)
    return;
  self->draft->type = type;
  self->choose_type = FALSE;
  ps_recipe_form_store (self->form, recipe, NULL);
  ps_recipe_set_sources (recipe, (const char *const[]){ recipe->sources[0], NULL });
  show_recipe (self);
  request (self);
}

static void
on_cropped (PsConvertDialog *self)
{
  PsRect crop = ps_source_view_get_crop (self->source_view);

  ps_recipe_form_store (self->form, self->draft->recipe, NULL);
  self->draft->recipe->crop =
      (PsNumbers){ ps_rect_is_empty (crop) ? 0 : 4, { crop.x, crop.y, crop.width, crop.height } };
  show_recipe (self);
  request (self);
}

/* A job holds the dialog, which is therefore not disposed of when it closes. */
static void
ps_convert_dialog_unrealize (GtkWidget *widget)
{
  PS_CONVERT_DIALOG (widget)->closed = TRUE;
  GTK_WIDGET_CLASS (ps_convert_dialog_parent_class)->unrealize (widget);
}

static void
ps_convert_dialog_finalize (GObject *object)
{
  PsConvertDialog *self = PS_CONVERT_DIALOG (object);

  g_weak_ref_clear (&self->owner);
  g_clear_object (&self->document);
  ps_asset_unref (self->draft);
  ps_asset_unref (self->result);
  g_free (self->suggested_name);
  G_OBJECT_CLASS (ps_convert_dialog_parent_class)->finalize (object);
}

static void
ps_convert_dialog_class_init (PsConvertDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_convert_dialog_finalize;
  widget_class->unrealize = ps_convert_dialog_unrealize;
  g_type_ensure (PS_TYPE_EXPORT_BUTTON);
  g_type_ensure (PS_TYPE_PREVIEW);
  g_type_ensure (PS_TYPE_SOURCE_VIEW);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/panelsmith/Panelsmith/assets/convert-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, cancel);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, accept);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, add_frame);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, keep_edits);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, type);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, sample);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, name);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, source_name);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, source_size);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, banner);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, settings);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, export);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, source_view);
  gtk_widget_class_bind_template_child (widget_class, PsConvertDialog, preview);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_add_frame);
  gtk_widget_class_bind_template_callback (widget_class, on_choose);
  gtk_widget_class_bind_template_callback (widget_class, on_cropped);
  gtk_widget_class_bind_template_callback (widget_class, on_type);
  gtk_widget_class_bind_template_callback (widget_class, request);
}

static void
ps_convert_dialog_init (PsConvertDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static gboolean
has_edited_glyphs (const PsAsset *asset)
{
  for (guint code = 0; code < PS_N_CODES; code++)
    if (asset->edited_glyphs[code])
      return TRUE;
  return FALSE;
}

/* Takes `draft`. */
static PsConvertDialog *
open_dialog (gpointer owner, PsDocument *document, PsAsset *draft, gboolean is_new)
{
  PsConvertDialog *self = g_object_new (PS_TYPE_CONVERT_DIALOG, NULL);
  gboolean is_font = draft->type == PS_ASSET_FONT;

  g_weak_ref_init (&self->owner, owner);
  g_set_object (&self->document, document);
  self->draft = draft;
  self->is_new = is_new;
  self->form = PS_RECIPE_FORM (ps_recipe_form_new (
      is_font ? PS_RECIPE_FOR_FONT : PS_RECIPE_FOR_STILL | PS_RECIPE_FOR_ANIMATION));
  g_signal_connect_swapped (self->form, "changed", G_CALLBACK (request), self);
  if (is_font)
    {
      self->picker = PS_FONT_PICKER (ps_font_picker_new ());
      g_signal_connect_swapped (self->picker, "picked", G_CALLBACK (set_source), self);
      gtk_box_append (self->settings, GTK_WIDGET (self->picker));
    }
  gtk_box_append (self->settings, GTK_WIDGET (self->form));

  gtk_window_set_title (GTK_WINDOW (self), is_font ? _ ("Convert a Font") : _ ("Convert an Image"));
  gtk_widget_set_visible (self->sample, is_font);
  gtk_widget_set_visible (GTK_WIDGET (self->source_view), !is_font);
  gtk_widget_set_visible (GTK_WIDGET (self->source_size), !is_font);
  gtk_widget_set_visible (self->type, !is_font && is_new);
  gtk_widget_set_visible (self->name, is_new && document != NULL);
  gtk_widget_set_visible (self->keep_edits, has_edited_glyphs (draft));
  gtk_widget_set_visible (self->accept, document != NULL);
  if (document == NULL)
    gtk_button_set_label (GTK_BUTTON (self->cancel), _ ("_Close"));
  if (!is_new)
    gtk_button_set_label (GTK_BUTTON (self->accept), _ ("_Apply"));
  show_recipe (self);
  ps_dialog_present (GTK_WINDOW (self), owner);
  if (is_font && draft->recipe->sources != NULL)
    ps_font_picker_select (self->picker, draft->recipe->sources[0]);
  gtk_widget_child_focus (GTK_WIDGET (self->settings), GTK_DIR_TAB_FORWARD);
  gtk_editable_select_region (GTK_EDITABLE (self->sample), 0, 0);
  return self;
}

/* The characters beyond DEFAULT_RANGE in the selected widgets' text, or NULL. */
static char *
list_selected_characters (PsDocument *document)
{
  g_autoptr (GPtrArray) selection = ps_document_get_selection (document);
  GString *characters = g_string_new (NULL);

  for (guint i = 0; i < selection->len; i++)
    {
      const PsWidget *widget = selection->pdata[i];

      for (const PsProperty *property = widget->kind->properties; property->name != NULL;
           property++)
        for (const char *at = property->type == PS_PROPERTY_TEXT
                                  ? ps_widget_get_string (widget, property->name)
                                  : "";
             *at != '\0'; at = g_utf8_next_char (at))
          {
            gunichar character = g_utf8_get_char (at);

            if (character > '~' && character != DEGREE_SIGN
                && g_utf8_strchr (characters->str, -1, character) == NULL)
              g_string_append_unichar (characters, character);
          }
    }
  return g_string_free (characters, characters->len == 0);
}

void
ps_convert_dialog_add (gpointer owner, PsDocument *document, PsAssetType type, gboolean any_type,
                       const char *source, PsAssetAddedFunc added)
{
  PsAsset *draft = ps_asset_new (type, "", 0);
  PsConvertDialog *self;

  ps_recipe_set_sources (draft->recipe, (const char *const[]){ source, NULL });
  /* A file keeps the default, which suits its kind. */
  if (type == PS_ASSET_FONT && !ps_font_source_is_path (source))
    {
      draft->recipe->range = g_strdup (DEFAULT_RANGE);
      draft->recipe->characters = document != NULL ? list_selected_characters (document) : NULL;
    }
  self = open_dialog (owner, document, draft, TRUE);
  self->added = added;
  self->choose_type = any_type;
  set_source (self, source);
}

void
ps_convert_dialog_change (gpointer owner, PsDocument *document, const PsAsset *asset)
{
  PsConvertDialog *self = open_dialog (owner, document, ps_asset_copy (asset), FALSE);

  self->needs_picture = TRUE;
  request (self);
}
