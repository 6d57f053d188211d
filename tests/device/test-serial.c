/* The real libserialport, on USB adapters that umockdev makes up and ptys stand behind. */
#include "device-tests.h"
#include "rig.h"
#include "served.h"

#include <errno.h>
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

typedef struct
{
  Served *vendor; /* /dev/ttyUSB0 */
  Served *other;  /* /dev/ttyUSB1 */
  int failure;    /* The error with which opening fails, or 0. */
  gboolean vendor_unplugged;
} Bench;

static void
describe_adapter (GString *text, int number, const char *vendor_id, const char *product)
{
  g_autofree char *usb = g_strdup_printf ("/devices/usb1/1-%d", number + 1);

  g_string_append_printf (
      text,
      "P: %s/1.0/ttyUSB%d/tty/ttyUSB%d\nN: ttyUSB%d\nE: SUBSYSTEM=tty\n"
      "E: DEVNAME=/dev/ttyUSB%d\nA: dev=188:%d\nL: device=../../../ttyUSB%d\n\n",
      usb, number, number, number, number, number, number);
  g_string_append_printf (text,
                          "P: %s\nE: SUBSYSTEM=usb\nA: idVendor=%s\nA: idProduct=0127\n"
                          "A: busnum=1\nA: devnum=%d\nA: product=%s\n\n",
                          usb, vendor_id, number + 2, product);
}

static void
set_up (Bench *bench, gconstpointer data)
{
  bench->vendor = served_new_pty ("GLT24064-USB", "8.5");
  bench->other = served_new_pty ("GLK24064-25", "5.9");
}

static void
tear_down (Bench *bench, gconstpointer data)
{
  served_free (bench->vendor);
  served_free (bench->other);
}

/* Runs a shell command in which cli is the program, and $1 and $2 are the ptys. */
static TestRun *
run (Bench *bench, const char *command)
{
  g_autoptr (GString) devices = g_string_new (NULL);
  g_autofree char *shim = g_test_build_filename (G_TEST_BUILT, "device", "modem-lines.so", NULL);
  g_autofree char *failure = g_strdup_printf ("export MODEM_LINES_ERRNO=%d;", bench->failure);
  g_autofree char *script =
      g_strconcat ("ln -sf \"$(readlink \"$1\")\" \"$UMOCKDEV_DIR/dev/ttyUSB0\";"
                   "ln -sf \"$(readlink \"$2\")\" \"$UMOCKDEV_DIR/dev/ttyUSB1\";"
                   "export LD_PRELOAD=\"$3:$LD_PRELOAD\" "
                   "ASAN_OPTIONS=\"$ASAN_OPTIONS:verify_asan_link_order=0\";"
                   "cli () { \"$PANELSMITH_CLI\" \"$@\"; };",
                   bench->failure != 0 ? failure : "", command, NULL);
  g_autofree char *path = NULL;

  if (!bench->vendor_unplugged)
    describe_adapter (devices, 0, "1b3d", "GLT24064-USB");
  describe_adapter (devices, 1, "0403", "Some adapter");
  path = test_scratch_file ("adapters.umockdev", devices->str, -1);
  return TEST_RUN ("umockdev-run", "-d", path, "--", "sh", "-ec", script, "sh", bench->vendor->port,
                   bench->other->port, shim);
}

static void
test_detect (Bench *bench, gconstpointer data)
{
  g_autoptr (TestRun) careful = NULL;
  g_autoptr (TestRun) all = NULL;

  if (!test_need_program ("umockdev-run"))
    return;
  careful = run (bench, "cli detect --list; cli detect");
  assert_status (careful, 0);
  assert_contains (careful->out, "/dev/ttyUSB1     Some adapter\n");
  assert_contains (careful->out, "/dev/ttyUSB0: GLT24064-USB, firmware 8.5, at 19200 baud\n");
  g_assert_cmpuint (served_count_received (bench->other), ==, 0);
  /* Each port is probed on its own thread, and umockdev aborts when two open a port at once. */
  bench->vendor_unplugged = TRUE;
  all = run (bench, "cli detect --all");
  assert_status (all, 0);
  assert_contains (all->out, "/dev/ttyUSB1: GLK24064-25, firmware 5.9");
}

