#include "console.h"

struct _PsConsole
{
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE (PsConsole, ps_console, GTK_TYPE_BOX)

static void
ps_console_class_init (PsConsoleClass *class)
{
}

static void
ps_console_init (PsConsole *self)
{
}

GtkWidget *
ps_console_new (PsSession *session)
{
  return g_object_new (PS_TYPE_CONSOLE, NULL);
}

void
ps_console_set_document (PsConsole *self, PsDocument *document)
{
}

void
ps_console_open (PsConsole *self, const char *path)
{
}

gboolean
ps_console_is_modified (PsConsole *self)
{
  return FALSE;
}
