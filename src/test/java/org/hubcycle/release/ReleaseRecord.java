package org.hubcycle.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cli.CommandListing;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Network;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Product;
import org.jspecify.annotations.Nullable;

/**
 * Writes down what a release promises. Run it once, in the release's checkout and with its jar on the class path, and
 * give it the folder to write.
 */
public final class ReleaseRecord {
    static final String SIGNATURES = "signatures.txt";
    static final String COMMANDS = "commands.txt";
    static final String RESULT_KEYS = "result-keys.txt";
    static final String XML_CLASSES = "xml-classes.txt";

    private static final Pattern XML_CLASS = Pattern.compile("<(\\w+Class)>(org\\.hubcycle\\.[\\w.$]+)<");

    private ReleaseRecord() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        promisedSignatures().write(folder.resolve(SIGNATURES));
        CommandListing.ofThisBuild().write(folder.resolve(COMMANDS));
        resultKeys().write(folder.resolve(RESULT_KEYS));
        xmlClasses().write(folder.resolve(XML_CLASSES));
    }

    /** With the members that are marked internal, since the records of releases 1 and 2 list some. */
    static ApiListing signatures() {
        return signatures(member -> true);
    }

    /** What a new record lists: no member that is marked internal, and no type that only such a member names. */
    static ApiListing promisedSignatures() {
        Set<Member> internal = Product.CLASSES.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.isAnnotatedWith(Internal.class))
                .map(JavaMember::reflect)
                .collect(Collectors.toSet());
        return signatures(member -> !internal.contains(member));
    }

    private static ApiListing signatures(Predicate<Member> listed) {
        ApiListing listing = new ApiListing();
        Set<JavaClass> api = new HashSet<>();
        Product.CLASSES.stream().filter(ReleaseRecord::isApi).forEach(type -> reach(type, listed, api));
        api.forEach(type -> Signatures.add(type.reflect(), type.getName(), listed, listing));
        return listing;
    }

    /** A type that a public signature names is promised with it, even if it is marked internal. */
    private static void reach(JavaClass type, Predicate<Member> listed, Set<JavaClass> api) {
        if (Product.CLASSES.contain(type.getName()) && api.add(type)) {
            type.getMembers().stream()
                    .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                    .filter(member -> listed.test(member.reflect()))
                    .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                    .forEach(named -> reach(named, listed, api));
        }
    }

    private static boolean isApi(JavaClass type) {
        return (type.getModifiers().contains(JavaModifier.PUBLIC)
                        || type.getModifiers().contains(JavaModifier.PROTECTED))
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackage().isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(ReleaseRecord::isApi).orElse(true);
    }

    static ApiListing resultKeys() throws IOException {
        ApiListing listing = new ApiListing();
        addHubKeys(listing);
        addTradeKeys(listing);
        addDesignKeys(listing);
        for (String kind : List.of("hub", "trade")) {
            addKeys("timed " + kind, Samples.evaluate(kind, "plan.json", warning -> {}), null, listing);
        }
        return listing;
    }

    /** Of a solved plan and of one that breaks limits, each with and without a fleet. */
    private static void addHubKeys(ApiListing listing) throws IOException {
        for (String name : List.of("tyres.yaml", "feeders.yaml")) {
            Network network = Hubcycle.read(Path.of("data", name));
            Result best = Hubcycle.solve(network);
            double[] tooLong = best.routes().stream()
                    .mapToDouble(route -> 64 * route.interval())
                    .toArray();
            for (Result result : List.of(best, Hubcycle.evaluate(best.problem(), Plan.of(network, tooLong)))) {
                addKeys("result", result, null, listing);
            }
        }
    }

    /** Of a solved trade, and beside it a plan that breaks a limit, leaves cargo and sails an estimated leg. */
    private static void addTradeKeys(ApiListing listing) throws IOException {
        Trade trade = Samples.trade();
        Result best = Hubcycle.solve(trade);
        Service altered =
                new Service("south", 1, new Deployment("feeder", 2, null), List.of("GRPIR", "ITNAP", "EGALY"));
        addKeys("trade", best, null, listing);
        addKeys("trade", Hubcycle.evaluate(trade, new Plan(List.of(altered))), best, listing);
    }

    /** Today's routes beside a start in which nothing sails, so that no key depends on what the search finds. */
    private static void addDesignKeys(ApiListing listing) throws IOException {
        Trade trade = Samples.trade();
        Designer designer = Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "100", "threads", "1"));
        DesignProblem problem = DesignProblem.of(trade).withMaxChanges(0);
        for (DesignProblem each : List.of(problem, problem.withoutTimes())) {
            Result design = Hubcycle.design(each, designer, SolveOptions.defaults());
            addKeys("design", design, Hubcycle.evaluate(trade, new Plan(List.of())), listing);
        }
    }

    private static void addKeys(String kind, Result result, @Nullable Result baseline, ApiListing listing)
            throws IOException {
        StringWriter json = new StringWriter();
        ResultFiles.writeJson(result, baseline, json);
        addKeys(kind, new ObjectMapper().readTree(json.toString()), listing);
    }

    private static void addKeys(String path, JsonNode node, ApiListing listing) {
        if (node.isArray()) {
            node.forEach(item -> addKeys(path + "[]", item, listing));
        }
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            // A figure that does not apply may be null or absent, and a later release may know it.
            if (entry.getValue().isNull()) {
                continue;
            }
            listing.add(
                    path,
                    entry.getKey() + ": "
                            + entry.getValue().getNodeType().name().toLowerCase(Locale.ROOT));
            addKeys(path + "." + entry.getKey(), entry.getValue(), listing);
        }
    }

    private static ApiListing xmlClasses() throws IOException {
        ApiListing listing = new ApiListing();
        for (String folder : List.of("solver-config", "benchmarks")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    XML_CLASS
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(found -> listing.add(found.group(1), found.group(2)));
                }
            }
        }
        return listing;
    }
}
