package org.rankstat.datafiles;

import java.util.List;

/**
 * What a file gave.
 *
 * @param pairs at least one; by subset in sorted order, and within a subset by column
 * @param warnings sentences on the whole file
 */
public record DataSet(List<NamedSamples> pairs, List<String> warnings) {}
