package org.hubcycle.sea;

import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.network.Position;
import org.hubcycle.network.Resources;

/** A line of channels.txt, where a comment says what each kind is. */
record Channel(String kind, String name, List<Vector> points) {
    private static final List<Channel> ALL = Resources.lines(Channel.class, "channels.txt").stream()
            .map(Channel::parse)
            .toList();

    static List<Channel> ofKind(String kind) {
        return ALL.stream().filter(channel -> channel.kind.equals(kind)).toList();
    }

    private static Channel parse(String line) {
        String[] parts = line.split(" \\| ", -1);
        return new Channel(
                parts[0],
                parts[1],
                Stream.of(parts[2].split(", ", -1))
                        .map(point -> point.split(" ", -1))
                        .map(degrees ->
                                Vector.of(new Position(Double.parseDouble(degrees[0]), Double.parseDouble(degrees[1]))))
                        .toList());
    }
}
