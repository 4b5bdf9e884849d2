package org.hubcycle.network.trade;

import org.jspecify.annotations.Nullable;

/**
 * A ride that can be bought on another line's ship, one way, for laden or empty units.
 *
 * @param price per unit, without the handling at either end
 * @param capacity units per time unit; unlimited when absent
 * @param transitTime from departure to arrival; none when absent
 * @param interval the time between its sailings; the base period when absent
 */
public record SlotOffer(
        String from,
        String to,
        double price,
        @Nullable Double capacity,
        @Nullable Double transitTime,
        @Nullable Double interval) {}
