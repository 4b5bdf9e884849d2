package org.hubcycle.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a build offers, as lines under headings: members under a type, flags under a command. */
public final class ApiListing {
    /** Begins a line that asks something of the user. A later build may drop such a line, but add none. */
    public static final String DEMAND = "requires ";

    private static final String INDENT = "    ";

    private final Map<String, Set<String>> lines = new TreeMap<>();

    public void add(String heading, String line) {
        lines.computeIfAbsent(heading, key -> new TreeSet<>()).add(line);
    }

    /** What would fail in {@code later} for those who rely on this listing. */
    List<String> brokenBy(ApiListing later) {
        List<String> broken = new ArrayList<>();
        lines.forEach((heading, promised) -> {
            Set<String> now = later.lines.getOrDefault(heading, Set.of());
            promised.stream()
                    .filter(line -> !line.startsWith(DEMAND) && !now.contains(line))
                    .forEach(line -> broken.add(heading + ": lost or changed: " + line));
            now.stream()
                    .filter(line -> line.startsWith(DEMAND) && !promised.contains(line))
                    .forEach(line -> broken.add(heading + ": now " + line));
        });
        return broken;
    }

    static ApiListing read(Path file) throws IOException {
        ApiListing listing = new ApiListing();
        String heading = "";
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(INDENT)) {
                listing.add(heading, line.strip());
            } else {
                heading = line;
            }
        }
        return listing;
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        lines.forEach((heading, members) -> {
            text.append(heading).append('\n');
            members.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        Files.writeString(file, text);
    }
}
