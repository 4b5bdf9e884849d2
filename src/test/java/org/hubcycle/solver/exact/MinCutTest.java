package org.hubcycle.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.junit.jupiter.api.Test;

class MinCutTest {
    @Test
    void findsTheSmallestMinimumCutThatJGraphTFinds() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            int nodes = 1 + random.nextInt(50);
            double density = Math.pow(random.nextDouble(), 3);
            int[] room = new int[nodes];
            Arrays.fill(room, nodes);
            MinCut ours = new MinCut(room);
            // The peer's graph is reversed, so that the smallest set is its source side. Whole numbers make ties exact.
            DirectedWeightedMultigraph<Integer, DefaultWeightedEdge> peer =
                    new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
            IntStream.range(-2, nodes).forEach(peer::addVertex);
            double[] cost = new double[nodes];
            for (int node = 0; node < nodes; node++) {
                cost[node] = random.nextInt(41) - 20;
                peer.setEdgeWeight(
                        cost[node] < 0 ? peer.addEdge(-1, node) : peer.addEdge(node, -2), Math.abs(cost[node]));
                for (int other = 0; other < node; other++) {
                    if (random.nextDouble() < density || (other == node - 1 && seed % 2 == 0)) {
                        int forward = random.nextInt(2 + seed % 30);
                        int backward = random.nextInt(2 + seed % 30);
                        ours.addEdge(node, other, forward, backward);
                        peer.setEdgeWeight(peer.addEdge(other, node), forward);
                        peer.setEdgeWeight(peer.addEdge(node, other), backward);
                    }
                }
            }
            int[] order = IntStream.range(0, nodes).toArray();
            int size = ours.cut(order, 0, nodes, cost);
            DinicMFImpl<Integer, DefaultWeightedEdge> dinic = new DinicMFImpl<>(peer);
            dinic.calculateMinCut(-1, -2);
            assertThat(IntStream.concat(IntStream.of(-1), Arrays.stream(order, 0, size))
                            .boxed()
                            .collect(Collectors.toSet()))
                    .as("seed %d", seed)
                    .isEqualTo(dinic.getSourcePartition());
        }
    }
}
