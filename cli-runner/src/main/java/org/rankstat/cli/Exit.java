package org.rankstat.cli;

/** How the command ends. */
enum Exit {
  RESULT(0),
  DEFECT(1),
  BAD_INPUT(2),
  OUT_OF_REACH(3);

  final int code;

  Exit(int code) {
    this.code = code;
  }
}
