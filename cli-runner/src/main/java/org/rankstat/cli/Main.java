package org.rankstat.cli;

/** Starts the command in a process of its own. */
public final class Main {
  private Main() {}

  /** Prints the version. */
  public static void main(String[] args) {
    System.out.println("rankstat " + Main.class.getPackage().getImplementationVersion());
  }
}
