package org.rankstat.runtime.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rankstat.analysis.Finding;
import org.rankstat.analysis.FindingJson;
import org.rankstat.runtime.results.AnalysisResult;
import org.rankstat.runtime.results.ComparisonResult;
import org.rankstat.runtime.results.Output;
import org.rankstat.runtime.results.RunResults;

/** Writes everything but the curves. */
final class ResultsJson implements Output {
  /** It rises when a field changes its meaning or goes, not when one is added. */
  private static final int FORMAT_VERSION = 1;

  @Override
  public void write(RunResults results, Path folder) throws IOException {
    try (OutputStream file = Files.newOutputStream(folder.resolve("results.json"))) {
      write(results, file);
    }
  }

  static void write(RunResults results, OutputStream stream) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(stream)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                      .withArrayEmptySeparator("")
                      .withObjectEmptySeparator(""))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeNumberField("formatVersion", FORMAT_VERSION);
      json.writeStringField("title", results.title());
      json.writeArrayFieldStart("comparisons");
      for (ComparisonResult comparison : results.comparisons()) {
        new ComparisonJson(json).write(comparison);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("analyses");
      for (AnalysisResult analysis : results.analyses()) {
        write(analysis, json);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void write(AnalysisResult analysis, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", analysis.name());
    if (!analysis.file().isEmpty()) {
      json.writeStringField("file", analysis.file());
    }
    json.writeArrayFieldStart("results");
    for (AnalysisResult.Run run : analysis.runs()) {
      FindingJson fields = new FindingJson(json, run.findings());
      for (Finding row : run.findings().rows()) {
        json.writeStartObject();
        json.writeStringField("label", run.method());
        fields.writeFields(row);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
