/** The command line: arguments and printing only. */
@NullMarked
package org.hubcycle.cli;

import org.jspecify.annotations.NullMarked;
