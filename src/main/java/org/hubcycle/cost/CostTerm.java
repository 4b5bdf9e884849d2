package org.hubcycle.cost;

/** A part of the cost per time unit. The last three arise only with a fleet. */
public enum CostTerm {
    PORT_CALLS("portCalls", "Port calls"),
    VOYAGES("voyages", "Voyages"),
    HANDLING("handling", "Handling"),
    PORT_HOLDING("portHolding", "Stock at ports"),
    HUB_HOLDING("hubHolding", "Stock at the hub"),
    IN_TRANSIT("inTransit", "Cargo in transit"),
    WAITING("waiting", "Cargo on waiting ships"),
    CHARTER("charter", "Charter"),
    FUEL_AT_SEA("fuelAtSea", "Fuel at sea"),
    FUEL_IDLE("fuelIdle", "Fuel in port and waiting");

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
}
