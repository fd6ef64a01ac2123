package org.rankstat.cli;

import static org.rankstat.analysis.TestOptions.ALTERNATIVE;
import static org.rankstat.analysis.TestOptions.SHIFT;
import static org.rankstat.analysis.TestOptions.STRATA_RANKS;
import static org.rankstat.analysis.TestOptions.STRATA_WEIGHTS;
import static org.rankstat.analysis.TestOptions.TIES;
import static org.rankstat.analysis.TestOptions.TWO_SIDED_RULE;
import static org.rankstat.analysis.TestOptions.ZEROS;
import static org.rankstat.datafiles.DataOptions.BY;
import static org.rankstat.datafiles.DataOptions.GROUP;
import static org.rankstat.datafiles.DataOptions.LEVELS;
import static org.rankstat.datafiles.DataOptions.PAIRED;
import static org.rankstat.datafiles.DataOptions.STRATA;
import static org.rankstat.datafiles.DataOptions.VALUE;
import static org.rankstat.options.Messages.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.Findings;
import org.rankstat.analysis.TestDesign;
import org.rankstat.analysis.TestOptions;
import org.rankstat.analysis.TestSettings;
import org.rankstat.api.Alternative;
import org.rankstat.api.Estimate;
import org.rankstat.api.Explanation;
import org.rankstat.api.GroupsStatistic;
import org.rankstat.api.TieRule;
import org.rankstat.core.GroupsResult;
import org.rankstat.core.PairedResult;
import org.rankstat.core.Result;
import org.rankstat.core.StratifiedResult;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.core.ZeroRule;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Messages;
import org.rankstat.options.Numbers;
import org.rankstat.options.OptionValues;
import org.rankstat.options.Words;

/** Findings for a person to read: what was asked, then one result or a table of many. */
final class FindingText {
  static final int DIGITS = 4;
  private static final int MAX_STRATA = 50;

  private final Findings findings;
  private final Claims claims;
  private final TestSettings settings;
  private final OptionValues options;
  private final MethodText methods;
  private final NamedSamples first;

  FindingText(Findings findings, MethodText methods) {
    this.findings = findings;
    this.methods = methods;
    claims = new Claims(findings);
    settings = findings.settings();
    options = settings.options();
    first = findings.rows().get(0).samples();
  }

  void print(Console console) throws IOException {
    console.line(title());
    console.line("");
    if (settings.many()) {
      printMany(console);
      return;
    }
    Result result = Objects.requireNonNull(findings.rows().get(0).result());
    if (findings.explanation() != null) {
      printWorking(findings.explanation(), console);
    }
    TextTable facts = new TextTable();
    addSamples(result, facts);
    addQuestion(facts);
    addAnswer(result, facts);
    facts.print(console);
    if (result instanceof GroupsResult groups) {
      printGroups(groups, console);
    } else if (result instanceof StratifiedResult stratified) {
      printStrata(stratified.strata(), console);
    }
  }

  private void printGroups(GroupsResult result, Console console) throws IOException {
    TextTable table = new TextTable();
    table.add("group", "n", "mean rank");
    for (int group = 0; group < result.sizes().size(); group++) {
      table.add(
          first.labels().get(group),
          result.sizes().get(group).toString(),
          Numbers.rounded(result.meanRanks().get(group), DIGITS));
    }
    console.line("");
    table.print(console);
  }

  private static void printStrata(List<StratifiedResult.Stratum> strata, Console console)
      throws IOException {
    Set<String> effects = strata.get(0).effects().keySet();
    TextTable table = new TextTable();
    table.add(
        Stream.concat(Stream.of("stratum", "m", "n"), effects.stream().map(Words::ofCamelCase))
            .toList());
    for (StratifiedResult.Stratum stratum :
        strata.subList(0, Math.min(MAX_STRATA, strata.size()))) {
      table.add(
          Stream.concat(
                  Stream.of(stratum.name(), Long.toString(stratum.m()), Long.toString(stratum.n())),
                  effects.stream()
                      .map(
                          name ->
                              Numbers.rounded(
                                  stratum.effects().getOrDefault(name, Double.NaN), DIGITS)))
              .toList());
    }
    console.line("");
    table.print(console);
    if (strata.size() > MAX_STRATA) {
      console.line("  (" + (strata.size() - MAX_STRATA) + " more; --format json lists all)");
    }
  }

