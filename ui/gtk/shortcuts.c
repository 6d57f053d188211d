#include "shortcuts.h"

#include "alert.h"
#include "controls.h"

#define WINDOW PS_SCOPE_WINDOW
#define DESIGN PS_SCOPE_DESIGN
#define CANVAS PS_SCOPE_CANVAS
#define UNDO (PS_SCOPE_WINDOW | PS_SCOPE_INSPECTOR)

/* A row with only a label heads a column. A row without a label is not listed. */
typedef struct
{
  const char *label;
  const char *keys; /* Without an action, this is text to be translated. */
  const char *action;
  PsScope scope;
} Shortcut;

/* clang-format off */
static const Shortcut shortcuts[] = {
  { N_ ("Project") },
  { N_ ("New project"), "<Primary>n", "win.new", WINDOW },
  { N_ ("Open"), "<Primary>o", "win.open", WINDOW },
  { N_ ("Save"), "<Primary>s", "win.save", WINDOW },
  { N_ ("Save as"), "<Primary><Shift>s", "win.save-as", WINDOW },
  { N_ ("Project settings"), "<Primary>comma", "win.settings", WINDOW },
  { N_ ("Export"), "<Primary>e", "win.export", WINDOW },
  { N_ ("Repeat the last export"), "<Primary><Shift>e", "win.export-again", WINDOW },
  { N_ ("Play, or stop playing"), "F5", "win.play", WINDOW },
  { N_ ("Deploy to the display"), "F6", "win.deploy", WINDOW },
  { N_ ("Go to the next problem"), "F8", "design.next-problem", WINDOW },
  { N_ ("Next screen"), "Page_Down", "design.next-screen", CANVAS },
  { N_ ("Previous screen"), "Page_Up", "design.previous-screen", CANVAS },
  { N_ ("Add a screen"), "<Primary><Shift>n", "design.add-screen", DESIGN },
  { N_ ("First page; 2 to 5 for the others"), "<Primary>1", "win.page::design", WINDOW },
  { NULL, "<Primary>2", "win.page::play", WINDOW },
  { NULL, "<Primary>3", "win.page::assets", WINDOW },
  { NULL, "<Primary>4", "win.page::device", WINDOW },
  { NULL, "<Primary>5", "win.page::console", WINDOW },
  { N_ ("Keyboard shortcuts"), "F1|<Primary>question", "win.shortcuts", WINDOW },
  { N_ ("Close the project"), "<Primary>w", "win.close-project", WINDOW },
  { N_ ("Quit"), "<Primary>q", "window.close", WINDOW },

  { N_ ("Editing") },
  { N_ ("Undo"), "<Primary>z", "win.undo", UNDO },
  { N_ ("Redo"), "<Primary><Shift>z|<Primary>y", "win.redo", UNDO },
  { N_ ("Cut"), "<Primary>x", "design.cut", DESIGN },
  { N_ ("Copy"), "<Primary>c", "design.copy", DESIGN },
  { N_ ("Paste"), "<Primary>v", "design.paste", DESIGN },
  { N_ ("Duplicate"), "<Primary>d", "design.duplicate", DESIGN },
  { N_ ("Delete"), "Delete|BackSpace|KP_Delete", "design.delete", DESIGN },
  { N_ ("Edit text"), "Return|KP_Enter", "design.edit-text", CANVAS },
  { N_ ("Rename"), "F2", "design.rename", DESIGN },
  { N_ ("Group"), "<Primary>g", "design.group", DESIGN },
  { N_ ("Ungroup"), "<Primary><Shift>g", "design.ungroup", DESIGN },
  { N_ ("Lock or unlock"), "<Primary>l", "design.lock", DESIGN },
  { N_ ("Hide or show"), "<Primary><Shift>h", "design.hide", DESIGN },
  { N_ ("Bring forward"), "<Primary>Up", "design.forward", DESIGN },
  { N_ ("Send backward"), "<Primary>Down", "design.backward", DESIGN },
  { N_ ("Bring to front"), "<Primary><Shift>Up", "design.to-front", DESIGN },
  { N_ ("Send to back"), "<Primary><Shift>Down", "design.to-back", DESIGN },
  { NULL, "Delete|KP_Delete", "design.delete-screen", PS_SCOPE_SCREENS },
  { NULL, "<Primary>d", "design.duplicate-screen", PS_SCOPE_SCREENS },

  { N_ ("Canvas") },
  { N_ ("Select all"), "<Primary>a", "design.select-all", DESIGN },
  { N_ ("Select nothing"), "Escape", "design.escape", DESIGN },
  { N_ ("Select the next widget"), "period", "design.select-next", CANVAS },
  { N_ ("Select the previous widget"), "comma", "design.select-previous", CANVAS },
  { N_ ("Add to the selection"), N_ ("Shift+Click") },
  { N_ ("Move by 1 pixel"), N_ ("Arrows") },
  { N_ ("Move by 8 pixels"), N_ ("Shift+Arrows") },
  { N_ ("Keep to a line or proportion"), N_ ("Shift+Drag") },
  { N_ ("Drag without snapping"), N_ ("Alt+Drag") },
  { N_ ("Pan"), N_ ("Space+Drag") },
  { N_ ("Zoom in"), "<Primary>plus|<Primary>equal|<Primary>KP_Add", "design.zoom-in", DESIGN },
  { N_ ("Zoom out"), "<Primary>minus|<Primary>KP_Subtract", "design.zoom-out", DESIGN },
  { N_ ("Zoom to fit"), "<Primary>0", "design.zoom(0)", DESIGN },
  { N_ ("Actual size"), "<Primary>9", "design.zoom(1)", DESIGN },
  { N_ ("Pixel grid"), "<Primary>apostrophe", "design.pixel-grid", DESIGN },
  { N_ ("Rulers"), "<Primary>r", "design.rulers", DESIGN },
  { N_ ("Context menu"), "<Shift>F10|Menu", "design.menu", CANVAS },
  { NULL, "Left", "design.nudge((-1,0))", CANVAS },
  { NULL, "Right", "design.nudge((1,0))", CANVAS },
  { NULL, "Up", "design.nudge((0,-1))", CANVAS },
  { NULL, "Down", "design.nudge((0,1))", CANVAS },
  { NULL, "<Shift>Left", "design.nudge((-8,0))", CANVAS },
  { NULL, "<Shift>Right", "design.nudge((8,0))", CANVAS },
  { NULL, "<Shift>Up", "design.nudge((0,-8))", CANVAS },
  { NULL, "<Shift>Down", "design.nudge((0,8))", CANVAS },
  { NULL, "<Alt>Left", "design.pan-left", CANVAS },
  { NULL, "<Alt>Right", "design.pan-right", CANVAS },
  { NULL, "<Alt>Up", "design.pan-up", CANVAS },
  { NULL, "<Alt>Down", "design.pan-down", CANVAS },
};
/* clang-format on */

