package org.hubcycle.benchmark.config;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.io.PlannerBenchmarkConfigIO;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hubcycle.network.Fault;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.timefold.engine.XmlFile;
import org.jspecify.annotations.Nullable;

/** A native benchmark file, and the faults found in it so far. */
final class BenchmarkXml {
    private static final XmlFile.Kind KIND = new XmlFile.Kind(
            "benchmark",
            "plannerBenchmark",
            PlannerBenchmarkConfig.XML_NAMESPACE,
            Set.of("solutionFileIOClass", "threadFactoryClass", "randomFactoryClass"),
            "See benchmarks/timefold-native.xml for an example.");

    private final XmlFile file;
    /** A set, so that what every solverBenchmark inherits is told once. */
    private final Set<Fault> faults = new LinkedHashSet<>();

    /** Throws {@link InvalidInputException} unless the file keeps to the schema. */
    BenchmarkXml(Path path) {
        file = XmlFile.read(path, KIND);
    }

    PlannerBenchmarkConfig config() {
        return file.config(PlannerBenchmarkConfig::createFromXmlReader, new PlannerBenchmarkConfigIO());
    }

    /** The line of an element's n-th appearance, counted from 0. */
    int line(String element, int index) {
        return file.line(each -> each.name().equals(element), index);
    }

    int line(String element, String value) {
        return file.line(each -> each.name().equals(element) && each.text().equals(value), 0);
    }

    void reject(int line, String element, @Nullable String value, String problem, String fix) {
        faults.add(file.fault(line, element, value, problem, fix));
    }

    void rejectForTimefold(int line, RuntimeException failure) {
        faults.add(file.complaint(line, KIND.root(), failure));
    }

    /** Notes a failure at the element that causes it. {@code attempt} repeats what failed, on a part of the config. */
    void locate(RuntimeException failure, Consumer<PlannerBenchmarkConfig> attempt) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        faults.add(
                file.locate(failure, part -> attempt.accept(PlannerBenchmarkConfig.createFromXmlReader(part, loader))));
    }

    /** Notes the faults of a step, on this line unless they have a place of their own. */
    void adopt(int line, InvalidInputException failure) {
        failure.faults().forEach(fault -> faults.add(fault.place().isEmpty() ? fault.at(file.place(line)) : fault));
    }

    void throwFaults() {
        InvalidInputException.throwIfAny(List.copyOf(faults));
    }
}
