#include "script-vocabulary.h"

#include "words.h"

#include <string.h>

#define BLANKS " \t,"

static const struct
{
  const char *name, *summary;
  PsParam params[2];
} verbs[PS_N_SCRIPT_TERMS - PS_N_COMMANDS] = {
  { PS_LCD_TEXT, N_ ("Write text at the cursor"), { { "text", PS_PARAM_STRING } } },
  { PS_LCD_BYTES, N_ ("Send bytes as they are"), { { "data", PS_PARAM_DATA } } },
  { PS_LCD_WAIT, N_ ("Wait before sending more"), { { "ms", PS_PARAM_U32, 0, PS_MAX_WAIT_MS } } },
  { PS_LCD_EXPECT,
    N_ ("Stop unless the display sends these bytes"),
    { { "data", PS_PARAM_DATA } } },
};

PsScriptTerm
ps_script_term_get (const PsTarget *target, guint index)
{
  PsCommandId id = (PsCommandId) (index - G_N_ELEMENTS (verbs));
  const PsCommand *command;

  if (index < G_N_ELEMENTS (verbs))
    return (PsScriptTerm){ verbs[index].name, _ (verbs[index].summary),
                           _ (ps_command_group_labels[PS_GROUP_SCRIPTS]), PS_N_COMMANDS,
                           verbs[index].params };
  /* The list starts with text and drawing, which are wanted most. */
  id = (id + PS_CMD_CLEAR) % PS_N_COMMANDS;
  command = ps_command_get (target, id);
  return (PsScriptTerm){ ps_command_info[id].name, _ (ps_command_info[id].summary),
                         _ (ps_command_group_labels[ps_command_info[id].group]), id,
                         command != NULL ? command->params : NULL };
}

gboolean
ps_script_term_find (const PsTarget *target, const char *line, PsScriptTerm *term)
{
  const char *start = line + strspn (line, BLANKS);
  g_autofree char *word = g_strndup (start, strcspn (start, BLANKS "#\"[\n"));

  for (guint i = 0; i < PS_N_SCRIPT_TERMS; i++)
    {
      *term = ps_script_term_get (target, i);
      if (ps_word_equal (word, term->name))
        return TRUE;
    }
  return FALSE;
}

typedef enum
{
  RANK_EXACT,
  RANK_NAME,
  RANK_DESCRIPTION,
  RANK_LACKING,
  RANK_NONE,
} Rank;

static gboolean
has_all (const char *text, char **words)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);

  while (*words != NULL && strstr (folded, *words) != NULL)
    words++;
  return *words == NULL;
}

static Rank
rank_term (const PsScriptTerm *term, const char *query, char **words)
{
  g_autofree char *all = g_strjoin (" ", term->name, term->summary, term->group, NULL);

  if (!has_all (all, words))
    return RANK_NONE;
  if (term->params == NULL)
    return RANK_LACKING;
  if (ps_word_equal (query, term->name))
    return RANK_EXACT;
  return has_all (term->name, words) ? RANK_NAME : RANK_DESCRIPTION;
}

const char **
ps_script_term_search (const PsTarget *target, const char *query)
{
  g_autofree char *folded = g_utf8_casefold (query, -1);
  g_auto (GStrv) words = g_strsplit_set (folded, " -_", -1);
  const char **names = g_new0 (const char *, PS_N_SCRIPT_TERMS + 1);
  Rank ranks[PS_N_SCRIPT_TERMS];
  guint count = 0;

  for (guint i = 0; i < PS_N_SCRIPT_TERMS; i++)
    {
      PsScriptTerm term = ps_script_term_get (target, i);

      ranks[i] = rank_term (&term, query, words);
    }
  for (Rank rank = 0; rank < RANK_NONE; rank++)
    for (guint i = 0; i < PS_N_SCRIPT_TERMS; i++)
      if (ranks[i] == rank)
        names[count++] = ps_script_term_get (target, i).name;
  return names;
}

char *
ps_script_term_describe (const PsScriptTerm *term)
{
  GString *text = g_string_new (term->name);

  for (const PsParam *param = term->params; param != NULL && param->name != NULL; param++)
    if (!param->derived)
      g_string_append_printf (text, " %s", param->name);
  g_string_append_printf (text, ": %s", term->summary);
  return g_string_free (text, FALSE);
}

char *
ps_script_param_describe (const PsParam *param)
{
  GString *text = g_string_new (NULL);

  if (param->type == PS_PARAM_STRING)
    g_string_append (text, _ ("text in quotes"));
  else if (param->type == PS_PARAM_DATA)
    g_string_append (text, _ ("hex in brackets"));
  else
    ps_param_describe_range (param, text);
  return g_string_free (text, FALSE);
}

