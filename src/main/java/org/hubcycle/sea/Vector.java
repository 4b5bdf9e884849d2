package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Position;

/** A vector from the centre of a globe of radius 1. Those of length 1 are points, with no seam at the date line. */
record Vector(double x, double y, double z) {
    static final Vector NORTH_POLE = new Vector(0, 0, 1);
    static final double MILES_A_RADIAN = 3440.065;

    /** With StrictMath, so that every machine finds the same corners as the one that wrote the lanes. */
    static Vector of(Position position) {
        double lat = Math.toRadians(position.lat());
        double lon = Math.toRadians(position.lon());
        double across = StrictMath.cos(lat);
        return new Vector(across * StrictMath.cos(lon), across * StrictMath.sin(lon), StrictMath.sin(lat));
    }

    Position position() {
        return new Position(Math.toDegrees(Math.atan2(z, Math.hypot(x, y))), Math.toDegrees(Math.atan2(y, x)));
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** For two points, it stands to the left of the way from this one to the other. */
    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    Vector plus(double times, Vector other) {
        return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
    }

    Vector unit() {
        double length = Math.sqrt(dot(this));
        return length == 0 ? this : new Vector(x / length, y / length, z / length);
    }

    /** The straight distance, through the globe. */
    double chord(Vector other) {
        Vector gap = plus(-1, other);
        return Math.sqrt(gap.dot(gap));
    }

    double milesTo(Vector other) {
        return 2 * MILES_A_RADIAN * Math.asin(Math.min(1, chord(other) / 2));
    }

    /** The points after this one that cut the great circle into equal steps of at most so many miles. */
    List<Vector> stepsTo(Vector other, double longest) {
        double miles = milesTo(other);
        int count = (int) Math.ceil(miles / longest);
        Vector heading = cross(other).cross(this).unit();
        List<Vector> steps = new ArrayList<>();
        for (int step = 1; step < count; step++) {
            steps.add(turned(heading, miles / MILES_A_RADIAN * step / count));
        }
        steps.add(other);
        return steps;
    }

    private Vector turned(Vector heading, double angle) {
        return plus(StrictMath.cos(angle) - 1, this).plus(StrictMath.sin(angle), heading);
    }
}
