package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.hubcycle.network.Position;

/** Times every way between 50 listed ports, drawn from all over the world, in a new Java and with the loading. */
public final class AllPairsBenchmark {
    private static final int PORTS = 50;

    private AllPairsBenchmark() {}

    public static void main(String[] args) {
        long start = System.nanoTime();
        List<Position> ports = PortList.bundled().entries().stream()
                .filter(port -> port.rank() != PortList.Rank.MINOR)
                .map(PortList.Entry::position)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(ports, new Random(1));
        SeaRouter router = new SeaRouter();
        long loaded = System.nanoTime();
        int ways = 0;
        for (int from = 0; from < PORTS; from++) {
            for (int to = from + 1; to < PORTS; to++) {
                ways += router.ways(ports.get(from), ports.get(to)).size();
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d ways between %d ports in %.2f s, of which %.2f s to load%n",
                ways,
                PORTS,
                (System.nanoTime() - start) / 1e9,
                (loaded - start) / 1e9);
    }
}
