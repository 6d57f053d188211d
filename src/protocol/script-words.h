/* Cuts a line of .lcd into its words. Private to src/protocol. */
#pragma once

#include "errors.h"

/* [NAME=]VALUE, where the value is a bare word, a "string" or a [block of hex]. */
typedef struct
{
  char *name;        /* NULL if there is none. */
  char *word;        /* The value, if it is a bare word; */
  GByteArray *bytes; /* or else its bytes. */
} PsScriptWord;

/* An array of PsScriptWord, without the comment. */
GArray *ps_script_split_words (const char *line, GError **error);
