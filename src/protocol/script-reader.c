/* Reads .lcd and .mts text. */
#include "script.h"

#include "reader.h"
#include "script-words.h"
#include "words.h"

#include <string.h>

/* The longest command fits, as do the steps of any stream of 2 MB. */
#define MAX_LINE_SIZE 300000
#define MAX_STEPS (2 * 1024 * 1024)

typedef struct
{
  const PsScriptWord *at, *end;
} Words;

/* Numbers from 0 to 255, strings and blocks, one after the other. */
static gboolean
read_bytes (Words words, const char *verb, GByteArray *out, GError **error)
{
  if (words.at == words.end)
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” needs at least one byte"), verb);
  for (const PsScriptWord *word = words.at; word < words.end; word++)
    {
      gint64 value = 0;

      if (word->name != NULL)
        return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” has no parameter “%s”"), verb,
                        word->name);
      if (word->bytes != NULL)
        g_byte_array_append (out, word->bytes->data, word->bytes->len);
      else if (ps_word_to_int (word->word, &value) && value >= 0 && value <= G_MAXUINT8)
        ps_append_le (out, (guint32) value, 1);
      else
        return ps_fail (error, PS_ERROR_INVALID,
                        _ ("“%s” is not a number from 0 to 255; text goes in quotes"), word->word);
    }
  return TRUE;
}

static gboolean
read_text (Words words, GByteArray *out, GError **error)
{
  if (!read_bytes (words, PS_LCD_TEXT, out, error))
    return FALSE;
  return out->len == 0 || memchr (out->data, PS_COMMAND_PREFIX, out->len) == NULL
         || ps_fail (error, PS_ERROR_INVALID,
                     _ ("Code 254 (“þ”) cannot be text, because it starts a command"));
}

static gboolean
read_wait (Words words, PsStep *step, GError **error)
{
  gint64 ms = -1;

  if (words.end - words.at != 1 || words.at->word == NULL
      || (words.at->name != NULL && !ps_word_equal (words.at->name, "ms"))
      || !ps_word_to_int (words.at->word, &ms) || ms < 0 || ms > PS_MAX_WAIT_MS)
    return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” needs a number of milliseconds up to %d"),
                    PS_LCD_WAIT, PS_MAX_WAIT_MS);
  step->kind = PS_STEP_WAIT;
  step->wait_ms = (guint) ms;
  return TRUE;
}

static gboolean
read_argument (const PsScriptWord *word, PsCall *call, guint index, GError **error)
{
  const PsParam *param = &call->command->params[index];
  const PsChoice *choice = word->word != NULL ? ps_param_choice_by_name (param, word->word) : NULL;
  g_autoptr (GString) range = NULL;

  if (ps_param_size (param) == 0 && word->bytes != NULL)
    {
      call->data = word->bytes->data;
      call->data_size = word->bytes->len;
    }
  else if (ps_param_size (param) == 0)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("“%s” must be a string in quotes or hex in brackets"), param->name);
  else if (choice != NULL)
    call->args[index] = choice->value;
  else if (word->word == NULL || !ps_word_to_int (word->word, &call->args[index]))
    {
      range = g_string_new (NULL);
      ps_param_describe_range (param, range);
      return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” takes these values: %s"), param->name,
                      range->str);
    }
  return TRUE;
}

/* The parameter that a word is for: the one it names, or else the first that is still open. */
static int
place_word (const PsScriptWord *word, const PsCommand *command, guint given, GError **error)
{
  const char *verb = ps_command_info[command->id].name;
  int index = word->name != NULL ? ps_command_find_param (command, word->name) : -1;

  for (int i = 0; word->name == NULL && command->params[i].name != NULL; i++)
    if ((given & 1U << i) == 0 && !command->params[i].derived)
      return i;
  if (word->name == NULL)
    ps_fail (error, PS_ERROR_INVALID, _ ("“%s” has too many values"), verb);
  else if (index < 0)
    ps_fail (error, PS_ERROR_INVALID, _ ("“%s” has no parameter “%s”"), verb, word->name);
  else if ((given & 1U << index) != 0)
    ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is given twice"), word->name);
  else
    return index;
  return -1;
}

static gboolean
add_synopsis (const PsCommand *command, GError **error)
{
  g_autoptr (GString) synopsis = g_string_new (NULL);
  g_autofree char *problem = NULL;

  if (error == NULL)
    return FALSE;
  ps_command_describe_synopsis (command, synopsis);
  problem = (*error)->message;
  (*error)->message = g_strdup_printf (_ ("%s; write: %s"), problem, synopsis->str);
  return FALSE;
}

static gboolean
read_call (Words words, PsCall *call, const PsTarget *target, GError **error)
{
  const PsCommand *command = call->command;
  guint given = 0;

  for (const PsScriptWord *word = words.at; word < words.end; word++)
    {
      int index = place_word (word, command, given, error);

      if (index < 0)
        return add_synopsis (command, error);
      if (!read_argument (word, call, (guint) index, error))
        return FALSE;
      given |= 1U << index;
    }
  for (guint i = 0; command->params[i].name != NULL; i++)
    {
      if ((given & 1U << i) != 0)
        continue;
      if (!command->params[i].derived)
        return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” lacks “%s”"),
                        ps_command_info[command->id].name, command->params[i].name)
               || add_synopsis (command, error);
      call->args[i] = (gint64) call->data_size;
    }
  return ps_call_check (call, target, error);
}

