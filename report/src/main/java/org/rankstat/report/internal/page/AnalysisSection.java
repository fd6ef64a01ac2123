package org.rankstat.report.internal.page;

import static org.rankstat.analysis.TestOptions.ADJUST;
import static org.rankstat.analysis.TestOptions.ALTERNATIVE;
import static org.rankstat.analysis.TestOptions.SHIFT;
import static org.rankstat.analysis.TestOptions.TIES;
import static org.rankstat.analysis.TestOptions.TWO_SIDED_RULE;
import static org.rankstat.datafiles.DataOptions.CONTRASTS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rankstat.analysis.TestSettings;
import org.rankstat.api.Alternative;
import org.rankstat.core.Adjustment;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Messages;
import org.rankstat.options.Words;
import org.rankstat.report.internal.figures.Figure;
import org.rankstat.report.internal.figures.SampleFigures;
import org.rankstat.report.internal.page.AnalysisTable.Entry;
import org.rankstat.report.internal.text.Typeset;
import org.rankstat.runtime.results.AnalysisResult;
import org.rankstat.runtime.results.AnalysisResult.Run;

/** What the page says about one analysis of data. */
final class AnalysisSection {
  private static final int MOST_VERDICT_ROWS = 10;
  private static final int MOST_REMARKS = 30;
  private static final int MOST_VERDICT_REMARKS = 2;

  private final AnalysisResult analysis;
  private final Gallery gallery;
  private final TestSettings settings;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> bySignificance;

  AnalysisSection(AnalysisResult analysis, Gallery gallery) {
    this.analysis = analysis;
    this.gallery = gallery;
    settings = analysis.runs().get(0).findings().settings();
    for (Run run : analysis.runs()) {
      run.findings().rows().forEach(finding -> entries.add(new Entry(run, finding)));
    }
    bySignificance = entries.stream().sorted(Comparator.comparingDouble(Entry::log10p)).toList();
  }

  Section build(String anchor, int mostPicturedPairs) {
    List<String> remarks = Warnings.of(entries);
    List<Passage> blocks =
        List.of(
            Passage.of("Results", method())
                .with(table(HtmlTable.MOST_ROWS, false))
                .withRemarks(Warnings.first(remarks, MOST_REMARKS, "results.json")),
            pictures(mostPicturedPairs));
    Passage verdict =
        Passage.of("", "")
            .with(table(MOST_VERDICT_ROWS, true))
            .withRemarks(Warnings.first(remarks, MOST_VERDICT_REMARKS, "the section below"));
    return new Section(
        anchor,
        analysis.name(),
        about(),
        analysis.description(),
        verdict,
        blocks.stream().filter(Passage::hasContent).toList());
  }

  private HtmlTable table(int mostRows, boolean brief) {
    if (entries.size() <= mostRows) {
      return AnalysisTable.of(entries, brief, "");
    }
    String note =
        "The "
            + mostRows
            + " smallest p-values of "
            + entries.size()
            + (brief ? "." : "; results.json has all.");
    return AnalysisTable.of(bySignificance.subList(0, mostRows), brief, note);
  }

  private String about() {
    if (analysis.file().isEmpty() || entries.isEmpty()) {
      return hypothesis();
    }
    NamedSamples first = entries.get(0).finding().samples();
    int pairs = analysis.runs().get(0).findings().rows().size();
    String what = settings.many() ? Messages.count(pairs, "pair") + " of samples" : first.column();
    return what
        + " in "
        + analysis.file()
        + ": x is "
        + (first.contrast() ? "each group in turn" : first.xLabel())
        + " and y is "
        + (first.contrast() ? "all the others" : first.yLabel())
        + ". "
        + hypothesis();
  }

  private String hypothesis() {
    if (settings.get(ALTERNATIVE) == Alternative.TWO_SIDED) {
      return "Two-sided, by "
          + (settings.get(TWO_SIDED_RULE) == TwoSidedRule.DOUBLED
              ? "doubling the smaller tail."
              : "distance from the mean.");
    }
    return settings.get(ALTERNATIVE) == Alternative.GREATER
        ? "One-sided: x is larger than y, or more spread out in a test of scale."
        : "One-sided: x is smaller than y, or less spread out in a test of scale.";
  }

  private String method() {
    StringBuilder text = new StringBuilder("Ties get " + Words.of(settings.get(TIES)) + ".");
    settings
        .confidence()
        .ifPresent(
            level ->
                text.append(
                    " Estimates are of x relative to y, with intervals at a nominal "
                        + Typeset.full(100 * level)
                        + "%."));
    if (settings.get(SHIFT) != 0) {
      text.append(" A shift of " + Typeset.full(settings.get(SHIFT)) + " is subtracted from x.");
    }
    if (settings.centered()) {
      text.append(" Each sample is centred on its median.");
    }
    if (!settings.rounding().isEmpty()) {
      text.append(" Values are rounded to " + settings.rounding() + ".");
    }
    if (settings.many() && settings.get(ADJUST) != Adjustment.NONE) {
      text.append(
          " The adjustment is "
              + settings.adjustmentTitle()
              + ", within each test and method."
              + (settings.options().has(CONTRASTS)
                  ? " The rows of all groups are one family."
                  : ""));
    }
    return text.toString();
  }

  private Passage pictures(int most) {
    Set<NamedSamples> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<NamedSamples> pairs = new ArrayList<>();
    boolean cut = analysis.runs().get(0).findings().rows().size() > most;
    for (Entry entry : cut ? bySignificance : entries) {
      NamedSamples pair = entry.finding().samples();
      if (pairs.size() < most && pair.problem() == null && seen.add(pair)) {
        pairs.add(pair);
      }
    }
    List<Gallery.Plate> plates = new ArrayList<>();
    for (NamedSamples pair : pairs) {
      String name = AnalysisTable.name(pair);
      SampleFigures drawings =
          new SampleFigures(name.isEmpty() ? analysis.name() : analysis.name() + ": " + name, pair);
      Map<String, Figure> figures = new LinkedHashMap<>();
      figures.put(settings.many() ? name + "-samples" : "samples", drawings.values());
      if (!settings.many()) {
        figures.put("distributions", drawings.distributions());
      }
      plates.addAll(gallery.add(analysis.name(), figures));
    }
    boolean altered =
        settings.get(SHIFT) != 0 || settings.centered() || !settings.rounding().isEmpty();
    String paragraph =
        (cut ? "The " + Messages.count(pairs.size(), "pair") + " with the smallest p-values. " : "")
            + (altered ? "Values are shown as read, before any shift, centring or rounding." : "");
    return Passage.of("The samples", paragraph.strip()).withFigures(plates);
  }
}
