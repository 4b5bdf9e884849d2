/** The command line: commands and their arguments. */
@NullMarked
package org.hubcycle.cli;

import org.jspecify.annotations.NullMarked;
