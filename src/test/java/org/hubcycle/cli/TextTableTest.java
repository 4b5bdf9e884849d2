package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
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
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(lines("a\u001B[2J\n" + (char) 0x202E + "b").get(2)).isEqualTo("a [2J  b    1");
    }
}
