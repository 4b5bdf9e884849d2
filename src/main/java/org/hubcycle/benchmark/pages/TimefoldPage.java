package org.hubcycle.benchmark.pages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hubcycle.io.text.OutputFiles;

/** Makes Timefold's report work offline. As written, it loads its chart and layout libraries from the internet. */
public final class TimefoldPage {
    /** By a part of the address that each replaces. */
    private static final Map<String, String> COPIES = Map.of(
            "chart.umd.min.js", PageAssets.CHARTS,
            "chartjs-chart-boxplot", PageAssets.BOX_PLOTS,
            "bootstrap.min.css", PageAssets.BOOTSTRAP_STYLE,
            "bootstrap.bundle.min.js", PageAssets.BOOTSTRAP_SCRIPT);

    private TimefoldPage() {}

    public static void localise(Path page) throws IOException {
        String html = Files.readString(page);
        for (Map.Entry<String, String> copy : COPIES.entrySet()) {
            String name = "website/" + copy.getValue().substring(copy.getValue().lastIndexOf('/') + 1);
            OutputFiles.writeText(page.resolveSibling(name), out -> out.write(PageAssets.text(copy.getValue())));
            html = html.replaceAll("\"https://[^\"]*" + copy.getKey() + "[^\"]*\"", '"' + name + '"');
        }
        // What remains outside is an icon font, a social button, and a library that the page never calls.
        String local = html.replaceAll("<script src=\"https://[^>]*></script>|<link href=\"https://[^>]*>", "")
                .replace("<i class=\"fa fa-solid fa-download\"></i>", "CSV");
        OutputFiles.writeText(page, out -> out.write(local));
    }
}
