#include "pixel-editor.h"

#include "bitmap-file.h"
#include "panel-parts.h"

struct _PsPixelEditor
{
  GtkBox parent_instance;

  GtkBox *toolbar, *footer, *size_box;
  GtkScrolledWindow *scroller;
  GtkLabel *position;
  GtkWidget *pens;
  GtkSpinButton *width, *height;
  PsPixelCanvas *canvas;
  PsAssetCursor *cursor;
  PsSketchTool tool;
};

G_DEFINE_FINAL_TYPE (PsPixelEditor, ps_pixel_editor, GTK_TYPE_BOX)

typedef struct
{
  const char *icon, *name, *action, *key;
} Button;

static const Button tools[] = {
  [PS_SKETCH_PENCIL] = { "document-edit-symbolic", N_ ("Pencil"), "sketch.tool(0)", "p" },
  [PS_SKETCH_LINE] = { "ps-kind-line-symbolic", N_ ("Line"), "sketch.tool(1)", "l" },
  [PS_SKETCH_RECTANGLE] = { "ps-kind-rectangle-symbolic", N_ ("Rectangle"), "sketch.tool(2)", "r" },
  [PS_SKETCH_BOX] = { "ps-sketch-box-symbolic", N_ ("Filled Rectangle"), "sketch.tool(3)", "b" },
  [PS_SKETCH_FILL] = { "ps-sketch-fill-symbolic", N_ ("Fill"), "sketch.tool(4)", "f" },
};

static const Button changes[] = {
  { "go-previous-symbolic", N_ ("Shift Left"), "pixels.shift((-1,0))", "<Shift>Left" },
  { "go-next-symbolic", N_ ("Shift Right"), "pixels.shift((1,0))", "<Shift>Right" },
  { "go-up-symbolic", N_ ("Shift Up"), "pixels.shift((0,-1))", "<Shift>Up" },
  { "go-down-symbolic", N_ ("Shift Down"), "pixels.shift((0,1))", "<Shift>Down" },
  { "ps-sketch-invert-symbolic", N_ ("Invert"), "pixels.invert", "i" },
};

static const Button zooms[] = {
  { "zoom-out-symbolic", N_ ("Zoom Out"), "pixels.zoom(-1)", "minus" },
  { "zoom-fit-best-symbolic", N_ ("Zoom to Fit"), "pixels.zoom(0)", "0" },
  { "zoom-in-symbolic", N_ ("Zoom In"), "pixels.zoom(1)", "plus|equal" },
};

static PsSketch *
get_sketch (PsPixelEditor *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);

  return asset != NULL ? ps_asset_get_sketch (asset, ps_asset_cursor_get_part (self->cursor))
                       : NULL;
}

static void
put_sketch (PsPixelEditor *self, const PsSketch *sketch, const char *label, gboolean merge)
{
  PsAsset *asset = ps_asset_cursor_begin (self->cursor);

  ps_asset_set_sketch (asset, ps_asset_cursor_get_part (self->cursor), sketch);
  ps_asset_cursor_commit (self->cursor, asset, label, merge);
}

static void
update_tool (PsPixelEditor *self)
{
  guint pen = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->pens));

  ps_pixel_canvas_set_tool (self->canvas, self->tool, pen <= PS_PEN_CLEAR ? pen : PS_PEN_INK);
}

static void
update (PsPixelEditor *self)
{
  const PsAsset *asset = ps_asset_cursor_get_asset (self->cursor);
  g_autoptr (PsSketch) sketch = get_sketch (self);
  guint pen = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->pens));
  const char *pens[] = { _ ("Ink"), _ ("Paper"), _ ("Transparent"), NULL };

  if (sketch == NULL)
    return;
  if (ps_asset_option_use (asset->type) != PS_RECIPE_FOR_STILL)
    pens[PS_PEN_CLEAR] = NULL;
  ps_drop_down_fill (self->pens, pens, pen <= PS_PEN_CLEAR && pens[pen] != NULL ? pen : PS_PEN_INK);
  ps_spin_update (self->width, sketch->ink->width, PS_MAX_BITMAP_SIZE, self);
  ps_spin_update (self->height, sketch->ink->height, PS_MAX_BITMAP_SIZE, self);
  /* A conversion decides the height of a font that has a source. */
  gtk_widget_set_sensitive (GTK_WIDGET (self->height),
                            asset->font == NULL || asset->recipe->sources == NULL);
}

