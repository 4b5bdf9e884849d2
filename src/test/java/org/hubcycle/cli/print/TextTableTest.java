package org.hubcycle.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hubcycle.network.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTableTest {
    private static List<String> lines(String name) {
        TextTable table = new TextTable().left("0123456789").right("n");
        table.row(name, "1");
        StringWriter out = new StringWriter();
        table.print(new PrintWriter(out));
        return out.toString().lines().toList();
    }

    /** The widths are those of Unicode's EastAsianWidth.txt, with marks as 0. */
    @ParameterizedTest
    @CsvSource({
        "Kobe,4",
        "高雄,4",
        "𠮷田,4",
        "부산,4",
        "ｺｳﾍﾞ,4",
        "ＡＢ,4",
        "São,3",
        "Sa\u0303o,3",
        "กรุงเทพ,6",
        "Сочи,4",
        "🚢⚓,4"
    })
    void namesInAnyScriptLineUp(String name, int width) {
        assertThat(lines(name).get(2)).isEqualTo(name + " ".repeat(12 - width) + "1");
    }

    @Test
    void aRightToLeftNameDoesNotPullTheFiguresAcross() {
        assertThat(lines("חיפה").get(2)).isEqualTo("חיפה" + (char) 0x200E + " ".repeat(8) + "1");
    }

    @Test
    void aWordThatIsTooLongBreaksAtAJoint() {
        assertThat(TextWidth.wrap("genetic normalisation=linear-ranking abcdefghijklmnopq", 16))
                .containsExactly("genetic", "normalisation=", "linear-ranking", "abcdefghijklmnop", "q");
    }

    @Test
    void noTableIsWiderThanTheTerminalOrBreaksAFigure() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            TextTable table = new TextTable().left("The route's name");
            List<String> cells = new ArrayList<>(List.of("x".repeat(1 + random.nextInt(90))));
            List<String> figures = new ArrayList<>();
            for (int column = random.nextInt(14); column > 0; column--) {
                String figure = Words.decimals(Math.pow(10, 12 * random.nextDouble()), 2);
                figures.add(figure);
                boolean text = random.nextInt(3) == 0;
                cells.add(text ? "some words ".repeat(random.nextInt(9)) + figure + " more" : figure);
                table = text ? table.left("A remark") : table.right("A figure a year");
            }
            table.row(cells);
            StringWriter out = new StringWriter();
            table.print(new PrintWriter(out));

            assertThat(out.toString().lines()).allMatch(line -> line.length() <= 80);
            assertThat(List.of(out.toString().split("\\s+", -1))).containsAll(figures);
        }
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(lines("a\u001B[2J\n" + (char) 0x202E + "b").get(2)).isEqualTo("a [2J  b    1");
    }
}
