/* The display's files, its limits on them, and their decoded forms. */
#include "emulator-state.h"

#include "bitmap-file.h"

#define FACTORY_FONT 1
#define FACTORY_FIRST_CODE 28
#define FACTORY_LAST_CODE 127

/* Never changed once it is made, so copies of an emulator share it across threads. */
typedef struct
{
  GBytes *file;
  gpointer object; /* NULL if the file is damaged. */
  GDestroyNotify free_object;
  GError *error;
} Decoded;

static void
clear_decoded (gpointer data)
{
  Decoded *decoded = data;

  g_bytes_unref (decoded->file);
  g_clear_pointer (&decoded->object, decoded->free_object);
  g_clear_error (&decoded->error);
}

static void
release_decoded (gpointer decoded)
{
  g_atomic_rc_box_release_full (decoded, clear_decoded);
}

static Decoded *
decode (GBytes *file, PsFileType type, PsGeneration generation)
{
  Decoded *decoded = g_atomic_rc_box_new0 (Decoded);

  decoded->file = g_bytes_ref (file);
  switch (type)
    {
    case PS_FILE_FONT:
      decoded->object = ps_font_decode (file, generation, &decoded->error);
      decoded->free_object = (GDestroyNotify) ps_font_free;
      break;
    case PS_FILE_NINE_SLICE:
    case PS_FILE_NINE_SLICE_MASK:
      decoded->object = ps_nine_slice_decode (file, &decoded->error);
      decoded->free_object = (GDestroyNotify) ps_nine_slice_free;
      break;
    case PS_FILE_ANIMATION:
      decoded->object = ps_animation_decode (file, &decoded->error);
      decoded->free_object = (GDestroyNotify) ps_animation_free;
      break;
    default:
      decoded->object = ps_bitmap_decode (file, generation, &decoded->error);
      decoded->free_object = (GDestroyNotify) ps_image_free;
      break;
    }
  return decoded;
}

/* Our own glyphs, with the size and the codes of the factory's font 1. */
static Decoded *
get_factory_font (PsGeneration generation)
{
  static Decoded *fonts[PS_GENERATION_MODERN + 1];

  if (g_once_init_enter (&fonts[generation]))
    {
      const PsFont *builtin = ps_font_get_builtin ();
      g_autoptr (PsFont) font = ps_font_new (builtin->height);
      g_autoptr (GBytes) file = NULL;

      font->nominal_width = builtin->nominal_width;
      for (int code = FACTORY_FIRST_CODE; code <= FACTORY_LAST_CODE; code++)
        font->glyphs[code] = ps_image_copy (builtin->glyphs[builtin->glyphs[code] ? code : ' ']);
      file = ps_font_encode (font, generation, NULL);
      g_once_init_leave (&fonts[generation], decode (file, PS_FILE_FONT, generation));
    }
  return fonts[generation];
}

static gpointer
key_of (PsFileType type, guint id)
{
  return GUINT_TO_POINTER (id * PS_N_FILE_TYPES + type);
}

static void
share_decoded (gpointer key, gpointer decoded, gpointer table)
{
  g_hash_table_insert (table, key, g_atomic_rc_box_acquire (decoded));
}

void
ps_emu_storage_init (PsEmulator *self, const PsEmulator *original)
{
  self->decoded = g_hash_table_new_full (NULL, NULL, NULL, release_decoded);
  if (original != NULL)
    {
      self->files = ps_file_set_copy (original->files);
      g_hash_table_foreach (original->decoded, share_decoded, self->decoded);
    }
  else
    {
      Decoded *font = get_factory_font (self->target->generation);

      self->files = ps_file_set_new ();
      ps_file_set_put (self->files, PS_FILE_FONT, FACTORY_FONT, font->file);
      share_decoded (key_of (PS_FILE_FONT, FACTORY_FONT), font, self->decoded);
    }
}

static gconstpointer
get_object (PsEmulator *self, PsFileType type, guint id)
{
  GBytes *file = ps_file_set_lookup (self->files, type, id);
  Decoded *decoded;

  if (file == NULL)
    {
      if (type != PS_FILE_MASK && type != PS_FILE_NINE_SLICE_MASK)
        ps_emu_warn (self, _ ("There is no %s %u"), ps_file_type_name (type), id);
      return NULL;
    }
  decoded = g_hash_table_lookup (self->decoded, key_of (type, id));
  if (decoded == NULL || decoded->file != file)
    {
      decoded = decode (file, type, self->target->generation);
      g_hash_table_insert (self->decoded, key_of (type, id), decoded);
    }
  if (decoded->object == NULL)
    ps_emu_warn (self, _ ("Cannot use %s %u: %s"), ps_file_type_name (type), id,
                 decoded->error->message);
  return decoded->object;
}

