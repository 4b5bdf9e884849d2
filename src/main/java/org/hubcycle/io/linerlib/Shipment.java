package org.hubcycle.io.linerlib;

import java.util.List;

/** Containers a week that take one way from their origin to their destination, on one ship after another. */
record Shipment(double perWeek, List<Step> steps) {
    record Step(String rotation, String from, String to) {}

    String origin() {
        return steps.get(0).from();
    }

    String destination() {
        return steps.get(steps.size() - 1).to();
    }

    String pair() {
        return DemandRow.pair(origin(), destination());
    }
}
