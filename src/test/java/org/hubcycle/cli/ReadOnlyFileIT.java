package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The superuser may write anything, so under that user the command runs as nobody. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
class ReadOnlyFileIT {
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    @TempDir
    Path folder;

    /** The folder is open to all, so only the file's own permissions keep a new file from taking its place. */
    @Test
    void aReadOnlyFileIsRefusedAndKept() throws Exception {
        permit(folder, "rwxrwxrwx");
        permit(Files.copy(Path.of("target/hubcycle.jar"), folder.resolve("hubcycle.jar")), "r--r--r--");
        permit(Files.copy(Path.of("data/tyres.yaml"), folder.resolve("tyres.yaml")), "r--r--r--");
        Path plan = permit(Examples.write(folder, "plan.json", "earlier"), "r--r--r--");
        List<String> user = Files.isWritable(plan) ? AS_NOBODY : List.of();

        Cli refused = solve(user);
        assertThat(refused.code()).as(refused.err()).isEqualTo(2);
        assertThat(refused.err()).contains("plan.json: cannot be written: permission denied");
        assertThat(plan).hasContent("earlier");

        permit(plan, "rw-rw-rw-");
        Cli allowed = solve(user);
        assertThat(allowed.code()).as(allowed.err()).isZero();
        assertThat(plan).content().contains("totalCost");
    }

    private static Path permit(Path file, String permissions) throws IOException {
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    }

    private Cli solve(List<String> user) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(user);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of("-XX:-UsePerfData", "-jar", "hubcycle.jar", "solve", "tyres.yaml", "--output", "plan.json"));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), "", err);
    }
}