static void
test_transfer (Bench *bench, gconstpointer data)
{
  g_autoptr (GBytes) bytes = test_hex ("11 13 0D 0A 03 1A 7F FF 00 11");
  g_autofree char *file = test_scratch_file ("xon.bin", g_bytes_get_data (bytes, NULL), 10);
  g_autofree char *script = test_scratch_file ("flow.lcd", "pixel 1 1\n", -1);
  g_autofree char *link = test_scratch_path ("usb-by-id");
  g_autofree char *command = g_strdup_printf ("cli device --port '%s' put script 9 '%s' --fast;"
                                              "cli device --port '%s' run '%s' --flow hardware",
                                              link, file, link, script);
  g_autoptr (TestRun) result = NULL;
  g_autoptr (GBytes) stored = NULL;
  struct termios settings;
  int fd;

  if (!test_need_program ("umockdev-run"))
    return;
  g_assert_no_errno (symlink ("/dev/ttyUSB0", link));
  /* As a terminal program may leave the port. */
  fd = open (bench->vendor->port, O_RDWR | O_NOCTTY);
  g_assert_no_errno (tcgetattr (fd, &settings));
  settings.c_iflag |= IXON | IXOFF;
  settings.c_cflag |= CSTOPB | CRTSCTS;
  g_assert_no_errno (tcsetattr (fd, TCSANOW, &settings));
  result = run (bench, command);
  assert_status (result, 0);
  g_assert_cmpstr (result->err, ==, "");
  stored = served_dup_file (bench->vendor, PS_FILE_SCRIPT, 9);
  g_assert_true (stored != NULL && g_bytes_equal (stored, bytes));
  g_assert_no_errno (tcgetattr (fd, &settings));
  g_assert_cmpuint (settings.c_cflag & (CSTOPB | CRTSCTS), ==, 0);
  g_assert_cmpuint (cfgetospeed (&settings), ==, B19200);
  close (fd);
}

static void
test_cannot_open (Bench *bench, gconstpointer data)
{
  static const struct
  {
    int failure;
    const char *command, *advice;
  } cases[] = {
    { EACCES, "cli device --port /dev/ttyUSB0 info", "sudo usermod -aG" },
    { EBUSY, "cli device --port /dev/ttyUSB0 info", "Close the program" },
    { 0, "exec 9<\"$1\"; flock 9; cli device --port /dev/ttyUSB0 info", "Close the program" },
    { 0, "cli device --port \"$1.none\" info", "no such port" },
    { 0, "cli device --port \"$3\" info", "not a serial port" },
  };

  if (!test_need_program ("umockdev-run"))
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TestRun) result = NULL;

      bench->failure = cases[i].failure;
      result = run (bench, cases[i].command);
      assert_status (result, 1);
      assert_contains (result->err, cases[i].advice);
    }
}

static gpointer
unplug_when_used (gpointer served)
{
  /* Detection takes 24 bytes. */
  while (served_count_received (served) < 24)
    g_usleep (2000);
  served_unplug (served);
  return NULL;
}

static void
test_unplug (Bench *bench, gconstpointer data)
{
  g_autoptr (TestRun) result = NULL;
  GThread *thread;

  if (!test_need_program ("umockdev-run"))
    return;
  thread = g_thread_new ("unplug", unplug_when_used, bench->vendor);
  result = run (bench, "cli device --port /dev/ttyUSB0 watch");
  g_thread_join (thread);
  assert_status (result, 1);
  assert_contains (result->err, "unplugged");
}

void
add_port_tests (void)
{
  g_test_add ("/serial/detect", Bench, NULL, set_up, test_detect, tear_down);
  g_test_add ("/serial/transfer", Bench, NULL, set_up, test_transfer, tear_down);
  g_test_add ("/serial/cannot-open", Bench, NULL, set_up, test_cannot_open, tear_down);
  g_test_add ("/serial/unplug", Bench, NULL, set_up, test_unplug, tear_down);
}
