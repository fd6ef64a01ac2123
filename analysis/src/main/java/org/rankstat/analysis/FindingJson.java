package org.rankstat.analysis;

import static org.rankstat.analysis.TestOptions.ADJUST;
import static org.rankstat.analysis.TestOptions.ALTERNATIVE;
import static org.rankstat.analysis.TestOptions.DIGITS;
import static org.rankstat.analysis.TestOptions.ROUND;
import static org.rankstat.analysis.TestOptions.SHIFT;
import static org.rankstat.analysis.TestOptions.TIES;
import static org.rankstat.analysis.TestOptions.TWO_SIDED_RULE;
import static org.rankstat.datafiles.DataOptions.CONTRASTS;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.rankstat.api.Estimate;
import org.rankstat.api.Explanation;
import org.rankstat.core.TestResult;
import org.rankstat.datafiles.NamedSamples;
import org.rankstat.options.Numbers;
import org.rankstat.options.Option;
import org.rankstat.options.Words;

/** Findings as JSON. It streams, because data binding takes longer to start than a test to run. */
public record FindingJson(JsonGenerator json, Findings findings) {

  /** The layout of all JSON that rankstat writes. */
  public static DefaultPrettyPrinter layout() {
    return new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator(""))
        .withObjectIndenter(new DefaultIndenter("  ", "\n"));
  }

  /** Writes one object, or an array of them for many columns or subsets. */
  public void write() throws IOException {
    boolean many = findings.settings().many();
    if (many) {
      json.writeStartArray();
    }
    for (Finding row : findings.rows()) {
      json.writeStartObject();
      writeFields(row);
      json.writeEndObject();
    }
    if (many) {
      json.writeEndArray();
    }
  }

  /** Writes the fields of one row into an object that the caller has opened. */
  public void writeFields(Finding row) throws IOException {
    question(row.samples());
    TestResult result = row.result();
    if (result == null) {
      sizes(row.samples().xSummary().size(), row.samples().ySummary().size(), row.dropped());
      json.writeNullField("p");
      json.writeNullField("pAdjusted");
    } else {
      significance(result, row.log10pAdjusted());
      effects(result.effects());
      if (result.estimate().isPresent()) {
        estimate(result.estimate().get());
      }
    }
    if (findings.settings().many()) {
      for (Map.Entry<String, Double> field : row.description().entrySet()) {
        number(field.getKey(), field.getValue());
      }
    }
    if (row.problem() != null) {
      json.writeStringField("reason", row.problem());
    }
    if (findings.explanation() != null) {
      explanation(findings.explanation());
    }
    strings("warnings", row.warnings());
  }

  private void question(NamedSamples samples) throws IOException {
    TestSettings settings = findings.settings();
    if (!samples.column().isEmpty()) {
      json.writeStringField("column", samples.column());
    }
    if (samples.subset() != null) {
      json.writeStringField("subset", samples.subset());
    }
    json.writeStringField("test", findings.statistic().id());
    json.writeStringField("alternative", Words.of(settings.get(ALTERNATIVE)));
    json.writeStringField("twoSided", Words.of(settings.get(TWO_SIDED_RULE)));
    json.writeStringField("ties", Words.of(settings.get(TIES)));
    if (settings.get(SHIFT) != 0) {
      number("shift", settings.get(SHIFT));
    }
    for (Option<Integer> rounding : List.of(DIGITS, ROUND)) {
      if (settings.options().has(rounding)) {
        json.writeNumberField(rounding.key(), settings.get(rounding));
      }
    }
    if (settings.centered()) {
      json.writeStringField("center", "median");
    }
    if (settings.options().has(CONTRASTS)) {
      json.writeStringField("contrasts", Words.of(settings.get(CONTRASTS)));
    }
    strings("groups", List.of(samples.xLabel(), samples.yLabel()));
  }

  private void sizes(long m, long n, long dropped) throws IOException {
    json.writeNumberField("m", m);
    json.writeNumberField("n", n);
    json.writeNumberField("dropped", dropped);
  }

  private void significance(TestResult result, OptionalDouble log10pAdjusted) throws IOException {
    sizes(result.m(), result.n(), result.dropped());
    number("statistic", result.statistic());
    number("scoreSum", result.scoreSum());
    number("z", result.z());
    probability("p", result.log10p());
    number("log10p", result.log10p());
    if (result.standardError().isPresent()) {
      number("standardError", result.standardError().getAsDouble());
    }
    if (log10pAdjusted.isPresent()) {
      json.writeStringField("adjust", Words.of(findings.settings().get(ADJUST)));
      json.writeStringField("family", Finding.FAMILY);
      probability("pAdjusted", log10pAdjusted.getAsDouble());
      number("log10pAdjusted", log10pAdjusted.getAsDouble());
    }
    json.writeStringField("method", result.method());
    json.writeBooleanField("exact", result.exact());
    if (!result.algorithm().isEmpty()) {
      json.writeStringField("algorithm", result.algorithm());
    }
  }

  private void effects(Map<String, Double> effects) throws IOException {
    if (!effects.isEmpty()) {
      json.writeObjectFieldStart("effect");
      for (Map.Entry<String, Double> effect : effects.entrySet()) {
        number(effect.getKey(), effect.getValue());
      }
      json.writeEndObject();
    }
  }

  private void estimate(Estimate estimate) throws IOException {
    json.writeStringField("estimator", estimate.name());
    number("estimate", estimate.value());
    json.writeObjectFieldStart("interval");
    number("lower", estimate.lower());
    number("upper", estimate.upper());
    number("level", findings.settings().confidence().orElseThrow());
    number("achievedLevel", estimate.achievedLevel());
    json.writeBooleanField("exact", estimate.exact());
    json.writeEndObject();
  }

  private void explanation(Explanation explanation) throws IOException {
    json.writeObjectFieldStart("explanation");
    strings("columns", explanation.columns());
    json.writeArrayFieldStart("rows");
    for (List<String> cells : explanation.rows()) {
      json.writeArray(cells.toArray(new String[0]), 0, cells.size());
    }
    json.writeEndArray();
    json.writeNumberField("omittedRows", explanation.omittedRows());
    strings("totals", explanation.totals());
    json.writeArrayFieldStart("steps");
    for (Explanation.Step step : explanation.steps()) {
      json.writeStartObject();
      json.writeStringField("name", step.name());
      json.writeStringField("formula", step.formula());
      number("value", step.value());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void number(String name, double value) throws IOException {
    number(json, name, Numbers.full(value));
  }

  /** Writes a field as {@link Numbers} spelled it. JSON has no Inf or NaN, so those are null. */
  public static void number(JsonGenerator json, String name, String spelled) throws IOException {
    json.writeFieldName(name);
    if (Character.isDigit(spelled.charAt(spelled.length() - 1))) {
      json.writeNumber(spelled);
    } else {
      json.writeNull();
    }
  }

  private void probability(String name, double log10) throws IOException {
    number(json, name, Numbers.probability(log10, Numbers.PROBABILITY_DIGITS));
  }

  private void strings(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }
}
