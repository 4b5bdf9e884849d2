package org.hubcycle.network.doubt;

import java.util.List;
import org.hubcycle.network.Position;

/**
 * The spines of the continents and great peninsulas. Two ports on opposite sides of one may be far further apart by
 * water than by air. They are far cruder than the coastline, and cost nothing to load.
 */
final class LandDivides {
    /**
     * A line over land, as latitude and longitude in turn, and the most miles that the way round it adds without a
     * canal.
     */
    private static final class Divide {
        final double detour;
        final double[] degrees;

        Divide(double detour, double... degrees) {
            this.detour = detour;
            this.degrees = degrees;
        }
    }

    private static final List<Divide> ALL = List.of(
            // The Americas
            new Divide(
                    12_000, 64, -145, 58, -125, 45, -112, 30, -107, 19, -99, 17, -95, 14.5, -88, 12, -85.5, 9.5, -83.5,
                    8.6, -81, 9.15, -79.75, 9.2, -78.7, 7.5, -77.2, 2, -76, -10, -75, -20, -68, -50, -72),
            // Between the Mediterranean and the Indian Ocean
            new Divide(12_000, 0, 25, 28, 29, 30.5, 32.3, 33, 39, 38, 46, 42, 65),
            // Between the Mediterranean and northern Europe
            new Divide(4000, 37, -4, 40, -3, 42.8, 0, 46.5, 6, 46.5, 13, 48, 22, 52, 35, 55, 60),
            // Scandinavia
            new Divide(2500, 59.5, 12.5, 64, 13, 68, 19, 68, 27, 62, 33, 60, 45),
            // The Malay Peninsula
            new Divide(1500, 20, 99, 12, 99.3, 9, 98.9, 7, 100.1, 2, 103.3),
            // Between the St Lawrence and New England
            new Divide(1500, 43.5, -76, 45, -71, 47.5, -68),
            // Italy
            new Divide(1000, 46, 8, 44.2, 11, 42, 13.8, 40.5, 15.8, 39, 16.5));

    private LandDivides() {}

    /** The miles that a way by water may lose to the divides between two places. */
    static double detour(Position from, Position to) {
        // The short way between these crosses the date line, and no divide does.
        if (Math.abs(from.lon() - to.lon()) > 180) {
            return 0;
        }
        double miles = 0;
        for (Divide divide : ALL) {
            miles += separates(divide.degrees, from, to) ? divide.detour : 0;
        }
        return miles;
    }

    private static boolean separates(double[] degrees, Position from, Position to) {
        boolean apart = false;
        for (int i = 2; i < degrees.length; i += 2) {
            Position one = new Position(degrees[i - 2], degrees[i - 1]);
            Position other = new Position(degrees[i], degrees[i + 1]);
            apart ^= isLeft(from, to, one) != isLeft(from, to, other)
                    && isLeft(one, other, from) != isLeft(one, other, to);
        }
        return apart;
    }

    private static boolean isLeft(Position from, Position to, Position point) {
        return (to.lon() - from.lon()) * (point.lat() - from.lat())
                > (to.lat() - from.lat()) * (point.lon() - from.lon());
    }
}
