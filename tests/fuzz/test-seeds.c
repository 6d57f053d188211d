/* Replays each target's seeds, whole and cut short. A seed named good-* must be accepted. */
#include "fuzz-targets.h"

#include "file-io.h"

#define CUTS 8

static void
replay (const FuzzTarget *target, const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (GBytes) seed = ps_file_read (path, 1 << 20, NULL);
  gboolean accepted;

  g_test_message ("%s", name);
  accepted = target->run (seed);
  g_assert_true (accepted || !g_str_has_prefix (name, "good-"));
  for (gsize i = 0; i < CUTS; i++)
    {
      /* A copy, so that ASan sees a read beyond its end. */
      g_autoptr (GBytes) part =
          g_bytes_new (g_bytes_get_data (seed, NULL), g_bytes_get_size (seed) * i / CUTS);

      target->run (part);
    }
}

static void
test_seeds (gconstpointer data)
{
  const FuzzTarget *target = data;
  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "fuzz/seeds", target->name, NULL);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;
  guint count = 0;

  g_assert_nonnull (listing);
  for (; (name = g_dir_read_name (listing)) != NULL; count++)
    replay (target, folder, name);
  g_assert_cmpuint (count, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (const FuzzTarget *target = fuzz_targets; target->name != NULL; target++)
    {
      g_autofree char *path = g_strconcat ("/fuzz/", target->name, NULL);

      g_test_add_data_func (path, target, test_seeds);
    }
  return g_test_run ();
}
