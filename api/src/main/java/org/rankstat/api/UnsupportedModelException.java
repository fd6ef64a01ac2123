package org.rankstat.api;

/** An approximation's refusal of a null model. */
public final class UnsupportedModelException extends InputException {
  private static final long serialVersionUID = 1;

  /** A refusal, with its reason in words fit to show a user. */
  public UnsupportedModelException(String reason) {
    super(reason);
  }

  static UnsupportedModelException onlyTwoSamples(String id) {
    return new UnsupportedModelException(
        "The plugin "
            + id
            + " is made for the score sum of two independent samples, and this is another design.");
  }
}
