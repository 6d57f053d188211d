#include "common.h"

#include "file-io.h"
#include "font-family.h"

#include <glib/gstdio.h>

void
assert_is_art (const PsImage *image, const char *art)
{
  g_autoptr (PsImage) expected = ps_image_from_art (art);

  g_assert_nonnull (image);
  assert_same_image (image, expected);
}

void
assert_bytes (GBytes *bytes, const char *hex)
{
  g_assert_nonnull (bytes);
  assert_hex (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), hex);
}

void
assert_fails (GError **error, const char *part)
{
  g_assert_nonnull (*error);
  assert_contains ((*error)->message, part);
  g_clear_error (error);
}

GBytes *
read_file (const char *path)
{
  g_autoptr (GError) error = NULL;
  GBytes *bytes = ps_file_read (path, G_MAXINT, &error);

  g_assert_no_error (error);
  return bytes;
}

char *
write_bytes (const char *name, GBytes *bytes)
{
  return test_scratch_file (name, g_bytes_get_data (bytes, NULL),
                            (gssize) g_bytes_get_size (bytes));
}

char *
write_hex (const char *name, const char *hex)
{
  g_autoptr (GBytes) bytes = test_hex (hex);

  return write_bytes (name, bytes);
}

gboolean
need_family (const char *name)
{
  int face;
  g_autofree char *path = ps_font_family_find (name, 0, FALSE, &face, NULL);

  if (path == NULL)
    g_test_skip_printf ("%s is not installed", name);
  return path != NULL;
}

TestRun *
run_verb (const char *verb, const char *source, const char *options, const char *output)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autofree char *path = test_scratch_path (output);
  g_auto (GStrv) words = g_strsplit (options, " ", -1);
  g_auto (GStrv) argv = NULL;

  g_remove (path);
  g_strv_builder_add_many (builder, g_getenv ("PANELSMITH_CLI"), verb, source, "-o", path, NULL);
  g_strv_builder_addv (builder, (const char **) words);
  argv = g_strv_builder_end (builder);
  return test_run ((const char *const *) argv);
}

GBytes *
convert (const char *verb, const char *source, const char *options)
{
  g_autoptr (TestRun) run = run_verb (verb, source, options, "out.bin");
  g_autofree char *path = test_scratch_path ("out.bin");

  assert_status (run, 0);
  return read_file (path);
}

void
assert_converts (const char *verb, const char *source, const char *options, const char *hex)
{
  g_autoptr (GBytes) file = convert (verb, source, options);

  assert_bytes (file, hex);
}

void
assert_refused (const char *verb, const char *source, const char *options, int status,
                const char *part)
{
  g_autoptr (TestRun) run = run_verb (verb, source, options, "out.bin");
  g_autofree char *path = test_scratch_path ("out.bin");

  assert_status (run, status);
  assert_contains (run->err, part);
  g_assert_false (g_file_test (path, G_FILE_TEST_EXISTS));
}

static PsAsset *
convert_asset (PsAssetType type, const char *source, const char *options)
{
  PsAsset *asset = ps_asset_new (type, "test", 1);
  g_auto (GStrv) words = g_strsplit (options, " ", -1);
  g_autoptr (GError) error = NULL;

  ps_recipe_set_sources (asset->recipe, (const char *const[]){ source, NULL });
  for (guint i = 0; words[i] != NULL; i++)
    {
      g_auto (GStrv) pair = g_strsplit (words[i], "=", 2);

      ps_recipe_option_parse (ps_recipe_option_find (pair[0], ps_asset_option_use (type)),
                              asset->recipe, pair[1] != NULL ? pair[1] : "true", &error);
      g_assert_no_error (error);
    }
  ps_asset_convert (asset, NULL, &error);
  g_assert_no_error (error);
  return asset;
}

PsFont *
convert_font (const char *source, const char *options)
{
  g_autoptr (PsAsset) asset = convert_asset (PS_ASSET_FONT, source, options);

  return g_steal_pointer (&asset->font);
}

PsImage *
convert_image (const char *source, const char *options)
{
  g_autoptr (PsAsset) asset = convert_asset (PS_ASSET_BITMAP, source, options);

  return g_steal_pointer (&asset->image);
}
