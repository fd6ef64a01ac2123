package org.rankstat.exact.internal.tilt;

import org.rankstat.exact.model.Consecutive;
import org.rankstat.exact.model.Model;
import org.rankstat.exact.numerics.Lazy;

/** A place to tilt toward. Its tilts are made when first needed. */
public final class Aim {
  public final double excess;
  private final Lazy<UrnTilt> urnTilt;
  private final Lazy<TiltedLaw> law;

  /** The excess lies between 0 and the mean; the variance is the model's, which takes a pass. */
  public Aim(Model model, double variance, double excess) {
    this.excess = excess;
    urnTilt = new Lazy<>(() -> UrnTilt.toward(model.urn(), variance, excess));
    law =
        new Lazy<>(
            () ->
                model instanceof Consecutive untied
                    ? new UntiedTilt(untied.function(), excess)
                    : urnTilt.get());
  }

  /** The cheapest tilt of the model. */
  public TiltedLaw law() {
    return law.get();
  }

  public UrnTilt urnTilt() {
    return urnTilt.get();
  }

  /** The lowest excess that this tilt serves well. */
  public double lowest() {
    return excess - Math.min(excess / 2, Math.sqrt(law().variance()));
  }
}
