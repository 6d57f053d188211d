/* The projects that tests start from. */
#include "bench.h"

#include <string.h>

const char *const bench_firmwares[] = { "classic", "5.9", "8.2", "8.3", "8.4", "8.5", "8.6", NULL };
const char *const bench_examples[] = { "thermostat",      "server-panel", "oled-meter",
                                       "process-monitor", "classic",      NULL };

const char bench_sparse_widgets[] =
    "{ 'kind': 'text', 'name': 'title', 'x': 2, 'y': 2, 'text': 'Boiler room' },"
    "{ 'kind': 'text', 'name': 'caption', 'x': 2, 'y': 24, 'text': 'Water level' },"
    "{ 'kind': 'label', 'name': 'temp', 'x': 170, 'y': 2, 'width': 68, 'height': 7, 'text': "
    "'21.5°C' },"
    "{ 'kind': 'bar', 'name': 'level', 'x': 2, 'y': 34, 'width': 120, 'height': 9, 'value': 40, "
    "'border': true }";

static const char assets[] =
    "'fonts': [ { 'name': 'tiny', 'id': 10, 'glyphs': ["
    "  { 'char': ' ', 'rows': '.... .... ....' }, { 'char': '-', 'rows': '.... ###. ....' },"
    "  { 'char': '.', 'rows': '.. .. #.' },       { 'char': '0', 'rows': '###. #.#. ###.' },"
    "  { 'char': '1', 'rows': '.#.. .#.. .#..' }, { 'char': '2', 'rows': '##.. .#.. .##.' },"
    "  { 'char': '3', 'rows': '###. .##. ###.' }, { 'char': '4', 'rows': '#.#. ###. ..#.' },"
    "  { 'char': '5', 'rows': '.##. .#.. ##..' }, { 'char': '6', 'rows': '#... ###. ###.' },"
    "  { 'char': '7', 'rows': '###. ..#. ..#.' }, { 'char': '8', 'rows': '.##. ###. ###.' },"
    "  { 'char': '9', 'rows': '###. ###. ..#.' }, { 'char': 'A', 'rows': '.#.. ###. #.#.' },"
    "  { 'char': 'B', 'rows': '##.. ###. ###.' }, { 'char': '°', 'rows': '#. .. ..' },"
    "  { 'char': 'Ж', 'rows': '#.#. .#.. #.#.' }, { 'char': '🔥', 'rows': '.#.. ###. ###.' } ] } ],"
    "'bitmaps': [ { 'name': 'dot', 'id': 10, 'rows': [ '...', '.#.', '...' ] },"
    "  { 'name': 'ring', 'id': 11, 'rows': [ '###', '#.#', '###' ] },"
    "  { 'name': 'masked', 'id': 12, 'rows': [ '-.-', '.#.', '-.-' ] } ],"
    "'9slices': [ { 'name': 'box', 'id': 10, 'top': 1, 'bottom': 1, 'left': 1, 'right': 1,"
    "    'rows': [ '.##.', '#..#', '.##.' ] },"
    "  { 'name': 'solid', 'id': 11, 'top': 1, 'bottom': 1, 'left': 1, 'right': 1,"
    "    'rows': [ '.##.', '##.#', '.##.' ] } ],"
    "'animations': [ { 'name': 'blink', 'id': 10, 'frames': ["
    "  { 'time': 100, 'rows': [ '#.', '..' ] }, { 'time': 300, 'rows': [ '..', '.#' ] } ] } ]";

PsProject *
bench_project (const char *model, const char *firmware, const char *rest)
{
  g_autofree char *text = g_strdup_printf (
      "{ 'format': 1, 'name': 'test', 'display': { 'model': '%s', 'firmware': '%s' }, %s, %s }",
      model, firmware, assets, rest);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  PsProject *project = ps_project_parse (g_strdelimit (text, "'", '"'), "test.panel", ps_catalog (),
                                         warnings, &error);

  g_assert_no_error (error);
  g_assert_cmpstr (warnings->len > 0 ? warnings->pdata[0] : NULL, ==, NULL);
  return project;
}

PsProject *
bench_screen (const char *firmware, const char *widgets)
{
  g_autofree char *rest =
      g_strdup_printf ("'screens': [ { 'name': 'home', 'widgets': [ %s ] } ]", widgets);

  return bench_project (strcmp (firmware, "classic") == 0 ? "GLK24064-25" : "GLT24064", firmware,
                        rest);
}

static const char artwork[] =
    "{ 'kind': 'text', 'name': 'title', 'x': 1, 'y': 1, 'text': 'Ünï /!\\\\ \\\" */ ?\?/ "
    "°C\\nline' },"
    "{ 'kind': 'text', 'name': 'dark', 'x': 120, 'y': 1, 'text': 'AB', 'inverted': true },"
    "{ 'kind': 'image', 'name': 'icon', 'x': 135, 'y': 1, 'bitmap': 'masked' },"
    "{ 'kind': 'line', 'name': 'slant', 'x': 140, 'y': 0, 'x2': 150, 'y2': 14, 'native': @ },"
    "{ 'kind': 'polyline', 'name': 'path', 'x': 152, 'y': 0, 'points': [0,0,6,14,12,3], 'native': "
    "@ },"
    "{ 'kind': 'rectangle', 'name': 'box', 'x': 166, 'y': 0, 'width': 9, 'height': 15 },"
    "{ 'kind': 'rounded-rectangle', 'name': 'card', 'x': 177, 'y': 0, 'width': 13, 'height': 15, "
    "'native': @ },"
    "{ 'kind': 'circle', 'name': 'disc', 'x': 192, 'y': 0, 'diameter': 13, 'filled': true, "
    "'native': @ },"
    "{ 'kind': 'ellipse', 'name': 'oval', 'x': 207, 'y': 0, 'width': 15, 'height': 9, 'native': @ "
    "},"
    "{ 'kind': 'frame', 'name': 'frame', 'x': 224, 'y': 0, 'width': 15, 'height': 15, '9slice': "
    "'box', 'native': @ }";

