package org.hubcycle.sea;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes lanes.bin, in the form that {@link Lanes} reads, to the path given. */
public final class LaneSurvey {
    private LaneSurvey() {}

    public static void main(String[] args) throws IOException {
        SeaGraph graph = new SeaGraph();
        int count = 0;
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(args[0]))))) {
            out.writeChar(graph.size());
            for (int from = 0; from < graph.size(); from++) {
                int[] lanes = LaneFinder.find(graph, from);
                out.writeChar(lanes.length);
                for (int lane = 0; lane < lanes.length; lane++) {
                    out.writeChar(lanes[lane] - (lane == 0 ? from : lanes[lane - 1]));
                }
                count += lanes.length;
            }
        }
        System.out.println(graph.size() + " nodes, " + count + " lanes");
    }
}
