package org.rankstat.runtime.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.rankstat.api.InputException;
import org.rankstat.api.RankStatistic;
import org.rankstat.core.Method;
import org.rankstat.core.RankTest;
import org.rankstat.core.TestResult;
import org.rankstat.datafiles.DataSet;
import org.rankstat.datafiles.SamplePair;

/** Tests on data, as the command and the analyses of a config ask for them. */
public final class Analysis {
  private final DataSource source;
  private final TestSettings settings;

  private Analysis(DataSource source, TestSettings settings) {
    this.source = source;
    this.settings = settings;
  }

  /**
   * Checks the options, without opening the file.
   *
   * @throws InputException if one is bad, useless or in conflict with another
   */
  public static Analysis of(AnalysisOptions options) {
    return new Analysis(DataSource.of(options), TestSettings.of(options));
  }

  /** Reads the samples, which serve any number of runs. */
  public DataSet read() {
    return source.read();
  }

  /** Runs one test by one method. Any thread may call {@code onPairDone}, once for each pair. */
  public Findings run(DataSet data, RankStatistic statistic, Method method, Runnable onPairDone) {
    RankTest test = settings.configure(statistic, method);
    List<Finding> rows = new ArrayList<>();
    for (SamplePair pair : data.pairs()) {
      TestResult result = pair.problem() == null ? test.test(pair.x(), pair.y()) : null;
      List<String> warnings = new ArrayList<>(data.warnings());
      warnings.addAll(pair.warnings());
      warnings.addAll(result == null ? List.of() : result.warnings());
      rows.add(new Finding(pair, result, pair.problem(), OptionalDouble.empty(), warnings));
      onPairDone.run();
    }
    return new Findings(statistic, settings, rows);
  }
}
