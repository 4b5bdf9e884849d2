package org.hubcycle.io.unit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Map<String, String> PER = Map.of(
            "daily",
            "day",
            "weekly",
            "week",
            "monthly",
            "month",
            "yearly",
            "year",
            "annual",
            "year",
            "annually",
            "year",
            "pa",
            "year",
            "pw",
            "week",
            "pd",
            "day");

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
        for (String token : tokens(text)) {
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
        List<UnitWord> both = new ArrayList<>(per);
        wider.per.stream()
                .filter(far -> per.stream()
                        .noneMatch(near -> near.kind() == far.kind()
                                || (near.isTime() && far.isTime())
                                || (near.isCargo() && far.isCargo())))
                .forEach(both::add);
        if (of != null && of.kind() == UnitWord.Kind.SPEED) {
            // Knots under a header of km/h.
            both.retainAll(per);
        }
        return new Unit(text, scale != 1 ? scale : wider.scale, of != null ? of : wider.of, both);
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
            } else if (word.equals("per") || word.equals("a") || word.equals("each")) {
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
