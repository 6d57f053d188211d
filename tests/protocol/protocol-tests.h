/* The parts of test-protocol. */
#pragma once

#include "script.h"
#include "support.h"

void add_table_tests (void);
void add_script_tests (void);
/* The text of docs/commands.md. */
char *command_reference (void);
