/* The verbs models, script and emulate; and emulate against LCDd and lrzsz, which we did not
 * write. */
#include "font.h"
#include "support.h"

#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <json-glib/json-glib.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#define PATIENCE_MS 60000

typedef struct
{
  GSubprocess *process;
  GDataInputStream *out;
  char *address;
  int fd; /* Of the pty, or -1. */
} Served;

static char *
next_line (const Served *served)
{
  char *line = g_data_input_stream_read_line (served->out, NULL, NULL, NULL);

  g_assert_nonnull (line);
  return line;
}

#define SERVE(...)                                                                                 \
  serve ((const char *const[]){ g_getenv ("PANELSMITH_CLI"), "emulate", __VA_ARGS__, NULL })

static Served
serve (const char *const *argv)
{
  Served served = { g_subprocess_newv (argv,
                                       G_SUBPROCESS_FLAGS_STDIN_PIPE
                                           | G_SUBPROCESS_FLAGS_STDOUT_PIPE
                                           | G_SUBPROCESS_FLAGS_STDERR_PIPE,
                                       NULL) };
  g_autofree char *ready = NULL;

  served.out = g_data_input_stream_new (g_subprocess_get_stdout_pipe (served.process));
  ready = next_line (&served);
  served.address = g_strdup (strstr (ready, " ready on ") + strlen (" ready on "));
  served.fd =
      g_str_has_prefix (served.address, "tcp:") ? -1 : open (served.address, O_RDWR | O_NOCTTY);
  return served;
}

/* Returns its messages. */
static char *
stop (Served *served)
{
  g_autoptr (GDataInputStream) err =
      g_data_input_stream_new (g_subprocess_get_stderr_pipe (served->process));
  char *messages;

  g_subprocess_send_signal (served->process, SIGTERM);
  messages = g_data_input_stream_read_upto (err, "\1", 1, NULL, NULL, NULL);
  g_assert_true (g_subprocess_wait_check (served->process, NULL, NULL));
  if (served->fd >= 0)
    close (served->fd);
  g_object_unref (served->out);
  g_object_unref (served->process);
  g_free (served->address);
  return messages != NULL ? messages : g_strdup ("");
}

static void
type (const Served *served, const char *lines)
{
  g_assert_true (g_output_stream_write_all (g_subprocess_get_stdin_pipe (served->process), lines,
                                            strlen (lines), NULL, NULL, NULL));
}

