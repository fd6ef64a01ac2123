package org.rankstat.cli;

import static org.rankstat.analysis.TestOptions.ALTERNATIVE;
import static org.rankstat.analysis.TestOptions.SHIFT;
import static org.rankstat.datafiles.DataOptions.GROUP;

import org.rankstat.analysis.Findings;
import org.rankstat.analysis.TestDesign;
import org.rankstat.analysis.TestOptions;
import org.rankstat.api.Aspect;
import org.rankstat.api.Estimate;
import org.rankstat.api.Tail;
import org.rankstat.catalog.TestTraits;
import org.rankstat.core.PairedResult;
import org.rankstat.core.Result;
import org.rankstat.core.ZeroRule;
import org.rankstat.datafiles.DataOptions;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Messages;
import org.rankstat.options.Numbers;
import org.rankstat.options.OptionValues;

/** Says in words what a test looks for, and what its samples show. */
record Claims(Findings findings) {
  private NamedSamples first() {
    return findings.rows().get(0).samples();
  }

  private OptionValues options() {
    return findings.settings().options();
  }

  String alternative() {
    if (!findings.hasDirection()) {
      boolean spread = TestTraits.aspect(findings.statistic()) == Aspect.SCALE;
      return findings.design() != TestDesign.ALL_GROUPS
          ? xName() + " and " + yName() + " differ"
          : "some group tends to be " + (spread ? "more spread out" : "larger") + " than another";
    }
    return switch (options().get(ALTERNATIVE)) {
      case TWO_SIDED -> "two-sided: " + comparison(wordFor(true) + " or " + wordFor(false));
      case GREATER -> "greater (one-sided): " + comparison(wordFor(true));
      case LESS -> "less (one-sided): " + comparison(wordFor(false));
    };
  }

  /** For a test that has a direction. */
  String observed(Result result) {
    double lean = Double.isNaN(result.z()) ? result.statistic() : result.z();
    if (lean == 0) {
      return "the scores lean neither way";
    }
    boolean greater = (lean > 0) == (TestTraits.greaterTail(findings.statistic()) == Tail.UPPER);
    return (first().labels().size() == 1 ? "in this sample, " : "in these samples, ")
        + comparison(wordFor(greater));
  }

  String estimateName(Estimate estimate) {
    if (findings.design() == TestDesign.DIFFERENCES) {
      return estimate.name()
          + " of "
          + xName()
          + (first().labels().size() == 1 ? "" : " - " + yName())
          + (dropsZeros() ? ", without zero differences" : "");
    }
    return estimate.name() + ", " + xName() + " over " + yName();
  }

  private boolean dropsZeros() {
    return options().get(TestOptions.ZEROS) == ZeroRule.DROP
        && findings.rows().stream()
            .anyMatch(row -> row.result() instanceof PairedResult paired && paired.zeros() > 0);
  }

  private String comparison(String relation) {
    if (findings.design() == TestDesign.ALL_GROUPS) {
      return "the values tend to " + relation + " along " + Messages.first(10, first().labels());
    } else if (first().labels().size() == 1) {
      return xName() + " tends to be " + relation + " than " + Numbers.full(options().get(SHIFT));
    }
    return (options().get(SHIFT) == 0 ? "" : "shifted ")
        + xName()
        + " tends to be "
        + relation
        + " than "
        + yName();
  }

  private String wordFor(boolean greater) {
    if (findings.design() == TestDesign.ALL_GROUPS) {
      return greater ? "rise" : "fall";
    } else if (TestTraits.aspect(findings.statistic()) == Aspect.SCALE) {
      return greater ? "more spread out" : "less spread out";
    }
    return greater ? "larger" : "smaller";
  }

  private String xName() {
    if (first().labels().size() == 1 && findings.settings().many()) {
      return "the sample";
    }
    return !first().contrast()
        ? name(first().xLabel())
        : DataOptions.againstRest(options()) ? "the group" : "x";
  }

  private String yName() {
    return !first().contrast()
        ? name(first().yLabel())
        : DataOptions.againstRest(options()) ? "the rest" : "y";
  }

  /** A label such as 5 needs its column to be understood in a sentence. */
  private String name(String label) {
    boolean word = label.codePoints().anyMatch(Character::isLetter);
    return word || !options().has(GROUP) ? label : options().get(GROUP) + " " + label;
  }
}
