/** What every part of a page is written with: escaped HTML and SVG, tables, rounded figures and route colours. */
@Internal
@NullMarked
package org.hubcycle.report.html;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
