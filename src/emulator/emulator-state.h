/* The emulator's state, and what its parts offer each other. Private to src/emulator. */
#pragma once

#include "animation.h"
#include "emulator.h"
#include "font.h"
#include "nine-slice.h"
#include "xmodem.h"

#define N_WINDOWS 16
#define N_LABELS 16
#define N_BARS 256
#define N_STRIPS 7
#define N_CHARTS 8
#define N_ANIMATIONS 16
#define N_REGIONS 32
#define KEY_BUFFER_SIZE 10
#define SCRATCHPAD_SIZE 256
#define MAX_SCRIPT_DEPTH 32
#define MAX_WAITING_SCRIPTS 16

/* The clock counts nanoseconds. */
#define MICROSECOND G_GINT64_CONSTANT (1000)
#define MILLISECOND (1000 * MICROSECOND)
#define SECOND (1000 * MILLISECOND)
#define NEVER G_MAXINT64
/* XModem repeats an invitation or a block that has gone unanswered for this long: less than the
 * watchdog allows, and more than the second of silence that rx wants after the end mark. */
#define XMODEM_PATIENCE (1500 * MILLISECOND)

/* How a generation differs, beyond its commands. */
typedef struct
{
  gboolean auto_scroll; /* The factory's settings. */
  PsKeyRepeat key_repeat;
  guint8 repeat_delay;
  gboolean has_newline;
  gboolean reserves_controls;   /* Bell and newline win over a font's glyphs. */
  gboolean scroll_row_is_line;  /* It is the top of the last line, not the row below that line. */
  gboolean repeats_xoff;        /* For each byte that arrives while the buffer is almost full. */
  gboolean empty_counts_free;   /* Flow control's "empty" counts free bytes, not waiting ones. */
  gboolean wipe_takes_settings; /* They are stored among the files. */
} Traits;

typedef struct
{
  int x, y;
} Point;

/* Windows, labels, bars, charts and regions are undefined while their area is empty. */
typedef struct
{
  PsRect area;
  guint16 font;
  guint8 left, top, spacing, line_spacing, scroll_row;
} TextWindow;

typedef struct
{
  PsRect area;
  guint16 font, step_ms;
  guint8 vertical, horizontal, spacing; /* For a scrolling label, `horizontal` is its direction. */
  guint8 inverted, scrolls;
} Label;

typedef struct
{
  PsRect area;
  guint16 fore, back;
  guint8 direction, sliced, length;
} Bar;

typedef struct
{
  PsRect area;
  guint16 min, max, slice;
  guint8 step, style;
  int last; /* The last point's distance from the origin, or -1. */
} Chart;

typedef enum
{
  REGION_PLAIN,
  REGION_BUTTON,
  REGION_SLIDER,
} RegionKind;

typedef struct
{
  PsRect area;
  RegionKind kind;
  guint16 down, up; /* Codes, or scripts. */
  guint8 vertical, knob_size;
  int knob; /* Its distance from the left or the top. */
} TouchRegion;

typedef struct
{
  guint8 row, column; /* 0 while undefined. */
  guint16 down, up;
} ScriptedKey;

/* All that can be saved. */
typedef struct
{
  PsSettings settings;
  TextWindow windows[N_WINDOWS];
  Label labels[N_LABELS];
  Bar bars[N_BARS];
  Chart charts[N_CHARTS];
  TouchRegion regions[N_REGIONS];
  ScriptedKey keys[PS_MAX_KEYS];
} Memory;

typedef struct
{
  GBytes *text;
  int x; /* Of the text, from the label's left edge. */
  gboolean rightwards;
} Marquee;

typedef struct
{
  gboolean shown;
  guint16 file;
  guint8 x, y, frame;
} Playback;

typedef struct
{
  GBytes *data;
  gsize offset, command_offset;
  guint id;
} ScriptFrame;

typedef enum
{
  PHASE_NONE,
  PHASE_CONFIRM_ID,
  PHASE_SIZE_LOW,
  PHASE_CONFIRM_SIZE,
  PHASE_SIZE_HIGH,
  PHASE_ACCEPTING,
  PHASE_DATA,
  PHASE_CONFIRM_DATA,
  PHASE_RECEIVE_BLOCKS,
  PHASE_SEND_BLOCKS,
  PHASE_SILENT,
} Phase;

typedef struct
{
  Phase phase;
  const PsCommand *command;
  gboolean whole_filesystem;
  PsFileType type;
  guint id;
  gsize size;
  GByteArray *data; /* What has arrived, or what is to be sent. */
  guint8 block[PS_XMODEM_BLOCK_SIZE];
  gsize block_fill;
  gsize blocks_sent; /* The end mark counts as one. */
} Transfer;

