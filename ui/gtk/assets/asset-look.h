/* Assets in words and in small pictures. */
#pragma once

#include "asset.h"
#include "controls.h"

/* Black on white, for when there is no project. */
const PsPanelColour *ps_plain_colour (void);
/* "95 glyphs of up to 11×12 pixels". */
char *ps_asset_describe (const PsAsset *asset);
/* "1204 bytes" with its mask, or NULL if it cannot be a file. */
char *ps_asset_describe_size (const PsAsset *asset, PsGeneration generation, GError **error);
/* A line of text in the font. `missing` may be NULL. */
PsImage *ps_font_draw_sample (const PsFont *font, const char *text, GString *missing);
/* The character as text, or "" if it has nothing to show. Free it. */
char *ps_character_label (gunichar character);
/* For a PsThumbnail of an image of any size. */
void ps_thumbnail_show (gpointer thumbnail, const PsImage *image, const PsPanelColour *colour);
