package org.rankstat.spark;

import org.apache.spark.sql.SparkSession;

/** Spark in this JVM, listening on loopback only. */
public final class LocalSpark {
  private LocalSpark() {}

  public static SparkSession.Builder builder(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false);
  }
}
