/* Asks for a file's type and ID. */
#pragma once

#include "stored-files.h"

typedef struct
{
  const char *title, *heading;
  const char *accept; /* The button's label. */
  const PsTarget *target;
  const PsDirectory *directory; /* May be NULL. Only read until the dialog is up. */
  guint types;                  /* A bit for each type to offer, where the firmware has it. */
  PsFileType type;
  int id;             /* Negative for the first free one. */
  gboolean only_free; /* An ID that is in use cannot be chosen. */
} PsFileIdRequest;

typedef void (*PsFileIdFunc) (gpointer owner, PsFileType type, guint id);

void ps_ask_file_id (gpointer owner, const PsFileIdRequest *request, PsFileIdFunc func);
