/* Live Preview: the display follows the canvas, whichever page is shown. */
#include "device-page.h"

#include "device-screen.h"
#include "paint.h"
#include "panel-view.h"

G_DECLARE_FINAL_TYPE (PsLivePage, ps_live_page, PS, LIVE_PAGE, PsDevicePage)

struct _PsLivePage
{
  PsDevicePage parent_instance;

  GtkSwitch *follow;
  GtkWidget *traffic, *read_back, *preview_box, *comparison, *verdict;
  PsPanelView *preview, *actual, *difference;

  /* One frame is on its way at a time, and the next is the canvas as it is by then. */
  gboolean sending, outdated;
  gboolean afresh; /* The next frame is a whole one. */
  guint idle_source;
  gsize cost; /* Of the last frame that changed anything. */
};

G_DEFINE_FINAL_TYPE (PsLivePage, ps_live_page, PS_TYPE_DEVICE_PAGE)

typedef struct
{
  PsImage *frame, *actual;
  gboolean afresh;
  gsize cost;
} Exchange;

static void schedule (PsLivePage *self);

static void
free_exchange (gpointer data)
{
  Exchange *exchange = data;

  ps_image_free (exchange->frame);
  g_clear_pointer (&exchange->actual, ps_image_free);
  g_free (exchange);
}

/* Why the display cannot show the canvas, or NULL if it can. */
static const char *
find_obstacle (PsLivePage *self)
{
  PsDocument *document = ps_page_get_document (self);
  const PsTarget *target = ps_page_get_target (self);
  const PsModel *model =
      document != NULL ? ps_document_get_project (document)->target->model : NULL;

  if (target == NULL)
    return _ ("No display is connected");
  if (model == NULL)
    return _ ("Open a project to see it on the display");
  if (model->width != target->model->width || model->height != target->model->height)
    return _ ("The project is for a display of another size");
  if (ps_session_get_served_address (ps_page_get_session (self)) != NULL)
    return _ ("Paused while the virtual display is served");
  return NULL;
}

static void
refresh (PsDevicePage *page)
{
  PsLivePage *self = PS_LIVE_PAGE (page);
  const PsTarget *target = ps_page_get_target (self);
  const char *obstacle = find_obstacle (self);
  g_autofree char *traffic = NULL;
  gboolean readable;

  if (target == NULL)
    return;
  readable = ps_target_has (target, PS_CMD_READ_SCREEN);
  if (gtk_switch_get_active (self->follow) && self->cost > 0)
    traffic = g_strdup_printf (_ ("The last change took %u bytes; a whole frame takes %u"),
                               (guint) self->cost, (guint) ps_paint_frame_cost (target));
  ps_label_update (self->traffic, obstacle != NULL ? obstacle
                                  : traffic != NULL
                                      ? traffic
                                      : _ ("Shows each edit on the display as you make it"));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "live.read-back", readable);
  gtk_widget_set_tooltip_text (
      self->read_back, readable ? _ ("Read the display’s screen, and compare it with the preview")
                                : _ ("Reading the screen needs firmware 8.1 or later"));
  ps_panel_view_set_panel (self->preview, target->model, ps_page_get_colour (self, target->model));
  ps_panel_view_set_image (self->preview, obstacle == NULL ? ps_page_get_frame (self) : NULL);
}

static gboolean
send_frame (PsLink *link, gpointer data, GError **error)
{
  Exchange *exchange = data;

  if (exchange->afresh)
    ps_link_forget_frame (link);
  return ps_link_show_frame (link, exchange->frame, &exchange->cost, error);
}

static void
on_frame_sent (gpointer owner, gpointer data, const GError *error)
{
  PsLivePage *self = owner;

  self->sending = FALSE;
  if (((Exchange *) data)->cost > 0)
    self->cost = ((Exchange *) data)->cost;
  /* A display that has gone is followed again when it is back. */
  if (error != NULL && error->domain == PS_ERROR && ps_page_get_target (self) != NULL)
    {
      gtk_switch_set_active (self->follow, FALSE);
      ps_report_failure (self, _ ("Live Preview Has Stopped"), error);
    }
  if (self->outdated)
    schedule (self);
  if (gtk_widget_get_mapped (owner))
    refresh (owner);
}

static void
on_idle (gpointer data)
{
  PsLivePage *self = data;
  Exchange *exchange;

  self->idle_source = 0;
  self->outdated = FALSE;
  if (!gtk_switch_get_active (self->follow) || find_obstacle (self) != NULL)
    {
      self->afresh = TRUE;
      return;
    }
  exchange = g_new0 (Exchange, 1);
  exchange->frame = ps_image_copy (ps_page_get_frame (self));
  exchange->afresh = self->afresh;
  self->afresh = FALSE;
  self->sending = TRUE;
  ps_session_run (
      ps_page_get_session (self),
      &(PsJob){ NULL, PS_JOB_DEFAULT, send_frame, on_frame_sent, self, exchange, free_exchange });
}

