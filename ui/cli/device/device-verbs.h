/* What the verbs under `device` share. Each has two halves: one reads its arguments and files
 * before any port is opened, and one runs on a thread for each display. */
#pragma once

#include "cli.h"
#include "deploy.h"
#include "device-settings.h"
#include "playback.h"
#include "recipe.h"

typedef struct
{
  GStrv ports;
  char *baud, *model, *firmware, *trace;
  char *output, *screen, *project, *flow, *dither, *threshold;
  int count, timeout_s;
  gboolean json, fast, dry_run, save, yes, invert, no_upload;
} PsDeviceOptions;

/* Read-only once the threads run. */
typedef struct
{
  PsDeviceOptions options;
  GStrv args; /* After the verb. */
  PsConnectOptions connect;

  PsFileType type, new_type;
  guint id, new_id;
  PsBuild *build;
  const PsBuiltScreen *screen;
  PsFileSet *files;
  GBytes *image;
  GArray *values; /* PsSettingValue */
  PsRecipe *recipe;
  PsPace pace;
} PsRequest;

/* One display's part. */
typedef struct
{
  const PsRequest *request;
  const char *port;
  PsLink *link;
  GString *text;     /* For standard output, once the verb has ended. */
  JsonBuilder *json; /* The same with --json; an object has been begun. */
} PsErrand;

typedef enum
{
  PS_VERB_MANY_PORTS = 1 << 0,
  PS_VERB_STREAMS = 1 << 1, /* It prints its results itself, as they come. */
} PsVerbFlags;

typedef struct
{
  const char *name, *synopsis;
  const char *summary; /* Untranslated. */
  int min, max;        /* Arguments. */
  const char *options; /* Its own, with a space around each. */
  PsVerbFlags flags;
  PsExit (*prepare) (PsRequest *request); /* May be NULL. */
  gboolean (*run) (PsErrand *errand, GError **error);
} PsDeviceVerb;

/* errands.c */

/* Runs the verb on every port at once, with progress and Ctrl-C, and prints the results. */
PsExit ps_errands_run (const PsDeviceVerb *verb, const PsRequest *request);
/* Writes a line to standard error. */
void ps_errand_tell (PsErrand *errand, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Writes a line to standard output at once. */
void ps_errand_stream (const char *line);
void ps_json_add_identity (JsonBuilder *json, const PsIdentity *identity);

/* file-verbs.c */

PsExit ps_prepare_file (PsRequest *request);
PsExit ps_prepare_get (PsRequest *request);
PsExit ps_prepare_mv (PsRequest *request);
PsExit ps_prepare_backup (PsRequest *request);
PsExit ps_prepare_restore (PsRequest *request);
PsExit ps_prepare_wipe (PsRequest *request);
gboolean ps_run_ls (PsErrand *errand, GError **error);
gboolean ps_run_put (PsErrand *errand, GError **error);
gboolean ps_run_get (PsErrand *errand, GError **error);
gboolean ps_run_rm (PsErrand *errand, GError **error);
gboolean ps_run_mv (PsErrand *errand, GError **error);
gboolean ps_run_backup (PsErrand *errand, GError **error);
gboolean ps_run_restore (PsErrand *errand, GError **error);
gboolean ps_run_wipe (PsErrand *errand, GError **error);

/* project-verbs.c */

/* Builds the project, and finds the screen that the options name. */
PsExit ps_request_load_project (PsRequest *request, const char *path);
PsExit ps_prepare_project (PsRequest *request);
PsExit ps_prepare_show (PsRequest *request);
PsExit ps_prepare_screenshot (PsRequest *request);
/* Deploys, or only plans, as the options say, and reports the plan. */
gboolean ps_errand_deploy (PsErrand *errand, const PsFileSet *files, GError **error);
gboolean ps_run_deploy (PsErrand *errand, GError **error);
gboolean ps_run_show (PsErrand *errand, GError **error);
gboolean ps_run_verify (PsErrand *errand, GError **error);
gboolean ps_run_screenshot (PsErrand *errand, GError **error);

/* control-verbs.c */

PsExit ps_prepare_set (PsRequest *request);
PsExit ps_prepare_run (PsRequest *request);
PsExit ps_prepare_watch (PsRequest *request);
/* The settings and their values, for --help. */
char *ps_describe_settings (void);
gboolean ps_run_info (PsErrand *errand, GError **error);
gboolean ps_run_set (PsErrand *errand, GError **error);
gboolean ps_run_run (PsErrand *errand, GError **error);
gboolean ps_run_watch (PsErrand *errand, GError **error);
gboolean ps_run_calibrate (PsErrand *errand, GError **error);
gboolean ps_run_reset (PsErrand *errand, GError **error);
gboolean ps_run_one_wire (PsErrand *errand, GError **error);
gboolean ps_run_selftest (PsErrand *errand, GError **error);
