package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.ALL_VALUES;
import static org.rankstat.datafiles.DataOptions.COLUMNS;
import static org.rankstat.datafiles.DataOptions.CONTRASTS;
import static org.rankstat.datafiles.DataOptions.EXCLUDE;
import static org.rankstat.datafiles.DataOptions.LEVELS;
import static org.rankstat.datafiles.DataOptions.STARRED;
import static org.rankstat.datafiles.DataOptions.VALUE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.DataOptions;
import org.rankstat.datafiles.DataSet;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.datafiles.internal.cells.Notation;
import org.rankstat.datafiles.internal.cells.NumberColumn;
import org.rankstat.datafiles.internal.cells.Unreadable;
import org.rankstat.options.Messages;
import org.rankstat.options.Numbers;
import org.rankstat.options.OptionValues;

/** Makes the pairs of samples from columns that are read. Without subsets, their list is empty. */
final class Pairing {
  private final OptionValues options;
  private final String source;
  private final List<Side> sides;
  private final List<String> subsets;
  private final List<String> warnings;

  /** The label of y in every contrast. */
  private final String rest;

  private boolean censored;

  /** The columns that are ranked together, by side. */
  private record Match(String name, List<Variable> variables) {
    NumberColumn first() {
      return variables.get(0).named;
    }

    List<NumberColumn> columns() {
      return variables.stream().distinct().flatMap(variable -> variable.columns.stream()).toList();
    }

    boolean isText() {
      return variables.stream().anyMatch(variable -> variable.named.isText());
    }

    /** Whether all its values are numbers with a unit or words, or durations. */
    boolean isDressed() {
      return isText() && columns().stream().allMatch(column -> column.problem() == null);
    }
  }

  Pairing(
      OptionValues options,
      String source,
      List<Side> sides,
      List<String> subsets,
      List<String> warnings) {
    this.options = options;
    this.source = source;
    this.sides = sides;
    boolean taken = sides.stream().anyMatch(side -> side.label().equalsIgnoreCase("rest"));
    rest = taken ? "all others" : "rest";
    this.subsets = subsets;
    this.warnings = warnings;
  }

  DataSet all() {
    List<Match> tested = options.has(ALL_VALUES) ? withoutText(matches()) : matches();
    int subsetCount = Math.max(subsets.size(), 1);
    int contrasts = options.has(CONTRASTS) ? sides.size() : 1;
    NamedSamples[] pairs = new NamedSamples[subsetCount * tested.size() * contrasts];
    for (int place = 0; place < tested.size(); place++) {
      Match match = tested.get(place);
      List<String> remarks = new ArrayList<>();
      String problem = check(match, remarks);
      for (int subset = 0; subset < subsetCount; subset++) {
        Samples samples = new Samples(match, subset, problem, remarks);
        for (int x = 0; x < contrasts; x++) {
          pairs[(subset * tested.size() + place) * contrasts + x] = samples.pair(x);
        }
      }
      match.variables.forEach(Variable::release);
    }
    String problem = pairs[0].problem();
    if (problem != null && !DataOptions.many(options)) {
      throw new InputException(source + ": " + problem);
    }
    String tryLine =
        Unreadable.of(tested.stream().flatMap(match -> match.columns().stream()).toList())
            .tryLine(options);
    return new DataSet(
        List.of(pairs),
        warnings.stream().distinct().toList(),
        censored || options.has(LEVELS),
        tryLine);
  }

  private List<Match> matches() {
    if (options.has(ALL_VALUES) && Layout.of(options) == Layout.TABLES) {
      return matchesByName();
    }
    List<Match> matches = new ArrayList<>();
    for (Variable variable : sides.get(0).variables()) {
      String name =
          switch (Layout.of(options)) {
            case WIDE -> options.has(CONTRASTS) ? "" : label(0) + " vs " + label(1);
            case LISTS -> "";
            default -> variable.named.name;
          };
      int place = matches.size();
      matches.add(
          new Match(name, sides.stream().map(side -> side.variables().get(place)).toList()));
    }
    return matches;
  }

