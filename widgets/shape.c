#include "shape.h"

#include "kind.h"
#include "shapes.h"

GByteArray *
ps_shape_begin_native (PsScene *scene, PsCommandId command, PsRect box, const char *obstacle)
{
  GByteArray *out;

  if (!ps_scene_int (scene, "native"))
    return NULL;
  if (!ps_target_has (scene->target, command))
    obstacle = _ ("This firmware has no command for it, so it is sent as exact pixels.");
  else if (!ps_scene_holds (scene, box))
    obstacle = _ ("The firmware cannot draw off the screen, so it is sent as exact pixels.");
  if (obstacle != NULL)
    {
      ps_scene_report (scene, PS_SEVERITY_NOTE, "not-native", "%s", obstacle);
      return NULL;
    }
  out = ps_scene_commands (scene, box, NULL);
  PS_ENCODE (out, scene->target, PS_CMD_SET_COLOUR, ps_scene_int (scene, "colour"));
  return out;
}

void
ps_shape_end_native (PsScene *scene, GByteArray *out)
{
  ps_scene_assume (scene,
                   _ ("The firmware draws it: the pixels of its curves and slants are assumed."));
  if (!ps_scene_int (scene, "colour"))
    PS_ENCODE (out, scene->target, PS_CMD_SET_COLOUR, TRUE);
}

void
ps_shape_draw_lines (PsScene *scene, int x, int y, const int *points, guint count)
{
  PsRect box = ps_scene_static_box (scene);
  gboolean ink = ps_scene_int (scene, "colour");
  GByteArray *out = ps_shape_begin_native (scene, PS_CMD_LINE, box, NULL);
  PsImage *art = NULL;

  for (const int *p = points; p + 2 < points + 2 * count; p += 2)
    {
      int x1 = x + p[0], y1 = y + p[1], x2 = x + p[2], y2 = y + p[3];

      if (out != NULL && p == points)
        PS_ENCODE (out, scene->target, PS_CMD_LINE, x1, y1, x2, y2);
      else if (out != NULL)
        PS_ENCODE (out, scene->target, PS_CMD_LINE_TO, x2, y2);
      else if (count == 2 && (x1 == x2 || y1 == y2))
        ps_scene_fill (scene, box, ink);
      else
        {
          if (art == NULL)
            art = ps_scene_art (scene, &box, ink);
          ps_draw_line (art, x1 - box.x, y1 - box.y, x2 - box.x, y2 - box.y, TRUE);
        }
    }
  if (out != NULL)
    ps_shape_end_native (scene, out);
}

void
ps_shape_draw_ellipse (PsScene *scene)
{
  PsRect box = ps_scene_static_box (scene), area = box;
  gboolean filled = ps_scene_int (scene, "filled"), round = box.width == box.height;
  PsCommandId circle = filled ? PS_CMD_FILL_CIRCLE : PS_CMD_CIRCLE;
  PsCommandId ellipse = filled ? PS_CMD_FILL_ELLIPSE : PS_CMD_ELLIPSE;
  int rx = box.width / 2, ry = box.height / 2;
  GByteArray *out = ps_shape_begin_native (
      scene, ellipse, box,
      box.width % 2 == 1 && box.height % 2 == 1
          ? NULL
          : _ ("The firmware draws only odd sizes, so it is sent as exact pixels."));
  PsImage *art;

  if (out != NULL)
    {
      if (round)
        PS_ENCODE (out, scene->target, circle, box.x + rx, box.y + ry, rx);
      else
        PS_ENCODE (out, scene->target, ellipse, box.x + rx, box.y + ry, rx, ry);
      ps_shape_end_native (scene, out);
      return;
    }
  art = ps_scene_art (scene, &area, ps_scene_int (scene, "colour"));
  ps_draw_ellipse (art, (PsRect){ box.x - area.x, box.y - area.y, box.width, box.height }, filled,
                   TRUE);
}

void
ps_shape_draw_rounded (PsScene *scene, PsRect box, int radius, gboolean filled, gboolean ink)
{
  PsRect area = box;
  PsImage *art;

  if (radius == 0)
    {
      (filled ? ps_scene_fill : ps_scene_outline) (scene, box, ink);
      return;
    }
  art = ps_scene_art (scene, &area, ink);
  ps_draw_rounded (art, (PsRect){ box.x - area.x, box.y - area.y, box.width, box.height }, radius,
                   filled, TRUE);
}

void
ps_shape_draw_nine_slice (PsScene *scene, const PsAsset *asset, PsRect box)
{
  PsNineSlice mask_slice = *asset->nine_slice;
  g_autoptr (PsImage) image = ps_nine_slice_render (asset->nine_slice, box.width, box.height);
  g_autoptr (PsImage) mask = NULL;

  mask_slice.image = asset->mask;
  if (asset->mask != NULL)
    mask = ps_nine_slice_render (&mask_slice, box.width, box.height);
  ps_scene_picture (scene, image, mask, box.x, box.y);
}
