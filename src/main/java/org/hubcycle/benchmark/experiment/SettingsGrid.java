package org.hubcycle.benchmark.experiment;

import java.util.List;
import java.util.Map;

/**
 * One solver in every combination of some settings.
 *
 * @param factors the levels of each setting, in the config's order
 */
public record SettingsGrid(String name, Map<String, List<String>> factors, List<Contender> contenders) {}
