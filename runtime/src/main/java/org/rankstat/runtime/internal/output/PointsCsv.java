package org.rankstat.runtime.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.rankstat.api.DistributionTable;
import org.rankstat.api.Tail;
import org.rankstat.runtime.results.ComparisonResult;
import org.rankstat.runtime.results.Curve;
import org.rankstat.runtime.results.DesignResult;
import org.rankstat.runtime.results.FitResult;
import org.rankstat.runtime.results.Output;
import org.rankstat.runtime.results.RunResults;

/** Writes the exact and approximate lower tails at every value that the statistic can have. */
final class PointsCsv implements Output {
  private static final String HEADER =
      "comparison,test,m,n,approximation,statistic,exact,approximate,percentRelativeError\n";
  private static final int CHUNK = 1 << 16;

  @Override
  public void write(RunResults results, Path folder) throws IOException {
    try (OutputStream file = Files.newOutputStream(folder.resolve("points.csv"))) {
      StringBuilder rows = new StringBuilder(HEADER);
      for (ComparisonResult comparison : results.comparisons()) {
        for (DesignResult design : comparison.designs()) {
          for (FitResult fit : design.fits()) {
            if (fit.curve() != null) {
              String key =
                  SummaryCsv.keyCells(
                      comparison.name(),
                      comparison.test().id(),
                      design.size().m(),
                      design.size().n(),
                      fit.label());
              writeCurve(key, design, fit.curve(), rows, file);
            }
          }
        }
      }
      flush(rows, file);
    }
  }

  private static void writeCurve(
      String key, DesignResult design, Curve curve, StringBuilder rows, OutputStream file)
      throws IOException {
    DistributionTable exact = design.exact();
    for (int row = 0; row < exact.size(); row++) {
      PointDigits.appendStatistic(
          rows.append(key), design.scale().fromScoreSum(exact.scoreSum(row)));
      PointDigits.appendExp(rows.append(','), false, exact.logLowerAt(row));
      PointDigits.appendExp(
          rows.append(','), curve.isNegative(Tail.LOWER, row), curve.logAbs(Tail.LOWER, row));
      appendError(rows.append(','), curve, row);
      rows.append('\n');
      if (rows.length() > CHUNK) {
        flush(rows, file);
      }
    }
  }

  private static void appendError(StringBuilder rows, Curve curve, int row) {
    double error = curve.percentRelativeError(Tail.LOWER, row);
    // Where it overflows, the exact tail is nothing beside the approximate one.
    double log =
        Double.isFinite(error)
            ? Math.log(Math.abs(error))
            : Math.log(100) + curve.logRatio(Tail.LOWER, row);
    PointDigits.appendExp(rows, error < 0, log);
  }

  private static void flush(StringBuilder rows, OutputStream file) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted.");
    }
    file.write(rows.toString().getBytes(StandardCharsets.UTF_8));
    rows.setLength(0);
  }
}
