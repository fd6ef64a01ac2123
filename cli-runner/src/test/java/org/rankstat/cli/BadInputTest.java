package org.rankstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rankstat.cli.Outcome.DATA;
import static org.rankstat.cli.Outcome.TEETH;
import static org.rankstat.cli.Outcome.feed;
import static org.rankstat.cli.Outcome.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tset                                  | Did you mean "test"?
          --format json test                    | Start with a command
          test                                  | no data
          test nowhere.csv --value a --group b  | nowhere.csv
          test --x 1,2                          | --y
          test --x= --y 1                       | --x is empty
          test --x NA --y 1                     | empty
          test --x 1,two --y 3                  | two
          test --x 1 2 --y 3 4                  | Unexpected argument
          test --x 1 --y 2 --group g            | --group is for files
          TEETH --x 1 --y 2                     | not both
          TEETH --columns len,dose              | --columns
          TEETH --all-values                    | --all-values
          TEETH --sheet 2                       | --sheet
          TEETH --groups OJ,XX                  | XX
          TEETH --count weight                  | weight
          TEETH --group dose                    | --group is given twice
          TEETH --altenative less               | Did you mean "--alternative"?
          TEETH --alternative                   | --alternative
          TEETH --alternative bigger            | two-sided, less, greater
          TEETH --test wmv                      | Did you mean "wmw"?
          TEETH --test wilcoxon                 | Did you mean "wmw"?
          TEETH --test Mann_Whitney             | Did you mean "wmw"?
          TEETH --test logrank                  | "logrank". Valid:
          TEETH --verbose                       | "--verbose". See
          TEETH --paired                        | --paired needs --id
          TEETH --method normla                 | Did you mean "normal"?
          TEETH --method edgeworth:order=9      | order
          TEETH --format xml                    | text, json, csv
          TEETH --confidence 95                 | such as 0.95
          TEETH --confidence NaN                | such as 0.95
          TEETH --shift 1d                      | --shift cannot be '1d'
          TEETH --shift 1e999                   | --shift
          TEETH --shift 1 --center median       | would undo
          TEETH --digits 0                      | from 1 to 17
          TEETH --digits 2.5                    | whole number
          TEETH --explain --by dose             | one test
          TEETH --explain --format csv          | text or json
          TEETH --plugins nowhere               | nowhere
          dist -m 3                             | -n is missing
          dist -m 0 -n 3                        | at least 1
          dist -m 1e12 -n 3                     | -m cannot be
          dist -m 5000 -n 5000                  | --at
          dist -m 3 -n 3 --test fisher-pitman   | depends on the data
          table --alpha 1                       | between 0 and 1
          table --max-total 100000              | from 2 to 200
          table -m 3                            | -m with -n
          table -m 3 -n 3 --max-total 9         | either
          table --scale z                       | u, w, rank-sum
          run                                   | CONFIG is missing
          run nowhere.json                      | nowhere.json
          run nowhere.json --threads 0          | --threads
          """)
  void refusesWithTheCause(String command, String cause) {
    run(command.replace("TEETH", TEETH)).assertRefused(2, cause);
  }

  @Test
  void namesThePlaceInTheData() {
    String command = "test - --value dose --group arm";
    feed("arm,dose\na,1\nb,<0.05\n", command)
        .assertRefused(2, "standard input", "3", "dose", "<0.05");
    feed("arm,dose\na,1\na,2\n", command).assertRefused(2, "arm");
    feed("arm,dose\na,1\nb,2\nc,3\n", command).assertRefused(2, "--groups");
    feed("", command).assertRefused(2, "standard input");
  }

  @Test
  void exactOutOfReachHasItsOwnStatus() {
    String command =
        "test " + DATA + "quakes.csv --group zone --test van-der-waerden --method exact";
    run(command, "--value", "lat").assertRefused(3, "reach");
    Outcome many = run(command, "--value", "lat,long");
    assertThat(many.status()).isEqualTo(3);
    assertThat(many.out()).contains("lat", "long", "reach");
    run("table --test van-der-waerden --max-total 200").assertRefused(3, "m = 100, n = 100");
  }

  @Test
  void aClosedPipeEndsQuietly() {
    assertThat(writingFails(new StandardOutput.ClosedPipeException(new IOException())))
        .isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aFullDiskIsReported() {
    writingFails(new IOException("No space left"))
        .assertRefused(2, "standard output", "No space left");
  }

  @Test
  void runningOutOfMemorySaysHowToAllowMore() {
    writingFails(new IllegalStateException(new OutOfMemoryError()))
        .assertRefused(2, "JAVA_OPTS=-Xmx");
  }

  @Test
  void aDefectKeepsItsStackTrace() {
    Outcome outcome = writingFails(new IllegalStateException("broken"));
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("defect", "broken", "\tat org.rankstat");
  }

  private static Outcome writingFails(Exception failure) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int ignored) throws IOException {
            if (failure instanceof IOException io) {
              throw io;
            }
            throw (RuntimeException) failure;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Cli cli = new Cli(new Console(InputStream.nullInputStream(), out, err, false));
    int status = cli.run("dist", "-m", "20", "-n", "20", "--format", "csv");
    return new Outcome(status, "", err.toString(UTF_8));
  }
}
