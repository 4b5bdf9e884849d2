/** The workbench's page: its controls, around the report's own maps, charts and tables. */
@Internal
@NullMarked
package org.hubcycle.workbench.page;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
