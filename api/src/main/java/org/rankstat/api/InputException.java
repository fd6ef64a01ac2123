package org.rankstat.api;

/** Bad data, options or configuration. The message names the cause, the place and the way out. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** An error with a message fit to show a user. */
  public InputException(String message) {
    super(message);
  }

  /** The same, keeping what was thrown underneath. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
