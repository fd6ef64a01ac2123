package org.rankstat.report.internal.figures;

import java.util.HashMap;
import java.util.Map;
import org.rankstat.report.internal.chart.Style;

/** Gives each approximation one look for a whole report, in the order of first use. */
public final class Palette {
  private final Map<String, Integer> places = new HashMap<>();

  int place(String label) {
    return places.computeIfAbsent(label, first -> places.size());
  }

  Style style(String label) {
    return Style.of(place(label));
  }
}
