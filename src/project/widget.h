/* A widget in the document: a kind and a value for each of its properties. The kinds themselves
 * are in widgets/. */
#pragma once

#include "asset.h"

/* Of a text or a name in characters, and of a list in items. */
#define PS_MAX_VALUE_LENGTH 4096

typedef enum
{
  PS_PROPERTY_INT,
  PS_PROPERTY_BOOL,
  PS_PROPERTY_CHOICE,  /* A number in memory, a name in the file. */
  PS_PROPERTY_TEXT,    /* Drawn in the widget's "font". */
  PS_PROPERTY_NUMBERS, /* A list. */
  PS_PROPERTY_ASSET,   /* An asset's name, or "" for none or for the built-in font. */
  PS_PROPERTY_ASSETS,  /* A list of names. */
  PS_PROPERTY_SCREEN,  /* A screen's name, or "". */
  PS_PROPERTY_KEY,     /* The name of one of the model's keys, or "". */
} PsPropertyType;

typedef struct
{
  const char *name;  /* In the file. */
  const char *label; /* Untranslated. */
  const char *alias; /* Another spelling that is read. May be NULL. */
} PsOption;

typedef struct
{
  const char *name;  /* In the file. NULL ends a kind's properties. */
  const char *label; /* Untranslated. */
  PsPropertyType type;
  int min, max;            /* Of a number, or of each number in a list. */
  int initial;             /* The default of a number, a truth value or a choice. Text is "". */
  const PsOption *options; /* Of a choice, ending with a NULL name. */
  PsAssetType asset_type;
  gboolean multiline;
  gboolean always_saved; /* Even at its default, so that moving a widget changes only a number. */
  const char *hint;      /* Untranslated. May be NULL. */
} PsProperty;

typedef enum
{
  PS_CATEGORY_STATIC,
  PS_CATEGORY_LIVE,
  PS_CATEGORY_INPUT,
} PsCategory;

typedef struct
{
  const char *name;  /* In the file: "strip-chart". */
  const char *label; /* Untranslated. */
  const char *hint;  /* Untranslated: one sentence for the palette. */
  PsCategory category;
  PsFeatures needs;
  gboolean overlay; /* It draws nothing on the display, so the designer marks it. */
  const PsProperty *properties;
  const struct PsKindClass *class; /* What it does; private to widgets/ and codegen/. */
} PsKind;

typedef struct PsValue PsValue;

typedef struct
{
  const PsKind *kind;
  char *name;  /* Unique within its screen and the background. */
  char *group; /* Widgets with the same one are selected together; NULL for none. */
  gboolean locked;
  gboolean hidden; /* Left out of the build. */
  PsValue *values;
  struct _JsonObject *unknown; /* Keys that this version does not know, kept for saving. */
} PsWidget;

/* NULL if the kind has no such property. */
const PsProperty *ps_kind_find_property (const PsKind *kind, const char *name);

/* With every property at its default. */
PsWidget *ps_widget_new (const PsKind *kind, const char *name);
PsWidget *ps_widget_copy (const PsWidget *widget);
void ps_widget_free (PsWidget *widget);
gboolean ps_widget_equal (const PsWidget *a, const PsWidget *b);

/* Naming a property that the kind lacks is the caller's bug. Setters clamp numbers to the range,
 * and cut texts and lists at PS_MAX_VALUE_LENGTH. */

/* For INT, BOOL and CHOICE. */
int ps_widget_get_int (const PsWidget *widget, const char *property);
void ps_widget_set_int (PsWidget *widget, const char *property, int value);
/* For TEXT, ASSET, SCREEN and KEY. Never NULL. */
const char *ps_widget_get_string (const PsWidget *widget, const char *property);
void ps_widget_set_string (PsWidget *widget, const char *property, const char *value);
const int *ps_widget_get_numbers (const PsWidget *widget, const char *property, guint *count);
void ps_widget_set_numbers (PsWidget *widget, const char *property, const int *values, guint count);
/* For ASSETS. NULL-terminated, and never NULL. */
const char *const *ps_widget_get_names (const PsWidget *widget, const char *property);
void ps_widget_set_names (PsWidget *widget, const char *property, const char *const *names);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsWidget, ps_widget_free)
