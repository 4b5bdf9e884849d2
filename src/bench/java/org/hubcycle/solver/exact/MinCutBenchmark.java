package org.hubcycle.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.benchmark.NetworkGenerator;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Tradeoff;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.interfaces.MinimumSTCutAlgorithm;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Our minimum cut against JGraphT's four, on the cuts of every level of an optimal plan. JGraphT is handed its graphs
 * ready-made; ours is built anew for each cut, inside the measurement.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 15, time = 1)
@Measurement(iterations = 5, time = 1)
public class MinCutBenchmark {
    private static final int SOURCE = -1;
    private static final int SINK = -2;

    /** Routes, sources, and materials demanded at each stop. */
    @Param({"200x200x200", "2000x600x3"})
    public String network;

    @Param({"hubcycle", "boykov-kolmogorov", "dinic", "edmonds-karp", "push-relabel"})
    public String algorithm;

    private CostModel model;
    private final List<double[]> costs = new ArrayList<>();
    private final List<Graph<Integer, DefaultWeightedEdge>> graphs = new ArrayList<>();

    @Setup
    public void buildAndCompare() {
        int[] size =
                Stream.of(network.split("x", -1)).mapToInt(Integer::parseInt).toArray();
        model = CostModel.of(NetworkGenerator.of(NetworkGenerator.Family.MIXED, size[0])
                .withSources(size[1])
                .withMaterialsPerStop(size[2])
                .generate());
        Result best = Hubcycle.solve(Problem.of(model), SolveOptions.defaults());
        for (double level :
                best.routes().stream().map(RouteFigures::interval).distinct().toList()) {
            double[] cost = new double[model.routeCount()];
            Arrays.setAll(
                    cost,
                    route -> Tradeoff.marginalCost(model.perVoyage(route), model.slope(route), Math.sqrt(2) * level));
            costs.add(cost);
            graphs.add(graph(cost));
        }
        for (int level = 0; level < costs.size() && !algorithm.equals("hubcycle"); level++) {
            double ours = weigh(graphs.get(level), ourCut(level));
            double theirs = weigh(graphs.get(level), peerCut(level));
            if (Math.abs(ours - theirs) > 1e-9 * Math.max(1, theirs)) {
                throw new IllegalStateException("The cuts differ: " + ours + " and " + theirs);
            }
        }
    }

    @Benchmark
    public int allLevels() {
        int routes = 0;
        for (int level = 0; level < costs.size(); level++) {
            routes += (algorithm.equals("hubcycle") ? ourCut(level) : peerCut(level)).size();
        }
        return routes;
    }

    private Set<Integer> ourCut(int level) {
        int[] nodes = IntStream.range(0, model.routeCount()).toArray();
        int size = new OpenPairs(model)
                .graph()
                .cut(nodes, 0, nodes.length, costs.get(level).clone());
        return IntStream.concat(IntStream.of(SOURCE), Arrays.stream(nodes, 0, size))
                .boxed()
                .collect(Collectors.toSet());
    }

    private Set<Integer> peerCut(int level) {
        Graph<Integer, DefaultWeightedEdge> graph = graphs.get(level);
        MinimumSTCutAlgorithm<Integer, DefaultWeightedEdge> peer = switch (algorithm) {
            case "boykov-kolmogorov" -> new BoykovKolmogorovMFImpl<>(graph);
            case "dinic" -> new DinicMFImpl<>(graph);
            case "edmonds-karp" -> new EdmondsKarpMFImpl<>(graph);
            default -> new PushRelabelMFImpl<>(graph);
        };
        peer.calculateMinCut(SOURCE, SINK);
        return peer.getSourcePartition();
    }

    private Graph<Integer, DefaultWeightedEdge> graph(double[] cost) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(SINK, cost.length).forEach(graph::addVertex);
        Couplings couplings = model.couplings();
        for (int route = 0; route < cost.length; route++) {
            graph.setEdgeWeight(graph.addEdge(route, cost[route] < 0 ? SOURCE : SINK), Math.abs(cost[route]));
            for (int link = couplings.first(route); link < couplings.end(route); link++) {
                if (couplings.partner(link) > route) {
                    graph.setEdgeWeight(graph.addEdge(route, couplings.partner(link)), couplings.weight(link));
                }
            }
        }
        return graph;
    }

    private static double weigh(Graph<Integer, DefaultWeightedEdge> graph, Set<Integer> side) {
        return graph.edgeSet().stream()
                .filter(edge -> side.contains(graph.getEdgeSource(edge)) != side.contains(graph.getEdgeTarget(edge)))
                .mapToDouble(graph::getEdgeWeight)
                .sum();
    }
}
