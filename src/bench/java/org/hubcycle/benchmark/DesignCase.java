package org.hubcycle.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.io.linerlib.FleetCase;
import org.hubcycle.io.linerlib.LinerLibTrade;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Settings;

/**
 * A run of a designer on LINERLIB, written like {@code WAF,high,2w,stock,limits,stays,empties,untimed,120s,seed2}: the
 * instance, and then any of these. {@code all} turns on {@linkplain EveryFeature every feature of a voyage}.
 *
 * <p>Any other word names a designer, and {@code moves=5000} is one of its settings; with a count of moves there is no
 * time limit unless one is given. {@code @old/hubcycle.jar} names another release to run it on. Only the words that need
 * them call methods that release 2 lacks.
 */
record DesignCase(List<String> words) {
    private static final String KNOWN =
            "low|base|high|2w|stock|limits|stays|empties|all|untimed|profile|seed\\d+|\\d+s|@.*|.*=.*";
    /** 40,000 dollars an FFE at 10% a year, as the hub import assumes. */
    private static final double HOLDING_COST = 4000;
    /** FFE an hour, at which the published network's mean stay is still 24 hours. */
    private static final Map<String, Double> HANDLING_RATES = Map.of("Baltic", 43.4, "WAF", 33.5, "Pacific", 61.5);
    /** Thousands of dollars a week: low, base and high. */
    private static final Map<String, List<Double>> PUBLISHED = Map.of(
            "Baltic", List.of(-140.0, 245.0, 430.0),
            "WAF", List.of(4576.0, 5589.0, 6264.0),
            "Mediterranean", List.of(-2149.0, -1288.0, -943.0),
            "Pacific", List.of(-2596.0, 3066.0, 6281.0),
            "WorldSmall", List.of(Double.NaN, 59_100.0, Double.NaN),
            "EuropeAsia", List.of(Double.NaN, 30_342.0, Double.NaN));
    /** With transit limits, base case. */
    private static final Map<String, Double> KARSTEN =
            Map.of("Baltic", 5.0, "WAF", 5480.0, "Mediterranean", -2190.0, "Pacific", -1130.0);

    static DesignCase of(String name) {
        return new DesignCase(List.of(name.split(",", -1)));
    }

    static DesignCase ofPlan(Path file) {
        return of(file.getFileName().toString().replace(".csv", "").replace('-', ','));
    }

    String planFile() {
        return String.join("-", words).replaceAll("[^\\w=]+", "-") + ".csv";
    }

    boolean has(String word) {
        return words.contains(word);
    }

    private String instance() {
        return words.get(0);
    }

    Trade trade(Path linerLib) {
        LinerLibTrade.Builder builder = LinerLibTrade.builder(linerLib, instance())
                .fleetCase(has("low") ? FleetCase.LOW : has("high") ? FleetCase.HIGH : FleetCase.BASE)
                .transitLimits(has("limits"))
                .fixedDemand(instance().equals("WorldSmall"))
                .holdingCostPerYear(has("stock") ? HOLDING_COST : 0);
        if (has("stays") || has("all")) {
            builder.handlingRate(
                    Objects.requireNonNull(HANDLING_RATES.get(instance()), "No handling rate for " + instance()));
        }
        if (has("empties") || has("all")) {
            builder.empties(true);
        }
        Trade read = has("all")
                ? EveryFeature.in(builder.read().trade())
                : builder.read().trade();
        return has("2w")
                ? read.toBuilder()
                        .rules(read.rules().withMaxInterval(read.timeUnit().fromDays(14)))
                        .build()
                : read;
    }

    DesignProblem problem(Trade trade) {
        return has("untimed") ? DesignProblem.of(trade).withoutTimes() : DesignProblem.of(trade);
    }

    /** A week; NaN where we found none under the case's rules. */
    double publishedProfit() {
        if (List.of("2w", "stock", "stays", "empties", "all").stream().anyMatch(this::has)) {
            return Double.NaN;
        }
        if (has("limits")) {
            return 1000 * KARSTEN.getOrDefault(instance(), Double.NaN);
        }
        List<Double> byFleet = PUBLISHED.get(instance());
        return byFleet == null ? Double.NaN : 1000 * byFleet.get(has("low") ? 0 : has("high") ? 2 : 1);
    }

    Designer designer() {
        return Settings.apply(
                words.stream()
                        .skip(1)
                        .filter(word -> !word.matches(KNOWN))
                        .findFirst()
                        .map(Designers.installed()::named)
                        .orElseGet(Hubcycle::defaultDesigner),
                settings());
    }

    private Map<String, String> settings() {
        return words.stream()
                .filter(word -> word.contains("=") && !word.startsWith("@"))
                .map(word -> word.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    long seed() {
        return number("seed(\\d+)", 1);
    }

    /** 0 for no limit. */
    long seconds() {
        return number("(\\d+)s", settings().containsKey("moves") ? 0 : 60);
    }

    private long number(String pattern, long fallback) {
        return words.stream()
                .filter(word -> word.matches(pattern))
                .mapToLong(word -> Long.parseLong(word.replaceAll(pattern, "$1")))
                .findFirst()
                .orElse(fallback);
    }
}
