package org.hubcycle.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * Under a locale that is not installed, Java on Linux takes file names for ASCII and cannot open any other. No property
 * changes that once it has started, so a command line that needs more is run again under a locale that every system
 * has.
 */
final class Utf8Relaunch {
    private static final String LOCALE = "C.UTF-8";
    private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

    private Utf8Relaunch() {}

    /** The exit code of the second run, if one was needed and could be started. */
    static OptionalInt runIfNeeded(String[] args) {
        if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
                || LOCALE.equals(System.getenv("LC_ALL"))
                || StandardCharsets.US_ASCII
                        .newEncoder()
                        .canEncode(String.join("", args) + System.getProperty("user.dir"))) {
            return OptionalInt.empty();
        }
        try {
            ProcessBuilder builder =
                    new ProcessBuilder("sh", "-c", script(Files.readAllBytes(COMMAND_LINE))).inheritIO();
            builder.environment().put("LC_ALL", LOCALE);
            Process second = builder.start();
            // A signal must leave the second run the time to write what it has.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                second.toHandle().destroy();
                Runtime.getRuntime().halt(second.onExit().join().exitValue());
            }));
            return OptionalInt.of(second.onExit().join().exitValue());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    /** Java can pass on only ASCII, so the shell rebuilds each word from octal escapes. */
    private static String script(byte[] words) {
        StringBuilder script = new StringBuilder("exec");
        StringBuilder word = new StringBuilder();
        for (byte next : words) {
            if (next == 0) {
                script.append(" \"$(printf '").append(word).append("')\"");
                word.setLength(0);
            } else {
                word.append('\\').append(Integer.toOctalString(Byte.toUnsignedInt(next)));
            }
        }
        return script.toString();
    }
}