static const PsCommand *
find_command (const char *verb, const PsTarget *target, GError **error)
{
  const char *names[PS_N_COMMANDS + 5] = {
    [PS_N_COMMANDS] = PS_LCD_TEXT, PS_LCD_BYTES, PS_LCD_WAIT, PS_LCD_EXPECT
  };
  const char *nearest;

  for (PsCommandId id = 0; id < PS_N_COMMANDS; id++)
    {
      names[id] = ps_command_info[id].name;
      if (ps_word_equal (verb, names[id]))
        return ps_target_require (target, id, error) ? ps_command_get (target, id) : NULL;
    }
  nearest = ps_word_nearest (verb, names);
  if (nearest != NULL)
    ps_fail (error, PS_ERROR_INVALID, _ ("Unknown command “%s”; did you mean “%s”?"), verb,
             nearest);
  else
    ps_fail (error, PS_ERROR_INVALID, _ ("Unknown command “%s”"), verb);
  return NULL;
}

static gboolean
read_lcd_step (Words words, const PsTarget *target, PsStep *step, GByteArray *out, GError **error)
{
  const char *verb = words.at->name != NULL ? NULL : words.at->word;
  PsCall call = { NULL };

  if (verb == NULL)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("A line starts with a command, such as: text \"Hello\""));
  words.at++;
  if (ps_word_equal (verb, PS_LCD_TEXT))
    return read_text (words, out, error);
  if (ps_word_equal (verb, PS_LCD_WAIT))
    return read_wait (words, step, error);
  if (ps_word_equal (verb, PS_LCD_EXPECT))
    step->kind = PS_STEP_EXPECT;
  if (step->kind == PS_STEP_EXPECT || ps_word_equal (verb, PS_LCD_BYTES))
    return read_bytes (words, verb, out, error);

  call.command = find_command (verb, target, error);
  if (call.command == NULL || !read_call (words, &call, target, error))
    return FALSE;
  ps_call_encode (&call, out);
  return TRUE;
}

static gboolean
read_lcd_line (const char *line, const PsTarget *target, PsStep *step, GByteArray *out,
               GError **error)
{
  g_autoptr (GArray) array = ps_script_split_words (line, error);
  const PsScriptWord *first;

  if (array == NULL || array->len == 0)
    return array != NULL;
  first = &g_array_index (array, PsScriptWord, 0);
  return read_lcd_step ((Words){ first, first + array->len }, target, step, out, error);
}

static gboolean
read_mts_line (const char *line, PsStep *step, GByteArray *out, GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (line, " \t,", -1);
  const char *verb = NULL;

  for (char **word = words; *word != NULL; word++)
    {
      guint64 value;

      if (**word == '\0')
        continue;
      if (verb != NULL && !g_ascii_string_to_unsigned (*word, 10, 0, G_MAXUINT8, &value, NULL))
        return ps_fail (error, PS_ERROR_INVALID, _ ("“%s” is not a number from 0 to 255"), *word);
      if (verb != NULL)
        {
          ps_append_le (out, (guint32) value, 1);
          continue;
        }
      verb = *word;
      if (ps_word_equal (verb, PS_MTS_EXPECT))
        step->kind = PS_STEP_EXPECT;
      else if (!ps_word_equal (verb, PS_MTS_SEND))
        return ps_fail (error, PS_ERROR_UNSUPPORTED,
                        _ ("Unknown verb “%s”; only %s and %s are known"), verb, PS_MTS_SEND,
                        PS_MTS_EXPECT);
    }
  return verb == NULL || out->len > 0
         || ps_fail (error, PS_ERROR_INVALID, _ ("“%s” needs at least one byte"), verb);
}

static gboolean
read_line (PsScript *script, const char *line, guint number, PsScriptFormat format,
           const PsTarget *target, GError **error)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();
  g_autoptr (GBytes) bytes = NULL;
  PsStep step = { PS_STEP_SEND, .line = number };

  if (strlen (line) > MAX_LINE_SIZE)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The line is longer than %d bytes"), MAX_LINE_SIZE);
  if (ps_script_count (script) == MAX_STEPS)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("The script has more than %d steps"), MAX_STEPS);
  if (!g_utf8_validate (line, -1, NULL))
    return ps_fail (error, PS_ERROR_INVALID, _ ("The line is not UTF-8"));
  if (format == PS_SCRIPT_MTS ? !read_mts_line (line, &step, out, error)
                              : !read_lcd_line (line, target, &step, out, error))
    return FALSE;
  if (out->len > 0)
    step.bytes = bytes = g_bytes_new (out->data, out->len);
  if (bytes != NULL || step.kind == PS_STEP_WAIT)
    ps_script_append (script, &step);
  return TRUE;
}

PsScript *
ps_script_parse (const char *text, PsScriptFormat format, const PsTarget *target, guint *error_line,
                 GError **error)
{
  g_autoptr (PsScript) script = ps_script_new ();

  g_return_val_if_fail (format != PS_SCRIPT_BIN, NULL);

  for (guint number = 1; *text != '\0'; number++)
    {
      gsize length = strcspn (text, "\n");
      g_autofree char *line = g_strchomp (g_strndup (text, length));

      if (!read_line (script, line, number, format, target, error))
        {
          if (error_line != NULL)
            *error_line = number;
          return NULL;
        }
      text += length + (text[length] != '\0');
    }
  return g_steal_pointer (&script);
}