static const char live[] =
    "{ 'kind': 'label', 'name': 'text', 'x': 0, 'y': 18, 'width': 50, 'height': 7, 'text': '21°C', "
    "'native': @ },"
    "{ 'kind': 'label', 'name': 'number', 'x': 52, 'y': 18, 'width': 50, 'height': 9, 'number': "
    "true,"
    "  'value': -15, 'decimals': 2, 'unit': ' V', 'align': 'right', 'inverted': true, 'native': @ "
    "},"
    "{ 'kind': 'scrolling-label', 'name': 'news', 'x': 104, 'y': 18, 'width': 40, 'height': 7,"
    "  'text': 'Too long to fit', 'length': 20, 'native': @ },"
    "{ 'kind': 'text-window', 'name': 'log', 'x': 146, 'y': 18, 'width': 40, 'height': 19,"
    "  'text': 'A\\nB', 'font': 'tiny', 'border': true, 'native': @ },"
    "{ 'kind': 'bar', 'name': 'bar', 'x': 0, 'y': 28, 'width': 50, 'height': 8, 'value': 40, "
    "'border': true, 'native': @ },"
    "{ 'kind': 'bar', 'name': 'sliced', 'x': 52, 'y': 28, 'width': 30, 'height': 6, 'value': 70,"
    "  '9slice': 'solid', 'back_9slice': 'box', 'native': @ },"
    "{ 'kind': 'strip-chart', 'name': 'chart', 'x': 188, 'y': 18, 'width': 24, 'height': 19,"
    "  'samples': [10, 90, 40], 'step': 4, 'native': @ },"
    "{ 'kind': 'strip-chart', 'name': 'blocks', 'x': 214, 'y': 18, 'width': 24, 'height': 19,"
    "  'samples': [30, 60], 'step': 6, 'style': '9slice', '9slice': 'box', 'native': @ },"
    "{ 'kind': 'indicator', 'name': 'lamp', 'x': 90, 'y': 30, 'bitmaps': ['dot', 'ring', 'masked', "
    "''] },"
    "{ 'kind': 'animation', 'name': 'spinner', 'x': 100, 'y': 30, 'animation': 'blink', 'native': "
    "@ }";

static const char touch_inputs[] =
    "{ 'kind': 'touch-region', 'name': 'more', 'x': 0, 'y': 40, 'width': 40, 'height': 24, 'goto': "
    "'other' },"
    "{ 'kind': 'button', 'name': 'ok', 'x': 42, 'y': 40, 'width': 50, 'height': 24, 'text': 'OK', "
    "'bitmap': 'ring' },"
    "{ 'kind': 'toggle', 'name': 'switch', 'x': 94, 'y': 44, 'width': 40, 'height': 16 },"
    "{ 'kind': 'slider', 'name': 'slider', 'x': 136, 'y': 42, 'width': 100, 'height': 20, 'value': "
    "30, 'native': @ }";

static const char touch_back[] = "{ 'kind': 'button', 'name': 'back', 'x': 0, 'y': 20, 'width': "
                                 "200, 'height': 34, 'text': 'Back', 'goto': 'home' }";

PsProject *
bench_everything (const char *model, const char *firmware, gboolean native, gboolean stored)
{
  gboolean touch = (test_target (model, firmware)->model->features & PS_FEATURE_TOUCH) != 0;
  g_autoptr (GString) rest = g_string_new (NULL);

  g_string_printf (
      rest,
      "'stored_screens': %s, 'settings': { 'contrast': 140, 'backlight': true },"
      "'background': [ { 'kind': 'label', 'name': 'clock', 'x': 60, 'y': 9, 'width': 40,"
      "  'height': 7, 'text': '12:00', 'native': @ } ],"
      "'screens': [ { 'name': 'home', 'widgets': [ %s, %s, %s ] },"
      "  { 'name': 'other', 'widgets': [ %s ] }, { 'name': 'bare', 'background': false, 'widgets': "
      "[] } ]",
      stored ? "true" : "false", artwork, live,
      touch ? touch_inputs : "{ 'kind': 'key', 'name': 'more', 'key': 'A', 'goto': 'other' }",
      touch ? touch_back : "{ 'kind': 'key', 'name': 'back', 'key': 'B', 'goto': 'home' }");
  g_string_replace (rest, "@", native ? "true" : "false", 0);
  return bench_project (model, firmware, rest->str);
}

PsProject *
bench_example (const char *name)
{
  g_autofree char *path = g_strdup_printf ("%s/%s.panel", g_getenv ("PANELSMITH_EXAMPLES"), name);
  g_autoptr (GError) error = NULL;
  PsProject *project = ps_project_load (path, ps_catalog (), NULL, &error);

  g_assert_no_error (error);
  return project;
}
