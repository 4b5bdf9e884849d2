package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.unit.Caption;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** The rows above a table's headers. What they say of units holds where the headers say nothing. */
public final class Title {
    private final String place;
    private final String text;
    private final Caption caption;
    private boolean periodChecked;

    private Title(String place, String text) {
        this.place = place;
        this.text = text;
        caption = new Caption(text);
    }

    /** Null if nothing stands above that row. */
    public static @Nullable Title above(Sheet sheet, int headerIndex) {
        if (headerIndex <= 0) {
            return null;
        }
        String text = sheet.rows.subList(0, headerIndex).stream()
                .map(row -> row.cells().stream().map(Cell::label).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
        return new Title(sheet.place(sheet.rows.get(0).number, Sheet.WHOLE), text);
    }

    /** The corner of a matrix, which may say as much as a title. */
    static Title in(Cell corner, String place) {
        return new Title(place, corner.text());
    }

    /** The length of the period that it names, such as Q1; 0 if it names none, or a rate. */
    public double totalDays() {
        return caption.isTotal() ? caption.unit(Dimension.CARGO_PER_TIME).days() : 0;
    }

    /** With what the title adds, which is told in a line of its own. */
    Heading complete(Heading heading, Faults faults) {
        return complete(heading, 0, reading -> faults.warn(place + ": " + reading + "."), faults);
    }

    /**
     * With what the title adds.
     *
     * @param rowDays the period that each row is dated to, or 0. A title's longer one then describes the whole table
     * @param reading hears how the figures are read, if the title changes that
     */
    public Heading complete(Heading heading, double rowDays, Consumer<String> reading, Faults faults) {
        Dimension dimension = Objects.requireNonNull(heading.column().dimension());
        Unit own = heading.unit();
        Unit unit = caption.unit(dimension);
        if (rowDays > 0 && (caption.isTotal() || unit.days() > rowDays)) {
            unit = unit.withoutPeriod();
        }
        if (dimension == Dimension.CARGO_PER_TIME && rowDays == 0 && own.days() == 0 && !periodChecked) {
            periodChecked = true;
            checkPeriod(faults);
        }
        if (dimension.differ(own, unit)) {
            faults.warn(place + ": the title " + quoted() + " names another unit or period than the header of "
                    + heading.column().key() + ". The header's holds.");
        }
        List<String> added = new ArrayList<>();
        if (own.days() == 0 && unit.days() > 0) {
            added.add("for " + period(unit.days()));
        }
        if (unit.isScaled() && !own.isScaled()) {
            added.add("scaled");
        }
        if (dimension == Dimension.DISTANCE
                && own.isNone()
                && dimension.differ(unit, Objects.requireNonNull(Unit.parse("nm", dimension)))) {
            added.add("converted to nautical miles");
        }
        if (!added.isEmpty()) {
            reading.accept("the figures of "
                    + (dimension == Dimension.CARGO_PER_TIME
                            ? "cargo"
                            : heading.column().key()) + " are read as " + String.join(" and ", added)
                    + ", by the title " + quoted());
        }
        return new Heading(heading.column(), heading.note(), own.or(unit));
    }

    /** Nothing tells which of a table's costs a title's "in thousands of euros" is for. */
    void checkCosts(Collection<Heading> headings, Faults faults) {
        if (caption.unit(Dimension.MONEY_PER_CARGO).isScaled()
                && headings.stream().noneMatch(heading -> heading.unit().isScaled())) {
            faults.warn(place + ": the title " + quoted()
                    + " scales no cost. Put the scale in each header that it holds for, as in 'callCost (k EUR)'.");
        }
    }

    private void checkPeriod(Faults faults) {
        String fix = "Put the period in the title or the header, as 'per week' or 'per year'.";
        if (caption.conflicts()) {
            faults.settle(
                    new Fault(place, Field.ROOT, Names.shorten(text), "names more than one period for the cargo", fix));
        } else if (!caption.unclear().isEmpty()) {
            faults.warn(place + ": the title says '" + caption.unclear()
                    + "', but not clearly what period the cargo is for, so it is read as per timeUnit. " + fix);
        }
    }

    /** Such as "a quarter" or "4 weeks". */
    public static String period(double days) {
        double months = days * 12 / 365;
        if (Math.abs(months - Math.rint(months)) < 1e-9) {
            return switch ((int) Math.rint(months)) {
                case 1 -> "a month";
                case 3 -> "a quarter";
                case 12 -> "a year";
                default -> Words.number(months) + " months";
            };
        }
        return days == 1
                ? "a day"
                : days == 7
                        ? "a week"
                        : days % 7 == 0 ? Words.number(days / 7) + " weeks" : Words.number(days) + " days";
    }

    private String quoted() {
        return "'" + Names.shorten(text) + "'";
    }
}
