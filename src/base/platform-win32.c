#include "platform-private.h"

#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

/* In UTF-16 units. */
#define LONGEST_PATH 32768

static UINT console_code_page;

char *
ps_platform_get_program (void)
{
  g_autofree wchar_t *path = g_new (wchar_t, LONGEST_PATH);
  DWORD length = GetModuleFileNameW (NULL, path, LONGEST_PATH);

  if (length == 0 || length == LONGEST_PATH)
    return NULL;
  return g_utf16_to_utf8 (path, (glong) length, NULL, NULL, NULL);
}

static void
print_out (const char *text)
{
  fputs (text, stdout);
  fflush (stdout);
}

static void
print_error (const char *text)
{
  fputs (text, stderr);
  fflush (stderr);
}

static void
restore_console (void)
{
  SetConsoleOutputCP (console_code_page);
}

GStrv
ps_platform_init_text (char **argv)
{
  /* The designer has no console, and so no code page. */
  console_code_page = GetConsoleOutputCP ();
  if (console_code_page != 0 && SetConsoleOutputCP (CP_UTF8))
    atexit (restore_console);
  /* Redirected results are the same bytes as on other systems: UTF-8, with LF line ends. */
  if (_fileno (stdout) >= 0 && !_isatty (_fileno (stdout)))
    _setmode (_fileno (stdout), _O_BINARY);
  g_set_print_handler (print_out);
  g_set_printerr_handler (print_error);
  /* `argv` is in the system's code page, which lacks most characters. */
  return g_win32_get_command_line ();
}

char *
ps_platform_narrow_path (const char *path)
{
  return g_win32_locale_filename_from_utf8 (path);
}
