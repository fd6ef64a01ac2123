package org.rankstat.report.internal.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rankstat.report.internal.chart.Style;
import org.rankstat.runtime.results.DesignResult;
import org.rankstat.runtime.results.Search;

/** Picks the designs and approximations to draw when there are too many to read. */
public final class Selection {
  /** Of many approximations; fewer than can be told apart, since nobody chose them. */
  private static final int MOST_TELLING = 6;

  private Selection() {}

  /** All designs, or the largest, smallest and most unbalanced, then others evenly between. */
  public static List<DesignResult> designs(List<DesignResult> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    List<Integer> bySize = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      bySize.add(i);
    }
    bySize.sort(Comparator.comparingLong(i -> all.get(i).size().m() + all.get(i).size().n()));
    int last = all.size() - 1;
    Set<Integer> chosen = new LinkedHashSet<>(List.of(bySize.get(last), bySize.get(0)));
    bySize.stream()
        .max(Comparator.comparingDouble(i -> imbalance(all.get(i))))
        .ifPresent(chosen::add);
    for (int parts = 2; chosen.size() < most; parts *= 2) {
      for (int part = 1; part < parts; part += 2) {
        chosen.add(bySize.get((int) ((long) last * part / parts)));
      }
    }
    return chosen.stream().limit(most).sorted().map(all::get).toList();
  }

  private static double imbalance(DesignResult design) {
    return Math.abs(Math.log((double) design.size().m() / (double) design.size().n()));
  }

  /**
   * All labels, or else the most telling at a design: the first, the optima of its first searches,
   * the winners of its verdicts, and those outside sweeps.
   */
  static List<String> approximations(List<String> labels, DesignResult design) {
    if (labels.size() <= Style.DISTINCT) {
      return labels;
    }
    Set<String> telling = new LinkedHashSet<>(labels.subList(0, 1));
    for (Search search : design.searches().stream().limit(1).toList()) {
      telling.add(search.firstLocalOptimum().label());
      telling.add(search.globalOptimum().label());
    }
    design.verdicts().forEach(verdict -> telling.add(verdict.best().approximation()));
    telling.addAll(unswept(labels, design));
    telling.retainAll(Set.copyOf(labels));
    Set<String> chosen = telling.stream().limit(MOST_TELLING).collect(Collectors.toSet());
    return labels.stream().filter(chosen::contains).toList();
  }

  /** The labels that no search at a design passes through. */
  static List<String> unswept(List<String> labels, DesignResult design) {
    Set<String> swept =
        design.searches().stream()
            .flatMap(search -> search.steps().stream())
            .map(Search.Step::label)
            .collect(Collectors.toSet());
    return labels.stream().filter(label -> !swept.contains(label)).toList();
  }
}
