package org.hubcycle.cost.traffic;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a zone's clock, in minutes ahead of UTC.
 *
 * @param winter the one that ties and a plan's times go by
 * @param all rising. The first need not be winter's: Morocco's clock goes back for Ramadan
 */
public record Seasons(int winter, List<Integer> all) {
    // A plan has no date. Fixed years give it the same meaning whenever it is read.
    private static final Instant FROM = Instant.parse("2027-01-01T00:00:00Z");
    private static final Instant UNTIL = Instant.parse("2029-01-01T00:00:00Z");

    // Winter is in one of these, whichever the hemisphere.
    private static final Instant JANUARY = Instant.parse("2027-01-04T00:00:00Z");
    private static final Instant JULY = Instant.parse("2027-07-05T00:00:00Z");

    /** With no zone, those of UTC. */
    public static Seasons of(@Nullable ZoneId zone) {
        ZoneRules rules = Objects.requireNonNullElse(zone, ZoneOffset.UTC).getRules();
        TreeSet<Integer> all = new TreeSet<>(List.of(minutes(rules.getOffset(FROM))));
        for (ZoneOffsetTransition change = rules.nextTransition(FROM);
                change != null && change.getInstant().isBefore(UNTIL);
                change = rules.nextTransition(change.getInstant())) {
            all.add(minutes(change.getOffsetAfter()));
        }
        return new Seasons(
                Math.min(minutes(rules.getOffset(JANUARY)), minutes(rules.getOffset(JULY))), List.copyOf(all));
    }

    private static int minutes(ZoneOffset offset) {
        return offset.getTotalSeconds() / 60;
    }

    public int lowest() {
        return all.get(0);
    }
}
