package org.rankstat.runtime.internal.plugins;

/** The options of whatever has none. */
public record NoOptions() {}
