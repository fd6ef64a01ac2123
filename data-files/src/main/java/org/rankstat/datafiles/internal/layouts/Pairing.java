package org.rankstat.datafiles.internal.layouts;

import static org.rankstat.datafiles.DataOptions.ALL_VALUES;
import static org.rankstat.datafiles.DataOptions.COLUMNS;
import static org.rankstat.datafiles.DataOptions.EXCLUDE;
import static org.rankstat.datafiles.DataOptions.LEVELS;
import static org.rankstat.datafiles.DataOptions.STARRED;
import static org.rankstat.datafiles.DataOptions.VALUE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.core.Sample;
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
  private final Side x;
  private final Side y;
  private final List<String> subsets;
  private final List<String> warnings;
  private boolean censored;

  /** The columns that are ranked together. */
  private record Match(String name, Variable x, Variable y) {
    List<NumberColumn> columns() {
      return Stream.concat(x.columns.stream(), y.columns.stream()).distinct().toList();
    }

    boolean isText() {
      return x.named.isText() || y.named.isText();
    }

    /** Whether all its values are numbers with a unit or words, or durations. */
    boolean isDressed() {
      return isText() && columns().stream().allMatch(column -> column.problem() == null);
    }
  }

  Pairing(
      OptionValues options,
      String source,
      Side x,
      Side y,
      List<String> subsets,
      List<String> warnings) {
    this.options = options;
    this.source = source;
    this.x = x;
    this.y = y;
    this.subsets = subsets;
    this.warnings = warnings;
  }

  DataSet all() {
    List<Match> tested = options.has(ALL_VALUES) ? withoutText(matches()) : matches();
    int subsetCount = Math.max(subsets.size(), 1);
    NamedSamples[] pairs = new NamedSamples[subsetCount * tested.size()];
    for (int place = 0; place < tested.size(); place++) {
      Match match = tested.get(place);
      List<String> remarks = new ArrayList<>();
      String problem = check(match, remarks);
      for (int subset = 0; subset < subsetCount; subset++) {
        pairs[subset * tested.size() + place] =
            problem == null
                ? pair(match, subset, remarks)
                : named(match, subset, Sample.of(), Sample.of(), problem, remarks);
      }
      match.columns().forEach(NumberColumn::release);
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

  /** Two files need not have their columns in one order. */
  private List<Match> matches() {
    List<Match> matches = new ArrayList<>();
    if (options.has(ALL_VALUES) && Layout.of(options) == Layout.TABLES) {
      Map<String, Variable> others = new LinkedHashMap<>();
      y.variables().forEach(variable -> others.put(variable.named.name, variable));
      List<String> alone = new ArrayList<>();
      for (Variable variable : x.variables()) {
        Variable other = others.remove(variable.named.name);
        if (other == null) {
          alone.add(variable.named.name);
        } else {
          matches.add(new Match(variable.named.name, variable, other));
        }
      }
      alone.addAll(others.keySet());
      if (!alone.isEmpty()) {
        warnings.add(Messages.say("Columns that only one file has were not tested: %q.", alone));
      }
      return matches;
    }
    for (int i = 0; i < x.variables().size(); i++) {
      Variable variable = x.variables().get(i);
      String name =
          switch (Layout.of(options)) {
            case WIDE -> x.label() + " vs " + y.label();
            case LISTS -> "";
            default -> variable.named.name;
          };
      matches.add(new Match(name, variable, y.variables().get(i)));
    }
    return matches;
  }

  /**
   * Beside plain numbers, a column such as "10:32" or "12 A" is more often a note than a measure.
   */
  private List<Match> withoutText(List<Match> all) {
    boolean anyPlain = !all.stream().allMatch(Match::isText);
    List<Match> numeric =
        all.stream().filter(match -> anyPlain ? !match.isText() : match.isDressed()).toList();
    if (numeric.isEmpty()) {
      NumberColumn first = all.isEmpty() ? null : all.get(0).x.named;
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
    if (options.has(ALL_VALUES) && Slips.isIdentifier(match.x.named)) {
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
    if (match.x.named.mayHaveFalseTies()) {
      remarks.add(
          "Many values have more digits than a double keeps. Those that agree to 15 digits may count as tied.");
    }
    return null;
  }

  private NamedSamples pair(Match match, int subset, List<String> common) {
    Values first = x.values(match.x, subset);
    Values second = y.values(match.y, subset);
    List<String> remarks = new ArrayList<>(common);
    String problem =
        first.isEmpty() || second.isEmpty()
            ? emptiness(match, first, second, subset)
            : tieNonDetects(first, second, remarks);
    if (problem == null && !options.has(LEVELS)) {
      Slips.missingCodes(first.numbers, second.numbers, options).ifPresent(remarks::add);
      if (options.has(COLUMNS)) {
        Slips.codesAsSample(x.label(), first.numbers, y.label(), second.numbers, options)
            .or(
                () ->
                    Slips.codesAsSample(
                        y.label(), second.numbers, x.label(), first.numbers, options))
            .ifPresent(remarks::add);
      }
    }
    return named(match, subset, first.sample(), second.sample(), problem, remarks);
  }

  private NamedSamples named(
      Match match,
      int subset,
      Sample first,
      Sample second,
      @Nullable String problem,
      List<String> remarks) {
    return new NamedSamples(
        match.name,
        subsets.isEmpty() ? null : subsets.get(subset),
        x.label(),
        y.label(),
        first,
        second,
        problem,
        List.copyOf(remarks));
  }

  /** Each pair has its own limits, as subsets may be different substances. Returns any problem. */
  private @Nullable String tieNonDetects(Values first, Values second, List<String> remarks) {
    double floor = Values.higher(first.floor, second.floor);
    double ceiling = -Values.higher(-first.ceiling, -second.ceiling);
    if (Double.isNaN(floor) && Double.isNaN(ceiling)) {
      return null;
    } else if (floor > ceiling) {
      return Messages.say(
          "Some values are below %s and some above %s, so their order is unknown. Edit the cells with the widest limits.",
          Numbers.rounded(floor, 15), Numbers.rounded(ceiling, 15));
    }
    censored = true;
    long tied = first.tieBeyond(floor, ceiling) + second.tieBeyond(floor, ceiling);
    List<String> ends = new ArrayList<>();
    if (!Double.isNaN(floor)) {
      ends.add(
          "at the bottom"
              + (Double.isFinite(floor) ? " (limit " + Numbers.rounded(floor, 15) + ")" : ""));
    }
    if (!Double.isNaN(ceiling)) {
      ends.add(
          "at the top"
              + (Double.isFinite(ceiling) ? " (limit " + Numbers.rounded(ceiling, 15) + ")" : ""));
    }
    remarks.add(
        "Ranked "
            + Messages.count(tied, "value")
            + " beyond a limit as tied "
            + String.join(" or ", ends)
            + ".");
    return null;
  }

  private String emptiness(Match match, Values first, Values second, int subset) {
    String column = Messages.quote((first.isEmpty() ? match.x : match.y).named.name);
    String where = subsets.isEmpty() ? "" : " in subset " + Messages.quote(subsets.get(subset));
    String wayOut = DataOptions.many(options) ? "" : " Each sample needs at least one number.";
    if (options.has(COLUMNS) || first.isEmpty() == second.isEmpty()) {
      return "Column "
          + column
          + " is empty"
          + where
          + ": it has no values that are not missing."
          + wayOut;
    }
    return Messages.say(
        "Group %q is empty%s: it has no values in column %s.%s",
        (first.isEmpty() ? x : y).label(), where, column, wayOut);
  }
}
