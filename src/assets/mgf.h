/* MOGD#'s fonts: NAME.mgf, and beside it a folder NAME with a CODE.bmp for each glyph. */
#pragma once

#include "font.h"

PsFont *ps_mgf_load (const char *path, GError **error);
gboolean ps_mgf_save (const PsFont *font, const char *path, GError **error);
