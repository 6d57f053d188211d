#include "kind.h"

#include "words.h"

/* clang-format off */
static const PsKind *const kinds[] = {
  &ps_kind_text,
  &ps_kind_image,
  &ps_kind_line,
  &ps_kind_polyline,
  &ps_kind_rectangle,
  &ps_kind_rounded_rectangle,
  &ps_kind_circle,
  &ps_kind_ellipse,
  &ps_kind_frame,
  &ps_kind_label,
  &ps_kind_scrolling_label,
  &ps_kind_text_window,
  &ps_kind_bar,
  &ps_kind_strip_chart,
  &ps_kind_indicator,
  &ps_kind_animation,
  &ps_kind_touch_region,
  &ps_kind_button,
  &ps_kind_toggle,
  &ps_kind_slider,
  &ps_kind_key,
  NULL,
};

const PsOption ps_colour_options[] = {
  { "paper", N_ ("Paper"), "white" }, { "ink", N_ ("Ink"), "black" }, { NULL },
};
const PsOption ps_align_options[] = {
  { "left", N_ ("Left") }, { "centre", N_ ("Centre"), "center" }, { "right", N_ ("Right") }, { NULL },
};
const PsOption ps_valign_options[] = {
  { "top", N_ ("Top") }, { "middle", N_ ("Middle"), "centre" }, { "bottom", N_ ("Bottom") }, { NULL },
};
const PsOption ps_direction_options[] = {
  { "up", N_ ("Up") }, { "right", N_ ("Right") }, { "down", N_ ("Down") }, { "left", N_ ("Left") },
  { NULL },
};
/* clang-format on */

const PsKind *const *
ps_catalog (void)
{
  return kinds;
}

const PsKind *
ps_catalog_find (const char *name)
{
  for (const PsKind *const *kind = kinds; *kind != NULL; kind++)
    if (ps_word_equal ((*kind)->name, name))
      return *kind;
  return NULL;
}

/* A kind's main asset is the property that is always saved. */
static void
choose_asset (PsWidget *widget, const PsProperty *property, const PsProject *project)
{
  const char *names[3] = { NULL };
  guint count = 0;

  for (guint i = 0; i < project->assets->len && count < 2; i++)
    {
      const PsAsset *asset = project->assets->pdata[i];

      if (asset->type == property->asset_type)
        names[count++] = asset->name;
    }
  if (property->type == PS_PROPERTY_ASSETS)
    ps_widget_set_names (widget, property->name, names);
  else if (count > 0)
    ps_widget_set_string (widget, property->name, names[0]);
}

PsWidget *
ps_catalog_create (const PsKind *kind, const PsProject *project, const char *name)
{
  PsWidget *widget = ps_widget_new (kind, name);

  for (const PsProperty *property = kind->properties; property->name != NULL; property++)
    if (property->always_saved
        && (property->type == PS_PROPERTY_ASSET || property->type == PS_PROPERTY_ASSETS))
      choose_asset (widget, property, project);
  if (kind->class->sample != NULL)
    kind->class->sample (widget, project);
  return widget;
}

const PsAsset *
ps_widget_get_asset (const PsWidget *widget, const PsProject *project, const char *property)
{
  return ps_project_find_asset (project, ps_kind_find_property (widget->kind, property)->asset_type,
                                ps_widget_get_string (widget, property));
}
