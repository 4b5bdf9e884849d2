package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hubcycle.network.TurkishStraits;
import org.jspecify.annotations.Nullable;

/** Where a place meets the sea or a fairway, and the ways from there that pass no canal. Not for several threads. */
final class Landing {
    private final Lanes lanes;

    final Vector place;
    /** The place's own point if it is afloat. */
    final Vector water;
    /** The nodes that it reaches in one run. */
    final int[] nodes;
    /** From the place to the water. */
    final double milesInland;

    private final boolean onFairway;
    private Lanes.@Nullable Tree tree;

    Landing(Lanes lanes, Vector place) {
        this.lanes = lanes;
        this.place = place;
        SeaGraph graph = lanes.graph;
        Vector coast = graph.shore().nearestWater(place);
        int fairway = graph.nearestOnFairway(place);
        onFairway = graph.point(fairway).chord(place) < coast.chord(place);
        water = onFairway ? graph.point(fairway) : coast;
        nodes = onFairway ? new int[] {fairway} : graph.inReachOf(water);
        milesInland = place.milesTo(water);
    }

    /** Frees the memory of its search, which is done again when needed. */
    void forget() {
        tree = null;
    }

    /** From water to water. */
    SeaPath pathTo(Landing other) {
        boolean inSight = sees(other);
        int last = inSight ? -1 : lastNode(other);
        if (!inSight && last < 0) {
            return SeaPath.NONE;
        }
        List<Vector> corners = new ArrayList<>(List.of(other.water));
        for (int node = last; node >= 0; node = tree().previous()[node]) {
            corners.add(lanes.graph.point(node));
        }
        corners.add(water);
        Collections.reverse(corners);
        return new SeaPath(
                inSight ? Lanes.sailed(water, other.water) : milesBy(last, other),
                corners,
                lanes.graph.shore().passesStrait(corners) ? List.of(TurkishStraits.ID) : List.of());
    }

    private boolean sees(Landing other) {
        return !onFairway && !other.onFairway && lanes.graph.shore().isClear(water, other.water);
    }

    private int lastNode(Landing other) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int node : other.nodes) {
            double miles = milesBy(node, other);
            if (miles < least) {
                least = miles;
                best = node;
            }
        }
        return best;
    }

    private double milesBy(int node, Landing other) {
        return tree().miles()[node] + Lanes.sailed(lanes.graph.point(node), other.water);
    }

    private Lanes.Tree tree() {
        if (tree == null) {
            tree = lanes.from(this);
        }
        return tree;
    }
}
