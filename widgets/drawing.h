/* What a widget comes to: fixed items, and perhaps a part that changes or takes input. Which
 * commands carry the items is the compiler's choice. */
#pragma once

#include "project.h"

typedef struct
{
  const PsFont *font;
  const PsAsset *asset; /* NULL for the built-in font. */
  guint id;
  int spacing;
} PsTypeface;

typedef enum
{
  PS_ITEM_FILL,
  PS_ITEM_OUTLINE, /* One pixel wide. */
  PS_ITEM_ART,     /* Where `image` has ink. */
  PS_ITEM_TEXT,    /* The ink of the glyphs for `bytes`, from (x, y), cut to the box. */
  PS_ITEM_BITMAP,  /* An asset, from (x, y): opaque, but for its mask. */
  PS_ITEM_COMMANDS /* Only the firmware can tell what `bytes` draw. */
} PsItemType;

#define PS_NO_LOOK (-1)

typedef struct
{
  PsItemType type;
  PsRect box; /* Holds all that it draws. */
  gboolean ink;
  int look; /* The one of the part's looks that it belongs to, or PS_NO_LOOK. */
  int x, y;
  PsImage *image;
  GByteArray *bytes;
  PsTypeface typeface;
  const PsAsset *asset;
} PsItem;

/* The runtime has code for each. A DRAWN part stands in for a widget that the firmware lacks. */
typedef enum
{
  PS_PART_LABEL,
  PS_PART_DRAWN_LABEL,
  PS_PART_SCROLLER,
  PS_PART_DRAWN_SCROLLER,
  PS_PART_WINDOW,
  PS_PART_DRAWN_WINDOW,
  PS_PART_BAR,
  PS_PART_DRAWN_BAR,
  PS_PART_SLICE_BAR,
  PS_PART_CHART,
  PS_PART_DRAWN_CHART,
  PS_PART_SLICE_CHART,
  PS_PART_INDICATOR,
  PS_PART_ANIMATION,
  PS_PART_DRAWN_ANIMATION,
  /* The inputs. */
  PS_PART_KEY,
  PS_PART_REGION,
  PS_PART_BUTTON,
  PS_PART_TOGGLE,
  PS_PART_SLIDER,
  PS_PART_DRAWN_SLIDER,
  PS_N_PART_TYPES
} PsPartType;

/* The way that a value grows. These are the firmware's numbers for bars. */
typedef enum
{
  PS_DIRECTION_UP,
  PS_DIRECTION_RIGHT,
  PS_DIRECTION_DOWN,
  PS_DIRECTION_LEFT,
} PsDirection;

/* The firmware's numbers, across and down. */
typedef enum
{
  PS_ALIGN_START,
  PS_ALIGN_CENTRE,
  PS_ALIGN_END,
} PsAlign;

/* The firmware's numbers. */
typedef enum
{
  PS_CHART_BAR,
  PS_CHART_LINE,
  PS_CHART_STEP,
  PS_CHART_BOX,
  PS_CHART_NINE_SLICE,
  PS_CHART_SEPARATED_BAR,
  PS_CHART_SEPARATED_BOX,
} PsChartStyle;

/* It borrows from the project. */
typedef struct
{
  PsPartType type;
  PsRect box;  /* On the screen. Empty for a key. */
  guint id;    /* Of its label, bar, chart, window, animation or region; a key's code. */
  guint mode;  /* A PsAlign or a PsDirection. */
  guint style; /* A PsChartStyle, a number's decimals, or the way that text scrolls. */
  /* In pixels: a chart's step, a slider's knob, a window's line pitch, or the room above a line of
   * text. */
  guint size;
  gboolean inverted, reversed, numeric;
  gint32 min, max, value; /* `value` is the first. It selects among the looks. */
  guint n_looks;
  PsTypeface typeface; /* `font` is NULL without text. */
  const char *text, *unit;
  guint capacity; /* Of text or samples that the runtime must keep. */
  guint interval_ms;
  const int *samples;
  guint n_samples;
  const PsAsset *assets[2]; /* An animation, or 9-slices: in front, and behind. */
  const PsScreen *target;   /* Of its "goto". */
} PsPart;

typedef struct
{
  const PsWidget *widget;
  gboolean in_background;
  GArray *items; /* PsItem, back to front. */
  PsPart *part;  /* Or NULL. */
} PsDrawing;

PsDrawing *ps_drawing_new (const PsWidget *widget);
void ps_drawing_free (PsDrawing *drawing);
/* Whether the item can be seen in the part's look of this number. */
gboolean ps_item_in_look (const PsItem *item, int look);
/* The look that shows first, or PS_NO_LOOK. */
int ps_drawing_first_look (const PsDrawing *drawing);

/* Commands draw nothing here. */
void ps_item_paint (const PsItem *item, PsImage *image);
void ps_drawing_paint (const PsDrawing *drawing, int look, PsImage *image);
/* Whether it ever sets or clears a pixel that is ink in `area`, an image of the screen. */
gboolean ps_drawing_touches (const PsDrawing *drawing, const PsImage *area);
/* Whether it has a part that changes what its box shows. */
gboolean ps_drawing_is_live (const PsDrawing *drawing);
