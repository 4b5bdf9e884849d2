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
    FLEET_SIZE("fleetSize", "fleet size"),
    /** A leg of a trade with no way that the class fits. */
    PASSAGE("passage", "passage"),
    MAX_VESSELS("maxVessels", "maxVessels"),
    MAX_CALLS("maxCalls", "maxCalls"),
    MAX_REPEATED_CALLS("maxRepeatedCalls", "maxRepeatedCalls"),
    LOCKED("locked", "locked route"),
    /** Cargo with neither a revenue nor a penalty must be carried. */
    CARGO("cargo", "cargo that must be carried"),
    BUFFER("buffer", "buffer"),
    /** A leg whose two times lie closer than full speed allows. It and the limits after it need times of calls. */
    SAILING_TIME("sailingTime", "sailing time"),
    BERTHS("berths", "berths"),
    WINDOW("window", "window"),
    TIE("tie", "tie"),
    TRANSIT_TIME("maxTransitTime", "maxTransitTime");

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
