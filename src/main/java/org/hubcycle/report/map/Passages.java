package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Position;
import org.hubcycle.report.html.Point;

/** Canals, and straits that close up on a chart of the world. */
final class Passages {
    /** Latitude and longitude in turn. */
    private static final double[][] COURSES = {
        {32.5, 32.3, 29.9, 32.55, 27.5, 34, 20, 38.7, 12.6, 43.4, 12, 45, 13, 51}, // Suez and the Red Sea
        {11, -80, 9.3, -79.9, 8.9, -79.5, 7, -79.5}, // Panama
        {36, -7.5, 35.95, -5.6, 36.2, -2, 37.6, 5, 37.7, 10.5, 36.3, 13}, // Gibraltar to Sicily
        {49.3, -5.5, 50.4, 0.5, 51.1, 1.6, 52.5, 3}, // The Channel
        {57.3, 7, 58, 10.8, 56.1, 12.6, 55.3, 12.7, 55.3, 15.5}, // The Sound
        {37, 25, 40, 26.1, 40.7, 27.8, 41, 29, 42, 29.6}, // The Turkish Straits
        {24.5, 58.5, 26.5, 56.5, 26, 53}, // Hormuz
        {6.5, 96, 4, 99.7, 1.2, 103.5, 1.3, 104.4, 3, 105.5}, // Malacca
        {-7, 104.8, -5.9, 105.85, -5, 106.8}, // Sunda
    };

    private Passages() {}

    /** Their courses, as often as each shows in a view. */
    static List<List<Point>> within(Viewport view) {
        List<List<Point>> passages = new ArrayList<>();
        for (double turn = Math.floor(view.west() / 360); 360 * turn - 180 < view.east(); turn++) {
            for (double[] course : COURSES) {
                List<Point> points = new ArrayList<>();
                for (int i = 0; i < course.length; i += 2) {
                    points.add(view.project(new Position(course[i], course[i + 1] + 360 * turn)));
                }
                passages.add(points);
            }
        }
        return passages;
    }
}
