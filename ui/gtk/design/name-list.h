/* What the lists of screens and of layers share: a list view of names whose rows keep themselves up
 * to date, and can be dragged into another order. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

#define PS_TYPE_NAME_LIST (ps_name_list_get_type ())
G_DECLARE_FINAL_TYPE (PsNameList, ps_name_list, PS, NAME_LIST, GtkBox)

typedef struct
{
  const char *title; /* Untranslated. */
  gboolean multiple;
  /* Adds the name of each row, and the position of each selected one. */
  void (*list) (PsDocument *document, GPtrArray *names, GtkBitset *selected);
  void (*select) (PsDocument *document, GtkBitset *selected);
  /* The selected rows were dropped above the row at `position`, which may be the count. */
  void (*move) (PsDocument *document, guint position);
  /* Fills an empty box. */
  void (*set_up_row) (PsDocument *document, GtkBox *row);
  void (*update_row) (PsDocument *document, GtkBox *row, const char *name);
} PsNameListRules;

/* `menu` is the rows' context menu. */
GtkWidget *ps_name_list_new (PsDocument *document, const PsNameListRules *rules, GMenuModel *menu);
/* The name that a row, or anything in one, stands for; NULL while it is out of use. */
const char *ps_name_list_get_row_name (GtkWidget *widget);

GtkWidget *ps_screen_list_new (PsDocument *document, GMenuModel *menu);
GtkWidget *ps_layer_list_new (PsDocument *document, GMenuModel *menu);
