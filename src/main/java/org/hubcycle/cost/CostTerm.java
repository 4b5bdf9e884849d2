package org.hubcycle.cost;

import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;

/**
 * A part of the cost per time unit. Charter and fuel arise only with a fleet, and the terms after them only in a trade;
 * the last three only in one that has their fields.
 */
public enum CostTerm {
    PORT_CALLS("portCalls", "Port calls"),
    VOYAGES("voyages", "Voyages"),
    HANDLING("handling", "Handling"),
    PORT_HOLDING("portHolding", "Stock at ports"),
    /** In a trade, the stock between two ships at any port. */
    HUB_HOLDING("hubHolding", "Stock at the hub"),
    IN_TRANSIT("inTransit", "Cargo in transit"),
    WAITING("waiting", "Cargo on waiting ships"),
    CHARTER("charter", "Charter"),
    FUEL_AT_SEA("fuelAtSea", "Fuel at sea"),
    FUEL_IDLE("fuelIdle", "Fuel in port and waiting"),
    CANAL_FEES("canalFees", "Canal fees"),
    CARBON("carbon", "Carbon"),
    PENALTIES("penalties", "Penalties"),
    /** Their lifts, and the boxes that come or go by other means. */
    EMPTIES("empties", "Empty boxes"),
    /** The charter of owned ships that do not sail, less what they earn sublet. */
    IDLE_SHIPS("idleShips", "Idle ships"),
    BOUGHT_SLOTS("boughtSlots", "Bought slots");

    private final String key;
    private final String label;

    CostTerm(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** The name used in files. */
    public String key() {
        return key;
    }

    /** The name shown to a planner. */
    public String label() {
        return label;
    }

    /** The name shown to the planner of this network or trade. */
    public String label(Operation operation) {
        return this == HUB_HOLDING && operation instanceof Trade ? "Stock between ships" : label;
    }
}
