package org.hubcycle.release;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hubcycle.cli.CommandListing;
import org.hubcycle.testing.Product;
import org.junit.jupiter.api.Test;

/** Holds this build to every release that {@code api/} records. Mend the code when it fails, never the record. */
@SuppressWarnings("unused") // The samples are only looked at.
class ReleasedApiTest {
    private static void assertKept(String file, ApiListing now) throws IOException {
        try (Stream<Path> releases = Files.list(Path.of("api"))) {
            List<Path> records = releases.filter(Files::isDirectory)
                    .map(release -> release.resolve(file))
                    .toList();
            assertThat(records).isNotEmpty();
            for (Path record : records) {
                assertThat(record).isNotEmptyFile();
                assertThat(ApiListing.read(record).brokenBy(now))
                        .as("broken promises of %s", record)
                        .isEmpty();
            }
        }
    }

    @Test
    void everySignatureIsKept() throws IOException {
        assertKept(ReleaseRecord.SIGNATURES, ReleaseRecord.signatures());
    }

    @Test
    void aNewRecordLeavesOutInternalMembers() {
        ApiListing promised = ReleaseRecord.promisedSignatures();
        assertThat(promised.brokenBy(ReleaseRecord.signatures())).isEmpty();
        assertThat(ReleaseRecord.signatures().brokenBy(promised))
                .contains("org.hubcycle.network.VesselClass: lost or changed: canPass(String): boolean")
                .noneMatch(line -> line.contains("withAvailable"));
    }

    @Test
    void everyCommandAndFlagIsKept() throws IOException {
        assertKept(ReleaseRecord.COMMANDS, CommandListing.ofThisBuild());
    }

    @Test
    void everyKeyOfAResultIsKept() throws IOException {
        assertKept(ReleaseRecord.RESULT_KEYS, ReleaseRecord.resultKeys());
    }

    /** Whether or not the shipped XML still names it: users' copies do. */
    @Test
    void everyClassThatXmlNamesStillFitsItsElement() throws IOException {
        Map<String, Predicate<JavaClass>> roles = Map.of(
                "solutionClass", type -> type.isAnnotatedWith(PlanningSolution.class),
                "entityClass", type -> type.isAnnotatedWith(PlanningEntity.class),
                "incrementalScoreCalculatorClass", type -> type.isAssignableTo(IncrementalScoreCalculator.class),
                "moveIteratorFactoryClass", type -> type.isAssignableTo(MoveIteratorFactory.class),
                "customPhaseCommandClass", type -> type.isAssignableTo(PhaseCommand.class));
        ApiListing now = new ApiListing();
        roles.forEach((element, fits) ->
                Product.CLASSES.stream().filter(fits).forEach(type -> now.add(element, type.getName())));
        assertKept(ReleaseRecord.XML_CLASSES, now);
    }

    public interface Plugin {
        String name();
    }

    public interface PluginWithDefault {
        String name();

        default int rank() {
            return 0;
        }
    }

    public interface PluginWithAbstract {
        String name();

        int rank();
    }

    public record Ship(String name) {}

    public record ShipWithMore(String name, int size) implements Plugin {
        public ShipWithMore(String name) {
            this(name, 0);
        }
    }

    public record ShipWithoutOldConstructor(String name, int size) {}

    private static List<String> broken(Class<?> released, Class<?> later) {
        ApiListing before = new ApiListing();
        ApiListing after = new ApiListing();
        Signatures.add(released, "T", before);
        Signatures.add(later, "T", after);
        return before.brokenBy(after);
    }

    @Test
    void additionsPassUnlessTheyAskMoreOfAUser() {
        assertThat(broken(Plugin.class, PluginWithDefault.class)).isEmpty();
        assertThat(broken(PluginWithAbstract.class, PluginWithDefault.class)).isEmpty();
        assertThat(broken(Ship.class, ShipWithMore.class)).isEmpty();
        assertThat(broken(Plugin.class, PluginWithAbstract.class)).containsExactly("T: now requires rank()");
        assertThat(broken(PluginWithDefault.class, Plugin.class)).containsExactly("T: lost or changed: rank(): int");
        assertThat(broken(Ship.class, ShipWithoutOldConstructor.class))
                .containsExactly("T: lost or changed: new(String)");
    }
}