/* All that a power cycle forgets. Each part starts out as zeros. */
typedef struct
{
  gboolean remember;
  guint window;
  Point cursors[N_WINDOWS], pen;
  guint missing_font;               /* One more than the font that text last warned about. */
  guint32 missing_glyphs[256 / 32]; /* The codes that it has warned about. */
  Marquee marquees[N_LABELS];
  PsRect strips[N_STRIPS];
  Playback animations[N_ANIMATIONS];
  guint8 scratchpad[SCRATCHPAD_SIZE];
  guint buzzer_hz;

  guint8 key_buffer[KEY_BUFFER_SIZE];
  guint n_buffered_keys;
  guint32 keys_down, keys_swallowed; /* A bit for each place in the matrix. */
  guint repeating_key;
  gboolean touching;
  Point touch; /* Where it was last reported. */

  ScriptFrame scripts[MAX_SCRIPT_DEPTH];
  guint script_depth;
  gsize script_bytes; /* Carried out since the outermost script began. */
  gboolean starting;  /* The start-up script is running. */
  guint16 waiting_scripts[MAX_WAITING_SCRIPTS];
  guint n_waiting_scripts;

  Transfer transfer;
  gboolean flow_stopped;
} Volatile;

/* Timers that are due at the same time fire in this order. */
typedef enum
{
  TIMER_RECEIVE,
  TIMER_TRANSMIT,
  TIMER_TRANSFER,
  TIMER_BUSY,
  TIMER_WATCHDOG,
  TIMER_KEY_REPEAT,
  TIMER_BACKLIGHT,
  TIMER_BUZZER,
  TIMER_ANIMATION,
  TIMER_LABEL = TIMER_ANIMATION + N_ANIMATIONS,
  N_TIMERS = TIMER_LABEL + N_LABELS
} Timer;

/* First in, first out. */
typedef struct
{
  GByteArray *bytes;
  guint head;
} ByteQueue;

typedef struct
{
  guint8 address[PS_ONE_WIRE_ADDRESS_SIZE];
  GBytes *data;
} OneWireDevice;

struct PsEmulator
{
  const PsTarget *target;
  const Traits *traits;
  PsImage *frame;
  Memory live, saved;
  Volatile ram;

  PsFileSet *files;
  GHashTable *decoded;   /* The files that have been used, ready to draw. */
  GBytes *foreign_image; /* An uploaded filesystem that we cannot read. */

  /* From the host: the line, the input buffer, then the command that is being put together. */
  ByteQueue line_in, input;
  GByteArray *partial;
  guint64 position, command_offset;
  /* To the host: the line, then what can be read. */
  ByteQueue line_out, output;

  gint64 now, due[N_TIMERS];
  gboolean timed;
  PsTiming timing;
  gint64 work; /* The time that the current step takes, if timed. */
  guint host_baud;

  PsFault faults[PS_N_FAULTS];
  guint armed_faults; /* A bit for each kind. */
  OneWireDevice one_wire[PS_MAX_ONE_WIRE_DEVICES];
  guint n_one_wire;

  PsEmulatorCounters counters;
  PsWarningFunc warning_func;
  PsTraceFunc trace_func;
  gpointer warning_data, trace_data;
};

/* How a command is carried out. Its arguments are in range by then. */
typedef struct
{
  PsCommandId id;
  /* What it does once, after `set`. */
  void (*run) (PsEmulator *self, const PsCall *call);
  /* What it changes in the live memory, and again in the saved one if it is being saved. */
  void (*set) (PsEmulator *self, Memory *memory, const PsCall *call);
  PsLock lock; /* What forbids it, besides the command lock. */
} Handler;

/* Each list ends with the ID PS_N_COMMANDS. */
extern const Handler ps_emu_animation_handlers[], ps_emu_bitmap_handlers[], ps_emu_chart_handlers[],
    ps_emu_drawing_handlers[], ps_emu_file_handlers[], ps_emu_keypad_handlers[],
    ps_emu_label_handlers[], ps_emu_one_wire_handlers[], ps_emu_script_handlers[],
    ps_emu_setting_handlers[], ps_emu_system_handlers[], ps_emu_text_handlers[],
    ps_emu_touch_handlers[], ps_emu_transfer_handlers[], ps_emu_bar_handlers[];

/* The rectangle whose corners are four arguments from `first`. */
static inline PsRect
ps_emu_corners (const PsCall *call, guint first)
{
  const gint64 *args = call->args + first;

  return ps_rect_from_corners ((int) args[0], (int) args[1], (int) args[2], (int) args[3]);
}

/* Notes that `area` has been drawn on. */
static inline void
ps_emu_drawn (PsEmulator *self, PsRect area)
{
  self->counters.frame_serial++;
  if (self->timed)
    {
      area = ps_rect_intersect (area, ps_image_bounds (self->frame));
      self->work += (gint64) area.width * area.height * self->timing.pixel_ns;
    }
}

