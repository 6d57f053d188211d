/* The base of the device pane's pages: it follows the session and the document for them. */
#pragma once

#include "alert.h"
#include "controls.h"
#include "document.h"
#include "session.h"

#define PS_DEVICE_RESOURCE(name) "/org/panelsmith/Panelsmith/device/" name

#define PS_TYPE_DEVICE_PAGE (ps_device_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (PsDevicePage, ps_device_page, PS, DEVICE_PAGE, GtkBox)

/* Any of these may be NULL. */
struct _PsDevicePageClass
{
  GtkBoxClass parent_class;

  /* Once, when it gets its session. */
  void (*bind) (PsDevicePage *page, PsSession *session);
  /* A display has been connected, or is so no longer. */
  void (*display_changed) (PsDevicePage *page);
  /* The project, its build or the screen being edited. */
  void (*project_changed) (PsDevicePage *page);
  /* After both of those, and when the page is shown; only while it is shown. */
  void (*refresh) (PsDevicePage *page);
};

void ps_device_page_bind (PsDevicePage *self, PsSession *session);
void ps_device_page_set_document (PsDevicePage *self, PsDocument *document);

/* These take any page. All but the first may return NULL. */
PsSession *ps_page_get_session (gpointer page);
PsDocument *ps_page_get_document (gpointer page);
const PsTarget *ps_page_get_target (gpointer page);
/* The screen being edited. */
const PsImage *ps_page_get_frame (gpointer page);
/* The project's, if the project is for a model that comes in it. */
const PsPanelColour *ps_page_get_colour (gpointer page, const PsModel *model);

/* Tells the user, unless `error` is NULL or a cancellation. Returns whether there was one. */
gboolean ps_report_failure (gpointer owner, const char *heading, const GError *error);
/* Adds a column of labels to a table; `bind` gets each GtkListItem, and `data`. */
GtkColumnViewColumn *ps_add_label_column (GtkColumnView *table, const char *title, GCallback bind,
                                          int data);

GType ps_connect_page_get_type (void);
GType ps_files_page_get_type (void);
GType ps_input_page_get_type (void);
GType ps_live_page_get_type (void);
GType ps_settings_page_get_type (void);
GType ps_virtual_page_get_type (void);
