/* The command table, and looking things up in it. */
#pragma once

#include "command-ids.h"
#include "files.h"

/* Starts every command, so it can never be text. */
#define PS_COMMAND_PREFIX 0xfe
#define PS_MAX_PARAMS 11
#define PS_CUSTOMER_DATA_SIZE 16

typedef enum
{
  PS_GROUP_COMMUNICATION,
  PS_GROUP_TEXT,
  PS_GROUP_DRAWING,
  PS_GROUP_GRAPHS,
  PS_GROUP_FONTS,
  PS_GROUP_BITMAPS,
  PS_GROUP_NINE_SLICES,
  PS_GROUP_ANIMATIONS,
  PS_GROUP_OUTPUTS,
  PS_GROUP_KEYPAD,
  PS_GROUP_TOUCH,
  PS_GROUP_DISPLAY,
  PS_GROUP_SCRIPTS,
  PS_GROUP_FILES,
  PS_GROUP_SECURITY,
  PS_GROUP_INFORMATION,
  PS_N_GROUPS
} PsCommandGroup;

typedef enum
{
  PS_PARAM_U8,
  PS_PARAM_U16, /* Numbers are little-endian. */
  PS_PARAM_S16,
  PS_PARAM_U32,
  PS_PARAM_STRING, /* Ends with a zero byte. Only ever the last parameter. */
  PS_PARAM_DATA,   /* As long as the command's PsDataRule says. Only ever the last parameter. */
} PsParamType;

typedef enum
{
  PS_DATA_NONE,
  PS_DATA_COUNTED,      /* The parameter before it counts its bytes. */
  PS_DATA_PIXELS,       /* width × height bits. */
  PS_DATA_BYTE_COLUMNS, /* A byte for each 8 columns from x1 to x2, for each row. */
  PS_DATA_BITS,         /* The second parameter counts its bits. */
  PS_DATA_KEY_CODES,    /* Two bytes for each place in the key matrix. */
  PS_DATA_CUSTOMER,     /* PS_CUSTOMER_DATA_SIZE bytes. */
} PsDataRule;

typedef enum
{
  PS_REPLY_NONE,
  PS_REPLY_FIXED,   /* `reply_size` bytes. */
  PS_REPLY_COUNTED, /* As many bytes as the parameter "length" says. */
  PS_REPLY_SIZED,   /* A 4-byte size, then that many bytes. */
  PS_REPLY_DIRECTORY,
  PS_REPLY_SCREEN,
  PS_REPLY_ONE_WIRE,
} PsReply;

/* The exchange that follows a command's parameters. The encoder and the decoder stop before it. */
typedef enum
{
  PS_TRANSFER_NONE,
  PS_TRANSFER_ECHO,
  PS_TRANSFER_CLASSIC_ECHO, /* The ID is echoed too, and the size is part of the exchange. */
  PS_TRANSFER_XMODEM_UPLOAD,
  PS_TRANSFER_XMODEM_DOWNLOAD,
} PsTransfer;

typedef enum
{
  PS_SAVED_NEVER,
  PS_SAVED_WITH_REMEMBER,
  PS_SAVED_ALWAYS,
} PsSaved;

typedef enum
{
  PS_GRADE_DOCUMENTED, /* In a vendor's manual or forum answer only. */
  PS_GRADE_SEEN,       /* In programs that people run on real displays, or in a real file. */
  PS_GRADE_ASSUMED,    /* Our choice, where nothing is known. */
} PsGrade;

typedef struct
{
  const char *name;
  guint8 value;
} PsChoice;

typedef struct
{
  const char *name; /* NULL ends a command's parameters. */
  PsParamType type;
  gint64 min, max;
  const PsChoice *choices; /* Names for values, ending with a NULL name; or NULL. */
  gboolean only_choices;   /* No other value is allowed. */
  gboolean derived;        /* The size of the data, which nobody needs to type. */
} PsParam;

/* One form of a command. At most one form of each command applies to a target. */
typedef struct
{
  PsCommandId id;
  const guint8 *opcode; /* The fixed bytes after the prefix. */
  guint opcode_size;
  PsFirmware since, until; /* Both included. */
  PsFeatures needs;        /* The model has all of these, */
  PsFeatures lacks;        /* and none of these. */
  PsParam params[PS_MAX_PARAMS + 1];
  PsDataRule data;
  PsReply reply;
  guint reply_size;
  PsTransfer transfer;
  PsSaved saved;
  gboolean not_in_scripts;
  PsGrade grade;
  const char *note; /* Untranslated: a caveat, or what is assumed about the effect. May be NULL. */
} PsCommand;

typedef struct
{
  const char *name; /* In scripts. */
  PsCommandGroup group;
  const char *summary; /* Untranslated. */
} PsCommandInfo;

extern const PsCommandInfo ps_command_info[PS_N_COMMANDS];
/* Untranslated. */
extern const char *const ps_command_group_labels[PS_N_GROUPS];

/* Every row, in the order of the reference page. */
const PsCommand *ps_commands (guint *count);
/* The form that this target takes, or NULL if it lacks the command. */
const PsCommand *ps_command_get (const PsTarget *target, PsCommandId id);
gboolean ps_target_has (const PsTarget *target, PsCommandId id);
/* The same, with an error that says which firmware has the command, if any has. */
gboolean ps_target_require (const PsTarget *target, PsCommandId id, GError **error);
/* Sets the error for a byte after the prefix that starts no command of this target. It names the
 * command that other firmware or models have there, if any. */
void ps_target_explain_opcode (const PsTarget *target, guint8 opcode, GError **error);
/* The command that uploads files of this type with the echo protocol. */
PsCommandId ps_command_for_upload (PsFileType type);

/* Whether a stored script can hold it. */
gboolean ps_command_works_in_scripts (const PsCommand *command);
guint ps_command_count_params (const PsCommand *command);
/* The position of the parameter with this name, or -1. */
int ps_command_find_param (const PsCommand *command, const char *name);
/* The bytes of a number on the wire; 0 for strings and data. */
guint ps_param_size (const PsParam *param);
/* NULL if there is no such choice. */
const PsChoice *ps_param_choice_by_name (const PsParam *param, const char *name);
const PsChoice *ps_param_choice_by_value (const PsParam *param, gint64 value);
/* Appends the values of a number: "0–255" or "left, centre, right". */
void ps_param_describe_range (const PsParam *param, GString *out);
/* Appends the command's name and those of the parameters that a script gives: "pixel x y". */
void ps_command_describe_synopsis (const PsCommand *command, GString *out);
