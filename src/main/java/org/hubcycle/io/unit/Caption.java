package org.hubcycle.io.unit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What free text, a title or a header, says of units: "Annual volumes 2026", "Q1 liftings ('000 TEU), rates in USD per
 * FFE". Each phrase that is understood is taken out of the text, so that none counts twice.
 */
public final class Caption {
    private static final int LONGEST = 500;
    private static final String SCALE =
            "(?:\\bk|\\bthousands?(?: of)?|['’x]?(?<![\\d.,])(?:1[, ]?)?000s?|\\bmillions?|\\bmn|\\bmio)";
    private static final String BOX = "(?:teu|ffe|feu)s?\\b";
    private static final String CURRENCY =
            "(?:(?:" + UnitWord.CURRENCIES.replace(' ', '|') + "|euros?|dollars?)\\b|(?:us)?\\p{Sc})";
    private static final String VOLUMES =
            "(?:volumes?|vol|teus?|ffes?|feus?|cargo|demands?|liftings?|bookings?|shipments?|throughput|containers|boxes|totals?|actuals?)\\b";
    private static final String TIME = "(day|week|wk|fortnight|month|mth|mo|quarter|qtr|year|yr|annum)\\b";
    private static final String ADJECTIVE =
            "(?<!bi-|semi-|half-|bi |semi |half )\\b(daily|weekly|fortnightly|monthly|quarterly|yearly|annual)(?:ly|i[sz]ed)?\\b";

    private static final Pattern PER_BOX = Pattern.compile("(?:\\bper |/ ?)" + BOX);

    /** A code alone may be a region, as in Asia-EUR. */
    private static final Pattern MONEY = Pattern.compile("(?:" + SCALE + "|\\bm) ?" + CURRENCY + "|(?<![a-z])"
            + CURRENCY + " ?\\(?(?:" + SCALE + "|m)(?![a-z])(?! ?" + BOX + ")|(?<=\\bin |\\(|rates |revenue |freight )"
            + CURRENCY + "|(?<![a-z])" + CURRENCY + "(?= ?/ ?" + BOX + "| per " + BOX + ")");

    private static final Pattern CARGO =
            Pattern.compile("(?:" + SCALE + " ?|(?<![a-z]))" + BOX + "(?: ?\\(?(?:in )?" + SCALE + "(?![a-z]))?");
    private static final Pattern SCALE_ALONE = Pattern.compile("(?<=\\bin |\\()" + SCALE + "(?![a-z])");
    private static final Pattern DISTANCE =
            Pattern.compile("\\b(?:kms?|kilomet(?:re|er)s?|statute miles|nm|nautical miles)\\b");

    /** From the surest to the least sure. "A weekly service" and "monthly report" say nothing of the figures. */
    private static final List<Pattern> RATES = List.of(
            Pattern.compile(
                    "(?<!sailing |sailings |call |calls |once |twice )(?:\\b(?:per|a|each|average|avg|typical) |/ ?)"
                            + TIME + "(?! ?\\d\\d?\\b)|\\b(p\\. ?[aw]\\b\\.?|p/[aw]\\b|(?<!, )p[aw]\\b|pcm\\b)"),
            Pattern.compile(ADJECTIVE + "(?= (?:average|avg|mean|" + VOLUMES + ")(?! report))"),
            Pattern.compile(
                    ADJECTIVE
                            + "(?! (?:\\w+ )?(?:service|sailing|call|loop|schedule|report|review|meeting|update|export|extract))"));

    private static final Pattern OF_VOLUMES = Pattern.compile("\\b" + VOLUMES);
    private static final Pattern STAMP = Pattern.compile(
            "\\b(?:updated?|exported|printed|created|generated|prepared|revised|dated|version|as (?:of|at)|valid|effective)\\b[^,;|()]*");
    private static final Pattern YEAR = Pattern.compile("\\b20\\d\\d\\b");
    private static final Pattern VAGUE = Pattern.compile(
            "\\b(?:ytd|mtd|year to date|season|cumulative|(?:bi-?)(?:weekly|monthly|annual)|monthly|quarterly|yearly|annual)\\b");

