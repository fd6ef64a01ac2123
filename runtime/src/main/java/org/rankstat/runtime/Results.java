package org.rankstat.runtime;

import java.util.List;
import org.rankstat.core.TestResult;

/** What a {@link Study} found. Implemented by rankstat; it may gain methods. */
public interface Results {
  /** Every criterion's values: the rows of {@code summary.csv}. */
  List<Row> summary();

  /** The results of the analysis with this name, by test, then method, then column. */
  List<TestResult> analysis(String name);

  /** A sentence for each thing that failed while the rest went on. */
  List<String> failures();

  /** A sentence for each reason to doubt a result, saying which results it concerns. */
  List<String> warnings();

  /** The content of {@code results.json}. */
  String toJson();

  /**
   * The verdicts and p-values in a few lines, without warnings or failures. The wording may change.
   */
  @Override
  String toString();

  /** The value of a criterion for one approximation at one design. */
  interface Row {
    /** The name of the comparison. */
    String comparison();

    /** The id of the test. */
    String test();

    /** The size of sample x. */
    long m();

    /** The size of sample y. */
    long n();

    /** The approximation's label, or else its id with its options. */
    String approximation();

    /** The same for the criterion, followed by "@" and a name if it gives several values. */
    String criterion();

    /** The number. */
    double value();
  }
}
