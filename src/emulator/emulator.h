/* A display in software: bytes in, frame and replies out. It owns no I/O and no clock, and belongs
 * to one thread at a time. */
#pragma once

#include "files.h"
#include "image.h"
#include "wire.h"

typedef struct PsEmulator PsEmulator;

/* `offset` counts the bytes fed before the command that the translated `message` is about. */
typedef void (*PsWarningFunc) (guint64 offset, const char *message, gpointer user_data);

/* Switched on, with factory settings, font 1 and a blank screen. Cheap enough to make one for
 * each frame of a preview. */
PsEmulator *ps_emulator_new (const PsTarget *target);
void ps_emulator_free (PsEmulator *emulator);
const PsTarget *ps_emulator_get_target (const PsEmulator *emulator);
void ps_emulator_set_warning_func (PsEmulator *emulator, PsWarningFunc func, gpointer user_data);

/* Bytes from the host, split anywhere. Unless line timing is on, they are carried out at once. */
void ps_emulator_feed (PsEmulator *emulator, const guint8 *bytes, gsize count);
/* The stream has ended: lets delays run out, and warns about a command that was cut off. */
void ps_emulator_finish (PsEmulator *emulator);
/* Takes up to `size` of the bytes that the display has sent. */
gsize ps_emulator_read (PsEmulator *emulator, guint8 *buffer, gsize size);

/* Moves the clock on. */
void ps_emulator_advance (PsEmulator *emulator, gint64 elapsed_us);
/* The time until something happens by itself, or -1 if nothing will. */
gint64 ps_emulator_get_next_event_us (const PsEmulator *emulator);
/* Keeps files and saved settings; then shows the start screen and runs script 0. */
void ps_emulator_power_cycle (PsEmulator *emulator);

void ps_emulator_key (PsEmulator *emulator, const PsKey *key, gboolean down);
void ps_emulator_touch (PsEmulator *emulator, PsTouch touch, int x, int y);

const PsImage *ps_emulator_get_frame (const PsEmulator *emulator);
const PsFileSet *ps_emulator_get_files (const PsEmulator *emulator);
/* Stores files as if they had been uploaded. Fails if they do not fit. */
gboolean ps_emulator_put_files (PsEmulator *emulator, const PsFileSet *files, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsEmulator, ps_emulator_free)
