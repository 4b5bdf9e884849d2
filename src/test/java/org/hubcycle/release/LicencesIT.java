package org.hubcycle.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Whatever the runnable jar bundles comes with the text of its licence. */
class LicencesIT {
    private static final String VERSION = System.getProperty("project.version");
    private static final String JAR = "target/hubcycle.jar";
    private static final Pattern ARTIFACT = Pattern.compile("\\[([\\w.*-]+)]");

    /** The rows of NOTICE that end in the name of a text. */
    private static List<String> rows() throws IOException {
        return Files.readAllLines(Path.of("NOTICE")).stream()
                .filter(line -> line.endsWith(".txt"))
                .toList();
    }

    /** The artifacts on the class path of which the jar holds a class or a script. */
    private static List<String> bundled() throws IOException {
        List<String> artifacts = new ArrayList<>();
        try (ZipFile jar = new ZipFile(JAR)) {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                Path file = Path.of(entry).toAbsolutePath();
                if (!entry.endsWith(".jar") || file.startsWith(Path.of("target").toAbsolutePath())) {
                    continue;
                }
                try (ZipFile library = new ZipFile(entry)) {
                    if (library.stream()
                            .map(ZipEntry::getName)
                            .anyMatch(name -> name.matches(".*\\.(class|js|css)") && jar.getEntry(name) != null)) {
                        // A Maven repository keeps it under artifact/version.
                        artifacts.add(file.getName(file.getNameCount() - 3).toString());
                    }
                }
            }
        }
        return artifacts;
    }

    @Test
    void theNoticeListsEveryBundledLibraryAndNoOther() throws IOException {
        List<String> listed = rows().stream()
                .flatMap(row -> ARTIFACT.matcher(row).results())
                .map(found -> found.group(1).replace(".", "\\.").replace("*", ".+"))
                .toList();
        List<String> bundled = bundled();

        assertThat(bundled).contains("picocli", "chart.js");
        assertThat(bundled)
                .filteredOn(artifact -> listed.stream().noneMatch(artifact::matches))
                .as("bundled, but without a row in NOTICE")
                .isEmpty();
        assertThat(listed)
                .filteredOn(pattern -> bundled.stream().noneMatch(artifact -> artifact.matches(pattern)))
                .as("in NOTICE, but not bundled")
                .isEmpty();
    }

    @Test
    void everyTextIsInTheJarAndInTheArchive() throws IOException {
        List<String> texts = rows().stream()
                .map(row -> row.substring(row.lastIndexOf(' ') + 1))
                .distinct()
                .toList();
        try (ZipFile jar = new ZipFile(JAR);
                ZipFile archive = new ZipFile("target/hubcycle-" + VERSION + "-bin.zip");
                Stream<Path> folder = Files.list(Path.of("licenses"))) {
            assertThat(folder.map(file -> file.getFileName().toString())).containsExactlyInAnyOrderElementsOf(texts);
            String inArchive = "hubcycle-" + VERSION + "/licenses/";
            for (String name : texts) {
                assertThat(Files.readString(Path.of("licenses", name)))
                        .as(name)
                        .containsIgnoringCase("warrant")
                        .isEqualTo(text(jar, "META-INF/licenses/" + name))
                        .isEqualTo(text(archive, inArchive + name));
            }
            List<String> ofData = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".LICENSE"))
                    .toList();
            assertThat(ofData).isNotEmpty();
            for (String name : ofData) {
                assertThat(text(archive, inArchive + Path.of(name).getFileName()))
                        .isEqualTo(text(jar, name));
            }
        }
    }

    private static String text(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        assertThat(entry).as("%s in %s", name, zip.getName()).isNotNull();
        return new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
    }
}
