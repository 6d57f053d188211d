/* What the tests of the document share: a catalog with every type of property, and shorthands. */
#pragma once

#include "project-file.h"
#include "support.h"

/* The start of a project, in the notation of test_json (). */
#define HEAD "{ 'display': { 'model': 'GLT24064' }"
#define WITH_WIDGETS(list) HEAD ", 'screens': [{ 'name': 'home', 'widgets': [\n" list "] }] }"

/* "box", with every type of property, and "caption". */
extern const PsKind *const test_kinds[];

/* Turns ' into ", which keeps JSON legible in C. */
char *test_json (const char *text);
/* Parses test_json (text) as a.panel, which must succeed. `warnings` may be NULL. */
PsProject *test_parse (const char *text, GPtrArray *warnings);
/* On the first screen. */
PsWidget *test_widget (const PsProject *project, guint index);

void add_bad_input_tests (void);
void add_document_tests (void);
void add_file_tests (void);
void add_save_tests (void);
