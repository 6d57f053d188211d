/* Turns the widgets of a screen into drawings. The second half is for the kinds. */
#pragma once

#include "call.h"
#include "drawing.h"
#include "problem.h"

#define PS_MAX_LABELS 16
#define PS_MAX_ANIMATIONS 16

/* What screens leave going, which the next one must stop. */
typedef struct
{
  guint n_scrollers; /* They take label IDs from the top. */
  guint n_animations;
  gboolean regions, sliders;
  guint32 goto_keys; /* A bit for each of the model's keys that has a "goto". */
} PsLeftovers;

/* The most that any screen of the project leaves. */
PsLeftovers ps_scene_survey (const PsProject *project);
/* An array of PsDrawing, back to front, with the background's first. Those come out the same on
 * every screen, so their problems are added only when `screen` is the background itself. */
GPtrArray *ps_scene_draw (const PsProject *project, const PsScreen *screen, GPtrArray *problems);

typedef enum
{
  PS_RESOURCE_LABEL,
  PS_RESOURCE_SCROLLER,
  PS_RESOURCE_WINDOW,
  PS_RESOURCE_BAR,
  PS_RESOURCE_CHART,
  PS_RESOURCE_ANIMATION,
  PS_RESOURCE_REGION,
  PS_N_RESOURCES
} PsResource;

typedef struct
{
  const PsProject *project;
  const PsTarget *target;
  PsRect screen;
  const PsWidget *widget; /* The one that is being drawn. */
  int look;               /* What the items that are added belong to. */

  PsDrawing *drawing;
  const char *screen_name;
  GPtrArray *problems;
  guint used[PS_N_RESOURCES];
} PsScene;

void ps_scene_report (PsScene *scene, PsSeverity severity, const char *code, const char *format,
                      ...) G_GNUC_PRINTF (4, 5);
/* Notes which pixels rest on an assumption. */
void ps_scene_assume (PsScene *scene, const char *message);
/* Notes that the widget moves only while the program calls the tick function. */
void ps_scene_needs_tick (PsScene *scene);

/* These read the widget's properties, and report names that lead nowhere. */
int ps_scene_int (const PsScene *scene, const char *property);
/* NULL for no name, which is an error if the asset is `required`. */
const PsAsset *ps_scene_asset (PsScene *scene, const char *property, gboolean required);
const PsAsset *ps_scene_named_asset (PsScene *scene, PsAssetType type, const char *name);
/* From "font" and "spacing". */
PsTypeface ps_scene_typeface (PsScene *scene);
/* Reports the characters of `text` that the font lacks. */
void ps_scene_check_glyphs (PsScene *scene, const PsTypeface *typeface, const char *text);
/* The bounds of a static widget, with a warning if they leave the screen. */
PsRect ps_scene_static_box (PsScene *scene);
/* The bounds of any other, cut to the screen. FALSE if nothing is left. */
gboolean ps_scene_live_box (PsScene *scene, PsRect *box);
gboolean ps_scene_holds (const PsScene *scene, PsRect box);

/* Whether "native" is set and the firmware has the command. */
gboolean ps_scene_is_native (const PsScene *scene, PsCommandId command);
/* Takes the next ID. If there is none, this reports an error, except for a bar. */
gboolean ps_scene_claim (PsScene *scene, PsResource resource, guint *id);

void ps_scene_fill (PsScene *scene, PsRect box, gboolean ink);
void ps_scene_outline (PsScene *scene, PsRect box, gboolean ink);
/* Cuts `box` to the screen, and returns a blank image of it to draw on. */
PsImage *ps_scene_art (PsScene *scene, PsRect *box, gboolean ink);
/* `image` from (x, y), opaque but for `mask`, which may be NULL. */
void ps_scene_picture (PsScene *scene, const PsImage *image, const PsImage *mask, int x, int y);
void ps_scene_bitmap (PsScene *scene, const PsAsset *asset, int x, int y);
/* Takes `codes`. */
void ps_scene_text (PsScene *scene, const PsTypeface *typeface, GByteArray *codes, int x, int y,
                    PsRect clip, gboolean ink);
/* Returns the array to append them to. `asset`, which may be NULL, is one that they use. */
GByteArray *ps_scene_commands (PsScene *scene, PsRect box, const PsAsset *asset);
/* Makes the widget's part, with its "goto" if it has that property. */
PsPart *ps_scene_part (PsScene *scene, PsPartType type, PsRect box);
/* The same for a touch input, with its region, in the widget's box. NULL if that is empty. */
PsPart *ps_scene_touch_part (PsScene *scene, PsPartType type);
/* Fills in the part's range and value from "min", "max" and, if there is one, "value". */
void ps_scene_read_range (PsScene *scene, PsPart *part);
/* Clears the box and draws the widget's "border". Returns what is left inside. */
PsRect ps_scene_border (PsScene *scene, PsRect box);

/* The four arguments that name a box in a command. */
#define PS_CORNERS(box) (box).x, (box).y, (box).x + (box).width - 1, (box).y + (box).height - 1
