package org.hubcycle.network.calendar;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a port can take our ships.
 *
 * @param berths how many may lie alongside at once; any number when absent
 * @param windows a whole stay must lie within them; always open when empty
 * @param timeZone when absent, that of the bundled list of ports, or else the first that the network or trade has
 */
public record Berthing(
        @Nullable Integer berths,
        List<Window> windows,
        @Nullable ZoneId timeZone) {
    /** States nothing. */
    public static final Berthing ANY = new Berthing(null, List.of(), null);

    public Berthing {
        windows = List.copyOf(windows);
    }

    /** Whether it has berths or windows. */
    public boolean restricts() {
        return berths != null || !windows.isEmpty();
    }

    public boolean isStated() {
        return restricts() || timeZone != null;
    }
}
