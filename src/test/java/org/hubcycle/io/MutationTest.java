package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, reading it ends in a result or in faults with a place. -Dmutations=N runs longer. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 80);
    private static final Path SAMPLES = Path.of("src/test/resources/format-1");
    private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\S");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1e999",
            "1e-320",
            "1e30",
            "2147483648",
            "NaN",
            "null",
            "1,5",
            "1.500",
            ".",
            "-",
            "$",
            "0d",
            "1e308y",
            "[]",
            "{}",
            "[",
            "}",
            ":",
            ",",
            ";",
            "\"",
            "'",
            "\t",
            "\n",
            "\r",
            "#",
            "&a ",
            "*a",
            "<<",
            "!!x ",
            "\\u",
            "\\U99999999",
            "%",
            "---",
            "? ",
            "|9",
            "=",
            "(",
            "(h)",
            "(km)",
            " TEU",
            "/week",
            " - ",
            "Total",
            "1:30",
            "<",
            "&",
            "\uFEFF",
            "\u0085",
            "🚢",
            "٣",
            "XFE1");

    @TempDir
    Path folder;

    private static String mutate(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return text;
        }
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        MatchResult other = tokens.get(random.nextInt(tokens.size()));
        String before = text.substring(0, token.start());
        String after = text.substring(token.end());
        String odd = ODD.get(random.nextInt(ODD.size()));
        String changed = switch (random.nextInt(8)) {
            case 0 -> before + other.group() + after;
            case 1 -> before + token.group() + odd + after;
            case 2 -> before + text.substring(other.start());
            case 3 -> shuffleLines(text, random);
            case 4 -> random.nextInt(4) == 0 ? before : text.replace(token.group(), odd);
            default -> before + odd + after;
        };
        return random.nextInt(3) == 0 ? mutate(changed, random) : changed;
    }

    private static String shuffleLines(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int from = random.nextInt(lines.size());
        String line = random.nextBoolean() ? lines.get(from) : lines.remove(from);
        lines.add(random.nextInt(lines.size() + 1), line);
        return String.join("\n", lines);
    }

    private static byte[] damage(byte[] bytes, Random random) {
        byte[] damaged = Arrays.copyOf(bytes, random.nextInt(5) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        return damaged;
    }

    private static void mutate(Path original, Path copy, Random random) throws IOException {
        if (Files.isDirectory(original)) {
            Files.createDirectories(copy);
            try (Stream<Path> listed = Files.list(original)) {
                List<Path> files = listed.sorted().toList();
                for (Path file : files) {
                    Files.write(copy.resolve(file.getFileName()), Files.readAllBytes(file));
                }
                Path file = files.get(random.nextInt(files.size()));
                mutate(file, copy.resolve(file.getFileName()), random);
            }
        } else if (random.nextInt(6) == 0) {
            Files.write(copy, damage(Files.readAllBytes(original), random));
        } else if (FileNames.isWorkbook(original)) {
            Map<String, String> parts = unzip(original);
            List<String> names = List.copyOf(parts.keySet());
            parts.compute(names.get(random.nextInt(names.size())), (name, xml) -> mutateXml(xml, random));
            Workbooks.zip(copy, parts);
        } else {
            Files.write(copy, mutate(Files.readString(original), random).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Mostly one value, since XML that is not well formed gets no further than the parser. */
    private static String mutateXml(String xml, Random random) {
        List<MatchResult> values = Pattern.compile("(?<=>)[^<]+(?=<)|(?<==\")[^\"]+")
                .matcher(xml)
                .results()
                .toList();
        if (random.nextInt(5) == 0) {
            return mutate(xml, random);
        }
        MatchResult value = values.get(random.nextInt(values.size()));
        String other = values.get(random.nextInt(values.size())).group();
        return xml.substring(0, value.start())
                + (random.nextBoolean() ? other : mutate(value.group(), random))
                + xml.substring(value.end());
    }

    private static Map<String, String> unzip(Path file) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    private void assertCleanEnds(Path sample, Consumer<Path> read) throws IOException {
        String name = sample.getFileName().toString();
        Path copy = folder.resolve(name);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            mutate(sample, copy, new Random(31L * name.hashCode() + 7919L * seed));
            try {
                read.accept(copy);
            } catch (InvalidInputException e) {
                refused++;
                assertThat(e.faults()).as("seed %d", seed).isNotEmpty().allSatisfy(fault -> {
                    assertThat(fault.place()).startsWith(copy.toString());
                    assertThat(fault.fix()).isNotBlank();
                    assertThat(fault.problem()).doesNotContain("Exception");
                });
            } catch (RuntimeException e) {
                throw new AssertionError(name + " with seed " + seed, e);
            }
        }
        assertThat(refused).isStrictlyBetween(0, ROUNDS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.yaml", "plain.json", "plain.xlsx", "plain", "fleet.yaml", "fleet.xlsx", "fleet"})
    void networks(String name) throws IOException {
        assertCleanEnds(
                SAMPLES.resolve(name),
                file -> assertThat(NetworkFiles.read(file, warning -> {}).routeCount())
                        .isPositive());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plain-plan.yaml", "plain-result.csv", "fleet-plan.csv", "fleet-result.json", "fleet-result.xlsx"
            })
    void plans(String name) throws IOException {
        CostModel model = NetworkFiles.read(SAMPLES.resolve(name.replaceAll("-.*", ".yaml")), warning -> {});
        assertCleanEnds(
                SAMPLES.resolve(name),
                file -> assertThat(model.evaluate(PlanFiles.read(file, model, warning -> {}))
                                .costs()
                                .total())
                        .isNotNaN());
    }

    @ParameterizedTest
    @ValueSource(strings = {"trade.yaml", "trade.json", "trade.xlsx", "trade", "matrices"})
    void trades(String name) throws IOException {
        assertCleanEnds(
                TradeFormatTest.SAMPLES.resolve(name),
                file -> assertThat(TradeModel.of(NetworkFiles.readTrade(file, warning -> {}))
                                .trade()
                                .ports())
                        .isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.yaml", "plan.csv", "plan.xlsx"})
    void plansForTrades(String name) throws IOException {
        Trade trade = NetworkFiles.readTrade(TradeFormatTest.SAMPLES.resolve("trade.yaml"), warning -> {});
        assertCleanEnds(TradeFormatTest.SAMPLES.resolve(name), file -> {
            Plan plan = PlanFiles.read(file, trade, warning -> {});
            assertThat(TradeModel.of(trade).check(plan)).hasSameSizeAs(plan.services());
        });
    }

    @Test
    void durations() {
        Random random = new Random(1);
        List<String> samples = List.of("36h", "6.5 d", "2w", "0.25y", "1e-3", "1,250.5 hours", "1.250,5");
        int read = 0;
        for (int i = 0; i < 20 * ROUNDS; i++) {
            String text = mutate(
                            String.join(" ", samples.get(i % samples.size()).split("", -1)), random)
                    .replace(" ", "");
            OptionalDouble time = TimeUnit.DAY.parse(text);
            Numeral figure = Numeral.of(text);
            if (time.isPresent() && text.matches("\\S{0,64}")) {
                read++;
                assertThat(time.getAsDouble()).as(text).isNotNaN();
                // A plain spelling means the same to the reader of people's spellings.
                assertThat(TimeUnit.DAY.parse(figure.withPoint() + figure.unit()))
                        .as(text)
                        .isEqualTo(time);
            }
        }
        assertThat(read).isPositive();
    }
}
