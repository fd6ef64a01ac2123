package org.rankstat.benchmarks;

import java.io.PrintStream;

/** Prints each comparison as a Markdown row as soon as it is known. */
final class Table {
  private final PrintStream out;
  private int met;
  private int missed;
  private int skipped;

  Table(PrintStream out) {
    this.out = out;
    out.println("| Work | rankstat | Beside | Its time | Measured | Target | Verdict |");
    out.println("|---|---|---|---|---|---|---|");
  }

  /** The target is to be so many times faster; 1 is no slower. */
  void faster(String work, Timing ours, Timing other, int times) {
    String target = times == 1 ? "no slower" : times + "x faster";
    row(work, ours, other, target, verdict(ours, other, 1.0 / times));
  }

  /** The target is to take at most so many times as long. */
  void atMost(String work, Timing ours, Timing other, int times) {
    row(work, ours, other, "at most " + times + "x as long", verdict(ours, other, times));
  }

  /** The target is to finish, within a limit that the run was given. */
  void finishes(String work, Timing ours, String limit) {
    print(work, ours.text(), "", "", "", limit, count(!ours.failed()));
  }

  /** A comparison without a target. */
  void note(String work, Timing ours, Timing other) {
    row(work, ours, other, "none", "");
  }

  void close() {
    out.println();
    out.println(met + " targets met, " + missed + " missed, " + skipped + " skipped.");
  }

  private String verdict(Timing ours, Timing other, double allowed) {
    if (!ours.failed() && Double.isNaN(other.seconds())) {
      skipped++;
      return "skipped";
    }
    return count(ours.seconds() <= allowed * other.seconds());
  }

  private String count(boolean success) {
    met += success ? 1 : 0;
    missed += success ? 0 : 1;
    return success ? "met" : "MISSED";
  }

  private void row(String work, Timing ours, Timing other, String target, String verdict) {
    double speedUp = other.seconds() / ours.seconds();
    String measured =
        Double.isNaN(speedUp)
            ? ""
            : speedUp >= 1
                ? Timing.threeDigits(speedUp) + "x faster"
                : Timing.threeDigits(1 / speedUp) + "x as long";
    print(work, ours.text(), other.who(), other.text(), measured, target, verdict);
  }

  private void print(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }
}
