/* A target's share of the command table, by ID and by opcode. Private to src/protocol. */
#pragma once

#include "command.h"

typedef struct PsCommandIndex
{
  const PsCommand *by_id[PS_N_COMMANDS];
  const PsCommand *by_opcode[256];      /* By the first byte after the prefix. */
  const PsCommand *next[PS_N_COMMANDS]; /* The next command with the same first byte. */
} PsCommandIndex;

PsCommandIndex *ps_command_index_new (const PsModel *model, PsFirmware firmware);
