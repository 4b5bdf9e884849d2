package org.hubcycle.cost.trade;

/**
 * How often a ship calls, which is all that stock and waits depend on.
 *
 * @param bought whether it is another line's, whose times are not known
 */
public record Frequency(double interval, boolean bought) {
    /** As {@code equals}, and quick enough for the inner loops. */
    public boolean isSameAs(Frequency other) {
        return interval == other.interval && bought == other.bought;
    }
}
