package org.rankstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Percentage;

/** What a command line gave, run in this process. */
record Outcome(int status, String out, String err) {
  static final String DATA = "../examples/data/";
  static final String TEETH = "test " + DATA + "tooth-growth.csv --value len --group supp";
  static final Percentage EXACTLY = Percentage.withPercentage(1e-7);

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Runs the words of a line, followed by arguments that may hold spaces. */
  static Outcome run(String line, Object... more) {
    return feed("", line, more);
  }

  static Outcome feed(String input, String line, Object... more) {
    List<String> args = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" +")));
    for (Object argument : more) {
      args.add(argument.toString());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int status = new Cli(console).run(args.toArray(new String[0]));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> reference(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/reference", name));
  }

  String text() {
    assertThat(status).as(err).isZero();
    return out;
  }

  JsonNode json() {
    return parse(text());
  }

  double number(String pointer) {
    JsonNode node = json().at(pointer);
    assertThat(node.isNumber()).as(pointer + " in " + out).isTrue();
    return node.asDouble();
  }

  List<NamedCsvRecord> csv() {
    return CsvReader.builder().ofNamedCsvRecord(text()).stream().toList();
  }

  /** Asserts one message with these words, and no result or stack trace. */
  void assertRefused(int expectedStatus, String... words) {
    assertThat(status).as(err).isEqualTo(expectedStatus);
    assertThat(out).isEmpty();
    assertThat(err)
        .startsWith("rankstat: ")
        .contains(words)
        .doesNotContain("Exception")
        .matches("[^\n]*\n(Try: [^\n]*\n)?");
  }
}
