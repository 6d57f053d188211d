/* The table of conversion settings, in the order of the project file. */
#include "recipe.h"

#include "bitmap-file.h"

#define FONT(type, field) PS_RECIPE_FOR_FONT, type, G_STRUCT_OFFSET (PsRecipe, field)
#define IMAGE(type, field)                                                                         \
  PS_RECIPE_FOR_STILL | PS_RECIPE_FOR_ANIMATION, type, G_STRUCT_OFFSET (PsRecipe, field)
#define WORDS(...) ((const char *const[]){ __VA_ARGS__, NULL })

#define MAX_SOURCE_SIDE 1000000

static const PsRecipeOption options[] = {
  { "fallback", FONT (PS_RECIPE_SOURCE, fallback), N_ ("Fallback"),
    N_ ("A font file or family for the characters that the source lacks"), N_ ("FONT") },
  { "face", FONT (PS_RECIPE_INT, face), N_ ("Face"),
    N_ ("Which font of a collection to take, from 0"), "N", 0, 255, 1 },
  { "size", FONT (PS_RECIPE_INT, size), N_ ("Size"),
    N_ ("The size in pixels; 0 is a bitmap font’s own size, and 12 for other fonts"), "PX", 0,
    PS_MAX_BITMAP_SIZE, 1 },
  { "range", FONT (PS_RECIPE_TEXT, range), N_ ("Codes"),
    N_ ("The codes to include, such as 32-126,176"), N_ ("CODES") },
  { "characters", FONT (PS_RECIPE_TEXT, characters), N_ ("Characters"),
    N_ ("More characters to include; those outside the encoding get free codes"), N_ ("TEXT") },
  { "encoding", FONT (PS_RECIPE_TEXT, encoding), N_ ("Encoding"),
    N_ ("The single-byte encoding that the codes are in; ISO-8859-1 unless given"), N_ ("NAME") },
  { "hinting", FONT (PS_RECIPE_CHOICE, hinting), N_ ("Hinting"),
    N_ ("How outlines are fitted to the pixels"), "font|auto|none",
    .choices = WORDS ("font", "auto", "none"),
    .choice_labels = WORDS (N_ ("The font’s own"), N_ ("Automatic"), N_ ("None")) },
  { "threshold", FONT (PS_RECIPE_INT, font_threshold), N_ ("Threshold"),
    N_ ("Render in grey and ink the pixels darker than this; 0 renders in black and white"), "N", 0,
    255, 1 },
  { "bold", FONT (PS_RECIPE_FLAG, bold), N_ ("Bold"),
    N_ ("Take the family’s bold face, or else thicken the strokes") },
  { "spacing", FONT (PS_RECIPE_INT, spacing), N_ ("Spacing"),
    N_ ("Pixels to add after each glyph, or to take from its gap"), "PX", -32, 32, 1 },
  { "fixed_width", FONT (PS_RECIPE_FLAG, fixed_width), N_ ("Fixed width"),
    N_ ("Make all glyphs as wide as the widest") },
  { "equal_digits", FONT (PS_RECIPE_FLAG, equal_digits), N_ ("Equal-width digits"),
    N_ ("Make all digits as wide as the widest, so that numbers do not jitter") },
  { "cell", FONT (PS_RECIPE_CHOICE, cell), N_ ("Height"),
    N_ ("Trim the height to the ink, or keep the font’s whole line"), "auto|ink|line",
    .choices = WORDS ("auto", "ink", "line"),
    .choice_labels = WORDS (N_ ("Automatic"), N_ ("Trimmed to the ink"), N_ ("The whole line")) },

  { "crop", IMAGE (PS_RECIPE_NUMBERS, crop), N_ ("Crop"),
    N_ ("The part to keep, in the source’s pixels"), "X,Y,W,H", 0, MAX_SOURCE_SIDE, .count = 4 },
  { "rotate", IMAGE (PS_RECIPE_INT, rotate), N_ ("Rotate"), N_ ("Degrees to turn clockwise"),
    "90|180|270", 0, 270, 90 },
  { "flip", IMAGE (PS_RECIPE_CHOICE, flip), N_ ("Flip"), N_ ("Mirror the image"),
    "horizontal|vertical|both", .choices = WORDS ("none", "horizontal", "vertical", "both"),
    .choice_labels = WORDS (N_ ("None"), N_ ("Horizontal"), N_ ("Vertical"), N_ ("Both")) },
  { "fit", IMAGE (PS_RECIPE_NUMBERS, fit), N_ ("Fit into"), N_ ("Scale the image to this box"),
    "WxH", 1, PS_MAX_BITMAP_SIZE, .count = 2 },
  { "scaling", IMAGE (PS_RECIPE_CHOICE, scaling), N_ ("Scaling"),
    N_ ("How to fit a box of another shape"), "contain|cover|stretch",
    .choices = WORDS ("contain", "cover", "stretch"),
    .choice_labels = WORDS (N_ ("Show all"), N_ ("Fill and crop"), N_ ("Stretch")) },
  { "dither", IMAGE (PS_RECIPE_CHOICE, dither), N_ ("Dither"), N_ ("How greys become dots"),
    "none|floyd-steinberg|atkinson|bayer",
    .choices = WORDS ("none", "floyd-steinberg", "atkinson", "bayer"),
    .choice_labels = WORDS (N_ ("None"), N_ ("Floyd–Steinberg"), N_ ("Atkinson"), N_ ("Bayer")) },
  { "threshold", IMAGE (PS_RECIPE_INT, threshold), N_ ("Threshold"),
    N_ ("Ink the pixels darker than this; 128 unless given"), "N", 0, 255, 1, 128 },
  { "invert", IMAGE (PS_RECIPE_FLAG, invert), N_ ("Invert"), N_ ("Swap ink and paper") },
  { "mask", PS_RECIPE_FOR_STILL, PS_RECIPE_FLAG, G_STRUCT_OFFSET (PsRecipe, mask), N_ ("Mask"),
    N_ ("Make a mask from the transparency") },
  { "time", PS_RECIPE_FOR_ANIMATION, PS_RECIPE_NUMBERS, G_STRUCT_OFFSET (PsRecipe, time),
    N_ ("Frame time"), N_ ("Milliseconds for all frames, or a list with one for each"), "MS,…", 1,
    PS_MAX_FRAME_TIME_MS },
  { NULL },
};

const PsRecipeOption *
ps_recipe_options (void)
{
  return options;
}
