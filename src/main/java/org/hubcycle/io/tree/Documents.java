package org.hubcycle.io.tree;

import java.nio.file.Path;
import java.util.List;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.io.text.TextFiles;

/** Reads and writes JSON and YAML documents. */
public final class Documents {
    public static final List<String> ENDINGS = List.of("json", "yaml", "yml");

    private Documents() {}

    /** Under any other ending, as a pipe has, a document that opens with a brace is JSON. */
    public static Node read(Path file, Faults faults) {
        String text = TextFiles.read(file, faults::warn);
        TreeBuilder tree = new TreeBuilder(file.toString(), faults);
        boolean json = ENDINGS.contains(FileNames.ending(file))
                ? FileNames.ending(file).equals("json")
                : text.stripLeading().startsWith("{");
        return json ? JsonFormat.read(text, tree) : YamlReader.read(text, tree);
    }

    /** A document that is part of the program. */
    public static Node parseJson(String name, String text) {
        return JsonFormat.read(text, new TreeBuilder(name, new Faults(warning -> {})));
    }

    public static void write(Node root, Path file) {
        FileNames.requireEnding(file, ENDINGS);
        OutputFiles.writeText(file, out -> {
            if (FileNames.ending(file).equals("json")) {
                JsonFormat.write(root, out);
            } else {
                YamlWriter.write(root, out);
            }
        });
    }
}
