package org.hubcycle.sea;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Position;
import org.hubcycle.network.Resources;

/**
 * The world's land at 1:50 million: Natural Earth (public domain), as the TopoJSON file of world-atlas 2.0.2. Land
 * shares no borders, so each of the file's arcs is a ring, or closes into one along the date line.
 */
public final class Coastline {
    private record Pair(double x, double y) {}

    private static final List<List<Position>> RINGS = read();

    private Coastline() {}

    /** Each has its land on the right. Longitudes run on across the date line. */
    public static List<List<Position>> rings() {
        return RINGS;
    }

    private static List<List<Position>> read() {
        List<List<Pair>> arcs = new ArrayList<>();
        List<Pair> transform = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(Resources.bytes(Coastline.class, "land-50m.json"))) {
            while (json.nextToken() != null) {
                String field = json.currentToken() == JsonToken.FIELD_NAME ? json.currentName() : "";
                if (field.equals("objects")) {
                    json.nextToken();
                    json.skipChildren();
                } else if (field.equals("arcs")) {
                    json.nextToken();
                    while (json.nextToken() == JsonToken.START_ARRAY) {
                        arcs.add(pairs(json));
                    }
                } else if (field.equals("scale") || field.equals("translate")) {
                    json.nextToken();
                    transform.add(pair(json));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return arcs.stream()
                .map(arc -> decode(arc, transform.get(0), transform.get(1)))
                .toList();
    }

    private static List<Pair> pairs(JsonParser json) throws IOException {
        List<Pair> pairs = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            pairs.add(pair(json));
        }
        return pairs;
    }

    private static Pair pair(JsonParser json) throws IOException {
        json.nextToken();
        double east = json.getDoubleValue();
        json.nextToken();
        double north = json.getDoubleValue();
        json.nextToken();
        return new Pair(east, north);
    }

    private static List<Position> decode(List<Pair> steps, Pair scale, Pair origin) {
        List<Position> ring = new ArrayList<>();
        double lon = origin.x();
        double lat = origin.y();
        for (Pair step : steps) {
            lon += ring.isEmpty() ? step.x() * scale.x() : Math.IEEEremainder(step.x() * scale.x(), 360);
            lat += step.y() * scale.y();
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
