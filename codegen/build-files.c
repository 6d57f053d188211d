/* The files that a build needs on the display: the project's assets, and those that are made. */
#include "compiler.h"

static void
need_file (PsCompiler *compiler, PsFileType type, guint id, GBytes *data)
{
  if (ps_file_set_lookup (compiler->screen_files, type, id) == data)
    return;
  ps_file_set_put (compiler->screen_files, type, id, data);
  ps_file_set_put (compiler->fresh_files, type, id, data);
  ps_file_set_put (compiler->build->files, type, id, data);
}

/* Each is encoded once. `asset` is NULL for the built-in font. */
static const PsFileSet *
get_files (PsCompiler *compiler, const PsAsset *asset)
{
  PsFileSet *files = g_hash_table_lookup (compiler->asset_files, asset);
  const char *name = asset != NULL ? asset->name : "builtin";
  g_autoptr (GError) error = NULL;

  if (files != NULL)
    return files;
  files = ps_file_set_new ();
  g_hash_table_insert (compiler->asset_files, (gpointer) asset, files);
  if (asset == NULL)
    {
      g_autoptr (GBytes) file =
          ps_font_encode (ps_font_get_builtin (), compiler->target->generation, NULL);

      ps_file_set_put (files, PS_FILE_FONT, compiler->project->builtin_font_id, file);
    }
  else if (!ps_asset_add_files (asset, compiler->target, files, &error))
    ps_problems_add (compiler->build->problems, PS_SEVERITY_ERROR, "bad-asset", NULL, NULL,
                     _ ("“%s” cannot be stored: %s"), name, error->message);
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      g_hash_table_insert (compiler->program->file_names, ps_file_name (file->type, file->id),
                           g_strdup (name));
    }
  return files;
}

void
ps_compiler_use_asset (PsCompiler *compiler, const PsAsset *asset)
{
  const PsFileSet *files = get_files (compiler, asset);

  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      need_file (compiler, file->type, file->id, file->data);
    }
}

void
ps_compiler_use_typeface (PsCompiler *compiler, const PsTypeface *typeface)
{
  ps_compiler_use_asset (compiler, typeface->asset);
}

void
ps_compiler_add_assets (PsCompiler *compiler)
{
  for (guint i = 0; i < compiler->project->assets->len; i++)
    ps_compiler_use_asset (compiler, compiler->project->assets->pdata[i]);
}

static gboolean
is_taken (const PsCompiler *compiler, PsFileType type, guint id)
{
  const PsProject *project = compiler->project;

  if (ps_file_set_lookup (compiler->build->files, type, id) != NULL
      || (type == PS_FILE_FONT && id == project->builtin_font_id))
    return TRUE;
  for (guint i = 0; i < project->assets->len; i++)
    {
      const PsAsset *asset = project->assets->pdata[i];

      if (asset->id == id && ps_asset_file_type (asset->type) == type)
        return TRUE;
    }
  for (guint i = 0; type == PS_FILE_SCRIPT && i < project->screens->len; i++)
    if (((PsScreen *) project->screens->pdata[i])->id == id)
      return TRUE;
  return FALSE;
}

guint
ps_target_last_usable_id (const PsTarget *target, PsFileType type)
{
  if (type == PS_FILE_FONT)
    return MIN (target->max_file_id, ps_command_get (target, PS_CMD_SET_FONT)->params[0].max);
  /* Firmware 8.5 does not run the higher ones, and nothing is known of those before it. */
  if (type == PS_FILE_SCRIPT && target->firmware < PS_FIRMWARE_NEWEST)
    return G_MAXUINT8;
  return target->max_file_id;
}

static guint
find_free_id (PsCompiler *compiler, PsFileType type)
{
  guint last = ps_target_last_usable_id (compiler->target, type);
  guint first = compiler->project->first_generated_id;

  if (first == 0)
    first = compiler->target->generation == PS_GENERATION_MODERN ? 128 : 64;
  /* Those that have been handed out lie in the way. */
  for (guint id = first + g_hash_table_size (compiler->generated[type]); id <= last; id++)
    if (!is_taken (compiler, type, id))
      return id;
  if (!compiler->out_of_ids)
    ps_problems_add (compiler->build->problems, PS_SEVERITY_ERROR, "out-of-ids", NULL, NULL,
                     _ ("No ID from %u to %u is left for a generated %s. Lower "
                        "“first_generated_id”."),
                     first, last, ps_file_type_name (type));
  compiler->out_of_ids = TRUE;
  return last;
}

guint
ps_compiler_generate (PsCompiler *compiler, PsFileType type, GBytes *data)
{
  gpointer known, id;

  if (g_hash_table_lookup_extended (compiler->generated[type], data, &known, &id))
    g_bytes_unref (data);
  else
    {
      known = data;
      id = GUINT_TO_POINTER (find_free_id (compiler, type));
      g_hash_table_insert (compiler->generated[type], known, id);
    }
  need_file (compiler, type, GPOINTER_TO_UINT (id), known);
  return GPOINTER_TO_UINT (id);
}

void
ps_compiler_check_memory (PsCompiler *compiler)
{
  const PsTarget *target = compiler->target;
  gsize size = ps_file_set_stored_size (compiler->build->files, target);
  guint count = ps_file_set_count (compiler->build->files);

  if (size > target->memory_size)
    ps_problems_add (compiler->build->problems, PS_SEVERITY_ERROR, "out-of-memory", NULL, NULL,
                     _ ("Too little memory: the files take %u bytes, and the display has %u. "
                        "Narrow the fonts’ ranges, or leave out images."),
                     (guint) size, target->memory_size);
  if (count > target->max_files)
    ps_problems_add (compiler->build->problems, PS_SEVERITY_ERROR, "too-many-files", NULL, NULL,
                     _ ("Too many files: there are %u, and the display holds %u."), count,
                     target->max_files);
}

void
ps_compiler_forget_needs (PsCompiler *compiler)
{
  g_clear_pointer (&compiler->fresh_files, ps_file_set_free);
  g_clear_pointer (&compiler->screen_files, ps_file_set_free);
  compiler->fresh_files = ps_file_set_new ();
  compiler->screen_files = ps_file_set_new ();
}
