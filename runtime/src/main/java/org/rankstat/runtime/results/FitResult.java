package org.rankstat.runtime.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One approximation at one design.
 *
 * @param options all of them, defaults included
 * @param curve null if the approximation failed
 * @param failures why it failed, or why a criterion did
 */
public record FitResult(
    String label,
    String id,
    Map<String, Object> options,
    @Nullable Curve curve,
    List<Score> scores,
    List<String> failures) {}
