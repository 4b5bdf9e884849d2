package org.hubcycle.io.linerlib;

import java.util.List;

/** Containers a week that take one way from their origin to their destination, on one ship after another. */
record Shipment(double perWeek, List<Ride> rides) {
    record Ride(String rotation, String from, String to) {}

    String origin() {
        return rides.get(0).from();
    }

    String destination() {
        return rides.get(rides.size() - 1).to();
    }
}