static void
clear_completion (gpointer data)
{
  PsCompletion *completion = data;

  g_free (completion->text);
  g_free (completion->detail);
}

static gboolean
starts_with (const char *word, const char *typed)
{
  return g_ascii_strncasecmp (word, typed, strlen (typed)) == 0;
}

/* Takes `detail`. */
static void
offer (GArray *out, const char *word, const char *suffix, char *detail)
{
  PsCompletion completion = { g_strconcat (word, suffix, NULL), detail };

  g_array_append_val (out, completion);
}

/* An exact match, then those that start with what was typed, then those that hold it. */
static void
offer_terms (GArray *out, const PsTarget *target, const char *typed)
{
  g_autofree char *lower = g_ascii_strdown (typed, -1);

  for (guint pass = 0; pass < 3; pass++)
    for (guint i = 0; i < PS_N_SCRIPT_TERMS; i++)
      {
        PsScriptTerm term = ps_script_term_get (target, i);
        const char *match = strstr (term.name, lower);
        guint rank = match != term.name ? 2 : !g_str_equal (term.name, lower);

        if (term.params != NULL && match != NULL && rank == pass)
          offer (out, term.name, term.params[0].name != NULL ? " " : "", g_strdup (term.summary));
      }
}

static void
offer_choices (GArray *out, const PsParam *param, const char *typed)
{
  for (const PsChoice *choice = param->choices; choice != NULL && choice->name != NULL; choice++)
    if (starts_with (choice->name, typed))
      offer (out, choice->name, "", g_strdup (param->name));
}

/* Splits the arguments before the cursor at blanks. Strings and blocks shrink to a "_". Returns
 * NULL inside one of them or a comment. */
static GStrv
split_arguments (const char *text)
{
  g_autoptr (GString) plain = g_string_new (NULL);
  char closer = '\0';

  for (; *text != '\0'; text++)
    if (closer == '"' && text[0] == '\\' && text[1] != '\0')
      text++;
    else if (closer != '\0')
      closer = *text == closer ? '\0' : closer;
    else if (*text == '#')
      return NULL;
    else
      {
        closer = *text == '"' ? '"' : *text == '[' ? ']' : '\0';
        g_string_append_c (plain, closer != '\0' ? '_' : *text);
      }
  return closer == '\0' ? g_strsplit_set (plain->str, BLANKS, -1) : NULL;
}

/* The parameter that a word is for, as the script reader places it; NULL if there is none. */
static const PsParam *
place_word (const PsParam *params, guint given, const char *word)
{
  gsize length = strcspn (word, "=");
  g_autofree char *name = word[length] == '=' ? g_strndup (word, length) : NULL;

  for (guint i = 0; params[i].name != NULL; i++)
    if (name != NULL ? ps_word_equal (name, params[i].name)
                     : (given & 1U << i) == 0 && !params[i].derived)
      return &params[i];
  return NULL;
}

static void
offer_arguments (GArray *out, const PsParam *params, char **words, const char *typed)
{
  const PsParam *param;
  guint given = 0;

  for (; words[1] != NULL; words++)
    if (**words != '\0' && (param = place_word (params, given, *words)) != NULL)
      given |= 1U << (param - params);
  if (strchr (*words, '=') == NULL)
    for (guint i = 0; params[i].name != NULL; i++)
      if ((given & 1U << i) == 0 && !params[i].derived && starts_with (params[i].name, typed)
          && !g_ascii_isdigit (*typed))
        offer (out, params[i].name, "=", ps_script_param_describe (&params[i]));
  param = place_word (params, given, *words);
  if (param != NULL)
    offer_choices (out, param, typed);
}

GArray *
ps_script_complete (const PsTarget *target, const char *line, const char **typed)
{
  GArray *out = g_array_new (FALSE, FALSE, sizeof (PsCompletion));
  const char *start = line + strspn (line, BLANKS), *rest = start + strcspn (start, BLANKS);
  g_auto (GStrv) words = split_arguments (rest);
  PsScriptTerm term;

  g_array_set_clear_func (out, clear_completion);
  for (*typed = line + strlen (line); *typed > line && strchr (BLANKS "=", (*typed)[-1]) == NULL;)
    (*typed)--;
  if (*typed == start)
    offer_terms (out, target, start);
  else if (words != NULL && words[0] != NULL && ps_script_term_find (target, line, &term)
           && term.params != NULL && term.id != PS_N_COMMANDS)
    offer_arguments (out, term.params, words, *typed);
  return out;
}
