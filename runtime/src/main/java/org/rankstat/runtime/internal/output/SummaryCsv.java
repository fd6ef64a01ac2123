package org.rankstat.runtime.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rankstat.options.Numbers;
import org.rankstat.runtime.Results;
import org.rankstat.runtime.internal.results.RunResults;

/** Writes the values of the criteria. */
final class SummaryCsv implements Output {
  @Override
  public void write(RunResults results, Path folder) throws IOException {
    try (Writer file =
        new BufferedWriter(
            new OutputStreamWriter(
                Files.newOutputStream(folder.resolve("summary.csv")), StandardCharsets.UTF_8))) {
      file.write("comparison,test,m,n,approximation,criterion,value\n");
      for (Results.Row row : SummaryRow.of(results)) {
        file.write(
            CsvText.keyCells(row.comparison(), row.test(), row.m(), row.n(), row.approximation()));
        file.write(CsvText.cell(row.criterion()) + ',' + Numbers.full(row.value()) + '\n');
      }
    }
  }
}
