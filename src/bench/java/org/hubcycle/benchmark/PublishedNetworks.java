package org.hubcycle.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.io.linerlib.LinerLibTrade;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Result;

/**
 * Evaluates every result log below a copy of LINERLIB as a trade, without waiting fuel, beside the figures that the log
 * prints. It fails if a plan that keeps the rules earns less than its log, or if its ships cost anything else there.
 */
public final class PublishedNetworks {
    /** By how a log's file name begins. */
    private static final Map<String, String> INSTANCES = Map.of(
            "Baltic", "Baltic",
            "WAF", "WAF",
            "Med", "Mediterranean",
            "Pacific", "Pacific",
            "WorldSmall", "WorldSmall",
            "WS", "WorldSmall",
            "EuropeAsia", "EuropeAsia",
            "EUAS", "EuropeAsia");

    private static final Map<CostTerm, String> SHIP_TERMS = new EnumMap<>(Map.of(
            CostTerm.PORT_CALLS, "Port Call Cost:",
            CostTerm.CHARTER, "Vessel Class cost:",
            CostTerm.FUEL_AT_SEA, "fuel_burn:",
            CostTerm.FUEL_IDLE, "Bunker idle burn cost:",
            CostTerm.CANAL_FEES, "Canal costs"));

    private PublishedNetworks() {}

    public static void main(String[] args) throws IOException {
        Path folder = folder(args);
        System.out.println("log  case  its objective  profit  verdict");
        boolean agreed = true;
        for (Path log : logs(folder)) {
            agreed &= compare(folder, log);
        }
        if (!agreed) {
            throw new IllegalStateException("A figure differs from its log's.");
        }
    }

    static Path folder(String[] args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("Give your copy of LINERLIB, with its logs: -Dbench=DIR");
        }
        return Path.of(args[0]);
    }

    static List<Path> logs(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> logs = files.filter(
                            file -> file.toString().endsWith(".log") && INSTANCES.containsKey(prefix(file)))
                    .sorted()
                    .toList();
            if (logs.isEmpty()) {
                throw new IllegalArgumentException(folder + " holds no result log.");
            }
            return logs;
        }
    }

    /** Under the logs' own rules. */
    static LinerLibTrade read(Path folder, Path log) {
        return LinerLibTrade.builder(folder, INSTANCES.get(prefix(log)))
                .services(log)
                .burnsWhileWaiting(false)
                .read();
    }

    private static boolean compare(Path folder, Path log) throws IOException {
        LinerLibTrade imported = read(folder, log);
        Evaluation priced = Hubcycle.evaluate(
                        imported.trade(), imported.publishedPlan().orElseThrow())
                .evaluation();
        String text = Files.readString(log);
        double objective = printed(text, "Objective value:");
        boolean same = sameDigits(priced.profit(), objective);
        List<String> differences = new ArrayList<>();
        SHIP_TERMS.forEach((term, label) -> {
            if (!sameDigits(priced.costs().get(term), printed(text, label))) {
                differences.add(term.key() + " is " + whole(priced.costs().get(term)) + ", and in the log "
                        + whole(printed(text, label)));
            }
        });
        System.out.println(String.join(
                "  ",
                log.getFileName().toString(),
                imported.fleetCase().key(),
                whole(objective),
                whole(priced.profit()),
                same ? "the same" : priced.profit() > objective ? "more" : "less"));
        differences.forEach(line -> System.out.println("    " + line));
        priced.brokenLimits().forEach(limit -> System.out.println("    breaks a rule: " + limit.message()));
        if (!priced.isFeasible()) {
            return true;
        }
        Result solved = Hubcycle.solve(imported.trade());
        System.out.println("    solve, from the calls alone: " + whole(solved.profit()) + ", bound "
                + whole(solved.profitBound().orElse(Double.NaN)) + ", in "
                + Words.decimals(solved.run().seconds(), 1) + " s");
        return differences.isEmpty() && (same || priced.profit() > objective) && solved.profit() > priced.profit() - 1;
    }

    private static String prefix(Path log) {
        return log.getFileName().toString().replaceAll("^Corrected_|[_.].*", "");
    }

    private static double printed(String log, String label) {
        Matcher figure = Pattern.compile(Pattern.quote(label) + " (\\S+)").matcher(log);
        return figure.find() ? Double.parseDouble(figure.group(1)) : Double.NaN;
    }

    private static boolean sameDigits(double ours, double printed) {
        return Words.number(ours).equals(Words.number(printed));
    }

    private static String whole(double amount) {
        return Words.decimals(amount, 0);
    }
}
