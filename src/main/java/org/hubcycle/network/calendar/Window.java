package org.hubcycle.network.calendar;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of each week in which a port takes ships. It may run over the weekend; one that ends as it begins never
 * closes.
 */
public record Window(WeekTime opens, WeekTime closes) {
    public Window {
        opens = new WeekTime(Math.floorMod(opens.minutes(), WeekTime.WEEK));
        closes = new WeekTime(Math.floorMod(closes.minutes(), WeekTime.WEEK));
    }

    /**
     * Reads {@code Mon 06:00-Fri 22:00}, {@code Sat 06:00-14:00}, or {@code Mon-Fri 06:00-22:00}, which is a window on
     * each of those days. Empty if the text is none of these.
     */
    public static List<Window> parse(String text) {
        String[] words = text.replace('–', '-').replace("-", " - ").strip().split("\\s+", -1);
        if (words.length == 5 && words[2].equals("-")) {
            return WeekTime.parse(words[0] + " " + words[1])
                    .flatMap(opens ->
                            WeekTime.parse(words[3] + " " + words[4]).map(closes -> List.of(new Window(opens, closes))))
                    .orElse(List.of());
        }
        if (words.length == 4 && words[2].equals("-")) {
            return daily(words[0], words[0], words[1], words[3]);
        }
        return words.length == 6 && words[1].equals("-") && words[4].equals("-")
                ? daily(words[0], words[2], words[3], words[5])
                : List.of();
    }

    private static List<Window> daily(String firstDay, String lastDay, String from, String to) {
        int first = WeekTime.day(firstDay);
        int last = WeekTime.day(lastDay);
        int opens = WeekTime.timeOfDay(from);
        int closes = WeekTime.timeOfDay(to);
        if (first < 0 || last < 0 || opens < 0 || closes < 0) {
            return List.of();
        }
        int overnight = closes <= opens ? WeekTime.DAY : 0;
        return IntStream.rangeClosed(first, last < first ? last + 7 : last)
                .mapToObj(day -> new Window(
                        new WeekTime(day * WeekTime.DAY + opens),
                        new WeekTime(day * WeekTime.DAY + closes + overnight)))
                .toList();
    }

    /** How long it stays open. */
    public int minutes() {
        return Math.floorMod(closes.minutes() - opens.minutes() - 1, WeekTime.WEEK) + 1;
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return opens + "-" + closes;
    }
}
