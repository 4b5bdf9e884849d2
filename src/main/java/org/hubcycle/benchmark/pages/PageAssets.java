package org.hubcycle.benchmark.pages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.network.Resources;

/** The scripts and styles in the jar. */
public final class PageAssets {
    static final String CHARTS = "/META-INF/resources/webjars/chart.js/4.3.3/dist/chart.umd.js";
    static final String BOX_PLOTS = "chartjs-chart-boxplot-4.2.0.min.js";
    private static final String BOOTSTRAP = "/META-INF/resources/webjars/bootstrap/5.2.3/";

    /** By a part of the address that each replaces in Timefold's report. */
    private static final Map<String, String> COPIES = Map.of(
            "chart.umd.min.js",
            CHARTS,
            "chartjs-chart-boxplot",
            BOX_PLOTS,
            "bootstrap.min.css",
            BOOTSTRAP + "css/bootstrap.min.css",
            "bootstrap.bundle.min.js",
            BOOTSTRAP + "js/bootstrap.bundle.min.js");

    private PageAssets() {}

    /** Without its pointer to a source map, which is not shipped. */
    static String text(String name) {
        return Resources.text(PageAssets.class, name).replaceAll("/[/*]# sourceMappingURL=.*", "");
    }

    /** Makes Timefold's report work offline. As written, it loads its chart and layout libraries from the internet. */
    public static void localise(Path page) throws IOException {
        String html = Files.readString(page);
        for (Map.Entry<String, String> copy : COPIES.entrySet()) {
            String name = "website/" + copy.getValue().substring(copy.getValue().lastIndexOf('/') + 1);
            OutputFiles.writeText(page.resolveSibling(name), out -> out.write(text(copy.getValue())));
            html = html.replaceAll("\"https://[^\"]*" + copy.getKey() + "[^\"]*\"", '"' + name + '"');
        }
        // What remains outside is an icon font, a social button, and a library that the page never calls.
        String local = html.replaceAll("<script src=\"https://[^>]*></script>|<link href=\"https://[^>]*>", "")
                .replace("<i class=\"fa fa-solid fa-download\"></i>", "CSV");
        OutputFiles.writeText(page, out -> out.write(local));
    }
}
