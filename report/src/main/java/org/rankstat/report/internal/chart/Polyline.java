package org.rankstat.report.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An unbroken line in pixels, thinned as it grows. Of the points in one column of pixels only the
 * first, lowest, highest and last are kept, which draws the same picture and loses no extreme.
 */
final class Polyline {
  /** In pixels: how far a point that is left out may be from the line. */
  private static final double TOLERANCE = 0.12;

  record Vertex(int order, double x, double y) {}

  private final List<Vertex> kept = new ArrayList<>();
  private final List<Vertex> column = new ArrayList<>();
  private int added;

  void add(double x, double y) {
    if (!column.isEmpty() && Math.floor(x) != Math.floor(column.get(0).x)) {
      closeColumn();
    }
    Vertex vertex = new Vertex(added++, x, y);
    if (column.isEmpty()) {
      column.addAll(List.of(vertex, vertex, vertex, vertex));
    } else if (y < column.get(1).y) {
      column.set(1, vertex);
    } else if (y > column.get(2).y) {
      column.set(2, vertex);
    }
    column.set(3, vertex);
  }

  private void closeColumn() {
    column.sort(Comparator.comparingInt(Vertex::order));
    for (Vertex vertex : column) {
      if (kept.isEmpty() || kept.get(kept.size() - 1).order != vertex.order) {
        kept.add(vertex);
      }
    }
    column.clear();
  }

  /** The vertices that are needed to draw the line. */
  List<Vertex> finish() {
    closeColumn();
    if (kept.size() < 3) {
      return kept;
    }
    List<Vertex> needed = new ArrayList<>(List.of(kept.get(0)));
    simplify(0, kept.size() - 1, needed);
    return needed;
  }

  /** Douglas and Peucker's rule: split at the furthest point until all are close to a chord. */
  private void simplify(int from, int to, List<Vertex> needed) {
    int furthest = -1;
    double distance = TOLERANCE;
    for (int i = from + 1; i < to; i++) {
      double d = distance(kept.get(i), kept.get(from), kept.get(to));
      if (d > distance) {
        distance = d;
        furthest = i;
      }
    }
    if (furthest < 0) {
      needed.add(kept.get(to));
    } else {
      simplify(from, furthest, needed);
      simplify(furthest, to, needed);
    }
  }

  private static double distance(Vertex point, Vertex start, Vertex end) {
    double dx = end.x - start.x;
    double dy = end.y - start.y;
    double px = point.x - start.x;
    double py = point.y - start.y;
    double squaredLength = dx * dx + dy * dy;
    double along =
        squaredLength == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / squaredLength));
    double offX = px - along * dx;
    double offY = py - along * dy;
    return Math.sqrt(offX * offX + offY * offY);
  }
}
