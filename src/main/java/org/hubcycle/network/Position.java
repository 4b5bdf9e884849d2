package org.hubcycle.network;

/**
 * Degrees north and east.
 *
 * @param estimated whether it comes from the bundled list of ports rather than from the planner
 */
public record Position(double lat, double lon, boolean estimated) {
    private static final double EARTH_RADIUS = 3440.065;

    public Position(double lat, double lon) {
        this(lat, lon, false);
    }

    /** Nautical miles along the great circle, by the haversine formula. */
    public double milesTo(Position other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double share =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(share)));
    }
}
