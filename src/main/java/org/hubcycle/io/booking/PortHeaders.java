package org.hubcycle.io.booking;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.text.Names;

/** The headers over the two ports of a list of cargo. */
public final class PortHeaders {
    /** Where two columns name as many known ports, the earlier spelling is taken. */
    static final List<String> FROM = List.of(
            "from",
            "fromport",
            "pol",
            "portofloading",
            "portofload",
            "loadport",
            "loadingport",
            "load",
            "origin",
            "originport",
            "portoforigin",
            "orig");

    static final List<String> TO = List.of(
            "to",
            "toport",
            "pod",
            "portofdischarge",
            "dischargeport",
            "dischport",
            "discharge",
            "destination",
            "destinationport",
            "portofdestination",
            "destport",
            "dest");

    private static final Pattern PORT_SUFFIX = Pattern.compile("(?<=.{3})(?:unlocode|locode|code|name|id)$");

    private PortHeaders() {}

    /** How many of these headers are those of a list of cargo. */
    public static long matches(Stream<String> texts, Layout layout) {
        List<String> headers = texts.toList();
        return Math.max(
                layout.matches(headers.stream()),
                Stream.of(FROM, TO)
                        .filter(spellings -> headers.stream().anyMatch(text -> rank(text, spellings) >= 0))
                        .count());
    }

    /** The place of a header among the spellings; -1 if it is none of them. */
    static int rank(String header, List<String> spellings) {
        String text = Names.fold(Names.shorten(header).replaceFirst("(?s)[(\\[].*", ""));
        return spellings.indexOf(PORT_SUFFIX.matcher(text).replaceFirst(""));
    }
}
