package org.hubcycle.io.unit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * A unit as people write it, such as {@code km}, {@code per week} or {@code k€/TEU/year}. Any part may be left unsaid.
 */
public final class Unit {
    /** What a bare number has. */
    public static final Unit NONE = new Unit("", 1, null, List.of());

    private static final int LONGEST = 100;
    private static final Pattern TOKEN = Pattern.compile(
            "(?:(?<![a-z])[a-jln-z][a-z]?)?\\p{Sc}|[/%]|x?(?:1[, ]?)?000s?|\\p{L}[\\p{L}\\p{N}]*+|[^-\\s_·*'’()\\[\\]（）°º]");
    private static final Pattern FILLER = Pattern.compile(
            "in|of|and|us|metric|nautical|sea|fuel|co2|co₂|capacity|avg|average|approx|decimal|deg|degrees?|number|no");
    private static final Map<String, String> PER = Map.ofEntries(
            Map.entry("daily", "day"),
            Map.entry("pd", "day"),
            Map.entry("weekly", "week"),
            Map.entry("pw", "week"),
            Map.entry("fortnightly", "fortnight"),
            Map.entry("monthly", "month"),
            Map.entry("pcm", "month"),
            Map.entry("quarterly", "quarter"),
            Map.entry("yearly", "year"),
            Map.entry("annual", "year"),
            Map.entry("annually", "year"),
            Map.entry("pa", "year"));

    final String text;
    final double scale;
    final @Nullable UnitWord of;
    final List<UnitWord> per;

    private Unit(String text, double scale, @Nullable UnitWord of, List<UnitWord> per) {
        this.text = text;
        this.scale = scale;
        this.of = of;
        this.per = per;
    }

    /** Null unless every word of the text belongs to a unit. The unit need not fit the dimension. */
    public static @Nullable Unit parse(String text, Dimension dimension) {
        if (text.length() > LONGEST) {
            return null;
        }
        double scale = 1;
        UnitWord of = null;
        List<UnitWord> per = new ArrayList<>();
        boolean below = false;
        // On a quay, mph is moves per hour.
        for (String token :
                tokens(dimension == Dimension.CARGO_PER_HOUR ? text.replaceAll("(?i)\\bb?mph\\b", "moves/h") : text)) {
            UnitWord word = UnitWord.of(token, dimension.isCoordinate());
            if (token.equals("/")) {
                below = true;
            } else if (scaleOf(token) > 1 && !below) {
                scale *= scaleOf(token);
            } else if (word == null
                    || (below && dimension.isCoordinate())
                    || (!below && of != null && of.kind() != word.kind())) {
                return null;
            } else if (below) {
                per.add(word);
            } else if (of == null || of.name().length() < word.name().length()) {
                of = word;
            }
        }
        boolean says = of != null || !per.isEmpty() || scale != 1;
        // Degrees are all that a coordinate can be in, so the word says nothing.
        return says || (dimension.isCoordinate() && text.matches("(?is).*(deg|°|º).*"))
                ? new Unit(text, scale, of, per)
                : null;
    }

    /** This unit, with what it leaves unsaid taken from one that stands further off, such as the header's. */
    public Unit or(Unit wider) {
        if (isNone() || wider.isNone()) {
            return isNone() ? wider : this;
        }
        List<UnitWord> nearer = new ArrayList<>(per);
        if (wider.per.stream().anyMatch(UnitWord::isBoxMeasure)) {
            nearer.removeIf(Unit::isAnyCargo);
        }
        List<UnitWord> both = new ArrayList<>(nearer);
        wider.per.stream()
                .filter(far -> nearer.stream()
                        .noneMatch(near -> near.kind() == far.kind()
                                || (near.isTime() && far.isTime())
                                || (near.isCargo() && far.isCargo())))
                .forEach(both::add);
        if (of != null && of.kind() == UnitWord.Kind.SPEED) {
            // Knots under a header of km/h.
            both.retainAll(per);
        }
        boolean yields = of == null || (isAnyCargo(of) && wider.of != null && wider.of.isBoxMeasure());
        return new Unit(text, scale != 1 ? scale : wider.scale, yields ? wider.of : of, both);
    }

    /** As "units" does, which a TEU or FFE further off makes definite. */
    private static boolean isAnyCargo(UnitWord word) {
        return word.isCargo() && word.name().isEmpty();
    }

    /** An amount for a period of any length. */
    public static Unit perDays(double days) {
        return new Unit(
                "per " + Words.number(days) + " days",
                1,
                null,
                List.of(new UnitWord(UnitWord.Kind.MONTH, 24 * days, "")));
    }

    /** The days of the period that a rate is for; 0 if it names none. */
    public double days() {
        return per.stream()
                .filter(UnitWord::isTime)
                .mapToDouble(word -> word.size() / 24)
                .findFirst()
                .orElse(0);
    }

    public boolean isScaled() {
        return scale != 1;
    }

    /** Without all that it is per. */
    public Unit aboveTheLine() {
        return of == null && scale == 1 ? NONE : new Unit(text, scale, of, List.of());
    }

    public Unit withoutPeriod() {
        List<UnitWord> rest = per.stream().filter(word -> !word.isTime()).toList();
        return of == null && scale == 1 && rest.isEmpty() ? NONE : new Unit(text, scale, of, rest);
    }

    /** The name of its currency or its unit of cargo, such as EUR or TEU; empty if it has none. */
    public String measure() {
        return of == null ? "" : of.name();
    }

    /** Whether it is for each unit of cargo, of whatever kind. */
    public boolean isPerCargo() {
        return per.stream().anyMatch(UnitWord::isCargo);
    }

    /** The name of the unit of cargo that it is for; empty if it names none. */
    public String perMeasure() {
        return per.stream()
                .filter(UnitWord::isCargo)
                .map(UnitWord::name)
                .findFirst()
                .orElse("");
    }

    /** For each TEU or FFE, if this is an amount of them; otherwise no unit. */
    Unit perBox() {
        return of != null && of.isBoxMeasure() ? new Unit("per " + of.name(), 1, null, List.of(of)) : NONE;
    }

    public boolean isNone() {
        return text.isEmpty();
    }

    private static List<String> tokens(String text) {
        String plain = text.toLowerCase(Locale.ROOT)
                .replace(".", "")
                .replaceAll("statute\\s+", "statute")
                .replaceAll("\\bus dollars?", "usd")
                .replaceAll("\\bk(?=usd|eur|gbp|teu|ffe)", "k ")
                .replaceAll("\\bm ?(?=usd|eur|gbp|\\p{Sc})|(?<=usd|eur|gbp|\\p{Sc}) ?m\\b", " million ");
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
            String word = token.group();
            if (PER.containsKey(word)) {
                tokens.addAll(List.of("/", PER.get(word)));
            } else if (word.equals("per") || word.equals("a") || word.equals("an") || word.equals("each")) {
                tokens.add("/");
            } else if (!FILLER.matcher(word).matches()) {
                tokens.add(word);
            }
        }
        // As in "weekly TEU".
        if (tokens.size() > 2 && PER.keySet().stream().anyMatch(word -> plain.startsWith(word + " "))) {
            Collections.rotate(tokens, -2);
        }
        return tokens;
    }

    private static double scaleOf(String token) {
        return token.matches("k|thousands?|x?(1[, ]?)?000s?") ? 1e3 : token.matches("mn|mio|millions?") ? 1e6 : 1;
    }
}
