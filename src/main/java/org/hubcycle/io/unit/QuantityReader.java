package org.hubcycle.io.unit;

import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.hubcycle.io.text.Located;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * The one place that reads a quantity, wherever its unit is written. It serves one document, all of whose costs must be
 * in one currency and all of whose cargo in one unit, or in TEU and FFE.
 */
public final class QuantityReader {
    /** Hears why a figure cannot be read. */
    public interface Refusal {
        void refuse(String problem, String fix);
    }

    private record Seen(String name, String place) {}

    private static final Map<Double, String> LETTERS = Map.of(1.0, "h", 24.0, "d", 168.0, "w", 8760.0, "y");
    /** The currencies that a sign may stand for. */
    private static final Map<String, String> SHARED_SIGNS =
            Map.of("$", "[A-Z]{2}D|MXN|[A-Z]+\\$", "¥", "JPY|CNY", "₩", "KRW", "₹", "INR");

    private final Consumer<String> warnings;
    private final Set<String> reported = new HashSet<>();
    private final CargoMeasure cargo;
    private @Nullable Seen currency;

    public QuantityReader(Consumer<String> warnings) {
        this.warnings = warnings;
        cargo = new CargoMeasure(warnings);
    }

    /** All that is said of a figure's unit, in its text and around it. */
    public static Unit unitOf(Written figure, Dimension dimension) {
        Numeral numeral =
                figure.isTyped() || Words.parseNumber(figure.text()).isPresent() ? null : Numeral.of(figure.text());
        Unit own = numeral == null ? null : Unit.parse(suffix(numeral), dimension);
        return own == null ? figure.unit() : own.or(figure.unit());
    }

    /** What the rates beside this volume are for, unless they say otherwise: each of its TEU or FFE. */
    public static Unit perUnitOf(Written volume) {
        return unitOf(volume, Dimension.CARGO_PER_TIME).perBox();
    }

    /** The unit of cargo that the figures read so far are in; empty if none has stated one. */
    public String cargoUnit() {
        return cargo.name();
    }

    /** Likewise their currency. */
    public String currency() {
        return currency == null ? "" : currency.name();
    }

    /** Warns of what the document as a whole leaves open, once all of it is read. */
    public void finish() {
        cargo.finish();
    }

    /** As the other {@code read}, and notes the key of a figure that leaves its unit of cargo unsaid. */
    public OptionalDouble read(String key, Written figure, Dimension dimension, TimeUnit time, Refusal refusal) {
        OptionalDouble amount = read(figure, dimension, time, refusal);
        if (dimension.dependsOnCargoUnit() && amount.orElse(0) != 0) {
            Unit unit = unitOf(figure, dimension);
            if ((dimension.isPerCargo() ? unit.perMeasure() : unit.measure()).isEmpty()) {
                cargo.noteUnstated(key);
            }
        }
        return amount;
    }

    /** The figure in the field's own unit, with times and rates in {@code time}; empty if it is refused. */
    public OptionalDouble read(Written figure, Dimension dimension, TimeUnit time, Refusal refusal) {
        String text = figure.text();
        if (figure.isTyped() || figure.numberStyle().isClear(text)) {
            // Nearly every figure ends here, and loads no table of units.
            boolean bare = figure.unit().isNone();
            OptionalDouble plain = bare && dimension == Dimension.DURATION ? time.parse(text) : Words.parseNumber(text);
            if (plain.isPresent()) {
                return bare ? plain : convert(plain.getAsDouble(), figure.unit(), figure, dimension, time, refusal);
            }
        }
        String idiom = Idioms.respell(text, dimension);
        Numeral numeral = Numeral.of(idiom != null ? idiom : text);
        String digits = numeral == null
                ? ""
                : idiom != null
                        ? numeral.withPoint()
                        : figure.numberStyle()
                                .digits(
                                        numeral,
                                        dimension == Dimension.DURATION,
                                        text,
                                        figure,
                                        warnings,
                                        refusal::refuse);
        if (digits == null) {
            return OptionalDouble.empty();
        }
        OptionalDouble amount = Words.parseNumber(digits);
        if (numeral == null || amount.isEmpty()) {
            return unreadable("is not a finite number", "Write it like 1250 or 0.75.", dimension, time, refusal);
        }
        String suffix = suffix(numeral);
        Unit own = suffix.isEmpty() ? Unit.NONE : Unit.parse(suffix, dimension);
        if (own == null) {
            return unreadable("has the unknown unit '" + suffix + "'", dimension.advice(), dimension, time, refusal);
        }
        return convert(amount.getAsDouble(), own.or(figure.unit()), figure, dimension, time, refusal);
    }

    private static String suffix(Numeral numeral) {
        return (numeral.currency() + " " + numeral.unit()).strip();
    }

    private OptionalDouble convert(
            double amount, Unit unit, Located at, Dimension dimension, TimeUnit time, Refusal refusal) {
        UnitWord of = unit.of;
        double factor = dimension.factor(unit, time);
        if (Double.isNaN(factor)) {
            if (of != null && of.kind() == UnitWord.Kind.PERCENT) {
                refusal.refuse("is a percentage, and nothing says of what", dimension.advice());
                return OptionalDouble.empty();
            }
            return unreadable(
                    "is in '" + unit.text + "', which does not fit this field",
                    dimension.advice(),
                    dimension,
                    time,
                    refusal);
        }
        if (of != null) {
            factor *= note(of, false, at, dimension, refusal);
        }
        for (UnitWord word : unit.per) {
            factor /= note(word, true, at, dimension, refusal);
        }
        if (dimension == Dimension.DURATION
                && of != null
                && LETTERS.containsKey(of.size())
                && Double.isFinite(amount * unit.scale)) {
            // By the same steps as 14h, so that every spelling of a time gives the very same number.
            return time.parse(amount * unit.scale + LETTERS.get(of.size()));
        }
        // West is west, with a minus sign or without.
        return OptionalDouble.of(factor < 0 ? -Math.abs(amount) : amount * factor);
    }

    /** Returns how many of the document's unit of cargo the word is, and 1 for any other word. */
    private double note(UnitWord word, boolean below, Located at, Dimension dimension, Refusal refusal) {
        String name = word.name();
        if (word.kind() == UnitWord.Kind.MONEY) {
            noteCurrency(name, at, refusal);
        } else if (!name.isEmpty() && dimension.countsCargo(word, below)) {
            return cargo.size(word, at, refusal);
        }
        return 1;
    }

    private void noteCurrency(String name, Located at, Refusal refusal) {
        if (currency == null || standsFor(currency.name(), name)) {
            currency = new Seen(name, at.place());
        } else if (!currency.name().equals(name) && !standsFor(name, currency.name()) && reported.add(name)) {
            refusal.refuse(
                    "is in " + name + ", but " + currency.place() + " is in " + currency.name(),
                    "Give all costs in one currency.");
        }
    }

    private static boolean standsFor(String sign, String code) {
        return SHARED_SIGNS.containsKey(sign) && code.matches(SHARED_SIGNS.get(sign));
    }

    private static OptionalDouble unreadable(
            String problem, String fix, Dimension dimension, TimeUnit time, Refusal refusal) {
        if (dimension == Dimension.DURATION) {
            refusal.refuse(
                    "is not a duration",
                    "Give a finite number of " + time.key() + "s, or add a unit: 36h, 6.5d, 2w, 0.25y.");
        } else {
            refusal.refuse(problem, fix);
        }
        return OptionalDouble.empty();
    }
}
