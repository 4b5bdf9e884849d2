package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hubcycle.network.Internal;
import org.hubcycle.testing.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars and the archive, as a user gets them. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class PackagingIT {
    private static final String VERSION = System.getProperty("project.version");
    private static final String JAVA_HOME = System.getProperty("java.home");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path place = folder.resolve("a folder with spaces");
        try (ZipFile archive = new ZipFile("target/hubcycle-" + VERSION + "-bin.zip")) {
            for (ZipEntry entry :
                    archive.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file = place.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(archive.getInputStream(entry), file);
            }
        }
        home = place.resolve("hubcycle-" + VERSION);
        assertThat(home.resolve("bin/hubcycle").toFile().setExecutable(true)).isTrue();
    }

    /** Runs a shell command in the unpacked archive, with its launcher on the path. */
    private static Cli shell(String command) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().merge("PATH", home.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        int code = builder.start().waitFor();
        return new Cli(code, Files.readString(out), Files.readString(err));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "genetic", "timefold"})
    void theLauncherSolvesWithEachFrameworkAndWarnsOfNothing(String solver) throws Exception {
        Cli run = shell("hubcycle solve data/four-routes.json --json --solver " + solver);
        assertThat(run.err()).isEmpty();
        assertThat(run.json().get("totalCost").asDouble()).isCloseTo(128_345.6195, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "tr"})
    void theLocaleChangesNothing(String language) throws Exception {
        String commands =
                "hubcycle solve data/tyres.yaml | grep -v ^Solver: && hubcycle timetable data/feeders.yaml --from 2027-01-04";
        Cli local = shell("export HUBCYCLE_OPTS=-Duser.language=" + language + "; " + commands);
        assertThat(local.code()).isZero();
        assertThat(local).isEqualTo(shell(commands));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LANG=C"})
    void aFileNameThatIsNotAsciiOpensUnderAnyLocale(String locale) throws Exception {
        for (String program : List.of("hubcycle", "\"$JAVA_HOME/bin/java\" -jar lib/hubcycle.jar")) {
            Cli run = shell("name=$(printf '\\303\\251'); cp data/tyres.yaml $name.yaml; unset LC_ALL LC_CTYPE; "
                    + locale + " " + program + " solve $name.yaml --output $name.json && rm $name.yaml $name.json");
            assertThat(run.code()).as(run.err()).isZero();
            assertThat(run.out()).contains("40,001,162.76");
        }
    }

    @Test
    void aPlainSolveLoadsNoFramework() throws Exception {
        assertThat(shell("HUBCYCLE_OPTS=-verbose:class hubcycle solve data/tyres.yaml")
                        .out())
                .contains("org.hubcycle.solver.exact.ExactSolver")
                .doesNotContain("ai.timefold", "io.jenetics", "org.dhatim", "jackson.databind", "org.hubcycle.sea.")
                .doesNotContain("org.hubcycle.workbench", "com.sun.net.httpserver");
        for (String complete : List.of("feeders", "north-sea")) {
            assertThat(shell("HUBCYCLE_OPTS=-verbose:class hubcycle solve data/" + complete + ".yaml")
                            .out())
                    .as("a file with all its distances")
                    .contains("org.hubcycle.io.format.Omissions")
                    .doesNotContain("org.hubcycle.sea.");
        }
        assertThat(shell("test -s \"$XDG_CACHE_HOME\"/hubcycle/classes-*.jsa").code())
                .as("a class-data archive")
                .isZero();
    }

    @Test
    void aClosedPipeIsSilentAndAFullDiskIsNot() throws Exception {
        String timetable = "hubcycle timetable data/mixed-50.json --from 2027-01-04 --until 2030-01-01";
        assertThat(shell(timetable + " | head -c 0")).isEqualTo(new Cli(141, "", ""));
        Cli full = shell("hubcycle solve data/tyres.yaml --output plan.json > /dev/full");
        assertThat(full.code()).isEqualTo(1);
        assertThat(full.err()).contains("could not be written");
        assertThat(home.resolve("plan.json")).content().contains("\"optimal\"");
    }

    @Test
    void theShellCompletesCommandsAndOptions() throws Exception {
        String complete = ". completion/hubcycle-completion.bash; COMP_WORDS=(%s); COMP_LINE=\"${COMP_WORDS[*]}\";"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_hubcycle; echo ${COMPREPLY[@]}";
        assertThat(shell(complete.formatted("hubcycle timet")).out().strip()).isEqualTo("timetable");
        assertThat(shell(complete.formatted("hubcycle solve --base")).out().strip())
                .isEqualTo("--base-period");
    }

    @Test
    void theArchiveHoldsPresetsExamplesAndTheWindowsLauncher() {
        assertThat(List.of(
                        "bin/hubcycle.bat",
                        "solver-config/tabu-search.xml",
                        "data/tyres.xlsx",
                        "docs/network.schema.json",
                        "LICENSE",
                        "NOTICE"))
                .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
    }

    @Test
    void theLibraryJarIsThinAndHasSourcesAndJavadoc() throws IOException {
        assertThat(entries(""))
                .filteredOn(name -> name.endsWith(".class"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("org/hubcycle/"));
        assertThat(entries("-sources")).contains("org/hubcycle/Hubcycle.java");
        assertThat(entries("-javadoc")).contains("org/hubcycle/Hubcycle.html");
    }

    @Test
    void theJavadocHasEveryPackageThatIsNotInternal() throws IOException {
        List<String> pages = Product.CLASSES.stream()
                .map(JavaClass::getPackage)
                .filter(each ->
                        !each.isAnnotatedWith(Internal.class) && !each.getName().endsWith(".cli"))
                .map(each -> each.getName().replace('.', '/') + "/package-summary.html")
                .toList();
        assertThat(entries("-javadoc"))
                .filteredOn(name -> name.endsWith("/package-summary.html"))
                .hasSameElementsAs(pages);
    }

    private static List<String> entries(String suffix) throws IOException {
        try (ZipFile jar = new ZipFile("target/hubcycle-" + VERSION + suffix + ".jar")) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}