static void
send_hex (int fd, const char *hex)
{
  g_autoptr (GBytes) bytes = test_hex (hex);
  gssize written = write (fd, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_assert_cmpint (written, ==, g_bytes_get_size (bytes));
}

static void
expect_hex (int fd, const char *hex)
{
  g_autoptr (GBytes) expected = test_hex (hex);
  gsize size = g_bytes_get_size (expected);
  g_autofree guint8 *bytes = g_malloc (size);

  for (gsize i = 0; i < size; i++)
    {
      int ready = poll (&(struct pollfd){ fd, POLLIN }, 1, PATIENCE_MS);
      gssize count = ready == 1 ? read (fd, bytes + i, 1) : 0;

      g_assert_cmpint (count, ==, 1);
    }
  assert_hex (bytes, size, hex);
}

static void
assert_file_holds (const char *path, gconstpointer data, gsize size, gsize padded_size)
{
  g_autofree char *contents = NULL;
  gsize length;

  g_assert_true (g_file_get_contents (path, &contents, &length, NULL));
  g_assert_cmpuint (length, ==, padded_size);
  g_assert_cmpmem (contents, size, data, size);
}

static void
test_models (void)
{
  g_autoptr (TestRun) table = TEST_CLI ("models");
  g_autoptr (TestRun) json = TEST_CLI ("models", "--json");
  g_autoptr (JsonNode) root = json_from_string (json->out, NULL);
  JsonObject *first = json_array_get_object_element (json_node_get_array (root), 0);

  assert_status (table, 0);
  assert_contains (table->out, "GOK12832A-25-SM      128x32   25 keys  8.1–8.6");
  g_assert_cmpstr (json_object_get_string_member (first, "name"), ==, "GLK24064-25");
  g_assert_cmpint (json_object_get_int_member (first, "type_code"), ==, 21);
}

static void
test_script (void)
{
  g_autofree char *lcd = test_scratch_file ("in.lcd", "clear\nwait 5\ncircle 1 2 3\n", -1);
  g_autofree char *mts = test_scratch_path ("out.mts");
  g_autofree char *bin = test_scratch_path ("out.bin");
  g_autoptr (TestRun) old =
      TEST_CLI ("script", lcd, "--model", "glt24064", "--firmware", "8.2", "-o", mts);
  gboolean left_a_file = g_file_test (mts, G_FILE_TEST_EXISTS);
  g_autoptr (TestRun) to_mts = TEST_CLI ("script", lcd, "--model", "GLT24064", "-o", mts);
  g_autoptr (TestRun) to_bin = TEST_CLI ("script", mts, "--model", "GLT24064", "-o", bin);
  g_autoptr (TestRun) back = TEST_CLI ("script", bin, "--model", "GLT24064");
  g_autoptr (TestRun) odd = TEST_CLI ("script", bin, "--model", "GLT24064", "-o", "a.txt");

  assert_status (old, 1);
  assert_contains (old->err, "in.lcd:3: “circle” needs firmware 8.3");
  g_assert_false (left_a_file);
  assert_contains (to_mts->err, "waits are left out");
  assert_status (to_bin, 0);
  assert_file_holds (bin, "\xfe\x58\xfe\x7b\x01\x02\x03", 7, 7);
  g_assert_cmpstr (back->out, ==, "clear\ncircle x=1 y=2 radius=3\n");
  assert_status (odd, 2);
}

static void
test_pty (void)
{
  g_autofree char *link = test_scratch_path ("pty");
  g_autofree char *old = test_scratch_file ("kept/bitmap-1.bin", "\x01\x01\x80", 3);
  g_autofree char *folder = g_path_get_dirname (old);
  g_autofree char *uploaded = g_build_filename (folder, "script-7.bin", NULL);
  g_autofree char *picture = test_scratch_path ("screen.pbm");
  g_autofree char *messages = NULL;
  g_autofree char *pbm = NULL;
  gsize size;
  Served served = SERVE ("--model", "GLK19264A-7T-1U", "--pty", link, "--files", folder,
                         "--screenshot", picture);

  type (&served, "key down\nkey sideways\ntouch 1 1\nkey Left");
  g_output_stream_close (g_subprocess_get_stdin_pipe (served.process), NULL, NULL);
  expect_hex (served.fd, "48 44");
  close (served.fd);
  served.fd = open (link, O_RDWR | O_NOCTTY);
  send_hex (served.fd,
            "FE 5C 02 07 00 01 00 00 00 0A 01  FE AD 01 01 00  FE 70 01 00  FE 01  FE 37");
  expect_hex (served.fd, "01 0A 2A");
  assert_file_holds (uploaded, "\n", 1, 1);
  g_assert_false (g_file_test (old, G_FILE_TEST_EXISTS));

  messages = stop (&served);
  assert_contains (messages, "Unknown key “sideways”");
  assert_contains (messages, "has no touch screen");
  assert_contains (messages, "At byte 20: Unknown command FE 01");
  g_assert_false (g_file_test (link, G_FILE_TEST_IS_SYMLINK));
  g_assert_true (g_file_get_contents (picture, &pbm, &size, NULL));
  assert_hex (pbm + size - 192 * 64 / 8, 2, "C0 00");
}

static void
test_outputs (void)
{
  g_autofree char *link = test_scratch_path ("outputs");
  Served served = SERVE ("--model", "GLK19264A-7T-1U", "--pty", link);
  g_autofree char *status = NULL;
  g_autofree char *messages = NULL;

  send_hex (served.fd, "FE 5A 01 02  FE 37");
  expect_hex (served.fd, "2A");
  type (&served, "one-wire 02\none-wire 021CB801000000A2 5005\nstatus\n");
  status = next_line (&served);
  assert_contains (status, "gpo4=on gpo5=off gpo6=off led0=yellow led1=red");
  send_hex (served.fd, "FE C8 01 01 10 10 CC BE");
  expect_hex (served.fd, "23 2A 03 31 00 50 05");
  messages = stop (&served);
  assert_contains (messages, "“one-wire 02” is ignored");
}

static void
test_refusals (void)
{
  g_autofree char *precious = test_scratch_file ("precious", "mine", -1);
  g_autoptr (TestRun) taken = TEST_CLI ("emulate", "--model", "GLT24064", "--pty", precious);
  g_autoptr (TestRun) nowhere = TEST_CLI ("emulate", "--model", "GLT24064");
  g_autoptr (TestRun) fault =
      TEST_CLI ("emulate", "--model", "GLT24064", "--listen", "0", "--fault", "fire");

  assert_status (taken, 1);
  assert_file_holds (precious, "mine", 4, 4);
  assert_status (nowhere, 2);
  assert_status (fault, 2);
}

static GSocketConnection *
connect_to (const Served *served, int *fd)
{
  g_autoptr (GSocketClient) client = g_socket_client_new ();
  GSocketConnection *connection;

  g_socket_client_set_enable_proxy (client, FALSE);
  connection = g_socket_client_connect_to_uri (client, served->address, 0, NULL, NULL);
  *fd = g_socket_get_fd (g_socket_connection_get_socket (connection));
  return connection;
}

static void
test_tcp (void)
{
  Served served =
      SERVE ("--model", "GLT24064", "--listen", "0", "--timing", "--fault", "bad-echo=0,times=1");
  int fd, waiting_fd;
  g_autoptr (GSocketConnection) first = connect_to (&served, &fd);
  g_autoptr (GSocketConnection) second = connect_to (&served, &waiting_fd);

  g_assert_true (g_str_has_prefix (served.address, "tcp://127.0.0.1:"));
  g_assert_nonnull (second);
  send_hex (waiting_fd, "FE 36");
  send_hex (fd, "FE 5E 02 00 01 00 00 00 0F 08");
  expect_hex (fd, "01 F0");
  type (&served, "press 1 2\ndrag 30 2\nrelease\n");
  expect_hex (fd, "01 01 02  04 1E 02  02 1E 02");
  /* A client that has finished sending still gets its answer. */
  send_hex (fd, "FE FB 32 00  FE 37");
  g_socket_shutdown (g_socket_connection_get_socket (first), FALSE, TRUE, NULL);
  expect_hex (fd, "69");
  expect_hex (waiting_fd, "86");
  g_free (stop (&served));
}

static void
run_on_pty (const Served *served, const char *folder, const char *const *argv)
{
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDERR_SILENCE);
  g_autoptr (GSubprocess) process = NULL;

  g_subprocess_launcher_set_cwd (launcher, folder);
  g_subprocess_launcher_take_stdin_fd (launcher, dup (served->fd));
  g_subprocess_launcher_take_stdout_fd (launcher, dup (served->fd));
  process = g_subprocess_launcher_spawnv (launcher, argv, NULL);
  g_assert_true (g_subprocess_wait_check (process, NULL, NULL));
}