  private String title() {
    String values =
        settings.many() && options.get(VALUE).size() != 1 ? "each column" : first.column();
    return findings.title()
        + (options.has(GROUP) ? ": " + values + " by " + options.get(GROUP) : "")
        + (options.has(BY) ? ", for each " + options.get(BY) : "");
  }

  private void addSamples(Result result, TextTable facts) {
    String dropped =
        result.dropped() == 0 ? "" : "; " + count(result.dropped(), "missing value") + " dropped";
    List<Long> sizes = result.sizes();
    if (result instanceof PairedResult paired) {
      boolean one = first.labels().size() == 1;
      facts.add(
          one ? "Sample" : "Pairs",
          roles() + " (" + count(paired.pairs(), one ? "value" : "pair") + ")" + dropped);
      facts.add(
          "Differences",
          paired.positive()
              + " positive, "
              + paired.negative()
              + " negative, "
              + paired.zeros()
              + " zero");
    } else if (result instanceof GroupsResult) {
      facts.add(
          "Groups",
          roles() + (options.has(PAIRED) ? " in " + count(sizes.get(0), "block") : "") + dropped);
    } else {
      facts.add(
          "Groups",
          sample("x", first.xLabel())
              + " (m = "
              + sizes.get(0)
              + "), "
              + sample("y", first.yLabel())
              + " (n = "
              + sizes.get(1)
              + ")"
              + dropped);
    }
  }

  private String roles() {
    if (first.contrast()) {
      return "x = " + findings.contrastRoles().get(0) + ", y = " + findings.contrastRoles().get(1);
    } else if (findings.design() == TestDesign.ALL_GROUPS) {
      return Messages.first(10, first.labels());
    }
    return sample("x", first.xLabel())
        + (first.labels().size() == 1 ? "" : ", " + sample("y", first.yLabel()));
  }

  private void addQuestion(TextTable facts) {
    if (options.has(LEVELS)) {
      facts.add("Levels", String.join(" < ", options.get(LEVELS)));
    }
    if (!settings.rounding().isEmpty()) {
      facts.add("Rounding", "to " + settings.rounding());
    }
    if (options.has(STRATA)) {
      facts.add(
          "Strata",
          options.get(STRATA)
              + (settings.get(STRATA_RANKS) == TestOptions.StrataRanks.WITHIN
                  ? "; ranks within each"
                  : "; pooled ranks")
              + (settings.get(STRATA_WEIGHTS) == TestOptions.StrataWeights.EQUAL
                  ? ", equal weights"
                  : ", van Elteren's weights"));
    }
    if (findings.design() == TestDesign.DIFFERENCES) {
      facts.add(
          "Zeros",
          settings.get(ZEROS) == ZeroRule.DROP
              ? "dropped before ranking"
              : "ranked, and then left out (Pratt)");
    }
    if (settings.get(SHIFT) != 0 && first.labels().size() > 1) {
      facts.add("Shift", Numbers.full(settings.get(SHIFT)) + " is subtracted from x");
    }
    if (settings.centered()) {
      facts.add("Centring", "on each sample's median, so p is not exact for the original data");
    }
    if (settings.get(TIES) == TieRule.AVERAGE_SCORES) {
      facts.add("Ties", "get the average of their scores");
    }
    facts.add("Alternative", claims.alternative());
    if (settings.get(ALTERNATIVE) == Alternative.TWO_SIDED && findings.hasDirection()) {
      facts.add(
          "Two-sided",
          settings.get(TWO_SIDED_RULE) == TwoSidedRule.DOUBLED
              ? "doubled: twice the smaller tail"
              : "distance: at least as far from the mean");
    }
  }

  private void addAnswer(Result result, TextTable facts) {
    String z = Double.isNaN(result.z()) ? "" : ", z = " + Numbers.rounded(result.z(), DIGITS);
    facts.add("Statistic", findings.symbol() + " = " + statistic(result) + z);
    if (findings.hasDirection()) {
      facts.add("Observed", claims.observed(result));
    }
    String error =
        result.standardError().isPresent()
            ? " (standard error " + Numbers.rounded(result.standardError().getAsDouble(), 2) + ")"
            : "";
    facts.add("p-value", Numbers.probability(result.log10p(), DIGITS) + error);
    facts.add("Method", method(result));
    List<String> effects = new ArrayList<>();
    for (Map.Entry<String, Double> effect : result.effects().entrySet()) {
      effects.add(
          Words.ofCamelCase(effect.getKey()) + " = " + Numbers.rounded(effect.getValue(), DIGITS));
    }
    if (!effects.isEmpty()) {
      facts.add("Effect", String.join(", ", effects));
    }
    for (Estimate effect : result.effectIntervals()) {
      facts.add(
          level() + " for " + Words.ofCamelCase(effect.name()),
          Numbers.rounded(effect.lower(), DIGITS)
              + " to "
              + Numbers.rounded(effect.upper(), DIGITS)
              + (effect.exact() ? "" : " (approximate)"));
    }
    if (result.estimate().isPresent()) {
      Estimate estimate = result.estimate().get();
      facts.add(
          "Estimate", measurement(estimate.value()) + " (" + claims.estimateName(estimate) + ")");
      facts.add(level() + " interval", interval(estimate) + " (" + coverage(estimate) + ")");
    }
  }

