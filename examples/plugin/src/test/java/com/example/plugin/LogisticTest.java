package com.example.plugin;

import java.util.List;
import java.util.function.Supplier;
import org.rankstat.testkit.ApproximationContract;

class LogisticTest extends ApproximationContract<Logistic.Options> {
  @Override
  protected Logistic approximation() {
    return new Logistic();
  }

  @Override
  protected List<Supplier<Logistic.Options>> badOptions() {
    return List.of(() -> new Logistic.Options(-1), () -> new Logistic.Options(Double.NaN));
  }
}
