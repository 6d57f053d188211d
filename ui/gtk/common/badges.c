#include "badges.h"

#include "controls.h"

void
ps_image_show_kind (GtkImage *image, const PsKind *kind)
{
  g_autofree char *name = g_strdup_printf ("ps-kind-%s-symbolic", kind->name);
  GtkIconTheme *theme =
      gtk_icon_theme_get_for_display (gtk_widget_get_display (GTK_WIDGET (image)));

  if (g_strcmp0 (name, gtk_image_get_icon_name (image)) != 0)
    gtk_image_set_from_icon_name (
        image, gtk_icon_theme_has_icon (theme, name) ? name : "ps-kind-rectangle-symbolic");
}

void
ps_image_show_severity (GtkImage *image, PsSeverity severity)
{
  static const struct
  {
    const char *icon, *style, *name;
  } looks[] = {
    [PS_SEVERITY_NOTE] = { "dialog-information-symbolic", "dim-label", N_ ("Note") },
    [PS_SEVERITY_WARNING] = { "dialog-warning-symbolic", "warning", N_ ("Warning") },
    [PS_SEVERITY_ERROR] = { "dialog-error-symbolic", "error", N_ ("Error") },
  };

  gtk_image_set_from_icon_name (image, looks[severity].icon);
  gtk_widget_set_css_classes (GTK_WIDGET (image), (const char *[]){ looks[severity].style, NULL });
  ps_set_name (image, _ (looks[severity].name));
}

GtkWidget *
ps_problem_line_new (PsSeverity severity, const char *text)
{
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *icon = gtk_image_new (), *label = ps_label_new (text, NULL);

  ps_image_show_severity (GTK_IMAGE (icon), severity);
  gtk_widget_set_valign (icon, GTK_ALIGN_START);
  gtk_widget_set_margin_top (icon, 1);
  g_object_set (label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "hexpand", TRUE,
                "max-width-chars", 20, NULL);
  gtk_box_append (GTK_BOX (line), icon);
  gtk_box_append (GTK_BOX (line), label);
  return line;
}
