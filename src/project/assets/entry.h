/* Reads and writes the parts of an asset's entry in the project file. Errors start with the key. */
#pragma once

#include "asset.h"
#include "json-text.h"

/* Starts the next line of a list of rows, glyphs or frames. */
#define PS_ENTRY_LINE "\n      "

/* A member, with its key matched by ps_word_equal (), or NULL. */
JsonNode *ps_entry_find (JsonObject *object, const char *key);
/* Puts the key before the message, and returns FALSE. */
gboolean ps_entry_blame (GError **error, const char *key);
/* These succeed and leave the value alone if there is no such member. */
gboolean ps_entry_get_int (JsonObject *object, const char *key, int min, int max, int *value,
                           GError **error);
gboolean ps_entry_get_flag (JsonObject *object, const char *key, gboolean *value, GError **error);
gboolean ps_entry_get_string (JsonObject *object, const char *key, const char **value,
                              GError **error);
/* A list that is not empty. */
gboolean ps_entry_get_list (JsonObject *object, const char *key, JsonArray **list, GError **error);
/* Appends a value as a user would type it on the command line. */
void ps_entry_append_scalar (GString *out, JsonNode *node);
/* A string or a list of them. */
GStrv ps_entry_read_strings (JsonNode *node, GError **error);
/* Fails, naming the first member whose key is not in the NULL-terminated list. */
gboolean ps_entry_check_keys (JsonObject *object, const char *const *keys, GError **error);
/* These append a member after a comma, unless the value is NULL or FALSE. */
void ps_entry_put_int (GString *out, const char *key, int value);
void ps_entry_put_string (GString *out, const char *key, const char *value);
void ps_entry_put_flag (GString *out, const char *key, gboolean value);

/* The recipe with its paths as they are in the file. */
gboolean ps_recipe_from_json (PsRecipe *recipe, JsonObject *object, PsAssetType type,
                              GError **error);
void ps_recipe_to_json (const PsRecipe *recipe, PsAssetType type, GString *out);
/* Changes its paths from the file's form to absolute ones, and back. */
void ps_recipe_resolve (PsRecipe *recipe, PsAssetType type, const char *folder);
void ps_recipe_relativise (PsRecipe *recipe, const char *folder);

/* The pixels. Reading leaves the asset without any if the entry has none. */
gboolean ps_font_from_json (PsAsset *asset, JsonObject *object, GError **error);
void ps_font_to_json (const PsAsset *asset, GString *out);
gboolean ps_images_from_json (PsAsset *asset, JsonObject *object, GError **error);
void ps_images_to_json (const PsAsset *asset, GString *out);
gboolean ps_guides_from_json (PsNineSlice *slice, JsonObject *object, GError **error);
void ps_guides_to_json (const PsNineSlice *slice, GString *out);