  /** Files need not have their columns in one order. */
  private List<Match> matchesByName() {
    Map<String, List<Variable>> byName = new LinkedHashMap<>();
    for (Side side : sides) {
      for (Variable variable : side.variables()) {
        byName.computeIfAbsent(variable.named.name, unused -> new ArrayList<>()).add(variable);
      }
    }
    List<Match> matches = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    byName.forEach(
        (name, variables) -> {
          if (variables.size() == sides.size()) {
            matches.add(new Match(name, variables));
          } else {
            lacking.add(name);
          }
        });
    if (!lacking.isEmpty()) {
      String which = sides.size() == 2 ? "only one file has" : "some files lack";
      warnings.add(Messages.say("Columns that %s were not tested: %q.", which, lacking));
    }
    return matches;
  }

  private String label(int side) {
    return sides.get(side).label();
  }

  /**
   * Beside plain numbers, a column such as "10:32" or "12 A" is more often a note than a measure.
   */
  private List<Match> withoutText(List<Match> all) {
    boolean anyPlain = !all.stream().allMatch(Match::isText);
    List<Match> numeric =
        all.stream().filter(match -> anyPlain ? !match.isText() : match.isDressed()).toList();
    if (numeric.isEmpty()) {
      NumberColumn first = all.isEmpty() ? null : all.get(0).first();
      String why =
          first == null || first.problem() == null
              ? "Check the other options."
              : first.problem() + first.unreadable.tryLine(options);
      throw options.refusal("%s has no column of numbers left for %s. %s", source, ALL_VALUES, why);
    }
    List<String> text =
        all.stream()
            .filter(match -> match.isText() && !match.isDressed())
            .map(Match::name)
            .toList();
    if (!text.isEmpty()) {
      warnings.add(
          Messages.say(
              "Columns without any %s were not tested: %q.",
              options.has(LEVELS) ? "of the levels" : "number", text));
    }
    List<String> dressed = all.stream().filter(Match::isDressed).map(Match::name).toList();
    if (anyPlain && !dressed.isEmpty()) {
      warnings.add(
          options.say(
              "Columns with units, durations or numbered answers were not tested: %q. To test them, name them with %s.",
              dressed, VALUE));
    }
    return numeric;
  }

  /** Returns why the columns cannot be tested, if so, and adds what is to be said of them. */
  private @Nullable String check(Match match, List<String> remarks) {
    if (options.has(ALL_VALUES) && Slips.isIdentifier(match.first())) {
      remarks.add(
          options.say(
              "Column %q looks like an identifier. If it is one, leave it out with %s, since it changes the adjusted p-values.",
              match.name, EXCLUDE));
    }
    Notation notation = new Notation();
    int starred = 0;
    for (NumberColumn column : match.columns()) {
      String problem =
          column.problem() == null ? notation.absorb(column.notation) : column.problem();
      if (problem != null && !options.has(ALL_VALUES)) {
        throw new InputException(problem);
      } else if (problem != null) {
        return problem;
      }
      starred += column.starred();
    }
    notation.remark(options).ifPresent(remarks::add);
    if (starred > 0 && options.get(STARRED) == DataOptions.Starred.DROP) {
      remarks.add("Dropped " + Messages.count(starred, "starred value") + ".");
    }
    if (match.first().mayHaveFalseTies()) {
      remarks.add(
          "Many values have more digits than a double keeps. Those that agree to 15 digits may count as tied.");
    }
    return null;
  }

  /** The samples of one match in one subset. */
  private final class Samples {
    private final Match match;
    private final int subset;
    private final List<Values> values = new ArrayList<>();
    private final List<String> remarks;
    private final boolean unreadable;
    private final Contrasting groups;
    private final @Nullable String problem;
    private boolean onlyOrder = options.has(LEVELS);

    Samples(Match match, int subset, @Nullable String ofColumns, List<String> common) {
      this.match = match;
      this.subset = subset;
      remarks = new ArrayList<>(common);
      unreadable = ofColumns != null;
      for (int side = 0; side < sides.size(); side++) {
        values.add(
            unreadable
                ? new Values(0, false)
                : sides.get(side).values(match.variables.get(side), subset));
      }
      boolean testable = values.stream().filter(Values::hasValue).count() > 1;
      problem = testable ? tieNonDetects() : ofColumns;
      if (testable && problem == null && !options.has(LEVELS)) {
        lookForSlips();
      }
      groups = new Contrasting(values, onlyOrder);
    }

