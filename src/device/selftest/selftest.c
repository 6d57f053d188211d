/* Runs the trials, tidies up after them, and writes the report. */
#include "selftest-trials.h"

#include "animation.h"
#include "bitmap-file.h"
#include "device-screen.h"
#include "font.h"
#include "image-bits.h"
#include "nine-slice.h"
#include "playback.h"
#include "upload.h"

/* One byte, since that is all that some firmware takes for a font. */
#define HIGHEST_FILE_ID 127
#define LOWEST_FILE_ID 3

/* No two rows or columns are alike, so that any repeat or shift shows. */
static const char sample_art[] = "#######.\n#..#...#\n#.##..##\n##..#..#\n#...##.#\n"
                                 "#.#.#.##\n##.....#\n.#######\n";

static GBytes *
make_sample (PsBench *bench, PsFileType type, GError **error)
{
  const PsTarget *target = ps_link_get_target (bench->link);
  g_autoptr (PsImage) image = ps_image_from_art (sample_art);
  g_autoptr (PsImage) inverse = ps_image_copy (image);
  GByteArray *script;

  ps_image_invert (inverse, ps_image_bounds (inverse));
  switch (type)
    {
    case PS_FILE_FONT:
      return ps_font_encode (ps_font_get_builtin (), target->generation, error);
    case PS_FILE_NINE_SLICE:
      return ps_nine_slice_encode (&(PsNineSlice){ image, 2, 2, 2, 2 }, error);
    case PS_FILE_ANIMATION:
      return ps_animation_encode (&(PsAnimation){ 2, { image, inverse }, { 30000, 40000 } }, error);
    case PS_FILE_SCRIPT:
      script = g_byte_array_new ();
      PS_ENCODE_DATA (script, target, (const guint8 *) "*", 1, PS_CMD_ECHO, 1);
      return g_byte_array_free_to_bytes (script);
    default:
      return ps_bitmap_encode (image, target->generation, error);
    }
}

gboolean
ps_bench_upload (PsBench *bench, PsFileType type, GError **error)
{
  g_autoptr (GBytes) data = NULL;

  if (ps_file_set_lookup (bench->uploaded, type, bench->file_id) != NULL)
    return TRUE;
  if (bench->file_id < LOWEST_FILE_ID)
    return ps_fail (error, PS_ERROR_DECLINED, _ ("No file ID is free"));
  data = make_sample (bench, type, error);
  if (data == NULL)
    return FALSE;
  /* Noted first, since a failed upload may leave a file too. */
  ps_file_set_put (bench->uploaded, type, bench->file_id, data);
  return ps_link_put (bench->link, &(PsFile){ type, bench->file_id, data }, error);
}

gboolean
ps_bench_play (PsBench *bench, const char *lines, PsEmulator *emulator, GError **error)
{
  g_autoptr (GString) text = g_string_new (lines);
  g_autofree char *id = g_strdup_printf ("%u", bench->file_id);
  g_autoptr (PsScript) script = NULL;
  g_autoptr (GBytes) bytes = NULL;
  guint line;

  g_string_replace (text, "@", id, 0);
  script =
      ps_script_parse (text->str, PS_SCRIPT_LCD, ps_link_get_target (bench->link), &line, error);
  if (script == NULL)
    return FALSE;
  bytes = ps_script_flatten (script);
  if (emulator != NULL)
    ps_emulator_feed (emulator, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  return ps_link_send_bytes (bench->link, bytes, error);
}

static void
free_finding (gpointer finding)
{
  g_string_free (((PsFinding *) finding)->detail, TRUE);
  g_free (finding);
}

static gboolean
choose_file_id (PsBench *bench, GError **error)
{
  g_autoptr (PsDirectory) directory = NULL;

  if (!ps_target_has (ps_link_get_target (bench->link), PS_CMD_GET_DIRECTORY))
    return TRUE;
  directory = ps_link_list (bench->link, error);
  if (directory == NULL)
    return FALSE;
  for (bench->file_id = HIGHEST_FILE_ID; bench->file_id >= LOWEST_FILE_ID; bench->file_id--)
    {
      PsFileType type = 0;

      while (type < PS_N_FILE_TYPES && ps_directory_find (directory, type, bench->file_id) == NULL)
        type++;
      if (type == PS_N_FILE_TYPES)
        break;
    }
  return TRUE;
}

static gboolean
run_trial (PsBench *bench, const PsTrial *trial, PsFinding *finding, GError **error)
{
  g_autoptr (GError) cause = NULL;

  if (trial->run == NULL)
    g_string_append (finding->detail, _ ("Trying it could harm the display's files or settings."));
  else if (!trial->run (bench, trial, finding, &cause))
    {
      if (cause->domain != PS_ERROR || cause->code == PS_ERROR_PORT || bench->link->lost)
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return FALSE;
        }
      /* A wrong answer, or none, is a finding. */
      finding->outcome = ps_error_is_transient (cause) || cause->code == PS_ERROR_RESET
                             ? PS_FINDING_DIFFERS
                             : PS_FINDING_NOT_TRIED;
      g_string_append (finding->detail, cause->message);
    }
  return TRUE;
}

