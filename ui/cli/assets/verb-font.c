/* panelsmith-cli font: converts a font. */
#include "convert.h"

#include "encoding.h"
#include "font-family.h"

static PsExit
list_families (gboolean json)
{
  g_auto (GStrv) families = ps_font_family_list ();
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_array (builder);
  for (guint i = 0; families[i] != NULL; i++)
    if (json)
      json_builder_add_string_value (builder, families[i]);
    else
      g_print ("%s\n", families[i]);
  json_builder_end_array (builder);
  if (json)
    ps_cli_print_json (builder, TRUE);
  return PS_EXIT_DONE;
}

static gboolean
check_codes (const PsRecipe *recipe, PsEncoding *encoding)
{
  gboolean selected[PS_N_CODES];
  g_autoptr (GError) error = NULL;

  if (!ps_encoding_init (encoding, recipe->encoding, &error))
    ps_cli_usage ("--encoding: %s", error->message);
  else if (ps_recipe_follows_text (recipe) && recipe->characters == NULL)
    ps_cli_usage (_ ("With --range used, give the text with --characters"));
  else if (recipe->range != NULL && !ps_recipe_follows_text (recipe)
           && !ps_range_parse (recipe->range, selected, &error))
    ps_cli_usage ("--range: %s", error->message);
  else
    return TRUE;
  return FALSE;
}

static void
print_free_codes (const PsFont *font, const PsEncoding *encoding)
{
  for (int code = 0; code < PS_N_CODES; code++)
    if (font->unicode[code] != encoding->characters[code]
        && ps_font_find_code (font, font->unicode[code]) == code)
      {
        char text[8] = "";
        g_autofree char *name = NULL;

        g_unichar_to_utf8 (font->unicode[code], text);
        name = ps_characters_describe (text);
        g_printerr (_ ("%s has code %d\n"), name, code);
      }
}

static PsExit
write_font (const PsConvertCall *call, const PsAsset *asset, const PsEncoding *encoding)
{
  guint count = ps_font_count_glyphs (asset->font);
  g_autofree char *missing =
      asset->missing != NULL ? ps_characters_describe (asset->missing) : NULL;
  g_autofree char *description = g_strdup_printf (
      ngettext ("%u glyph of up to %d×%d pixels", "%u glyphs of up to %d×%d pixels", count), count,
      ps_font_max_width (asset->font), asset->font->height);
  PsExit status = ps_convert_call_write (call, asset, description);

  if (status != PS_EXIT_DONE)
    return status;
  print_free_codes (asset->font, encoding);
  if (missing != NULL)
    ps_cli_warn (_ ("The font has no glyph for: %s"), missing);
  return status;
}

PsExit
ps_verb_font (char **args)
{
  gboolean list = FALSE, json = FALSE;
  const GOptionEntry more[] = {
    { "list", 0, 0, G_OPTION_ARG_NONE, &list, N_ ("List the installed families instead"), NULL },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print that list as JSON"), NULL },
    { NULL },
  };
  g_auto (PsConvertCall) call = { NULL };
  g_auto (GStrv) sources = ps_convert_call_parse (
      &call, args, _ ("SOURCE -o OUT.bin|.h|.bdf|.mgf|.png"),
      _ ("Converts a font for a display. SOURCE is an installed family’s name, or a TTF, OTF, "
         "TTC,\nWOFF, BDF, PCF, OTB, FON, MGF or display font file."),
      PS_RECIPE_FOR_FONT, more, 1);
  g_autoptr (PsAsset) asset = NULL;
  PsEncoding encoding;

  if (sources != NULL && list)
    return list_families (json);
  if (sources == NULL || !ps_convert_call_check (&call, PS_ASSET_FONT, sources)
      || !check_codes (call.recipe, &encoding))
    return PS_EXIT_USAGE;
  asset = ps_convert_call_run (&call, PS_ASSET_FONT, sources);
  return asset != NULL ? write_font (&call, asset, &encoding) : PS_EXIT_FAILED;
}
