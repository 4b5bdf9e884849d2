/**
 * What the commands show in a terminal: results, timetables and what-ifs as tables of 80 columns, and the progress bar.
 */
@Internal
@NullMarked
package org.hubcycle.cli.print;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
