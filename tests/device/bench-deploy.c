/* The time that deploying 30 KB takes on the line: 10 bits a byte, 1 ms for each answer, and every
 * pause of the host's. The clock is simulated, so the figures are the same on any machine. */
#include "rig.h"

#define TOTAL_SIZE (30 * 1024)

/* From before detection until the display is back at its own rate. */
static double
measure (const char *firmware, guint n_files, PsDeployFlags flags)
{
  g_autoptr (Rig) rig = rig_new_unconnected ("GLT24064", firmware);
  g_autoptr (PsFileSet) files = ps_file_set_new ();

  ps_emulator_set_timing (rig->emulator, &(PsTiming){ 0 });
  for (guint i = 0; i < n_files; i++)
    test_add_noise_file (files, PS_FILE_BITMAP, 10 + i, TOTAL_SIZE / n_files, i);
  rig_connect (rig);
  g_assert_true (ps_link_deploy (rig->link, files, flags, NULL, NULL));
  return rig_now_s (rig);
}

int
main (void)
{
  /* A byte, its echo, its confirmation and one answer, with no read-back. */
  double echo_s = TOTAL_SIZE * (3 * 10.0 / 19200 + 0.001), bare_s = TOTAL_SIZE * 10.0 / 115200;
  gboolean met = TRUE;

  g_print ("echo upload at 19200, calculated: %.2f s\n", echo_s);
  g_print ("echo deploy at 19200 with read-back (firmware 8.2): %.2f s\n", measure ("8.2", 6, 0));
  g_print ("XModem deploy at 19200: %.2f s\n", measure ("8.5", 6, 0));
  g_print ("the bare bytes at 115200: %.2f s\n", bare_s);
  for (guint n_files = 1; n_files <= 30; n_files *= n_files == 1 ? 6 : 5)
    {
      double fast_s = measure ("8.5", n_files, PS_DEPLOY_FAST);

      g_print ("deploy --fast, %2u files: %.2f s, %.1f times faster than echo, %.2f times bare\n",
               n_files, fast_s, echo_s / fast_s, fast_s / bare_s);
      met = met && echo_s / fast_s >= 10 && fast_s / bare_s <= 2.5;
    }
  return met ? 0 : 1;
}
