#include "project-tests.h"

static const PsOption sides[] = {
  { "left" }, { "centre", .alias = "center" }, { "top-right" }, { "90" }, { NULL },
};

static const PsProperty box_properties[] = {
  { "x", .type = PS_PROPERTY_INT, .min = -10, .max = 255, .always_saved = TRUE },
  { "width", .type = PS_PROPERTY_INT, .min = 1, .max = 255, .initial = 8 },
  { "filled", .type = PS_PROPERTY_BOOL },
  { "side", .type = PS_PROPERTY_CHOICE, .options = sides },
  { "samples", .type = PS_PROPERTY_NUMBERS, .min = -100, .max = 100 },
  { "frames", .type = PS_PROPERTY_ASSETS, .asset_type = PS_ASSET_BITMAP },
  { "goto", .type = PS_PROPERTY_SCREEN },
  { "key", .type = PS_PROPERTY_KEY },
  { NULL },
};

static const PsProperty caption_properties[] = {
  { "text", .type = PS_PROPERTY_TEXT },
  { "font", .type = PS_PROPERTY_ASSET, .asset_type = PS_ASSET_FONT },
  { "number", .type = PS_PROPERTY_BOOL },
  { "decimals", .type = PS_PROPERTY_INT, .max = 4 },
  { NULL },
};

static const PsKind box = { "box", .properties = box_properties };
static const PsKind caption = { "caption", .properties = caption_properties };

const PsKind *const test_kinds[] = { &box, &caption, NULL };
