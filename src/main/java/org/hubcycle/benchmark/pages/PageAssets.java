package org.hubcycle.benchmark.pages;

import org.hubcycle.network.Resources;

/** The scripts and styles in the jar. */
final class PageAssets {
    static final String CHARTS = "/META-INF/resources/webjars/chart.js/4.3.3/dist/chart.umd.js";
    static final String BOX_PLOTS = "chartjs-chart-boxplot-4.2.0.min.js";
    static final String BOOTSTRAP_STYLE = "/META-INF/resources/webjars/bootstrap/5.2.3/css/bootstrap.min.css";
    static final String BOOTSTRAP_SCRIPT = "/META-INF/resources/webjars/bootstrap/5.2.3/js/bootstrap.bundle.min.js";

    private PageAssets() {}

    /** Without its pointer to a source map, which is not shipped. */
    static String text(String name) {
        return Resources.text(PageAssets.class, name).replaceAll("/[/*]# sourceMappingURL=.*", "");
    }
}
