/* The tables that drive the runtime. They are exported as C, or run here as they are. */
#pragma once

#include "command.h"
#include "drawing.h"
#include "player.h"

#include <stdint.h>

/* Here the runtime has all of its features, and its widest numbers. */
#define PANEL_HAS(feature) 1
typedef int32_t panel_number_t;
typedef uint32_t panel_amount_t;
typedef uint16_t panel_index_t;
#include "runtime/records.inc"
#include "runtime/tables.inc"

#define PS_MAX_STATE_SIZE 16384

/* The first streams of every program. */
enum
{
  PS_STREAM_EMPTY,
  PS_STREAM_STARTUP,
  PS_STREAM_QUIET, /* Stops keys and touches from being reported, for an upload. */
  PS_STREAM_LOUD,
};

typedef struct PsProgram
{
  const PsTarget *target;
  GArray *parts;          /* panel_part_t */
  GArray *controls;       /* PsControl, one for each part. */
  GArray *screens;        /* panel_screen_t */
  GArray *fonts;          /* panel_font_t */
  GArray *ranges;         /* panel_range_t */
  GArray *streams;        /* panel_stream_t */
  GPtrArray *blobs;       /* GBytes, one for each stream. */
  GPtrArray *remarks;     /* What each stream is for. */
  GHashTable *file_names; /* From a file's TYPE-ID.bin to its asset's name. */
  GStringChunk *strings;
  guint state_size;
  guint start_screen; /* From 1. */
  gboolean stored;
} PsProgram;

PsProgram *ps_program_new (const PsTarget *target);
void ps_program_free (PsProgram *program);
/* Takes `bytes`, and returns the stream's index. `remark` is for a comment. */
guint16 ps_program_add_stream (PsProgram *program, GByteArray *bytes, const char *remark);
/* Whether the tables are within the sizes that their indexes can reach. */
gboolean ps_program_fits (const PsProgram *program);
/* The first byte of a command after the prefix, or 0 if the target lacks the command. */
guint8 ps_program_opcode (const PsProgram *program, PsCommandId id);
/* Whether the runtime may send pixels as a bitmap, whose layout is certain. */
gboolean ps_target_has_direct_bitmaps (const PsTarget *target);
/* The most bytes that a paced runtime sends between pauses. */
guint ps_program_burst (const PsProgram *program);
