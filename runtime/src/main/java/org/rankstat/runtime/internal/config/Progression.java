package org.rankstat.runtime.internal.config;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The numbers that <code>{"from": 2, "to": 30, "step": 2}</code> stands for. */
final class Progression {
  static final List<String> KEYS = List.of("from", "to", "step");
  static final int MAX_LENGTH = 1000;

  private Progression() {}

  static List<BigDecimal> of(ConfigNode node) {
    node.allow(KEYS);
    BigDecimal from = node.get("from").decimal();
    BigDecimal to = node.get("to").decimal();
    BigDecimal step = node.find("step").map(ConfigNode::decimal).orElse(BigDecimal.ONE);
    if (step.signum() <= 0) {
      throw node.get("step").expected("a positive number");
    }
    if (to.compareTo(from) < 0) {
      throw node.error("\"to\" is below \"from\". Swap them.");
    }
    BigDecimal steps = to.subtract(from).divideToIntegralValue(step);
    if (steps.doubleValue() >= MAX_LENGTH) {
      throw node.error(
          "The range is too large: the limit is "
              + MAX_LENGTH
              + " values. Narrow it, or use a larger \"step\".");
    }
    return IntStream.rangeClosed(0, steps.intValue())
        .mapToObj(index -> from.add(step.multiply(BigDecimal.valueOf(index))))
        .toList();
  }
}
