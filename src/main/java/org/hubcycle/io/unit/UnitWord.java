package org.hubcycle.io.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One word of a unit, such as km or TEU.
 *
 * @param size in its kind's own measure: hours, nautical miles, metres, knots, tons or TEU; for a coordinate, its sign
 * @param name the one spelling of a currency or a unit of cargo; empty if any is meant
 */
record UnitWord(Kind kind, double size, String name) {
    enum Kind {
        TIME,
        /** It has no fixed length, so it serves only in rates. */
        MONTH,
        DISTANCE,
        DEPTH,
        SPEED,
        MASS,
        CARGO,
        MONEY,
        SHIP,
        /** A call, a voyage or a passage. */
        EVENT,
        PERCENT,
        NORTH,
        EAST
    }

    static final String CONTAINERS = "containers";

    private static final double KM = 1 / 1.852;
    private static final double STATUTE_MILE = 1.609344 * KM;
    static final String CURRENCIES =
            "usd eur gbp jpy cny rmb twd ntd hkd sgd aud nzd cad chf dkk nok sek isk pln krw inr aed sar zar brl mxn myr thb idr php vnd";
    private static final Map<String, String> SIGNS =
            Map.of("€", "EUR", "£", "GBP", "us$", "USD", "nt$", "TWD", "hk$", "HKD", "s$", "SGD");
    private static final Map<String, UnitWord> WORDS = new HashMap<>();
    private static final Map<String, UnitWord> COMPASS = new HashMap<>();

    static {
        add(Kind.TIME, 1.0 / 60, "", "min mins minute minutes");
        add(Kind.TIME, 1, "", "h hr hrs hour hours");
        add(Kind.TIME, 24, "", "d day days");
        add(Kind.TIME, 168, "", "w wk wks week weeks");
        add(Kind.TIME, 336, "", "fortnight fortnights");
        add(Kind.TIME, 8760, "", "y yr yrs year years annum");
        add(Kind.MONTH, 730, "", "mo mth month months");
        add(Kind.MONTH, 2190, "", "qtr quarter quarters");
        add(Kind.DISTANCE, 1, "", "nm nmi mile miles");
        add(Kind.DISTANCE, KM, "", "km kms kilometre kilometres kilometer kilometers");
        add(Kind.DISTANCE, STATUTE_MILE, "", "statutemile statutemiles");
        add(Kind.DEPTH, 1, "", "m metre metres meter meters");
        add(Kind.DEPTH, 0.01, "", "cm");
        add(Kind.DEPTH, 0.3048, "", "ft foot feet");
        add(Kind.SPEED, 1, "", "kn kt kts knot knots");
        add(Kind.SPEED, KM, "", "kph kmh");
        add(Kind.SPEED, STATUTE_MILE, "", "mph");
        add(Kind.MASS, 1, "tons", "t mt mts ton tons tonne tonnes dwt");
        add(Kind.MASS, 0.001, "kg", "kg kgs");
        add(Kind.MASS, 0.00045359237, "lb", "lb lbs");
        add(Kind.CARGO, 1, "TEU", "teu teus");
        add(Kind.CARGO, 2, "FFE", "ffe ffes feu feus");
        add(Kind.CARGO, 1, "cubic metres", "cbm m3 m³");
        add(Kind.CARGO, 1, "pallets", "pallet pallets");
        add(Kind.CARGO, 1, CONTAINERS, "container containers cntr cntrs ctr ctrs box boxes");
        add(Kind.CARGO, 1, "", "unit units slot slots lift lifts move moves plug plugs");
        add(Kind.MONEY, 1, "EUR", "euro euros");
        add(Kind.MONEY, 1, "$", "dollar dollars");
        add(Kind.SHIP, 1, "", "ship ships vessel vessels");
        add(Kind.EVENT, 1, "", "call calls voyage voyages trip sailing passage transit");
        add(Kind.PERCENT, 1, "", "% percent pct");
        for (String code : CURRENCIES.split(" ", -1)) {
            add(Kind.MONEY, 1, code.replace("rmb", "cny").replace("ntd", "twd").toUpperCase(Locale.ROOT), code);
        }
        for (String side : List.of("north", "south", "east", "west")) {
            UnitWord word = new UnitWord(
                    side.endsWith("th") ? Kind.NORTH : Kind.EAST,
                    side.equals("south") || side.equals("west") ? -1 : 1,
                    "");
            COMPASS.put(side, word);
            COMPASS.put(side.substring(0, 1), word);
        }
    }

    /** Null unless the word, in lower case, is one. In a coordinate W is west, and elsewhere a week. */
    static @Nullable UnitWord of(String word, boolean coordinate) {
        if (Character.getType(word.charAt(word.length() - 1)) == Character.CURRENCY_SYMBOL) {
            return new UnitWord(Kind.MONEY, 1, SIGNS.getOrDefault(word, word.toUpperCase(Locale.ROOT)));
        }
        return coordinate && COMPASS.containsKey(word) ? COMPASS.get(word) : WORDS.get(word);
    }

    boolean isTime() {
        return kind == Kind.TIME || kind == Kind.MONTH;
    }

    /** Whether it is TEU or FFE, the only units of cargo that convert. */
    boolean isBoxMeasure() {
        return name.equals("TEU") || name.equals("FFE");
    }

    boolean isCargo() {
        return kind == Kind.CARGO || kind == Kind.MASS;
    }

    private static void add(Kind kind, double size, String name, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            WORDS.put(spelling, new UnitWord(kind, size, name));
        }
    }
}
