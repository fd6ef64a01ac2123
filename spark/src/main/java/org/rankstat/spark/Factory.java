package org.rankstat.spark;

import java.io.Serializable;

/**
 * Makes an object on each executor, since plugins need not be serializable.
 *
 * @param <T> what it makes
 */
@FunctionalInterface
public interface Factory<T> extends Serializable {
  /** The object; every call gives one that behaves the same. */
  T create();
}
