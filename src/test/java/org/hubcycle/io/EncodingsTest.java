package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hubcycle.network.Network;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Network read(Path file) {
        return NetworkFiles.read(file, warnings::add).network();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, 高雄, ''",
        "UTF-16LE, true, 高雄, ''",
        "UTF-16BE, true, São Tomé, ''",
        "UTF-16LE, false, 高雄, ''",
        "UTF-16BE, false, Århus, ''",
        "UTF-32LE, true, 高雄, ''",
        "Big5, false, 高雄, Big5",
        "Big5, false, 台中港, Big5",
        "Big5, false, 成功, Big5",
        "Big5, false, 蘇澳 Suao, Big5",
        "Big5, false, 馬尼拉, Big5",
        "windows-1252, false, São Tomé, Windows-1252",
        "windows-1252, false, Århus, Windows-1252",
        "windows-1252, false, Conceição, Windows-1252",
        "windows-1252, false, Côte d’Ivoire – Est, Windows-1252",
        "GBK, false, 上海宁波舟山深圳广州青岛天津厦门大连营口连云港, GB18030"
    })
    void everyEncodingIsReadInEveryTextFormat(String encoding, boolean mark, String port, String assumed)
            throws IOException {
        Charset charset = Charset.forName(encoding);
        UnaryOperator<String> save =
                text -> (mark ? "\uFEFF" : "") + text.replace("Kobe", port).replace("\n", "\r\n");
        Network expected = read(Examples.write(folder, "port.yaml", Sample.YAML.replace("Kobe", port)));
        Path json = folder.resolve("sample.json");
        NetworkFiles.write(read(Examples.write(folder, "sample.yaml", Sample.YAML)), json);
        Files.writeString(json, save.apply(Files.readString(json)), charset);
        Path yaml = Files.writeString(folder.resolve("saved.yaml"), save.apply(Sample.YAML), charset);
        for (Path file : List.of(json, yaml, new Sample().editAll(save).saveCsv(folder, charset))) {
            assertThat(read(file)).isEqualTo(expected);
        }
        assertThat(warnings)
                .hasSize(assumed.isEmpty() ? 0 : 4)
                .allSatisfy(warning -> assertThat(warning).contains(assumed, port));
    }

    @Test
    void damagedUtf8IsNotTakenForACodePage() throws IOException {
        byte[] bytes = Sample.YAML.replace("Manila", "São Tomé").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 20] = (byte) 0xE9;
        Path file = Files.write(folder.resolve("mixed.yaml"), bytes);
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("mixed.yaml:16", "UTF-8");
    }
}