  private String method(Result result) {
    String method = methodName(findings.rows().get(0).methodInWords());
    return result.algorithm().isEmpty() ? method : method + " (" + result.algorithm() + ")";
  }

  private void printMany(Console console) throws IOException {
    TextTable facts = new TextTable();
    if (first.labels().size() > 1) {
      facts.add(findings.design() == TestDesign.DIFFERENCES ? "Pairs" : "Groups", roles());
    }
    addQuestion(facts);
    List<Finding> tested = findings.rows().stream().filter(row -> row.result() != null).toList();
    TreeSet<String> ran = new TreeSet<>(tested.stream().map(Finding::methodInWords).toList());
    if (!tested.isEmpty()) {
      facts.add("Method", String.join("; ", ran.stream().map(this::methodName).toList()));
    }
    facts.add(
        "Adjustment",
        settings.adjustmentTitle()
            + ", for "
            + count(tested.size(), "test")
            + (first.contrast() ? "; the rows of all groups are one family" : ""));
    tested.stream()
        .flatMap(row -> Objects.requireNonNull(row.result()).estimate().stream())
        .findFirst()
        .ifPresent(
            e ->
                facts.add(
                    "Estimate", claims.estimateName(e) + ", with a " + level() + " interval"));
    facts.print(console);
    console.line("");
    List<Finding> shown = StrongestRows.of(findings.rows());
    new FindingColumns(findings).printText(shown, console);
    if (shown.size() < findings.rows().size()) {
      console.line("");
      console.line(StrongestRows.note(shown, findings.rows()));
    }
  }

  private static void printWorking(Explanation working, Console console) throws IOException {
    TextTable table = new TextTable();
    table.add(working.columns());
    working.rows().forEach(table::add);
    if (working.omittedRows() > 0) {
      table.add("(" + count(working.omittedRows(), "more row") + ")");
    }
    table.add(working.totals());
    table.print(console);
    console.line("");
    for (Explanation.Step step : working.steps()) {
      console.line("  " + step);
    }
    console.line("");
  }

  private String level() {
    return Numbers.rounded(100 * settings.confidence().orElseThrow(), 12) + "%";
  }

  private static String coverage(Estimate estimate) {
    // Enough digits to show that a level near 1 is not 1.
    double miss = 1 - estimate.achievedLevel();
    int digits = miss > 0 ? Math.max(3, 1 - (int) Math.floor(Math.log10(miss))) : 3;
    String level = Numbers.rounded(100 * estimate.achievedLevel(), digits) + "%";
    return estimate.exact() ? "achieved level " + level : "approximate level " + level;
  }

  private static String sample(String role, String label) {
    return role.equals(label) ? role : role + " = " + label;
  }

  static String statistic(Result result) {
    double value = result.statistic();
    return 4 * value == Math.rint(4 * value) ? Numbers.full(value) : Numbers.rounded(value, 7);
  }

  /** A number in the data's units: in full if it is as short as data are, and otherwise rounded. */
  static String measurement(double value) {
    String asData = Numbers.rounded(value, 13);
    return asData.equals(Numbers.full(value)) ? asData : Numbers.rounded(value, 6);
  }

  static String interval(Estimate estimate) {
    return measurement(estimate.lower()) + " to " + measurement(estimate.upper());
  }

  /** A contrast on the ranks of all groups has its own normal curve, which takes no options. */
  private String methodName(String id) {
    return findings.statistic() instanceof GroupsStatistic groups
            && groups.form() == GroupsStatistic.Form.CONTRAST
        ? "approximate, by normal:continuity=false"
        : methods.of(id);
  }
}
