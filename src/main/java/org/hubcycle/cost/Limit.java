package org.hubcycle.cost;

/** A rule that a plan must keep. */
public enum Limit {
    ROUND_TRIP("roundTrip", "round trip"),
    MIN_INTERVAL("minInterval", "minInterval"),
    CAPACITY("capacity", "capacity"),
    MAX_INTERVAL("maxInterval", "maxInterval"),
    SPEED("speed", "speed"),
    DRAFT("draft", "draft"),
    /** The class or the number of ships that a route prescribes. */
    PRESCRIBED_SHIPS("prescribedShips", "prescribed ships"),
    FLEET_SIZE("fleetSize", "fleet size");

    private final String key;
    private final String label;

    Limit(String key, String label) {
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
