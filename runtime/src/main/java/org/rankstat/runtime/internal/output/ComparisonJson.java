package org.rankstat.runtime.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rankstat.catalog.PluginOptions;
import org.rankstat.options.Numbers;
import org.rankstat.runtime.results.ComparisonResult;
import org.rankstat.runtime.results.DesignResult;
import org.rankstat.runtime.results.FitResult;
import org.rankstat.runtime.results.Search;
import org.rankstat.runtime.results.Size;
import org.rankstat.runtime.results.Verdict;

/** A comparison as JSON. */
final class ComparisonJson {
  private final JsonGenerator json;

  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  ComparisonJson(JsonGenerator json) {
    this.json = json;
  }

  void write(ComparisonResult comparison) throws IOException {
    json.writeStartObject();
    field("name", comparison.name());
    field("test", comparison.test().id());
    objects("verdicts", comparison.verdicts(), this::verdict);
    objects("designs", comparison.designs(), this::design);
    objects(
        "skipped",
        comparison.skipped(),
        skipped -> {
          size(skipped.size());
          field("reason", skipped.reason());
        });
    field("warnings", comparison.warnings());
    json.writeEndObject();
  }

  private void verdict(Verdict verdict) throws IOException {
    field("from", verdict.from());
    field("to", verdict.to());
    field("best", verdict.best().approximation());
    field("maxPercentRelativeError", verdict.best().maxPercentError());
    Map<String, Double> errors = new LinkedHashMap<>();
    verdict.ranking().forEach(one -> errors.put(one.approximation(), one.maxPercentError()));
    field("ranking", errors);
  }

  private void design(DesignResult design) throws IOException {
    size(design.size());
    if (design.ties() != null) {
      field("ties", design.ties());
    }
    double factor = design.scale().factor();
    field("statistic", design.scale().symbol());
    field("mean", design.scale().fromScoreSum(design.model().mean()));
    field("variance", factor * factor * design.model().variance());
    objects("verdicts", design.verdicts(), this::verdict);
    objects("approximations", design.fits(), this::fit);
    objects("searches", design.searches(), this::search);
  }

  private void size(Size size) throws IOException {
    field("m", size.m());
    field("n", size.n());
  }

  private void fit(FitResult fit) throws IOException {
    field("label", fit.label());
    field("id", fit.id());
    field("options", fit.options());
    field("parameters", fit.curve() == null ? Map.of() : fit.curve().parameters());
    Map<String, Double> criteria = new LinkedHashMap<>();
    fit.scores().forEach(score -> criteria.put(score.name(), score.value()));
    field("criteria", criteria);
    field("failures", fit.failures());
  }

  private void search(Search search) throws IOException {
    field("approximation", search.approximation());
    field("option", search.option());
    field("criterion", search.measure());
    step("firstLocalOptimum", search.firstLocalOptimum());
    step("globalOptimum", search.globalOptimum());
  }

  private void step(String name, Search.Step step) throws IOException {
    json.writeObjectFieldStart(name);
    field("setting", step.setting());
    field("value", step.value());
    json.writeEndObject();
  }

  private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void field(String name, Object value) throws IOException {
    json.writeFieldName(name);
    value(value);
  }

  /** JSON has no infinity or NaN, so those become the strings "Inf", "-Inf" and "NaN". */
  private void value(Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        field(member.getKey().toString(), member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      if (Double.isFinite(number)) {
        json.writeNumber(Numbers.full(number));
      } else {
        json.writeString(Numbers.full(number));
      }
    } else if (value instanceof Integer || value instanceof Long) {
      json.writeNumber(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else {
      json.writeString(PluginOptions.text(value));
    }
  }
}