static void
on_pointed (PsPixelEditor *self)
{
  int x, y;
  g_autofree char *text = ps_pixel_canvas_get_point (self->canvas, &x, &y)
                              ? g_strdup_printf ("%d, %d", x, y)
                              : g_strdup ("");

  ps_label_update (self->position, text);
}

static void
on_size (PsPixelEditor *self)
{
  g_autoptr (PsSketch) sketch = get_sketch (self);

  ps_sketch_resize (sketch, gtk_spin_button_get_value_as_int (self->width),
                    gtk_spin_button_get_value_as_int (self->height));
  put_sketch (self, sketch, _ ("Resize"), TRUE);
}

static void
on_tool (GSimpleAction *action, GVariant *state, gpointer data)
{
  PsPixelEditor *self = data;

  g_simple_action_set_state (action, state);
  self->tool = g_variant_get_int32 (state);
  update_tool (self);
}

static void
shift (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autoptr (PsSketch) sketch = get_sketch (PS_PIXEL_EDITOR (widget));
  int dx, dy;

  g_variant_get (parameter, "(ii)", &dx, &dy);
  ps_sketch_shift (sketch, dx, dy);
  put_sketch (PS_PIXEL_EDITOR (widget), sketch, _ ("Shift Pixels"), TRUE);
}

static void
invert (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_autoptr (PsSketch) sketch = get_sketch (PS_PIXEL_EDITOR (widget));

  ps_sketch_invert (sketch);
  put_sketch (PS_PIXEL_EDITOR (widget), sketch, _ ("Invert"), FALSE);
}

static void
zoom (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PsPixelCanvas *canvas = PS_PIXEL_EDITOR (widget)->canvas;
  int direction = g_variant_get_int32 (parameter), now = ps_pixel_canvas_get_zoom (canvas);

  ps_pixel_canvas_set_zoom (canvas, direction != 0 ? MAX (now + direction * (now / 3 + 1), 1) : 0);
}

static void
add_buttons (PsPixelEditor *self, GtkBox *box, const Button *buttons, gsize count, GType type)
{
  for (const Button *button = buttons; button < buttons + count; button++)
    {
      g_autofree char *key = ps_accelerator_label (button->key);
      g_autofree char *tooltip = g_strdup_printf ("%s (%s)", _ (button->name), key);
      GtkWidget *widget = g_object_new (type, "icon-name", button->icon, "has-frame", FALSE,
                                        "focus-on-click", FALSE, "tooltip-text", tooltip, NULL);

      gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (widget), button->action);
      ps_set_name (widget, _ (button->name));
      gtk_box_append (box, widget);
      ps_add_shortcut (self->canvas, button->key, button->action);
    }
}

static void
add_tools (PsPixelEditor *self)
{
  static const GActionEntry entries[] = { { "tool", NULL, "i", "0", on_tool } };
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (actions), entries, G_N_ELEMENTS (entries), self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "sketch", G_ACTION_GROUP (actions));
  add_buttons (self, self->toolbar, tools, G_N_ELEMENTS (tools), GTK_TYPE_TOGGLE_BUTTON);
  gtk_box_append (self->toolbar, gtk_separator_new (GTK_ORIENTATION_VERTICAL));
  self->pens = gtk_drop_down_new_from_strings ((const char *const[]){ NULL });
  gtk_widget_set_size_request (self->pens, 130, -1);
  gtk_widget_add_css_class (gtk_widget_get_first_child (self->pens), "text-button");
  gtk_widget_set_tooltip_text (self->pens, _ ("What to draw with; the right button draws paper"));
  ps_set_name (self->pens, _ ("Colour"));
  g_signal_connect_swapped (self->pens, "notify::selected", G_CALLBACK (update_tool), self);
  gtk_box_append (self->toolbar, self->pens);
  gtk_box_append (self->toolbar, gtk_separator_new (GTK_ORIENTATION_VERTICAL));
  add_buttons (self, self->toolbar, changes, G_N_ELEMENTS (changes), GTK_TYPE_BUTTON);
  add_buttons (self, self->footer, zooms, G_N_ELEMENTS (zooms), GTK_TYPE_BUTTON);
}

