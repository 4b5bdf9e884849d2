package org.hubcycle.io.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcycle.io.unit.UnitWord.Kind;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a field measures. Every numeric key of a network, a trade or a plan is listed here, and means the same in each.
 */
public enum Dimension {
    DURATION(
            Kind.TIME,
            "a time, such as 36h or 6.5d",
            "basePeriod sailingTime returnTime portTime minInterval maxInterval maxTransitTime transferTime connectionWait buffer interval intervalDays stays legTimes delay transitTime"),
    DISTANCE(Kind.DISTANCE, "a distance, in nm or km", "distance returnDistance miles"),
    DRAFT(Kind.DEPTH, "a draft, in m or ft", "draft"),
    SPEED(Kind.SPEED, "a speed, in kn or km/h", "speed minSpeed maxSpeed designSpeed"),
    CARGO(Kind.CARGO, "an amount of cargo, such as 800 TEU", "capacity plugs"),
    CARGO_PER_TIME(Kind.CARGO, "cargo per time, such as 420 TEU/week", "demand volume"),
    CARGO_PER_HOUR(Kind.CARGO, "units an hour, such as 45 moves/h", "handlingRate"),
    TONS(Kind.MASS, "tons, such as 12000 t", "deadweight"),
    TONS_PER_CARGO(Kind.MASS, "tons for each unit of cargo, such as 14 t or 14000 kg", "weight emptyWeight"),
    MONEY(Kind.MONEY, "a sum of money for each call, voyage or passage", "callCost voyageCost canalFees"),
    MONEY_PER_CARGO(
            Kind.MONEY,
            "money per unit of cargo",
            "handlingCost transferCost callCostPerCapacity revenue penalty emptyHandlingCost emptyCost price"),
    MONEY_PER_CARGO_AND_TIME(
            Kind.MONEY, "money per unit of cargo and time, such as 15 USD/TEU/week", "holdingCost transitCost"),
    MONEY_PER_DAY(Kind.MONEY, "money per day", "charterPerDay subletPerDay"),
    MONEY_PER_TON(Kind.MONEY, "money per ton", "fuelPrice carbonPrice"),
    TONS_PER_DAY(Kind.MASS, "tons per day", "seaFuelPerDay portFuelPerDay waitingFuelPerDay"),
    TONS_PER_TON(Kind.MASS, "tons per ton", "co2PerTonOfFuel"),
    SHIPS(Kind.SHIP, "a number of ships", "vessels available maxVessels berths owned"),
    CALLS(Kind.EVENT, "a number of calls", "maxCalls maxRepeatedCalls waitsAfterCall"),
    LATITUDE(Kind.NORTH, "degrees north, and check that lat and lon are not swapped", "lat"),
    LONGITUDE(Kind.EAST, "degrees east, and check that lat and lon are not swapped", "lon"),
    /** Any other key. */
    NUMBER(null, "a number with no unit", "format");

    private static final Set<String> BOX_MEASURES = Set.of("TEU", "FFE");
    private static final Map<String, Dimension> BY_KEY = new HashMap<>();

    static {
        for (Dimension dimension : values()) {
            for (String key : dimension.keys.split(" ", -1)) {
                BY_KEY.put(key, dimension);
                BY_KEY.put("hub" + Character.toUpperCase(key.charAt(0)) + key.substring(1), dimension);
            }
        }
    }

    private final @Nullable Kind kind;
    private final String expected;
    private final String keys;

    Dimension(@Nullable Kind kind, String expected, String keys) {
        this.kind = kind;
        this.expected = expected;
        this.keys = keys;
    }

    public static Dimension of(String key) {
        return BY_KEY.getOrDefault(key, NUMBER);
    }

    /** The fix for a unit that does not fit. */
    public String advice() {
        return "Give " + expected + ".";
    }

    public boolean fits(Unit unit) {
        return !Double.isNaN(factor(unit, TimeUnit.DAY));
    }

    /** Whether two units of one figure contradict each other. */
    public boolean differ(Unit one, Unit other) {
        Unit first = one.or(other);
        Unit second = other.or(one);
        return factor(first, TimeUnit.DAY) != factor(second, TimeUnit.DAY)
                || Set.copyOf(List.of(first.measure(), second.measure())).equals(BOX_MEASURES)
                || Set.copyOf(List.of(first.perMeasure(), second.perMeasure())).equals(BOX_MEASURES);
    }

    /** Whether its figures are for each unit of cargo. */
    public boolean isPerCargo() {
        return this == MONEY_PER_CARGO || this == MONEY_PER_CARGO_AND_TIME || this == TONS_PER_CARGO;
    }

    /** Whether its figures change with the unit of cargo. */
    boolean dependsOnCargoUnit() {
        return kind == Kind.CARGO || isPerCargo();
    }

    boolean isCoordinate() {
        return this == LATITUDE || this == LONGITUDE;
    }

    /** Whether this word, above or below the line, is the unit in which cargo is counted. */
    boolean countsCargo(UnitWord word, boolean below) {
        return word.isCargo() && (below ? isPerCargo() : kind == Kind.CARGO);
    }

    /** What a figure in this unit is multiplied by to be in the field's own; NaN if the unit does not fit. */
    double factor(Unit unit, TimeUnit time) {
        UnitWord of = unit.of;
        if (this == SPEED && of != null && of.kind() == Kind.DISTANCE) {
            return unit.per.size() == 1 && unit.per.get(0).isTime()
                    ? of.size() / unit.per.get(0).size()
                    : Double.NaN;
        }
        if (unit.per.stream().filter(UnitWord::isTime).count() > 1) {
            return Double.NaN;
        }
        double factor = unit.scale * (of == null ? 1 : above(of, time));
        for (UnitWord word : unit.per) {
            factor *= below(word, time);
        }
        return factor;
    }

    private double above(UnitWord word, TimeUnit time) {
        if (countsCargo(word, false)
                || (this == SHIPS && word.kind() == Kind.CARGO && word.name().isEmpty())) {
            return 1;
        }
        return word.kind() != kind ? Double.NaN : this == DURATION ? word.size() / hours(time) : word.size();
    }

    private double below(UnitWord word, TimeUnit time) {
        boolean perDay = this == MONEY_PER_DAY || this == TONS_PER_DAY;
        boolean rate = perDay || this == CARGO_PER_HOUR || this == CARGO_PER_TIME || this == MONEY_PER_CARGO_AND_TIME;
        if (word.isTime()) {
            double period = this == CARGO_PER_HOUR ? 1 : hours(perDay ? TimeUnit.DAY : time);
            return rate ? period / word.size() : Double.NaN;
        }
        if (word.kind() == Kind.MASS && (this == MONEY_PER_TON || this == TONS_PER_TON)) {
            return 1 / word.size();
        }
        boolean implied = countsCargo(word, true)
                || (word.kind() == Kind.EVENT && !rate)
                || (word.kind() == Kind.SHIP && this != CARGO_PER_TIME);
        return implied ? 1 : Double.NaN;
    }

    private static double hours(TimeUnit time) {
        return 24 * time.toDays(1);
    }
}
