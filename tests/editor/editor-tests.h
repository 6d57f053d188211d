/* What the editor's test files share. */
#pragma once

#include "document.h"
#include "support.h"

/* A GLT24064 project whose one screen, "home", has these widgets, which may be quoted with '. */
PsDocument *document_with (const char *widgets);
/* The same for a whole file. */
PsDocument *document_from (const char *text);
/* Three filled boxes: "a" at (10, 10), 20x10; "b" at (50, 30), 30x6; "c" at (120, 4), 10x20. */
PsDocument *document_with_boxes (void);
/* What saving would write. */
char *saved_text (PsDocument *document);
/* Of the screen being edited. It must exist. */
PsWidget *widget_named (PsDocument *document, const char *name);

/* Lists are names with spaces between them, back to front. */
void select_names (PsDocument *document, const char *names);
void assert_selection (PsDocument *document, const char *names);
void assert_order (PsDocument *document, const char *names);
/* "10,10 20x10" */
void assert_bounds (PsDocument *document, const char *name, const char *bounds);

void add_document_tests (void);
void add_drag_tests (void);
void add_edit_tests (void);
void add_safety_tests (void);
void add_simulation_tests (void);
