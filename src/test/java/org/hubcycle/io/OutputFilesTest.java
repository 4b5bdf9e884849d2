package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private static final OutputFiles.Text FILLS_THE_DISK = out -> {
        out.write("half".repeat(10_000));
        throw new IOException("No space left on device");
    };

    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNoOther() {
        Path file = Examples.write(folder, "plan.json", "earlier");
        assertThatThrownBy(() -> OutputFiles.writeText(file, FILLS_THE_DISK))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("plan.json: cannot be written: No space left");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("plan.json");
    }

    @Test
    void aFolderIsWrittenWholeOrNotAtAll() {
        Path first = Examples.write(folder, "first.csv", "earlier");
        Map<String, OutputFiles.Text> files = new LinkedHashMap<>();
        files.put("first.csv", out -> out.write("later"));
        files.put("second.csv", FILLS_THE_DISK);
        for (Path target : List.of(folder, folder.resolve("new"))) {
            assertThatThrownBy(() -> OutputFiles.writeFolder(target, files)).isInstanceOf(InvalidInputException.class);
        }
        assertThat(first).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("first.csv");
    }

    @Test
    void aPathThatCannotBeAFileIsRefusedBeforeTheWork() {
        Path file = Examples.write(folder, "file", "earlier");
        Path twice = folder.resolve("a.json");
        assertThatThrownBy(() -> OutputChecks.check(List.of(file.resolve("a.json"), folder, twice, twice), List.of()))
                .hasMessageContainingAll("its folder does not exist", "is a folder", "twice");
        assertThatThrownBy(() -> OutputFiles.writeText(file.resolve("a.json"), out -> out.write("later")))
                .isInstanceOf(InvalidInputException.class);
        assertThat(file).hasContent("earlier");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsSurviveARewrite() throws IOException {
        Path file = Examples.write(folder, "plan.json", "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        OutputFiles.writeText(link, out -> out.write("later"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("later");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
