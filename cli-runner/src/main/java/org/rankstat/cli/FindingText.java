package org.rankstat.cli;

import static org.rankstat.analysis.TestOptions.ALTERNATIVE;
import static org.rankstat.analysis.TestOptions.SHIFT;
import static org.rankstat.analysis.TestOptions.TIES;
import static org.rankstat.analysis.TestOptions.TWO_SIDED_RULE;
import static org.rankstat.datafiles.DataOptions.BY;
import static org.rankstat.datafiles.DataOptions.GROUP;
import static org.rankstat.datafiles.DataOptions.LEVELS;
import static org.rankstat.datafiles.DataOptions.VALUE;
import static org.rankstat.options.Messages.count;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.Findings;
import org.rankstat.analysis.TestSettings;
import org.rankstat.api.Alternative;
import org.rankstat.api.Aspect;
import org.rankstat.api.Estimate;
import org.rankstat.api.Explanation;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.Tail;
import org.rankstat.api.TieRule;
import org.rankstat.core.TestResult;
import org.rankstat.core.TwoSidedRule;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Numbers;
import org.rankstat.options.OptionValues;

/** Findings for a person to read: what was asked, then one result or a table of many. */
final class FindingText {
  static final int DIGITS = 4;

  private final Findings findings;
  private final RankStatistic statistic;
  private final TestSettings settings;
  private final OptionValues options;
  private final MethodText methods;
  private final NamedSamples first;

  FindingText(Findings findings, MethodText methods) {
    this.findings = findings;
    this.methods = methods;
    statistic = findings.statistic();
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
    TestResult result = Objects.requireNonNull(findings.rows().get(0).result());
    if (findings.explanation() != null) {
      printWorking(findings.explanation(), console);
    }
    TextTable facts = new TextTable();
    facts.add("Groups", groups(result));
    addQuestion(facts);
    addAnswer(result, facts);
    facts.print(console);
  }

  private String title() {
    String values =
        settings.many() && options.get(VALUE).size() != 1 ? "each column" : first.column();
    return statistic.description()
        + (options.has(GROUP) ? ": " + values + " by " + options.get(GROUP) : "")
        + (options.has(BY) ? ", for each " + options.get(BY) : "");
  }

  private String groups(TestResult result) {
    String x = sample("x", first.xLabel()) + " (m = " + result.m() + ")";
    String y = sample("y", first.yLabel()) + " (n = " + result.n() + ")";
    String dropped = "; " + count(result.dropped(), "missing value") + " dropped";
    return x + ", " + y + (result.dropped() == 0 ? "" : dropped);
  }

  private void addQuestion(TextTable facts) {
    if (options.has(LEVELS)) {
      facts.add("Levels", String.join(" < ", options.get(LEVELS)));
    }
    if (!settings.rounding().isEmpty()) {
      facts.add("Rounding", "to " + settings.rounding());
    }
    if (settings.get(SHIFT) != 0) {
      facts.add("Shift", Numbers.full(settings.get(SHIFT)) + " is subtracted from x");
    }
    if (settings.centered()) {
      facts.add("Centring", "on each sample's median, so p is not exact for the original data");
    }
    if (settings.get(TIES) == TieRule.AVERAGE_SCORES) {
      facts.add("Ties", "get the average of their scores");
    }
    facts.add("Alternative", alternative());
    if (settings.get(ALTERNATIVE) == Alternative.TWO_SIDED) {
      facts.add(
          "Two-sided",
          settings.get(TWO_SIDED_RULE) == TwoSidedRule.DOUBLED
              ? "doubled: twice the smaller tail"
              : "distance: at least as far from the mean");
    }
  }

  private String alternative() {
    return switch (settings.get(ALTERNATIVE)) {
      case TWO_SIDED -> "two-sided: " + comparison(wordFor(true) + " or " + wordFor(false));
      case GREATER -> "greater (one-sided): " + comparison(wordFor(true));
      case LESS -> "less (one-sided): " + comparison(wordFor(false));
    };
  }

  private void addAnswer(TestResult result, TextTable facts) {
    String symbol = statistic.scales(result.m(), result.n()).get(0).symbol();
    facts.add(
        "Statistic",
        symbol + " = " + statistic(result) + ", z = " + Numbers.rounded(result.z(), DIGITS));
    facts.add("Observed", observed(result));
    String error =
        result.standardError().isPresent()
            ? " (standard error " + Numbers.rounded(result.standardError().getAsDouble(), 2) + ")"
            : "";
    facts.add("p-value", Numbers.probability(result.log10p(), DIGITS) + error);
    facts.add("Method", method(result));
    List<String> effects = new ArrayList<>();
    for (Map.Entry<String, Double> effect : result.effects().entrySet()) {
      effects.add(words(effect.getKey()) + " = " + Numbers.rounded(effect.getValue(), DIGITS));
    }
    if (!effects.isEmpty()) {
      facts.add("Effect", String.join(", ", effects));
    }
    if (result.estimate().isPresent()) {
      Estimate estimate = result.estimate().get();
      facts.add("Estimate", measurement(estimate.value()) + " (" + estimateName(estimate) + ")");
      facts.add(level() + " interval", interval(estimate) + " (" + coverage(estimate) + ")");
    }
  }

  private String method(TestResult result) {
    String method = methods.of(findings.rows().get(0).methodInWords());
    return result.algorithm().isEmpty() ? method : method + " (" + result.algorithm() + ")";
  }

  private String observed(TestResult result) {
    if (result.z() == 0) {
      return "the scores lean neither way";
    }
    boolean greater = (result.z() > 0) == (statistic.greaterTail() == Tail.UPPER);
    return "in these samples, " + comparison(wordFor(greater));
  }

  private void printMany(Console console) throws IOException {
    TextTable facts = new TextTable();
    facts.add(
        "Groups",
        first.contrast()
            ? "x = each group in turn, y = all the others"
            : sample("x", first.xLabel()) + ", " + sample("y", first.yLabel()));
    addQuestion(facts);
    List<Finding> tested = findings.rows().stream().filter(row -> row.result() != null).toList();
    TreeSet<String> ran = new TreeSet<>(tested.stream().map(Finding::methodInWords).toList());
    if (!tested.isEmpty()) {
      facts.add("Method", String.join("; ", ran.stream().map(methods::of).toList()));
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
            e -> facts.add("Estimate", estimateName(e) + ", with a " + level() + " interval"));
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

  private String comparison(String relation) {
    String x = (settings.get(SHIFT) == 0 ? "" : "shifted ") + xName();
    return x + " tends to be " + relation + " than " + yName();
  }

  private String xName() {
    return first.contrast() ? "the group" : name(first.xLabel());
  }

  private String yName() {
    return first.contrast() ? "the rest" : name(first.yLabel());
  }

  /** A label such as 5 needs its column to be understood in a sentence. */
  private String name(String label) {
    boolean word = label.codePoints().anyMatch(Character::isLetter);
    return word || !options.has(GROUP) ? label : options.get(GROUP) + " " + label;
  }

  private String wordFor(boolean greater) {
    if (statistic.aspect() == Aspect.SCALE) {
      return greater ? "more spread out" : "less spread out";
    }
    return greater ? "larger" : "smaller";
  }

  private String estimateName(Estimate estimate) {
    return estimate.name() + ", " + xName() + " over " + yName();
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

  static String statistic(TestResult result) {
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

  /** The name of a field as words: rankBiserial is "rank biserial". */
  static String words(String field) {
    return field.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
