/** Rank tests on a Spark Dataset. */
@NullMarked
package org.rankstat.spark;

import org.jspecify.annotations.NullMarked;
