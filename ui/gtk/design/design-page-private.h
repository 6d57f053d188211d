/* What the design page shares with its actions. */
#pragma once

#include "design-page.h"
#include "inspector.h"
#include "problem-list.h"
#include "text-editor.h"

struct _PsDesignPage
{
  GtkBox parent_instance;

  GtkBox *screens_box, *layers_box, *centre;
  GtkOverlay *overlay;
  GtkMenuButton *zoom;
  GMenuModel *context_menu, *screen_menu;

  PsDocument *document;
  GSimpleActionGroup *actions;
  PsCanvas *canvas;
  PsInspector *inspector;
  PsProblemList *problems;
  PsTextEditor *text_editor;
  guint zoom_source;
};

void ps_design_page_add_actions (PsDesignPage *self);
