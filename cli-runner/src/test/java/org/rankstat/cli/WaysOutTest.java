package org.rankstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rankstat.cli.Outcome.EXACTLY;
import static org.rankstat.cli.Outcome.feed;
import static org.rankstat.cli.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A refusal's last line, pasted through a shell, must give the right answer. Each file ranks its
 * samples as 1, 2, 4 against 3, 5, 6, where 2 of the 20 splits have U ≤ 1 and so p = 0.2.
 */
class WaysOutTest {
  private static final String LONG = "--value v --group g";
  private static final String REST = "/2,a/4,a/3,b/5,b/6,b";

  static Stream<Arguments> pastingGivesTheRightAnswer() {
    return Stream.of(
        Arguments.of("1,3/2,5/4,6", "--columns 1,2", "--no-header"),
        Arguments.of("1,5;a/2,5;a/4;a/3;b/5;b/6;b", "--value 1 --group 2", "--no-header"),
        Arguments.of("v,g/Response,Response/1,a" + REST, LONG, "--skip-rows 1"),
        Arguments.of("v,g/How?,Which?//mg,/1,a" + REST, "--all-values --group g", "--skip-rows 3"),
        Arguments.of("a,b/mg,mg/1,3/2,5/4,6", "--columns a,b", "--skip-rows 1"),
        Arguments.of("v,g/<1,a" + REST, LONG, "--non-detects tie"),
        Arguments.of("v,g/<LOD,a" + REST, "--all-values --group g", "--non-detects tie"),
        Arguments.of("a,b/1,3/2,5/4,>5.5", "--columns a,b", "--non-detects tie"),
        Arguments.of("v,g/1,a/70*,a" + REST, LONG, "--starred drop"),
        Arguments.of("v,g/1,a/--,a" + REST, LONG, "--missing=--"),
        Arguments.of("v,g/1,a/x,b/?,a/*,b" + REST, LONG + " --missing x", "--missing '?,*'"),
        Arguments.of(
            "v,g/1 - Low,a/9 - Don't know,b" + REST, LONG, "--missing '9 - Don'\\''t know'"),
        Arguments.of(
            "v,g/<1,a/n.a.,a/8*,b" + REST, LONG, "--non-detects tie --missing n.a. --starred drop"),
        Arguments.of("g,v/a,1/,2/b,3/,5/,6/a,4/,", LONG, "--blank-labels fill"),
        Arguments.of("g,v,,/a,4,2,1/b,3,5,6", LONG, "--replicates pool"),
        Arguments.of("id,p,q,r,s,t,u/v,1,2,4,3,5,6/g,a,a,a,b,b,b", LONG, "--transpose"));
  }

  @ParameterizedTest
  @MethodSource
  void pastingGivesTheRightAnswer(String lines, String flags, String advice) throws Exception {
    String text = lines.replace('/', '\n');
    assertSettled(
        feed(text, "test - " + flags),
        advice,
        more -> feed(text, "test - --format json " + flags, more));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time (ms)/1/2/4 | time (ms)/3/5/6 | --value 'time (ms)'",
        "1,5/2/4 | 3/5,5/6 | --decimal comma"
      })
  void soItDoesWithAFileForEachSample(String x, String y, String advice, @TempDir Path folder)
      throws Exception {
    String command =
        "test --format json "
            + Files.writeString(folder.resolve("x"), x.replace('/', '\n'))
            + " "
            + Files.writeString(folder.resolve("y"), y.replace('/', '\n'));
    assertSettled(run(command), advice, more -> run(command, more));
  }

  private static void assertSettled(
      Outcome refusal, String advice, Function<Object[], Outcome> again) throws Exception {
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).endsWith(".\nTry: " + advice + "\n");
    Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + advice).start();
    JsonNode result =
        again
            .apply(new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toArray())
            .json();
    result = result.isArray() ? result.get(0) : result;
    assertThat(List.of(result.get("m").asInt(), result.get("n").asInt())).containsExactly(3, 3);
    assertThat(result.get("p").asDouble()).isCloseTo(0.2, EXACTLY);
  }

  @Test
  void aFlagThatIsTakenIsNotOffered() {
    Outcome outcome =
        feed(
            ("v,g/How?,Which?/mg,-/1,a" + REST).replace('/', '\n'), "test - --skip-rows 1 " + LONG);
    assertThat(outcome.err()).contains("--skip-rows 2").doesNotContain("Try:");
  }

  @Test
  void valuesWithOnlyAnOrderGetNoEstimateAndNoTestOfValues() {
    String text = ("v,g/<1,a" + REST).replace('/', '\n');
    String command = "test - --non-detects tie " + LONG;
    assertThat(feed(text, command + " --format json").json().has("estimate")).isFalse();
    assertThat(feed(text.replace("<", ""), command + " --format json").json().has("estimate"))
        .isTrue();
    for (String flags :
        List.of("--test fisher-pitman", "--test conover", "--shift 1", "--center median")) {
      assertThat(feed(text, command + " " + flags).err()).contains("only an order");
    }
  }

  /** Once rounded, 35 of the 126 splits are as extreme on one side. */
  @Test
  void roundOffAroundZeroIsNoticedAndCanBeTied() {
    String command =
        "test --format json --x 5.551115123125783e-17,4.440892098500626e-16,0,1 --y 0,0,0,0,-1";
    assertThat(run(command).err()).contains("--round 9");
    assertThat(run(command + " --round 9").err()).doesNotContain("--round");
    assertThat(run(command + " --round 9").json().get("p").asDouble()).isCloseTo(5 / 9.0, EXACTLY);
    assertThat(run("test --x 1e-30,1e-17,1e-9 --y 1e-14,0.02,0.7").err()).doesNotContain("--round");
  }

  @Test
  void anIntervalThatEndsAtZeroBesideASmallPIsExplained() {
    String command = "test - --value v --count a,b";
    assertThat(feed("v,a,b\n1,30,10\n2,40,40\n3,30,50\n", command).err()).contains("ends at 0");
    assertThat(feed("v,a,b\n1,30,29\n2,40,40\n3,30,31\n", command).err())
        .doesNotContain("ends at 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tooth-growth.csv --value len --group supp --by dose",
        "quakes.csv --all-values --group zone",
        "air-quality.csv --all-values --group Month --groups 5,8",
        "michelson.csv --value Speed --group Expt --groups 1,2",
        "biopsy.csv --all-values  --group class"
      })
  void theExampleDataRaiseNoAlarm(String arguments) {
    Outcome outcome = run("test " + Outcome.DATA + arguments);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).isEmpty();
  }
}
