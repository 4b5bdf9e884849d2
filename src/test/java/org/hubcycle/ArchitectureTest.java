package org.hubcycle;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.testing.Product;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "org.hubcycle.network.calendar",
            "org.hubcycle.network",
            "org.hubcycle.network.trade",
            "org.hubcycle.network.doubt",
            "org.hubcycle.sea",
            "org.hubcycle.cost.traffic",
            "org.hubcycle.cost.timing",
            "org.hubcycle.cost",
            "org.hubcycle.solver",
            "org.hubcycle.solver.exact",
            "org.hubcycle.solver.ordering",
            "org.hubcycle.solver.timefold.engine",
            "org.hubcycle.solver.timefold.value",
            "org.hubcycle.solver.timefold.space",
            "org.hubcycle.solver.timefold.moves",
            "org.hubcycle.solver.timefold",
            "org.hubcycle.solver.jenetics",
            "org.hubcycle.cargo.simplex",
            "org.hubcycle.cargo.graph",
            "org.hubcycle.cargo",
            "org.hubcycle.deployment",
            "org.hubcycle.schedule.fit",
            "org.hubcycle.schedule.timefold",
            "org.hubcycle.design",
            "org.hubcycle.design.annealing",
            "org.hubcycle.design.timefold",
            "org.hubcycle.design.jenetics",
            "org.hubcycle.schedule",
            "org.hubcycle.io.text",
            "org.hubcycle.io.unit",
            "org.hubcycle.io.tree",
            "org.hubcycle.io.table",
            "org.hubcycle.io.workbook",
            "org.hubcycle.io.booking",
            "org.hubcycle.io.format",
            "org.hubcycle.io.plan",
            "org.hubcycle.io",
            "org.hubcycle.io.linerlib",
            "org.hubcycle",
            "org.hubcycle.whatif",
            "org.hubcycle.report.html",
            "org.hubcycle.report.chart",
            "org.hubcycle.report.map",
            "org.hubcycle.report",
            "org.hubcycle.workbench",
            "org.hubcycle.workbench.page",
            "org.hubcycle.workbench.server",
            "org.hubcycle.benchmark.generator",
            "org.hubcycle.benchmark.experiment",
            "org.hubcycle.benchmark.config",
            "org.hubcycle.benchmark.statistics",
            "org.hubcycle.benchmark.pages",
            "org.hubcycle.benchmark",
            "org.hubcycle.cli.print",
            "org.hubcycle.cli");

    private static final JavaClasses PRODUCT = Product.CLASSES;
    private static final Path SOURCES = Path.of("src/main/java");
    private static final Pattern IMPORT = Pattern.compile("import (?:static )?(org\\.hubcycle[a-z.]*)\\.[A-Z]");

    @Test
    void packagesDependOnlyOnThoseBeforeThem() {
        for (JavaClass type : PRODUCT) {
            int layer = layerOf(type.getPackageName());
            assertThat(layer).as("the layer of %s", type.getName()).isNotNegative();
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> layerOf(use.getTargetClass().getPackageName()) > layer)
                    .isEmpty();
        }
    }

    /** The released types of cost call into its subpackages and are named by them, so those share its layer. */
    private static int layerOf(String name) {
        return LAYERS.indexOf(name.replaceFirst("\\.cost\\.(ship|trade|scorer|check)$", ".cost"));
    }

    /** Javadoc links and inlined constants leave no trace in the classes, so this reads the source. */
    @Test
    void noSourceImportsALaterPackage() throws IOException {
        for (Path file : sources()) {
            int layer = layerOf(SOURCES.relativize(file.getParent()).toString().replace(File.separatorChar, '.'));
            assertThat(IMPORT.matcher(Files.readString(file)).results().map(found -> found.group(1)))
                    .as("the imports of %s", file)
                    .allMatch(used -> layerOf(used) <= layer);
        }
    }

    @Test
    void theEntryPointAndItsSolverDoNotUseThePlanningTask() {
        assertThat(SOURCES.resolve("org/hubcycle/Hubcycle.java")).content().doesNotContain("PlanningTask");
        assertThat(SOURCES.resolve("org/hubcycle/DefaultSolver.java"))
                .content()
                .doesNotContain("PlanningTask", "Hubcycle");
    }

    @Test
    void noPackageHasMoreThanThirtyFiles() throws IOException {
        Map<Path, Long> counts =
                sources().stream().collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
        assertThat(counts)
                .isNotEmpty()
                .allSatisfy(
                        (folder, files) -> assertThat(files).as("%s", folder).isLessThanOrEqualTo(30));
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    @Test
    void frameworkTypesStayInTheirPackages() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..solver.jenetics", "..design.jenetics")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.jenetics..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "..solver.timefold..", "..design.timefold", "..schedule.timefold", "..benchmark..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "me.tongfei..", "org.jline..")
                .check(PRODUCT);
    }

    @Test
    void noSolverThatIsComparedWithExactUsesIt() {
        noClasses()
                .that()
                .resideInAPackage("..solver..")
                .and()
                .resideOutsideOfPackage("..solver.exact")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..solver.exact")
                .check(PRODUCT);
    }

    @Test
    void timefoldsEngineServesAnyPlanningModel() {
        noClasses()
                .that()
                .resideInAPackage("..solver.timefold.engine")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hubcycle.cost..", "org.hubcycle.solver")
                .check(PRODUCT);
    }
}
