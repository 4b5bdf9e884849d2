package org.hubcycle.sea;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hubcycle.network.Position;
import org.hubcycle.network.Resources;

/**
 * The world's land at 1:50 million: Natural Earth (public domain), as the TopoJSON file of world-atlas 2.0.2. Land
 * shares no borders, so each of the file's arcs is a ring, or closes into one along the date line.
 */
public final class Coastline {

    private static final List<List<Position>> RINGS = read();

    private Coastline() {}

    /** Each has its land on the right. Longitudes run on across the date line. */
    public static List<List<Position>> rings() {
        return RINGS;
    }

    private static List<List<Position>> read() {
        List<double[]> arcs = new ArrayList<>();
        List<double[]> transform = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(Resources.bytes(Coastline.class, "land-50m.json"))) {
            while (json.nextToken() != null) {
                String field = json.currentToken() == JsonToken.FIELD_NAME ? json.currentName() : "";
                if (field.equals("objects")) {
                    json.nextToken();
                    json.skipChildren();
                } else if (field.equals("arcs")) {
                    json.nextToken();
                    while (json.nextToken() == JsonToken.START_ARRAY) {
                        arcs.add(numbers(json));
                    }
                } else if (field.equals("scale") || field.equals("translate")) {
                    json.nextToken();
                    transform.add(numbers(json));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return arcs.stream()
                .map(arc -> decode(arc, transform.get(0), transform.get(1)))
                .toList();
    }

    /** Those of the array that has just begun, however deep: east and north in turn. */
    private static double[] numbers(JsonParser json) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int depth = 1; depth > 0; ) {
            JsonToken token = json.nextToken();
            if (token.isNumeric()) {
                numbers.add(json.getDoubleValue());
            } else {
                depth += token.isStructStart() ? 1 : -1;
            }
        }
        return numbers.build().toArray();
    }

    private static List<Position> decode(double[] steps, double[] scale, double[] origin) {
        List<Position> ring = new ArrayList<>();
        double lon = origin[0];
        double lat = origin[1];
        for (int at = 0; at < steps.length; at += 2) {
            lon += ring.isEmpty() ? steps[at] * scale[0] : Math.IEEEremainder(steps[at] * scale[0], 360);
            lat += steps[at + 1] * scale[1];
            ring.add(new Position(lat, lon));
        }
        double first = ring.get(0).lon();
        if (Math.abs(lon - first) > 180) {
            // Antarctica's coast goes round the globe, and closes through the pole.
            ring.addAll(List.of(new Position(-90, lon), new Position(-90, first)));
        }
        return List.copyOf(ring);
    }
}
