package dev.pajar.compare.internal.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes each label at the first free place in rings around its point, with a line to the point if
 * that is not the first ring.
 */
final class Labels {
  private static final double HEIGHT = Svg.FONT_SIZE + 2;
  private static final double MARKER_RADIUS = 5;
  private static final double FIRST_RING = 9;

  /** Right, left, above and below, then right but half a line lower, then the diagonals. */
  private static final double[][] DIRECTIONS = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, 0.4}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}
  };

  private record Box(double left, double top, double right, double bottom) {
    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  private final Frame frame;
  private final List<Box> taken = new ArrayList<>();

  Labels(Frame frame) {
    this.frame = frame;
  }

  /** Keeps labels off the marker at a point. */
  void avoid(double x, double y) {
    taken.add(new Box(x - MARKER_RADIUS, y - MARKER_RADIUS, x + MARKER_RADIUS, y + MARKER_RADIUS));
  }

  /** Labels a point, unless the whole frame has no room left. */
  void write(String label, double x, double y) {
    String text = Svg.shorten(label, (frame.right - frame.left) / 2);
    double width = Svg.width(text);
    for (double ring = FIRST_RING; ring < frame.right - frame.left; ring += HEIGHT / 2) {
      for (double[] direction : DIRECTIONS) {
        double nearX = x + direction[0] * ring;
        double nearY = y + direction[1] * ring;
        double left = nearX + (direction[0] - 1) * width / 2;
        double top = nearY + (direction[1] - 1) * HEIGHT / 2;
        Box box = new Box(left, top, left + width, top + HEIGHT);
        if (isFree(box)) {
          taken.add(box);
          if (ring > FIRST_RING) {
            frame.svg.line(x, y, nearX, nearY, "#999");
          }
          frame.svg.text(nearX, top + HEIGHT / 2, anchor(direction[0]), text);
          return;
        }
      }
    }
  }

  private static Svg.Anchor anchor(double side) {
    return side > 0 ? Svg.Anchor.START : side < 0 ? Svg.Anchor.END : Svg.Anchor.MIDDLE;
  }

  private boolean isFree(Box box) {
    return box.left > frame.left
        && box.right < frame.right + HEIGHT
        && box.top > frame.top - HEIGHT / 2
        && box.bottom < frame.bottom
        && taken.stream().noneMatch(box::overlaps);
  }
}
