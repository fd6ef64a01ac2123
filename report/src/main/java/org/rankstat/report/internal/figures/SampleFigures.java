package org.rankstat.report.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rankstat.api.TieGroups;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.report.internal.chart.Axis;
import org.rankstat.report.internal.chart.Axis.Tick;
import org.rankstat.report.internal.chart.Chart;
import org.rankstat.report.internal.chart.LinearAxis;
import org.rankstat.report.internal.chart.NamedAxis;
import org.rankstat.report.internal.chart.Points;
import org.rankstat.report.internal.chart.Series;
import org.rankstat.report.internal.chart.Span;
import org.rankstat.report.internal.chart.Style;
import org.rankstat.report.internal.text.Typeset;

/** Pictures of two samples. Each sample has a lane of height 1, with x above y. */
public final class SampleFigures {
  private static final int CELLS = 60;
  private static final int TALLEST_STACK = 14;
  private static final double STACK_HEIGHT = 0.6;
  private static final double BOX_CENTRE = -0.16;
  private static final double BOX_HALF_HEIGHT = 0.07;

  private final String subtitle;
  private final NamedSamples pair;
  private final TieGroups groups;
  private final List<SampleValues> samples;
  private final Span span;

  /** Both samples must have a value. */
  public SampleFigures(String subtitle, NamedSamples pair) {
    this.subtitle = subtitle;
    this.pair = pair;
    groups = pair.x().pooledWith(pair.y());
    samples =
        List.of(new SampleValues(groups, groups::xCount), new SampleValues(groups, groups::yCount));
    span = Span.of(groups.size(), groups::value);
  }

  /** Every observation as a dot, or bars where they are too many, above a box plot. */
  public Figure values() {
    List<long[]> cells = samples.stream().map(this::countByCell).toList();
    boolean dots =
        cells.stream().flatMapToLong(Arrays::stream).allMatch(count -> count <= TALLEST_STACK);
    double tallestShare = Math.max(tallestShare(0, cells), tallestShare(1, cells));
    List<Series> series = new ArrayList<>();
    for (int s = 0; s < 2; s++) {
      SampleValues sample = samples.get(s);
      double lane = 1 - s;
      Style style = Style.of(s, 0);
      series.add(
          dots
              ? Series.markers(legend(s), style, dots(sample, lane))
              : Series.line(
                  legend(s), style.solid(4.5), bars(sample, cells.get(s), lane, tallestShare)));
      series.add(Series.line("", style.solid(1.2), box(sample, lane + BOX_CENTRE)));
      series.add(Series.line("", style.solid(3), median(sample, lane + BOX_CENTRE)));
    }
    Axis lanes =
        new NamedAxis(
            "",
            new Span(-0.32, 1.68),
            List.of(new Tick(1, pair.xLabel()), new Tick(0, pair.yLabel())));
    String caption =
        (dots ? "Each dot is an observation." : "Bars show each sample's relative frequencies.")
            + " Boxes span the quartiles, with the median in bold and whiskers to the extremes.";
    return figure("The two samples", lanes, series, caption);
  }

  /** The two empirical distribution functions, which are all that a rank test sees. */
  public Figure distributions() {
    List<Series> series =
        List.of(
            Series.line(legend(0), Style.of(0), samples.get(0).distribution()),
            Series.line(legend(1), Style.of(1), samples.get(1).distribution()));
    return figure(
        "Empirical distribution functions",
        LinearAxis.over("Share at or below the value", new Span(0, 1)),
        series,
        "A shift moves a curve sideways; more spread flattens it.");
  }

  private Figure figure(String title, Axis y, List<Series> series, String caption) {
    Axis x = LinearAxis.over(pair.column().isEmpty() ? "Value" : pair.column(), span);
    Figure figure = new Figure(new Chart(title, subtitle, x, y, series), List.of(caption));
    boolean infinite =
        Double.isInfinite(groups.value(0)) || Double.isInfinite(groups.value(groups.size() - 1));
    return infinite ? figure.noting("Infinite values lie off the plot.") : figure;
  }

  private String legend(int s) {
    SampleValues sample = samples.get(s);
    return (s == 0 ? pair.xLabel() + " (m = " : pair.yLabel() + " (n = ")
        + sample.size()
        + ", median "
        + Typeset.rounded(sample.quartile(2), 6)
        + ")";
  }

  private int cell(double value) {
    return span.high() > span.low() ? (int) Math.round(span.fraction(value) * CELLS) : 0;
  }

  private long[] countByCell(SampleValues sample) {
    long[] counts = new long[CELLS + 1];
    for (int i = 0; i < sample.distinct(); i++) {
      if (Double.isFinite(sample.value(i))) {
        counts[cell(sample.value(i))] += sample.count(i);
      }
    }
    return counts;
  }

  private double tallestShare(int s, List<long[]> cells) {
    return (double) Arrays.stream(cells.get(s)).max().orElse(0) / (double) samples.get(s).size();
  }

  private Points dots(SampleValues sample, double lane) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    int[] stacked = new int[CELLS + 1];
    for (int i = 0; i < sample.distinct(); i++) {
      double value = sample.value(i);
      for (long k = 0; Double.isFinite(value) && k < sample.count(i); k++) {
        x.add(value);
        y.add(lane + STACK_HEIGHT * stacked[cell(value)]++ / TALLEST_STACK);
      }
    }
    return Points.of(x.build().toArray(), y.build().toArray());
  }

  /**
   * A bar stands at its cell's only value where it can, so that rounded data keep their spacing.
   */
  private Points bars(SampleValues sample, long[] counts, double lane, double tallestShare) {
    double[] x = new double[CELLS + 1];
    Arrays.fill(x, Double.NaN);
    for (int i = 0; i < sample.distinct(); i++) {
      double value = sample.value(i);
      if (Double.isFinite(value)) {
        int cell = cell(value);
        double share = (double) cell / CELLS;
        boolean alone = groups.size() <= 2 * CELLS && sample.count(i) == counts[cell];
        x[cell] = alone ? value : span.low() * (1 - share) + span.high() * share;
      }
    }
    double scale = STACK_HEIGHT / tallestShare / (double) sample.size();
    return new Points(x.length, cell -> x[cell], cell -> lane + scale * (double) counts[cell])
        .stems(lane);
  }

  private static Points box(SampleValues sample, double y) {
    double low = sample.quartile(1);
    double high = sample.quartile(3);
    double top = y + BOX_HALF_HEIGHT;
    double bottom = y - BOX_HALF_HEIGHT;
    double gap = Double.NaN;
    return Points.of(
        new double[] {
          sample.value(0),
          low,
          gap,
          low,
          high,
          high,
          low,
          low,
          gap,
          high,
          sample.value(sample.distinct() - 1)
        },
        new double[] {y, y, gap, top, top, bottom, bottom, top, gap, y, y});
  }

  private static Points median(SampleValues sample, double y) {
    double median = sample.quartile(2);
    return Points.of(
        new double[] {median, median}, new double[] {y - BOX_HALF_HEIGHT, y + BOX_HALF_HEIGHT});
  }
}