void
ps_shortcuts_install (GtkWidget *widget, PsScope scope)
{
  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if ((shortcuts[i].scope & scope) != 0)
      ps_add_shortcut (widget, shortcuts[i].keys, shortcuts[i].action);
  if (scope == PS_SCOPE_INSPECTOR)
    ps_capture_shortcuts (widget);
}

char *
ps_shortcuts_describe (const char *text, const char *action)
{
  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].label != NULL && g_strcmp0 (shortcuts[i].action, action) == 0)
      {
        g_autofree char *keys = ps_accelerator_label (shortcuts[i].keys);

        return g_strdup_printf ("%s (%s)", text, keys);
      }
  return g_strdup (text);
}

void
ps_shortcuts_add_to_tooltips (GtkWidget *root)
{
  const char *action =
      GTK_IS_BUTTON (root) ? gtk_actionable_get_action_name (GTK_ACTIONABLE (root)) : NULL;

  if (action != NULL && gtk_widget_get_tooltip_text (root) != NULL)
    {
      g_autofree char *text = ps_shortcuts_describe (gtk_widget_get_tooltip_text (root), action);

      gtk_widget_set_tooltip_text (root, text);
    }
  for (GtkWidget *child = gtk_widget_get_first_child (root); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    ps_shortcuts_add_to_tooltips (child);
}

static void
add_row (GtkGrid *grid, int row, const Shortcut *shortcut)
{
  g_autofree char *keys = shortcut->action != NULL ? ps_accelerator_label (shortcut->keys)
                                                   : g_strdup (_ (shortcut->keys));
  GtkWidget *cap = ps_label_new (keys, "key-cap");

  gtk_widget_set_halign (cap, GTK_ALIGN_END);
  gtk_grid_attach (grid, ps_label_new (_ (shortcut->label), NULL), 0, row, 1, 1);
  gtk_grid_attach (grid, cap, 1, row, 1, 1);
}

void
ps_shortcuts_present (GtkWidget *owner)
{
  GtkWidget *columns = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 32);
  GtkWidget *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", columns, "propagate-natural-width", TRUE,
                    "propagate-natural-height", TRUE, NULL);
  GtkGrid *grid = NULL;
  int row = 0;

  gtk_widget_add_css_class (columns, "page");
  for (gsize i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    if (shortcuts[i].keys == NULL)
      {
        grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 6, "column-spacing", 12, NULL);
        gtk_box_append (GTK_BOX (columns), GTK_WIDGET (grid));
        gtk_grid_attach (grid, ps_label_new (_ (shortcuts[i].label), "title-4"), 0, 0, 2, 1);
        row = 1;
      }
    else if (shortcuts[i].label != NULL)
      add_row (grid, row++, &shortcuts[i]);

  ps_dialog_present (g_object_new (GTK_TYPE_WINDOW, "title", _ ("Keyboard Shortcuts"), "titlebar",
                                   gtk_header_bar_new (), "child", scroller, "resizable", FALSE,
                                   NULL),
                     owner);
}