static gboolean
run_trials (PsBench *bench, GPtrArray *findings, GError **error)
{
  guint count;
  const PsTrial *trials = ps_trials (&count);

  for (const PsTrial *trial = trials; trial < trials + count; trial++)
    if (ps_target_has (ps_link_get_target (bench->link), trial->command))
      {
        PsFinding *finding = g_new (PsFinding, 1);

        *finding = (PsFinding){ trial->name, trial->fact, PS_FINDING_NOT_TRIED, g_string_new ("") };
        g_ptr_array_add (findings, finding);
        if (!run_trial (bench, trial, finding, error))
          return FALSE;
      }
  return TRUE;
}

static void
tidy_up (PsBench *bench, const PsImage *picture)
{
  PsLink *link = bench->link;

  link->shielded = TRUE;
  for (guint i = 0; i < ps_file_set_count (bench->uploaded); i++)
    {
      const PsFile *file = ps_file_set_get (bench->uploaded, i);
      g_autoptr (GError) error = NULL;

      /* Without a look at the directory, which may not list a mask. */
      if (link->lost || !ps_link_send_delete (link, file->type, file->id, &error))
        ps_link_note (link, _ ("The display may still hold the test's %s %u"),
                      ps_file_type_name (file->type), file->id);
    }
  if (bench->needs_reset)
    ps_link_note (link, "%s", _ ("Restart the display to get its first key back"));
  if (picture != NULL && !link->lost)
    ps_link_show_frame (link, picture, NULL, NULL);
  link->shielded = FALSE;
}

GPtrArray *
ps_link_selftest (PsLink *link, guint patience_s, GError **error)
{
  g_autoptr (GPtrArray) findings = g_ptr_array_new_with_free_func (free_finding);
  g_autoptr (PsFileSet) uploaded = ps_file_set_new ();
  g_autoptr (PsImage) picture = NULL;
  PsBench bench = { link, patience_s, .uploaded = uploaded };
  gboolean ok;

  ps_link_begin (link);
  /* Muting also turns Remember off. */
  ok = ps_link_mute (link, error) && choose_file_id (&bench, error);
  if (ok && ps_target_has (link->identity.target, PS_CMD_READ_SCREEN))
    picture = ps_link_read_screen (link, NULL);
  ok = ok && run_trials (&bench, findings, error);
  tidy_up (&bench, picture);
  return ps_link_end (link, ok, error) ? g_steal_pointer (&findings) : NULL;
}

const char *
ps_outcome_name (PsOutcome outcome)
{
  static const char *const names[] = { "agrees", "differs", "recorded", "not-tried" };

  return names[outcome];
}

const char *
ps_outcome_label (PsOutcome outcome)
{
  static const char *const labels[] = { N_ ("agrees"), N_ ("differs"), N_ ("recorded"),
                                        N_ ("not tried") };

  return _ (labels[outcome]);
}

char *
ps_selftest_write_report (const PsIdentity *identity, const GPtrArray *findings)
{
  GString *report = g_string_new (NULL);

  g_string_append_printf (report, "Panelsmith %s selftest\nmodel: %s\nfirmware: %s\n", PS_VERSION,
                          identity->target->model->name,
                          ps_firmware_name (identity->target->firmware));
  if (identity->identified)
    g_string_append_printf (report, "type: 0x%02X\nversion: 0x%02X\n", identity->type_code,
                            identity->version);
  for (guint i = 0; i < findings->len; i++)
    {
      const PsFinding *finding = g_ptr_array_index (findings, i);
      g_auto (GStrv) lines = g_strsplit (finding->detail->str, "\n", -1);

      g_string_append_printf (report, "\n%s: %s\n  %s\n", finding->name,
                              ps_outcome_name (finding->outcome), _ (finding->fact));
      for (char **line = lines; *line != NULL; line++)
        if (**line != '\0')
          g_string_append_printf (report, "  %s\n", *line);
    }
  return g_string_free (report, FALSE);
}