/* emulator.c */
void ps_emu_warn (PsEmulator *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Starts afresh from the saved memory, leaving the start-up script ready to run. */
void ps_emu_restart (PsEmulator *self);
/* Whether an injected fault strikes now; if so, that counts as one of its times. */
gboolean ps_emu_fault (PsEmulator *self, PsFaultKind kind);
/* The same, for `count` bytes of a file from `offset`. */
gboolean ps_emu_fault_at (PsEmulator *self, PsFaultKind kind, gsize offset, gsize count);
gboolean ps_emu_is_dead (const PsEmulator *self);

/* interpreter.c */
/* Takes one step's worth of the host's bytes, possibly none, and returns how many. */
gsize ps_emu_interpret (PsEmulator *self, const guint8 *bytes, gsize size);
/* Carries out what ps_decode () found at `bytes`, unless it is incomplete. */
void ps_emu_execute (PsEmulator *self, PsDecoded decoded, const PsCall *call, const guint8 *bytes);
void ps_emu_warn_cut_off (PsEmulator *self, const guint8 *bytes, gsize size);

/* line.c */
void ps_emu_queue_init (ByteQueue *queue, const ByteQueue *contents);
void ps_emu_send (PsEmulator *self, const guint8 *bytes, gsize count);
/* Little-endian. */
void ps_emu_send_number (PsEmulator *self, guint32 value, guint size);
/* Works off scripts and input until the display is busy or has nothing left to do. */
void ps_emu_pump (PsEmulator *self);
/* Loses what a restart loses of the input. */
void ps_emu_drop_input (PsEmulator *self);
void ps_emu_receive_tick (PsEmulator *self);
void ps_emu_transmit_tick (PsEmulator *self);

/* clock.c */
void ps_emu_start_timer (PsEmulator *self, Timer timer, gint64 delay);
void ps_emu_stop_timer (PsEmulator *self, Timer timer);
gboolean ps_emu_timer_runs (const PsEmulator *self, Timer timer);

/* stored-scripts.c */
/* Runs a script as soon as the display is free, if there is one with this ID. */
void ps_emu_queue_script (PsEmulator *self, guint id);
/* Carries out one command of a script; FALSE if none is running or waiting. */
gboolean ps_emu_step_script (PsEmulator *self);
void ps_emu_stop_scripts (PsEmulator *self);

/* storage.c. What the getters return is borrowed until the files change. They warn and return NULL
 * for a file that is missing or damaged; masks may be missing. */
void ps_emu_storage_init (PsEmulator *self, const PsEmulator *original);
const PsFont *ps_emu_get_font (PsEmulator *self, guint id);
const PsImage *ps_emu_get_bitmap (PsEmulator *self, PsFileType type, guint id);
const PsNineSlice *ps_emu_get_nine_slice (PsEmulator *self, PsFileType type, guint id);
const PsAnimation *ps_emu_get_animation (PsEmulator *self, guint id);
gboolean ps_emu_file_fits (const PsEmulator *self, PsFileType type, guint id, gsize size);
/* NULL deletes the file. */
void ps_emu_store_file (PsEmulator *self, PsFileType type, guint id, GBytes *data);
/* Takes the set. */
void ps_emu_replace_files (PsEmulator *self, PsFileSet *files);
gboolean ps_emu_check_files (const PsTarget *target, const PsFileSet *files, GError **error);

/* whole-filesystem.c */
gsize ps_emu_image_size (const PsEmulator *self);
GBytes *ps_emu_save_image (PsEmulator *self);
void ps_emu_load_image (PsEmulator *self, GBytes *image);

/* transfers.c and xmodem-transfers.c */
/* Takes a byte of the transfer. FALSE if it ended the transfer and is the start of a command. */
gboolean ps_emu_transfer_byte (PsEmulator *self, guint8 byte);
gboolean ps_emu_xmodem_byte (PsEmulator *self, guint8 byte);
/* Answers a command that starts a transfer with a refusal. */
void ps_emu_decline (PsEmulator *self, const PsCommand *command);
/* Whether silence or a reset was injected at these bytes, which ends the transfer. */
gboolean ps_emu_transfer_fails (PsEmulator *self, gsize offset, gsize count);
/* Keeps the display busy for a time, after which ps_emu_transfer_tick () goes on. */
void ps_emu_pause_transfer (PsEmulator *self, gint64 delay);
void ps_emu_send_block (PsEmulator *self);
void ps_emu_complete_upload (PsEmulator *self);
void ps_emu_end_transfer (PsEmulator *self);
void ps_emu_transfer_tick (PsEmulator *self);
void ps_emu_watchdog_tick (PsEmulator *self);

/* settings.c */
const Traits *ps_emu_traits (const PsTarget *target);
void ps_emu_factory_memory (const PsEmulator *self, Memory *memory);
void ps_emu_start_backlight_timer (PsEmulator *self);
void ps_emu_backlight_tick (PsEmulator *self);

/* system.c */
void ps_emu_beep (PsEmulator *self, guint hz, guint ms);

/* What is on the screen. */
void ps_emu_write_text (PsEmulator *self, const guint8 *codes, gsize count);
void ps_emu_home_cursors (PsEmulator *self);
void ps_emu_label_tick (PsEmulator *self, guint id);
void ps_emu_animation_tick (PsEmulator *self, guint id);
void ps_emu_draw_bitmap (PsEmulator *self, guint id, int x, int y, PsRect clip);
void ps_emu_draw_nine_slice (PsEmulator *self, guint id, PsRect area);
void ps_emu_draw_sliders (PsEmulator *self);
void ps_emu_key_repeat_tick (PsEmulator *self);