    private String rest;
    private final Unit money;
    private final Unit cargo;
    private final Unit distance;
    private Unit period = Unit.NONE;
    private boolean isTotal;
    private boolean conflicts;
    private String unclear = "";

    public Caption(String text) {
        rest = text.substring(0, Math.min(text.length(), LONGEST))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\h_]+", " ");
        money = unit(MONEY, Dimension.MONEY).or(unit(PER_BOX, Dimension.MONEY_PER_CARGO));
        boolean ofVolumes = OF_VOLUMES.matcher(rest).find();
        cargo = unit(CARGO, Dimension.CARGO).or(unit(SCALE_ALONE, Dimension.CARGO));
        distance = unit(DISTANCE, Dimension.DISTANCE);
        take(STAMP);
        boolean rate = RATES.stream().anyMatch(this::findRate);
        NamedPeriod named = NamedPeriod.in(rest);
        rest = named == null ? rest : rest.replace(named.words(), " ");
        List<MatchResult> years = take(YEAR);
        if (rate) {
            return;
        }
        Matcher vague = VAGUE.matcher(rest);
        boolean isVague = vague.find();
        if (named != null
                && named.days() > 0
                && (ofVolumes || words().isEmpty())
                && !(isVague && named.days() >= 365)) {
            period = Unit.perDays(named.days());
            isTotal = true;
        } else if (isVague || named != null) {
            unclear = named == null || isVague ? vague.group() : named.words().strip();
        } else if (ofVolumes && !years.isEmpty()) {
            unclear = years.get(0).group();
        }
    }

    /** The unit that it gives to figures of this kind; {@link Unit#NONE} if it gives none. */
    public Unit unit(Dimension dimension) {
        return switch (dimension) {
            case CARGO_PER_TIME -> cargo.or(period);
            case DISTANCE -> distance;
            case MONEY_PER_CARGO -> money;
            default -> Unit.NONE;
        };
    }

    /** Whether its period is a named one, such as Q1, and not a rate, such as per quarter. */
    public boolean isTotal() {
        return isTotal;
    }

    /** Whether it states rates for different periods. */
    public boolean conflicts() {
        return conflicts;
    }

    /** Words such as 2026 or YTD, which may or may not be the period of the volumes; empty if there are none. */
    public String unclear() {
        return unclear;
    }

    /** The words that are no part of a unit or a period. */
    public List<String> words() {
        return Arrays.stream(rest.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private boolean findRate(Pattern pattern) {
        List<Unit> rates = take(pattern).stream()
                .map(found ->
                        found.group(1) != null ? found.group(1) : found.group(2).replaceAll("\\W", ""))
                .map(word -> Objects.requireNonNull(Unit.parse("per " + word, Dimension.CARGO_PER_TIME)))
                .toList();
        conflicts = rates.stream().map(Unit::days).distinct().count() > 1;
        period = rates.isEmpty() || conflicts ? Unit.NONE : rates.get(0);
        return !rates.isEmpty();
    }

    /** None if the text names two, as "TEU and FFE" does. */
    private Unit unit(Pattern pattern, Dimension dimension) {
        List<Unit> units = take(pattern).stream()
                .map(found -> Unit.parse(found.group(), dimension))
                .filter(Objects::nonNull)
                .toList();
        return units.stream().anyMatch(unit -> dimension.differ(unit, units.get(0)))
                ? Unit.NONE
                : units.stream().reduce(Unit.NONE, Unit::or);
    }

    private List<MatchResult> take(Pattern pattern) {
        List<MatchResult> found = pattern.matcher(rest).results().toList();
        rest = pattern.matcher(rest).replaceAll(" ");
        return found;
    }
}
