package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a place meets the sea or a fairway, and the ways from there that pass no canal. Not for several threads. */
final class Landing {
    private final Lanes lanes;
    /** The place's own point if it is afloat. */
    final Vector water;
    /** The nodes in sight. */
    final int[] nodes;
    /** From the place to the water. */
    final double milesInland;

    private final boolean onFairway;
    private Lanes.@Nullable Tree tree;

    Landing(Lanes lanes, Vector place) {
        this.lanes = lanes;
        SeaGraph graph = lanes.graph;
        Vector coast = graph.shore().nearestWater(place);
        int fairway = graph.nearestOnFairway(place);
        onFairway = graph.point(fairway).chord(place) < coast.chord(place);
        water = onFairway ? graph.point(fairway) : coast;
        nodes = onFairway ? new int[] {fairway} : graph.inSightOf(water);
        milesInland = place.milesTo(water);
    }

    /** Frees the memory of its search, which is done again when needed. */
    void forget() {
        tree = null;
    }

    /** From water to water; infinite if none joins the two. */
    double milesTo(Landing other) {
        if (sees(other)) {
            return Lanes.sailed(water, other.water);
        }
        int last = lastNode(other);
        return last < 0 ? Double.POSITIVE_INFINITY : milesBy(last, other);
    }

    /** The corners of that way, both ends included. */
    List<Vector> cornersTo(Landing other) {
        List<Vector> corners = new ArrayList<>(List.of(other.water));
        for (int node = sees(other) ? -1 : lastNode(other); node >= 0; node = tree().previous[node]) {
            corners.add(lanes.graph.point(node));
        }
        corners.add(water);
        Collections.reverse(corners);
        return corners;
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
        return tree().miles[node] + Lanes.sailed(lanes.graph.point(node), other.water);
    }

    private Lanes.Tree tree() {
        if (tree == null) {
            tree = lanes.from(this);
        }
        return tree;
    }
}
