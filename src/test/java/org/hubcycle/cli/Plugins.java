package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.hubcycle.testing.Examples;

/** Builds plug-ins from the manual's text, with the JDK's tools. */
final class Plugins {
    static final String JAVA_EXAMPLE = "^package example;.*?^}";

    private Plugins() {}

    static String excerpt(String page, String pattern) throws IOException {
        Matcher block = Pattern.compile("(?ms)" + pattern).matcher(Files.readString(Path.of(page)));
        assertThat(block.find()).isTrue();
        return block.group();
    }

    /** Returns a new folder of classes. */
    static Path compile(Path folder, String className, String source) throws IOException {
        Path classes = Files.createTempDirectory(folder, "plugin");
        tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes,
                Examples.write(classes, className + ".java", source));
        return classes;
    }

    static void tool(String name, Object... arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        int code = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(out, out, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        assertThat(code).as("%s", log).isZero();
    }
}