    /** One side against the other, or against all others. */
    NamedSamples pair(int x) {
      boolean contrast = options.has(CONTRASTS);
      boolean empty = groups.summary(x).size() == 0 || groups.summaryOfRest(x).size() == 0;
      String why = empty && !unreadable ? emptiness(x) : problem;
      return new NamedSamples(
          match.name,
          subsets.isEmpty() ? null : subsets.get(subset),
          label(x),
          contrast ? rest : label(1),
          contrast,
          groups.summary(x),
          groups.summaryOfRest(x),
          !contrast
              ? groups.onlyPair()
              : why == null ? groups.againstRest(x) : NamedSamples.NO_VALUES,
          why,
          List.copyOf(remarks));
    }

    private void lookForSlips() {
      List<double[]> numbers = new ArrayList<>();
      if (values.stream().anyMatch(Values::hasUnlistedZeros)) {
        numbers.add(new double[] {0});
      }
      values.forEach(sample -> numbers.add(sample.numbers));
      Slips.missingCodes(numbers, options).ifPresent(remarks::add);
      if (options.has(COLUMNS)
          && values.size() == 2
          && values.stream().allMatch(Values::listsAll)) {
        Slips.codesAsSample(label(0), numbers.get(0), label(1), numbers.get(1), options)
            .or(
                () ->
                    Slips.codesAsSample(
                        label(1), numbers.get(1), label(0), numbers.get(0), options))
            .ifPresent(remarks::add);
      }
    }

    /** Each subset has its own limits, as they may be different substances. Returns any problem. */
    private @Nullable String tieNonDetects() {
      double floor = Double.NaN;
      double ceiling = Double.NaN;
      for (Values sample : values) {
        floor = Values.higher(floor, sample.floor);
        ceiling = -Values.higher(-ceiling, -sample.ceiling);
      }
      if (Double.isNaN(floor) && Double.isNaN(ceiling)) {
        return null;
      }
      onlyOrder = true;
      if (floor > ceiling) {
        return Messages.say(
            "Some values are below %s and some above %s, so their order is unknown. Edit the cells with the widest limits.",
            Numbers.rounded(floor, 15), Numbers.rounded(ceiling, 15));
      }
      censored = true;
      long tied = 0;
      for (Values sample : values) {
        tied += sample.tieBeyond(floor, ceiling);
      }
      List<String> ends = new ArrayList<>();
      if (!Double.isNaN(floor)) {
        ends.add(
            "at the bottom"
                + (Double.isFinite(floor) ? " (limit " + Numbers.rounded(floor, 15) + ")" : ""));
      }
      if (!Double.isNaN(ceiling)) {
        ends.add(
            "at the top"
                + (Double.isFinite(ceiling)
                    ? " (limit " + Numbers.rounded(ceiling, 15) + ")"
                    : ""));
      }
      remarks.add(
          "Ranked "
              + Messages.count(tied, "value")
              + " beyond a limit as tied "
              + String.join(" or ", ends)
              + ".");
      return null;
    }

    private String emptiness(int x) {
      boolean noX = groups.summary(x).size() == 0;
      boolean noY = groups.summaryOfRest(x).size() == 0;
      String where = subsets.isEmpty() ? "" : " in subset " + Messages.quote(subsets.get(subset));
      String wayOut = DataOptions.many(options) ? "" : " Each sample needs at least one number.";
      int side = noX || options.has(CONTRASTS) ? x : 1;
      String column = Messages.quote(match.variables.get(side).named.name);
      if (!noX && options.has(CONTRASTS)) {
        return Messages.say("Only group %q has values%s in column %s.", label(x), where, column);
      } else if (options.has(COLUMNS) || noX == noY) {
        return Messages.say(
            "Column %s is empty%s: it has no values that are not missing.%s",
            column, where, wayOut);
      }
      return Messages.say(
          "Group %q is empty%s: it has no values in column %s.%s",
          label(side), where, column, wayOut);
    }
  }
}