static void
test_lrzsz (void)
{
  /* More than 255 blocks, so that their numbers wrap; 33,000 is 0x80E8. */
  static guint8 data[33000];
  g_autofree char *link = test_scratch_path ("xmodem");
  g_autofree char *stored = test_scratch_path ("received/bitmap-258.bin");
  g_autofree char *folder = g_path_get_dirname (stored);
  g_autofree char *fetched = test_scratch_path ("received/fetched");
  g_autofree char *source = NULL;
  Served served;

  if (!test_need_program ("sx") || !test_need_program ("rx"))
    return;
  for (gsize i = 0; i < sizeof data; i++)
    data[i] = (guint8) (i * 7 + i / 256);
  source = test_scratch_file ("source", data, sizeof data);
  g_free (test_scratch_file ("received/script-9.bin", data, 1000));
  served = SERVE ("--model", "GLT24064", "--pty", link, "--files", folder);

  send_hex (served.fd, "FE DC 85 06 30  02 01  01  E8 80 00 00");
  run_on_pty (&served, folder, (const char *const[]){ "sx", "-b", source, NULL });
  assert_file_holds (stored, data, sizeof data, sizeof data);

  send_hex (served.fd, "FE DD 85 06 30  09 00  02");
  expect_hex (served.fd, "E8 03 00 00");
  run_on_pty (&served, folder, (const char *const[]){ "rx", "-b", "-c", "fetched", NULL });
  assert_file_holds (fetched, data, 1000, 1024);
  g_free (stop (&served));
}

