package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.Material;

/**
 * The stock at the hub during a replay. Materials are numbered in the network's order. A trade has no hub, and no
 * readings.
 */
public final class HubStock {
    /** The stock at one time. Between two readings it changes evenly; a call gives two readings at the same time. */
    public static final class Reading {
        private final double time;
        private final double[] levels;

        private Reading(double time, double[] levels) {
            this.time = time;
            this.levels = levels.clone();
        }

        public double time() {
            return time;
        }

        public double level(int material) {
            return Math.max(0, levels[material]);
        }

        public double total() {
            return Math.max(0, Arrays.stream(levels).sum());
        }
    }

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Reading> readings = new ArrayList<>();
    private final double[] levels;
    private final double[] growth;
    private final double[] averages;
    private double now;

    HubStock(List<Material> materials) {
        materials.forEach(material -> numbers.put(material.id(), numbers.size()));
        levels = new double[materials.size()];
        growth = new double[materials.size()];
        averages = new double[materials.size()];
    }

    void open(Ledger ledger) {
        levels[number(ledger)] += ledger.level;
        growth[number(ledger)] += ledger.growth;
    }

    void advance(double time) {
        if (time > now) {
            readings.add(new Reading(now, levels));
            Arrays.setAll(levels, material -> levels[material] + growth[material] * (time - now));
            now = time;
            readings.add(new Reading(now, levels));
        }
    }

    void add(Ledger ledger, double quantity) {
        levels[number(ledger)] += quantity;
    }

    void close(Ledger ledger, double span) {
        averages[number(ledger)] += ledger.held / span;
    }

    private int number(Ledger ledger) {
        return numbers.getOrDefault(ledger.flow.cargo(), -1);
    }

    /** From just after the calls at time 0 to the end. */
    public List<Reading> readings() {
        return List.copyOf(readings);
    }

    public double average(int material) {
        return Math.max(0, averages[material]);
    }
}