const PsFont *
ps_emu_get_font (PsEmulator *self, guint id)
{
  return get_object (self, PS_FILE_FONT, id);
}

const PsImage *
ps_emu_get_bitmap (PsEmulator *self, PsFileType type, guint id)
{
  return get_object (self, type, id);
}

const PsNineSlice *
ps_emu_get_nine_slice (PsEmulator *self, PsFileType type, guint id)
{
  return get_object (self, type, id);
}

const PsAnimation *
ps_emu_get_animation (PsEmulator *self, guint id)
{
  return get_object (self, PS_FILE_ANIMATION, id);
}

gboolean
ps_emu_file_fits (const PsEmulator *self, PsFileType type, guint id, gsize size)
{
  const PsTarget *target = self->target;
  GBytes *old = ps_file_set_lookup (self->files, type, id);
  gsize used = ps_file_set_stored_size (self->files, target);

  if (old != NULL)
    used -= ps_target_stored_size (target, g_bytes_get_size (old));
  else if (ps_file_set_count (self->files) >= target->max_files)
    return FALSE;
  return size <= target->memory_size
         && used + ps_target_stored_size (target, size) <= target->memory_size;
}

static void
files_changed (PsEmulator *self)
{
  self->counters.files_serial++;
  self->ram.missing_font = 0;
  g_clear_pointer (&self->foreign_image, g_bytes_unref);
}

void
ps_emu_store_file (PsEmulator *self, PsFileType type, guint id, GBytes *data)
{
  g_hash_table_remove (self->decoded, key_of (type, id));
  if (data != NULL)
    ps_file_set_put (self->files, type, id, data);
  else if (!ps_file_set_remove (self->files, type, id))
    return;
  files_changed (self);
}

static gboolean
is_stale (gpointer key, gpointer value, gpointer files)
{
  const Decoded *decoded = value;
  guint number = GPOINTER_TO_UINT (key);

  return decoded->file
         != ps_file_set_lookup (files, number % PS_N_FILE_TYPES, number / PS_N_FILE_TYPES);
}

void
ps_emu_replace_files (PsEmulator *self, PsFileSet *files)
{
  ps_file_set_free (self->files);
  self->files = files;
  g_hash_table_foreach_remove (self->decoded, is_stale, files);
  files_changed (self);
}

gboolean
ps_emu_check_files (const PsTarget *target, const PsFileSet *files, GError **error)
{
  gsize size = ps_file_set_stored_size (files, target);
  guint count = ps_file_set_count (files);

  for (guint i = 0; i < count; i++)
    {
      const PsFile *file = ps_file_set_get (files, i);
      const char *type = ps_file_type_name (file->type);

      if (ps_file_type_to_wire (target, file->type) < 0)
        return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("Firmware %s cannot store %s %u"),
                        ps_firmware_name (target->firmware), type, file->id);
      if (g_bytes_get_size (file->data) == 0)
        return ps_fail (error, PS_ERROR_INVALID, _ ("Cannot store %s %u: it is empty"), type,
                        file->id);
      if (file->id > target->max_file_id)
        return ps_fail (error, PS_ERROR_LIMIT, _ ("Cannot store %s %u: the highest ID is %u"), type,
                        file->id, target->max_file_id);
    }
  if (count > target->max_files)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The display holds %u files, and these are %u"),
                    target->max_files, count);
  if (size > target->memory_size)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The display holds %u bytes, and the files take %u"),
                    target->memory_size, (guint) size);
  return TRUE;
}

gboolean
ps_emulator_put_files (PsEmulator *emulator, const PsFileSet *files, GError **error)
{
  g_autoptr (PsFileSet) merged = ps_file_set_copy (emulator->files);
  GBytes *factory = get_factory_font (emulator->target->generation)->file;

  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      ps_file_set_put (merged, file->type, file->id, file->data);
    }
  /* The files of a full display that had no font 1 must fit too. */
  if (!ps_emu_check_files (emulator->target, merged, NULL)
      && ps_file_set_lookup (merged, PS_FILE_FONT, FACTORY_FONT) == factory
      && ps_file_set_lookup (files, PS_FILE_FONT, FACTORY_FONT) == NULL)
    ps_file_set_remove (merged, PS_FILE_FONT, FACTORY_FONT);
  if (!ps_emu_check_files (emulator->target, merged, error))
    return FALSE;
  ps_emu_replace_files (emulator, g_steal_pointer (&merged));
  return TRUE;
}

const PsFileSet *
ps_emulator_get_files (const PsEmulator *emulator)
{
  return emulator->files;
}
