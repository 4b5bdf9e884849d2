package org.hubcycle.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void aPluginReadsFlagsWithTheirDefaults() {
        Settings settings = new Settings(Map.of("restart", "true", "greedy", "false"));
        assertThat(List.of(
                        settings.flag("restart", false), settings.flag("greedy", true), settings.flag("absent", true)))
                .containsExactly(true, false, true);
    }
}
