#include "session.h"

struct _PsSession
{
  GObject parent_instance;
};

G_DEFINE_FINAL_TYPE (PsSession, ps_session, G_TYPE_OBJECT)

static void
ps_session_class_init (PsSessionClass *class)
{
}

static void
ps_session_init (PsSession *self)
{
}

PsSession *
ps_session_new (void)
{
  return g_object_new (PS_TYPE_SESSION, NULL);
}
