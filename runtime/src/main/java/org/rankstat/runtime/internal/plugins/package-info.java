/** Finds plugins and binds their options. */
@NullMarked
package org.rankstat.runtime.internal.plugins;

import org.jspecify.annotations.NullMarked;
