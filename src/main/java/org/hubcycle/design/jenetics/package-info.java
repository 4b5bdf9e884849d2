/** The designer that breeds designs on Jenetics. */
@NullMarked
package org.hubcycle.design.jenetics;

import org.jspecify.annotations.NullMarked;
