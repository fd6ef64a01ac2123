package org.rankstat.runtime.internal.comparison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.NullModel;
import org.rankstat.runtime.results.Size;

/**
 * A null model at which to compare.
 *
 * @param ties the data whose tie pattern this is, in words, or null without data
 * @param warnings from reading those data
 */
public record ComparedDesign(NullModel model, @Nullable String ties, List<String> warnings) {
  Size size() {
    return new Size(model.m(), model.n());
  }
}
