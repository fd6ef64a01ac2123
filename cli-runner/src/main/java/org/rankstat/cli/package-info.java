/** The rankstat command: its flags, and how results and errors are shown. */
@NullMarked
package org.rankstat.cli;

import org.jspecify.annotations.NullMarked;