/* The folder with LCDd's drivers, which is /usr/lib/TRIPLET/lcdproc on Debian. */
static char *
find_lcdd_drivers (void)
{
  g_autoptr (GDir) lib = g_dir_open ("/usr/lib", 0, NULL);
  const char *name = ".";

  for (; lib != NULL && name != NULL; name = g_dir_read_name (lib))
    {
      g_autofree char *driver = g_strdup_printf ("/usr/lib/%s/lcdproc/glk.so", name);

      if (g_file_test (driver, G_FILE_TEST_EXISTS))
        return g_path_get_dirname (driver);
    }
  return NULL;
}

static guint16
free_port (void)
{
  g_autoptr (GSocket) socket = g_socket_new (G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, 0, NULL);
  g_autoptr (GSocketAddress) any = g_inet_socket_address_new_from_string ("127.0.0.1", 0);
  g_autoptr (GSocketAddress) bound = NULL;

  g_assert_true (g_socket_bind (socket, any, TRUE, NULL));
  bound = g_socket_get_local_address (socket, NULL);
  return g_inet_socket_address_get_port (G_INET_SOCKET_ADDRESS (bound));
}

static gboolean
shows (const Served *served, int height, const char *text, int x, int y)
{
  g_autoptr (PsImage) wanted =
      ps_font_render (ps_font_get_builtin (), (const guint8 *) text, strlen (text), 0);
  g_autoptr (GString) art = g_string_new (NULL);
  g_autoptr (PsImage) screen = NULL;
  g_autoptr (PsImage) part = NULL;

  type (served, "show\n");
  for (int row = 0; row < height; row++)
    {
      g_autofree char *line = next_line (served);

      g_string_append_printf (art, "%s\n", line);
    }
  screen = ps_image_from_art (art->str);
  part = ps_image_crop (screen, (PsRect){ x, y, wanted->width, wanted->height });
  return ps_image_equal (part, wanted);
}

static void
test_lcdd (gconstpointer data)
{
  const PsTarget *target = data;
  g_autofree char *drivers = find_lcdd_drivers ();
  g_autofree char *link = test_scratch_path ("lcdd");
  g_autofree char *text = NULL;
  g_autofree char *configuration = NULL;
  g_autofree char *messages = NULL;
  g_autoptr (GSubprocess) lcdd = NULL;
  gint64 deadline = g_get_monotonic_time () + PATIENCE_MS * G_TIME_SPAN_MILLISECOND;
  int height = target->model->height;
  Served served;

  if (drivers == NULL)
    {
      g_test_skip ("LCDd is not installed");
      return;
    }
  text = g_strdup_printf ("[server]\nDriverPath=%s/\nDriver=glk\nBind=127.0.0.1\nPort=%u\nUser=%s\n"
                          "ReportToSyslog=no\n[glk]\nDevice=%s\n",
                          drivers, free_port (), g_get_user_name (), link);
  configuration = test_scratch_file ("LCDd.conf", text, -1);
  served = SERVE ("--model", target->model->name, "--firmware", ps_firmware_name (target->firmware),
                  "--pty", link);
  lcdd = g_subprocess_new (G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL, "/usr/sbin/LCDd", "-f", "-c",
                           configuration, NULL);
  g_assert_nonnull (lcdd);
  while (!shows (&served, height, "Screens: 0", 1, 16) && g_get_monotonic_time () < deadline)
    g_usleep (20 * G_TIME_SPAN_MILLISECOND);
  g_subprocess_force_exit (lcdd);
  g_subprocess_wait (lcdd, NULL, NULL);
  g_assert_true (shows (&served, height, "LCDproc Server", 19, 0));
  g_assert_true (shows (&served, height, "Clients: 0", 1, 8));
  messages = stop (&served);
  g_assert_null (strstr (messages, "command"));
  g_assert_null (strstr (messages, "ignored"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/verbs/models", test_models);
  g_test_add_func ("/verbs/script", test_script);
  g_test_add_func ("/emulate/pty", test_pty);
  g_test_add_func ("/emulate/outputs", test_outputs);
  g_test_add_func ("/emulate/refusals", test_refusals);
  g_test_add_func ("/emulate/tcp", test_tcp);
  g_test_add_func ("/emulate/lrzsz", test_lrzsz);
  g_test_add_data_func ("/emulate/lcdd/type-15", test_target ("GLK24064-25", "classic"), test_lcdd);
  g_test_add_data_func ("/emulate/lcdd/type-22", test_target ("GLK12232-25", "5.9"), test_lcdd);
  return g_test_run ();
}
