package org.rankstat.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.rankstat.core.TestResult;

/** The magnitudes of 1,000 earthquakes, deep against shallow. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls prepare
public class Quakes {
  @Param public Work work;

  private double[] deep;
  private double[] shallow;

  @Setup
  public void prepare() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("examples/data/quakes.csv"));
    deep = magnitudes(lines, "\"deep\"");
    shallow = magnitudes(lines, "\"shallow\"");
  }

  private static double[] magnitudes(List<String> lines, String zone) {
    return lines.stream()
        .filter(line -> line.endsWith(zone))
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
        .toArray();
  }

  @Benchmark
  public TestResult rankstat() {
    return work.test().test(deep, shallow);
  }
}
