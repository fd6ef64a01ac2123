package org.rankstat.approximations.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.rankstat.api.StatisticModel;

/**
 * The monic polynomials P_{k+1}(z) = (z − a_k) P_k(z) − b_k P_{k−1}(z), orthogonal under a base
 * density of the standardized score sum Z. In this basis, matching moments needs no matrix inverse.
 */
interface OrthogonalPolynomials {
  int MAX_DEGREE = 30;

  /** The moments in E P_30(Z) cancel by some 20 digits, and more in large samples. */
  MathContext DIGITS = new MathContext(100);

  double a(int k);

  /** Asked for k ≥ 1 only. */
  double b(int k);

  /** The c_k = E P_k(Z) / ‖P_k‖² with which base × Σ c_k P_k has the model's first moments. */
  default double[] fit(StatisticModel model, int degree) {
    // Entry j of a row is E Z^j P_k(Z).
    BigDecimal[] row = standardMoments(model, degree);
    BigDecimal[] before = row;
    BigDecimal norm = BigDecimal.ONE;
    double[] coefficients = new double[degree + 1];
    coefficients[0] = 1;
    for (int k = 0; k < degree; k++) {
      BigDecimal a = new BigDecimal(a(k));
      BigDecimal b = new BigDecimal(k == 0 ? 0 : b(k));
      BigDecimal[] next = new BigDecimal[row.length - 1];
      for (int j = 0; j < next.length; j++) {
        next[j] = row[j + 1].subtract(a.multiply(row[j]).add(b.multiply(before[j])), DIGITS);
      }
      before = row;
      row = next;
      norm = norm.multiply(new BigDecimal(b(k + 1)), DIGITS);
      // The base already has the mean and the variance.
      coefficients[k + 1] = k < 2 ? 0 : row[0].divide(norm, DIGITS).doubleValue();
    }
    return coefficients;
  }

  private static BigDecimal[] standardMoments(StatisticModel model, int degree) {
    BigDecimal sd = model.centralMoment(2).sqrt(DIGITS);
    BigDecimal[] moments = new BigDecimal[degree + 1];
    for (int r = 0; r <= degree; r++) {
      moments[r] = model.centralMoment(r).divide(sd.pow(r, DIGITS), DIGITS);
    }
    return moments;
  }
}
