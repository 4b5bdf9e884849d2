package org.hubcycle.cli.print;

import java.io.Console;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks about standard error. Java's console speaks only for input and output, which a script may well have redirected.
 */
final class Terminal {
    private static final int USUAL_COLUMNS = 80;
    private static final Pattern ROWS_AND_COLUMNS = Pattern.compile("\\d+ ([1-9]\\d{0,4})");

    private Terminal() {}

    /** The width of the terminal that standard error goes to; 0 if it goes elsewhere. */
    static int errorColumns() {
        try {
            Process shell = new ProcessBuilder("sh", "-c", "test -t 2 && echo terminal && stty size <&2 2>/dev/null")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String answer = new String(shell.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
            Matcher size = ROWS_AND_COLUMNS.matcher(answer);
            if (size.find()) {
                return Integer.parseInt(size.group(1));
            }
            return answer.isEmpty() ? 0 : USUAL_COLUMNS;
        } catch (IOException noShell) {
            return hasConsole() ? USUAL_COLUMNS : 0;
        }
    }

    /** For Windows. Some versions of Java have a console even without a terminal, and a newer method to tell. */
    private static boolean hasConsole() {
        return Optional.ofNullable(System.console())
                .map(console -> {
                    try {
                        return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
                    } catch (ReflectiveOperationException before22) {
                        return true;
                    }
                })
                .orElse(false);
    }
}
