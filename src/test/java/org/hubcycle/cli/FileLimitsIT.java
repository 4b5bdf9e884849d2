package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hubcycle.benchmark.NetworkGenerator;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar at and past the limits on files, in a heap of the stated size. */
@Timeout(300)
class FileLimitsIT {
    @TempDir
    Path folder;

    private Cli run(List<String> before, String heap, Object... args) throws Exception {
        List<String> command = new ArrayList<>(before);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:-UsePerfData",
                "-jar",
                "target/hubcycle.jar"));
        Stream.of(args).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Cli(process.waitFor(), "", err);
        } finally {
            process.destroyForcibly();
        }
    }

    private void assertRefused(Path file, String limit) throws Exception {
        Cli run = run(List.of(), "512m", "solve", file);
        assertThat(run.code()).as(run.err()).isEqualTo(2);
        assertThat(run.err().lines()).singleElement().asString().contains(file.toString(), "the limit of " + limit);
    }

    /** The sample workbook, with a piece of XML repeated in one of its parts. */
    private Path inflated(String part, String start, String piece, int times) throws IOException {
        Path file = folder.resolve("large.xlsx");
        byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> entry : new Sample().workbookParts().entrySet()) {
                boolean chosen = entry.getKey().equals(part);
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write((chosen ? start : entry.getValue()).getBytes(StandardCharsets.UTF_8));
                for (int i = 0; chosen && i < times; i++) {
                    zip.write(bytes);
                }
            }
        }
        return file;
    }

    @Test
    void aFileThatIsTooLarge() throws Exception {
        Path file = folder.resolve("large.json");
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength(65 << 20);
        }
        assertRefused(file, "64 MB");
    }

    @Test
    void aWorkbookThatUnpacksToTooMuch() throws Exception {
        assertRefused(inflated("xl/stops.xml", "<worksheet>", " ".repeat(1 << 20), 401), "400 MB");
    }

    @Test
    void nestingThatIsTooDeep() throws Exception {
        assertRefused(Examples.write(folder, "deep.json", "[".repeat(100_000)), "32");
        assertRefused(Examples.write(folder, "deep.yaml", "[".repeat(100_000)), "32");
    }

    @Test
    void aliasesThatMultiply() throws Exception {
        StringBuilder text = new StringBuilder("a0: &a0 [x]\n");
        for (int level = 1; level < 20; level++) {
            text.append("a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n");
        }
        assertRefused(Examples.write(folder, "aliases.yaml", text.toString()), "3,000,000 values");
    }

    @Test
    void tooManyValuesOrRows() throws Exception {
        assertRefused(Examples.write(folder, "many.json", "[" + "{\"a\":1},".repeat(2_000_000)), "3,000,000 values");
        String rows = "route,port,material,demand\n" + "south,高雄,rubber,1419\n".repeat(1_500_000);
        assertRefused(new Sample().with("demand", rows).saveCsv(folder), "1,500,000 rows");
    }

    @Test
    void aTextThatIsTooLong() throws Exception {
        String word = "x".repeat(1 << 20);
        assertRefused(Examples.write(folder, "long.yaml", "name: " + word.repeat(20)), "32,767 characters");
        assertRefused(inflated("xl/strings.xml", "<sst><si><t>", word, 2), "32,767 characters");
    }

    @Test
    void theLargestNetworksAreReadAndSolvedInOneGigabyte() throws Exception {
        NetworkGenerator.Family mixed = NetworkGenerator.Family.MIXED;
        Path dense = folder.resolve("dense");
        Path sparse = folder.resolve("sparse.json");
        NetworkFiles.write(NetworkGenerator.of(mixed, 1000).withSources(300).generate(), dense);
        NetworkFiles.write(
                NetworkGenerator.of(mixed, 10_000)
                        .withSources(3000)
                        .withMaterialsPerStop(3)
                        .generate(),
                sparse);
        for (Path network : List.of(dense, sparse)) {
            assertThat(run(List.of(), "1g", "solve", network, "--json")).isEqualTo(new Cli(0, "", ""));
        }
    }

    /** A quota on the size of files fails a write halfway, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskLeavesEarlierFilesIntact() throws Exception {
        List<String> quota = List.of("sh", "-c", "ulimit -f 2 && exec \"$@\"", "sh");
        Path tables = new Sample().saveCsv(folder);
        String settings = Files.readString(tables.resolve("settings.csv"));
        Path workbook = Examples.write(folder, "earlier.xlsx", "earlier");
        for (Path output : List.of(tables, workbook)) {
            Cli run = run(quota, "512m", "convert", "data/eight-routes.json", output);
            assertThat(run.code()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).contains(output + ": cannot be written");
        }
        assertThat(workbook).hasContent("earlier");
        assertThat(tables.resolve("settings.csv")).hasContent(settings);
        assertThat(tables.toFile().list()).hasSize(5);
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