static void
schedule (PsLivePage *self)
{
  self->outdated = TRUE;
  if (!self->sending && self->idle_source == 0 && gtk_switch_get_active (self->follow))
    self->idle_source = g_idle_add_once (on_idle, self);
}

static void
on_change (PsDevicePage *page)
{
  PsLivePage *self = PS_LIVE_PAGE (page);

  gtk_widget_set_visible (self->preview_box, TRUE);
  gtk_widget_set_visible (self->comparison, FALSE);
  ps_label_update (self->verdict, "");
  schedule (self);
}

static void
on_follow_changed (PsLivePage *self)
{
  self->cost = 0;
  self->afresh = TRUE;
  on_change (PS_DEVICE_PAGE (self));
  refresh (PS_DEVICE_PAGE (self));
}

static gboolean
read_screen (PsLink *link, gpointer data, GError **error)
{
  return (((Exchange *) data)->actual = ps_link_read_screen (link, error)) != NULL;
}

static void
on_screen_read (gpointer owner, gpointer data, const GError *error)
{
  static const PsPanelColour red = { .paper = 0xffffff, .ink = 0xe01b24 };
  PsLivePage *self = owner;
  const Exchange *exchange = data;
  g_autoptr (PsImage) difference = NULL;
  g_autofree char *verdict = NULL;
  guint count;

  if (ps_report_failure (self, _ ("Cannot Read the Screen"), error))
    return;
  difference = ps_image_difference (exchange->frame, exchange->actual);
  count = ps_image_count_ink (difference, ps_image_bounds (difference));
  verdict = g_strdup_printf (
      ngettext ("%u pixel differs from the preview.", "%u pixels differ from the preview.", count),
      count);
  ps_label_update (self->verdict,
                   count > 0 ? verdict : _ ("The display shows the preview exactly."));
  ps_set_style (self->verdict, "warning", count > 0);
  ps_set_style (self->verdict, "success", count == 0);
  ps_panel_view_set_image (self->actual, exchange->actual);
  ps_panel_view_set_panel (self->difference, NULL, &red);
  ps_panel_view_set_image (self->difference, difference);
  gtk_widget_set_visible (self->preview_box, FALSE);
  gtk_widget_set_visible (self->comparison, TRUE);
}

static void
read_back (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsLivePage *self = PS_LIVE_PAGE (widget);
  const PsModel *model = ps_page_get_target (self)->model;
  Exchange *exchange = g_new0 (Exchange, 1);

  exchange->frame = find_obstacle (self) == NULL ? ps_image_copy (ps_page_get_frame (self))
                                                 : ps_image_new (model->width, model->height);
  ps_session_run (ps_page_get_session (self),
                  &(PsJob){ _ ("Reading the screen"), PS_JOB_DEFAULT, read_screen, on_screen_read,
                            self, exchange, free_exchange });
}

static void
on_input (PsLivePage *self, const PsInputEvent *event)
{
  if (event->kind != PS_INPUT_RESET && event->kind != PS_INPUT_SCREEN)
    return;
  /* The display has drawn something else. */
  self->afresh = TRUE;
  if (event->kind == PS_INPUT_RESET)
    schedule (self);
}

static void
bind_session (PsDevicePage *page, PsSession *session)
{
  g_signal_connect_swapped (session, "input", G_CALLBACK (on_input), page);
}

static void
ps_live_page_dispose (GObject *object)
{
  g_clear_handle_id (&PS_LIVE_PAGE (object)->idle_source, g_source_remove);
  G_OBJECT_CLASS (ps_live_page_parent_class)->dispose (object);
}

static void
ps_live_page_class_init (PsLivePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (PS_TYPE_PANEL_VIEW);
  G_OBJECT_CLASS (class)->dispose = ps_live_page_dispose;
  PS_DEVICE_PAGE_CLASS (class)->bind = bind_session;
  PS_DEVICE_PAGE_CLASS (class)->display_changed = on_change;
  PS_DEVICE_PAGE_CLASS (class)->project_changed = on_change;
  PS_DEVICE_PAGE_CLASS (class)->refresh = refresh;
  gtk_widget_class_set_template_from_resource (widget_class, PS_DEVICE_RESOURCE ("live-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, follow);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, traffic);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, read_back);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, preview_box);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, comparison);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, verdict);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, preview);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, actual);
  gtk_widget_class_bind_template_child (widget_class, PsLivePage, difference);
  gtk_widget_class_bind_template_callback (widget_class, on_follow_changed);
  gtk_widget_class_install_action (widget_class, "live.read-back", NULL, read_back);
}

static void
ps_live_page_init (PsLivePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
