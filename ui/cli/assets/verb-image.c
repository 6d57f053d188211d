/* panelsmith-cli image: converts a bitmap, a 9-slice or an animation. */
#include "convert.h"

#include "bitmap-file.h"

/* The first firmware with masks, 9-slices and animations. */
#define FIRMWARE_WITH_ALL_TYPES 0x83

static char *
describe (const PsAsset *asset)
{
  const PsImage *image = ps_asset_get_image (asset, 0);
  guint count = asset->animation != NULL ? asset->animation->n_frames : 0;

  if (count > 0)
    return g_strdup_printf (
        ngettext ("%u frame of %d×%d pixels", "%u frames of %d×%d pixels", count), count,
        image->width, image->height);
  return g_strdup_printf (_ ("%d×%d pixels"), image->width, image->height);
}

static gboolean
check_type (const PsConvertCall *call, PsAssetType type, const char *slice, PsNumbers *edges)
{
  g_autoptr (GError) error = NULL;

  if (slice != NULL && !ps_numbers_parse (slice, 4, 0, PS_MAX_BITMAP_SIZE, edges, &error))
    ps_cli_usage ("--slice: %s", error->message);
  else if (type == PS_ASSET_ANIMATION && (slice != NULL || call->recipe->mask))
    ps_cli_usage (_ ("An animation cannot be a 9-slice or have a mask"));
  else if ((type != PS_ASSET_BITMAP || call->recipe->mask)
           && call->firmware < FIRMWARE_WITH_ALL_TYPES)
    ps_cli_usage (_ ("Masks, 9-slices and animations need firmware 8.3 or later"));
  else
    return TRUE;
  return FALSE;
}

PsExit
ps_verb_image (char **args)
{
  g_autofree char *slice = NULL;
  gboolean animation = FALSE;
  const GOptionEntry more[] = {
    { "slice", 0, 0, G_OPTION_ARG_STRING, &slice,
      N_ ("Make a 9-slice with these top, bottom, left and right edges"), "T,B,L,R" },
    { "animation", 0, 0, G_OPTION_ARG_NONE, &animation,
      N_ ("Make an animation of all frames, as --time and several sources also do"), NULL },
    { NULL },
  };
  g_auto (PsConvertCall) call = { NULL };
  g_auto (GStrv) sources = ps_convert_call_parse (
      &call, args, _ ("SOURCE… -o OUT.bin|.h|.png|.pbm"),
      _ ("Converts an image for a display. SOURCE is a PNG, BMP, JPEG, GIF, TIFF, PNM, XBM or SVG\n"
         "file, or a display’s bitmap, 9-slice or animation."),
      PS_RECIPE_FOR_STILL | PS_RECIPE_FOR_ANIMATION, more, -1);
  PsAssetType type = slice != NULL ? PS_ASSET_NINE_SLICE : PS_ASSET_BITMAP;
  g_autoptr (PsAsset) asset = NULL;
  g_autofree char *description = NULL;
  PsNumbers edges = { 0 };

  if (sources == NULL || !ps_convert_call_check (&call, type, sources))
    return PS_EXIT_USAGE;
  if (animation || sources[1] != NULL || call.recipe->time.count > 0)
    type = PS_ASSET_ANIMATION;
  if (!check_type (&call, type, slice, &edges))
    return PS_EXIT_USAGE;
  asset = ps_convert_call_run (&call, type, sources);
  if (asset == NULL)
    return PS_EXIT_FAILED;
  if (asset->nine_slice != NULL)
    *asset->nine_slice = (PsNineSlice){ asset->nine_slice->image, edges.values[0], edges.values[1],
                                        edges.values[2], edges.values[3] };
  if (type != PS_ASSET_ANIMATION && asset->n_source_frames > 1)
    ps_cli_warn (_ ("Only the first frame is converted; --animation takes them all"));
  description = describe (asset);
  return ps_convert_call_write (&call, asset, description);
}
