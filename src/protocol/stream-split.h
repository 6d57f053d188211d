/* Cuts a stream of bytes into commands, text and whatever is neither. Private to src/protocol. */
#pragma once

#include "call.h"

/* Start one with the first three members. */
typedef struct
{
  const PsTarget *target;
  const guint8 *bytes;
  gsize size, offset;
  gsize exchange_end; /* The host's side of an upload goes on to here. */
} PsSplitter;

typedef struct
{
  gsize offset, size;
  gboolean raw; /* Unknown, cut off, or part of an upload. */
  PsCall call;  /* Unless it is raw. */
} PsPiece;

gboolean ps_splitter_next (PsSplitter *splitter, PsPiece *piece);
