package org.rankstat.analysis;

import static org.rankstat.analysis.TestOptions.ADJUST;
import static org.rankstat.analysis.TestOptions.CONFIDENCE;
import static org.rankstat.analysis.TestOptions.EXPLAIN;

import java.io.InputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.Aspect;
import org.rankstat.api.Explanation;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.api.TieGroups;
import org.rankstat.core.Batch;
import org.rankstat.core.BatchRow;
import org.rankstat.core.Method;
import org.rankstat.core.OutOfReachException;
import org.rankstat.core.RankTest;
import org.rankstat.core.Sample;
import org.rankstat.core.SamplePair;
import org.rankstat.core.TestResult;
import org.rankstat.datafiles.DataSet;
import org.rankstat.datafiles.DataSource;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Messages;
import org.rankstat.options.OptionValues;

/** Tests on data, as the command and the analyses of a config ask for them. */
public final class Analysis {
  private final DataSource source;
  private final TestSettings settings;

  private Analysis(OptionValues options, @Nullable InputStream standardInput) {
    settings = TestSettings.of(options);
    source = new DataSource(options, standardInput);
  }

  /**
   * Checks the {@link org.rankstat.datafiles.DataOptions} and {@link TestOptions}, without opening
   * the file.
   *
   * @throws InputException if one is useless or in conflict with another
   */
  public static Analysis of(OptionValues options) {
    return new Analysis(options, null);
  }

  /** The same, where the file "-" stands for this stream. */
  public static Analysis of(OptionValues options, InputStream standardInput) {
    return new Analysis(options, standardInput);
  }

  /** The options as checked, with the defaults filled in. */
  public TestSettings settings() {
    return settings;
  }

  /** Reads the samples, which serve any number of runs. */
  public DataSet read() {
    return source.read();
  }

  /**
   * Runs one test by one method. Any thread may call {@code onPairDone}, once for each pair. Among
   * many pairs, one that cannot be tested gets a row with the problem; alone, it throws.
   */
  public Findings run(DataSet data, RankStatistic statistic, Method method, Runnable onPairDone) {
    List<String> warnings = new ArrayList<>(data.warnings());
    TestSettings used = data.onlyOrder() ? settings.withoutEstimate() : settings;
    RankTest test = used.configure(statistic, method);
    boolean estimateRequested =
        settings.options().has(CONFIDENCE) && settings.confidence().isPresent();
    if (estimateRequested && statistic.estimator().isEmpty()) {
      warnings.add("The test " + statistic.id() + " has no estimate, so there is no interval.");
    } else if (estimateRequested && data.onlyOrder()) {
      warnings.add("There is no estimate, since some values have only an order.");
    }
    if (data.onlyOrder() && usesValues(statistic)) {
      throw Messages.refusal(
          "The test %s needs the values themselves, but words and values beyond a limit have only an order. Choose a test of ranks, such as wmw.",
          statistic.id());
    }
    if (settings.centered() && statistic.aspect() == Aspect.LOCATION) {
      warnings.add(
          Messages.say(
              "The test %s looks for a difference in location, which centring has removed. Its"
                  + " p-value and estimate say nothing about the original samples; centre only for"
                  + " a test of scale.",
              statistic.id()));
    }
    if (settings.many()) {
      return runMany(data.pairs(), used, test, statistic, warnings, onPairDone);
    }
    NamedSamples pair = data.pairs().get(0);
    SamplePair samples = pair.values().get();
    TestResult result = test.test(samples.x(), samples.y());
    Explanation explanation = settings.get(EXPLAIN) ? test.explain(samples.x(), samples.y()) : null;
    onPairDone.run();
    Finding row =
        new Finding(
            pair, result, null, OptionalDouble.empty(), allWarnings(warnings, pair, result));
    return new Findings(statistic, used, List.of(row), explanation, false);
  }

  /** A test may score the values, or rank something that it derives from them. */
  private static boolean usesValues(RankStatistic statistic) {
    TieGroups specimen = Sample.of(1, 2, 7).pooledWith(Sample.of(3, 5, 20));
    return !statistic.rankScheme().distributionFree()
        || !statistic.prepare(specimen).equals(specimen);
  }

  private static Findings runMany(
      List<NamedSamples> pairs,
      TestSettings settings,
      RankTest test,
      RankStatistic statistic,
      List<String> commonWarnings,
      Runnable onPairDone) {
    List<NamedSamples> testable = pairs.stream().filter(pair -> pair.problem() == null).toList();
    Iterator<BatchRow> tested =
        Batch.of(test)
            .withAdjustment(settings.get(ADJUST))
            .withProgress(done -> onPairDone.run())
            .test(new OnDemand(testable))
            .iterator();
    List<Finding> rows = new ArrayList<>();
    boolean outOfReach = false;
    for (NamedSamples pair : pairs) {
      if (pair.problem() != null) {
        onPairDone.run();
        List<String> warnings = allWarnings(commonWarnings, pair, null);
        rows.add(new Finding(pair, null, pair.problem(), OptionalDouble.empty(), warnings));
        continue;
      }
      BatchRow row = tested.next();
      RuntimeException failure = row.failure().orElse(null);
      if (failure instanceof OutOfReachException) {
        outOfReach = true;
      } else if (failure != null && !(failure instanceof InputException)) {
        throw failure; // a defect must not pass for a property of the data
      }
      TestResult result = row.result().orElse(null);
      List<String> warnings = allWarnings(commonWarnings, pair, result);
      rows.add(
          new Finding(pair, result, row.reason().orElse(null), row.log10pAdjusted(), warnings));
    }
    return new Findings(statistic, settings, rows, null, outOfReach);
  }

  /** Makes each pair's samples only when its turn comes. */
  private static final class OnDemand extends AbstractList<SamplePair> implements RandomAccess {
    private final List<NamedSamples> pairs;

    OnDemand(List<NamedSamples> pairs) {
      this.pairs = pairs;
    }

    @Override
    public SamplePair get(int index) {
      return pairs.get(index).values().get();
    }

    @Override
    public int size() {
      return pairs.size();
    }
  }

  private static List<String> allWarnings(
      List<String> common, NamedSamples pair, @Nullable TestResult result) {
    List<String> warnings = new ArrayList<>(common);
    warnings.addAll(pair.warnings());
    if (result != null) {
      warnings.addAll(result.warnings());
    } else if (pair.problem() != null) {
      warnings.add(pair.problem());
    }
    return List.copyOf(warnings);
  }
}
