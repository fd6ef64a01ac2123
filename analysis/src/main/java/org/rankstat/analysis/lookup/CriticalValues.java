package org.rankstat.analysis.lookup;

import java.util.OptionalDouble;

/**
 * The exact two-sided critical values of a statistic T without ties. Each is a value that T can
 * take, and is empty where even the most extreme one is too likely.
 *
 * @param symbol the name of T in print
 * @param lower the largest t with 2 P(T ≤ t) ≤ α
 * @param upper the smallest t with 2 P(T ≥ t) ≤ α
 */
public record CriticalValues(
    long m, long n, String symbol, OptionalDouble lower, OptionalDouble upper) {}
