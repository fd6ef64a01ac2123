/** The job for spark-submit. */
@NullMarked
package org.rankstat.spark.internal;

import org.jspecify.annotations.NullMarked;
