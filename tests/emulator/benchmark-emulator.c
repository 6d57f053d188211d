/* How fast the emulator takes text and drawing, and whether its memory grows. */
#include "emulator.h"
#include "support.h"

#include <time.h>

#ifdef G_OS_UNIX
#include <sys/resource.h>
#endif

#define LINE_BYTES_PER_SECOND 11520
#define CHUNK_SIZE 4096
#define ROUNDS 40

static glong
peak_memory_kb (void)
{
#ifdef G_OS_UNIX
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
#else
  return 0;
#endif
}

static void
add_text (GByteArray *out, const PsTarget *target, int x, int y)
{
  static const guint8 line[] = "Boiler 2: 71.5 C, pump on\n";

  PS_ENCODE (out, target, PS_CMD_SET_CURSOR, x, y);
  g_byte_array_append (out, line, sizeof line - 1);
  PS_ENCODE_DATA (out, target, line + 10, 6, PS_CMD_UPDATE_LABEL, 0);
}

static void
add_drawing (GByteArray *out, const PsTarget *target, int x, int y)
{
  static const guint8 icon[32] = { 0x55, 0xaa };

  PS_ENCODE (out, target, PS_CMD_FILL_RECTANGLE, x % 2, x, y, x + 60, y + 15);
  PS_ENCODE (out, target, PS_CMD_RECTANGLE, 1, x, y, x + 60, y + 15);
  PS_ENCODE (out, target, PS_CMD_LINE, x, y, x + 40, y + 12);
  PS_ENCODE (out, target, PS_CMD_PIXEL, x, y);
  PS_ENCODE (out, target, PS_CMD_CIRCLE, x, y, 8);
  PS_ENCODE (out, target, PS_CMD_UPDATE_BAR, 0, x);
  PS_ENCODE (out, target, PS_CMD_UPDATE_CHART, 0, y);
  PS_ENCODE_DATA (out, target, icon, sizeof icon, PS_CMD_DIRECT_BITMAP, x, y, 16, 16);
}

static void
measure (const char *name, gboolean text, gboolean drawing)
{
  const PsTarget *target = test_target ("GLT24064", NULL);
  g_autoptr (PsEmulator) emulator = ps_emulator_new (target);
  g_autoptr (GByteArray) stream = g_byte_array_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  double best = G_MAXDOUBLE;
  glong memory_kb = 0;

  PS_ENCODE (stream, target, PS_CMD_INIT_LABEL, 0, 170, 0, 239, 9, 1, 2, 1, 0, 0);
  PS_ENCODE (stream, target, PS_CMD_INIT_BAR, 0, 1, 0, 50, 179, 57);
  PS_ENCODE (stream, target, PS_CMD_INIT_CHART, 0, 112, 22, 191, 61, 0, 63, 1, 1, 0);
  while (stream->len < 1000000)
    {
      int x = g_rand_int_range (random, 0, 180), y = g_rand_int_range (random, 0, 57);

      if (text)
        add_text (stream, target, x, y);
      if (drawing)
        add_drawing (stream, target, x, y);
    }
  for (guint round = 0; round < ROUNDS; round++)
    {
      clock_t start = clock ();
      double seconds;

      for (guint at = 0; at < stream->len; at += CHUNK_SIZE)
        ps_emulator_feed (emulator, stream->data + at, MIN (CHUNK_SIZE, stream->len - at));
      seconds = (double) (clock () - start) / CLOCKS_PER_SEC;
      best = MIN (best, seconds);
      memory_kb = round == 0 ? peak_memory_kb () : memory_kb;
    }
  g_print ("%-8s %5.1f MB/s, %5.0f times a 115200-baud line; peak memory grew %ld kB in %d MB\n",
           name, stream->len / best / 1e6, stream->len / best / LINE_BYTES_PER_SECOND,
           peak_memory_kb () - memory_kb, ROUNDS - 1);
}

int
main (void)
{
  measure ("mixed", TRUE, TRUE);
  measure ("text", TRUE, FALSE);
  measure ("drawing", FALSE, TRUE);
  return 0;
}
