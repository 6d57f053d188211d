/* The controls for one setting. It emits "changed" when the user changes the value, or presses the
 * button of a setting that must not act at once. */
#pragma once

#include "device-settings.h"

#include <gtk/gtk.h>

#define PS_TYPE_SETTING_ROW (ps_setting_row_get_type ())
G_DECLARE_FINAL_TYPE (PsSettingRow, ps_setting_row, PS, SETTING_ROW, GtkBox)

/* It starts with the factory's value. */
PsSettingRow *ps_setting_row_new (const PsSetting *setting, const PsTarget *target);
const PsSetting *ps_setting_row_get_setting (PsSettingRow *self);
/* As ps_setting_parse () takes it. */
char *ps_setting_row_dup_text (PsSettingRow *self);
/* Only for a setting that is typed in. */
void ps_setting_row_set_text (PsSettingRow *self, const char *text);