static GtkSpinButton *
add_size (PsPixelEditor *self, const char *name)
{
  GtkSpinButton *spin = ps_spin_new (1, PS_MAX_BITMAP_SIZE, 1, G_CALLBACK (on_size), self);

  ps_set_name (spin, name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (spin), name);
  gtk_box_append (self->size_box, GTK_WIDGET (spin));
  return spin;
}

static gboolean
ps_pixel_editor_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PS_PIXEL_EDITOR (widget)->canvas));
}

static void
ps_pixel_editor_class_init (PsPixelEditorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->grab_focus = ps_pixel_editor_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/panelsmith/Panelsmith/assets/pixel-editor.ui");
  gtk_widget_class_bind_template_child (widget_class, PsPixelEditor, toolbar);
  gtk_widget_class_bind_template_child (widget_class, PsPixelEditor, footer);
  gtk_widget_class_bind_template_child (widget_class, PsPixelEditor, size_box);
  gtk_widget_class_bind_template_child (widget_class, PsPixelEditor, scroller);
  gtk_widget_class_bind_template_child (widget_class, PsPixelEditor, position);
  gtk_widget_class_install_action (widget_class, "pixels.shift", "(ii)", shift);
  gtk_widget_class_install_action (widget_class, "pixels.invert", NULL, invert);
  gtk_widget_class_install_action (widget_class, "pixels.zoom", "i", zoom);
}

static void
ps_pixel_editor_init (PsPixelEditor *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->width = add_size (self, _ ("Width"));
  gtk_box_append (self->size_box, ps_label_new ("×", "dim-label"));
  self->height = add_size (self, _ ("Height"));
}

GtkWidget *
ps_pixel_editor_new (PsAssetCursor *cursor)
{
  PsPixelEditor *self = g_object_new (PS_TYPE_PIXEL_EDITOR, NULL);
  GtkAdjustment *scrolls[] = { gtk_scrolled_window_get_hadjustment (self->scroller),
                               gtk_scrolled_window_get_vadjustment (self->scroller) };

  self->cursor = cursor;
  self->canvas = PS_PIXEL_CANVAS (ps_pixel_canvas_new (cursor));
  gtk_scrolled_window_set_child (self->scroller, GTK_WIDGET (self->canvas));
  gtk_viewport_set_scroll_to_focus (GTK_VIEWPORT (gtk_scrolled_window_get_child (self->scroller)),
                                    FALSE);
  /* The canvas draws only what is in view. */
  for (gsize i = 0; i < G_N_ELEMENTS (scrolls); i++)
    {
      g_signal_connect_object (scrolls[i], "value-changed", G_CALLBACK (gtk_widget_queue_draw),
                               self->canvas, G_CONNECT_SWAPPED);
      g_signal_connect_object (scrolls[i], "changed", G_CALLBACK (gtk_widget_queue_draw),
                               self->canvas, G_CONNECT_SWAPPED);
    }
  g_signal_connect_object (self->canvas, "pointed", G_CALLBACK (on_pointed), self,
                           G_CONNECT_SWAPPED);
  add_tools (self);
  ps_asset_cursor_watch (cursor, G_CALLBACK (update), self);
  return GTK_WIDGET (self);
}
