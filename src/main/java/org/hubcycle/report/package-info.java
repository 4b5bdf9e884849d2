/** A result as one HTML page. Its charts are inline SVG, so it runs no script and asks for nothing. */
@NullMarked
package org.hubcycle.report;

import org.jspecify.annotations.NullMarked;
