/** The .xlsx format, to sheets and from tables. */
@Internal
@NullMarked
package org.hubcycle.io.workbook;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
