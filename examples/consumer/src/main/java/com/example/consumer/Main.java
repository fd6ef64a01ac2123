package com.example.consumer;

import java.util.stream.IntStream;
import org.rankstat.core.TestResult;
import org.rankstat.wmw.WilcoxonMannWhitney;

/** Tests the rats of Van Eeden and Rümke (1958), a small sample with ties. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    double[] a = {155, 154, 149, 163, 146, 150, 154, 161, 148, 145, 149};
    double[] b = {156, 163, 153, 163, 165, 156, 151, 157, 167};

    TestResult result = WilcoxonMannWhitney.test(a, b);

    System.out.println("U = " + result.statistic());
    System.out.println("p = " + result.p());
    System.out.println("exact = " + result.exact());

    // A few against many is exact too, by way of Fourier transforms.
    double[] many = IntStream.range(0, 100_000).mapToDouble(i -> i - i % 3 * (i % 7 / 6)).toArray();
    TestResult few = WilcoxonMannWhitney.test(new double[] {9, 4100, 7003, 22_000, 31_001}, many);
    System.out.println("p of 5 against 100,000 = " + few.p() + " (" + few.algorithm() + ")");
  }
}
