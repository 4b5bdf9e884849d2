package org.hubcycle.io.plan;

import static org.hubcycle.io.table.Column.Use.ALWAYS;
import static org.hubcycle.io.table.Column.Use.DERIVED;
import static org.hubcycle.io.table.Column.Use.NEVER;
import static org.hubcycle.io.table.Column.Use.REQUIRED;
import static org.hubcycle.io.table.Column.Use.WITH_FLEET;
import static org.hubcycle.io.table.Column.name;
import static org.hubcycle.io.table.Column.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Layout;

/** The table of a plan, which is also the first table of a result. */
public final class PlanLayout {
    /** The keys of a route that follow from its choices. */
    public static final List<String> ROUTE_FIGURES = List.of(
            "multiplier",
            "meanSpeed",
            "intervalDays",
            "sailingsPerYear",
            "roundTrip",
            "idleTime",
            "peakLoad",
            "bindingLimits",
            "estimatedLegs",
            "capacity",
            "utilisation",
            "co2",
            "cost",
            "costs",
            "hourValue",
            "lifts",
            "craneHourValues",
            "legs");

    public static final Layout ROUTES = new Layout(List.of("plan", "routes"), planColumns());

    private PlanLayout() {}

    private static List<Column> planColumns() {
        List<Column> columns = new ArrayList<>(List.of(
                name("id", REQUIRED, "route", "routeid"),
                name("calls", NEVER, "rotation"),
                number("interval", REQUIRED),
                name("timeUnit", ALWAYS, "unit"),
                number("intervalDays", NEVER),
                name("vesselClass", WITH_FLEET, "class"),
                number("vessels", WITH_FLEET, "ships"),
                number("speed", WITH_FLEET),
                number("waitsAfterCall", NEVER),
                number("stays", NEVER, "portstays"),
                number("legTimes", NEVER),
                name("departures", NEVER),
                name("clocks", NEVER)));
        Stream.concat(
                        ROUTE_FIGURES.stream(),
                        Stream.of(
                                "legLoads",
                                "slotValues",
                                "legSpeeds",
                                "legEmpties",
                                "legTons",
                                "tonValues",
                                "legPlugs",
                                "plugValues",
                                "status",
                                "profit",
                                "revenue",
                                "totalCost",
                                "callNames"))
                .filter(key -> !key.equals("intervalDays"))
                .forEach(key -> columns.add(name(key, DERIVED)));
        return List.copyOf(columns);
    }
}
