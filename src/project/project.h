/* The document: a display, its assets and its screens. */
#pragma once

#include "widget.h"

/* For a start-up setting that the project leaves as it is. */
#define PS_SETTING_UNSET (-1)
#define PS_DEFAULT_BUILTIN_FONT_ID 127

/* A project beyond these is neither loaded nor saved. */
#define PS_MAX_SCREENS 255
#define PS_MAX_WIDGETS 10000 /* On all screens together. */
#define PS_MAX_ASSETS 1024   /* Of each type. */

typedef struct
{
  char *name; /* Unique. The background's is "background". */
  /* "id", 1 to 255 and unique: the screen's script and the number that the display reports, with
   * stored screens. Given on load or when the screen is added; saved with stored screens, or
   * if it is not the screen's position. */
  guint id;
  gboolean use_background; /* "background", true unless stated. */
  GPtrArray *widgets;      /* PsWidget, back to front. */
  struct _JsonObject *unknown;
} PsScreen;

typedef struct
{
  char *name;
  const PsTarget *target;      /* "display": "model" and "firmware". */
  const PsPanelColour *colour; /* "display": "colour". */
  char *start_screen;          /* "start_screen"; NULL for the first. */
  gboolean stored_screens;
  /* "settings": "contrast" and "brightness", 0 to 255, and "backlight", the minutes that it stays
   * on, where 0 or true is for good. Each may be PS_SETTING_UNSET. */
  int contrast, brightness, backlight_minutes;
  guint builtin_font_id;
  /* "first_generated_id": files that the compiler makes take free IDs from here; 0 for its own
   * choice. */
  guint first_generated_id;
  GPtrArray *assets;    /* PsAsset, of all types. */
  PsScreen *background; /* "background", a list of widgets behind those of each screen. */
  GPtrArray *screens;   /* PsScreen */
  struct _JsonObject *unknown, *unknown_display, *unknown_settings;
} PsProject;

/* With one empty screen, "home". */
PsProject *ps_project_new (const char *name, const PsTarget *target);
/* Deep, except that assets are shared. */
PsProject *ps_project_copy (const PsProject *project);
void ps_project_free (PsProject *project);

PsScreen *ps_screen_new (const char *name);
PsScreen *ps_screen_copy (const PsScreen *screen);
void ps_screen_free (PsScreen *screen);
gboolean ps_screen_equal (const PsScreen *a, const PsScreen *b);
PsWidget *ps_screen_find_widget (const PsScreen *screen, const char *name);

/* Takes the screen, and gives it the lowest free ID if it has none or a taken one. `position` may
 * be -1 for the end. */
void ps_project_insert_screen (PsProject *project, PsScreen *screen, int position);
/* These return NULL if there is none. */
PsScreen *ps_project_find_screen (const PsProject *project, const char *name);
PsScreen *ps_project_get_start_screen (const PsProject *project);
PsAsset *ps_project_find_asset (const PsProject *project, PsAssetType type, const char *name);
/* On all screens and the background. */
guint ps_project_count_widgets (const PsProject *project);
/* The lowest ID from 10 that no asset of this type has. */
guint ps_project_free_asset_id (const PsProject *project, PsAssetType type);

/* All text that widgets draw in this font; "" is the built-in one. A widget that shows numbers
 * (its "decimals" exists and its "number" is true) adds the digits, the point and the minus. */
char *ps_project_collect_text (const PsProject *project, const char *font);
/* Passes each font through ps_asset_refresh (). Call it after text has changed. */
void ps_project_refresh_assets (PsProject *project);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsProject, ps_project_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsScreen, ps_screen_free)
