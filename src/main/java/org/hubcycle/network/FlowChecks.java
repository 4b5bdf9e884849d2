package org.hubcycle.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that every demand has one source and every flow has its rates. */
final class FlowChecks {
    private final List<Fault> faults;
    private final List<Material> materials;
    private final Sites sites;
    private final Map<Field, Set<String>> missingRates = new LinkedHashMap<>();

    FlowChecks(List<Fault> faults, List<Material> materials, Place hub, List<Route> routes) {
        this.faults = faults;
        this.materials = materials;
        this.sites = new Sites(hub, routes);
    }

    void check() {
        checkSources();
        Site hub = sites.all().get(0);
        sites.forEachFlow(materials, flow -> {
            needRates(flow.origin(), flow.material().id());
            needRates(flow.destination(), flow.material().id());
            if (flow.isTransshipped()) {
                needRates(hub, flow.material().id());
            }
        });
        missingRates.forEach((field, ids) -> faults.add(Fault.of(
                field,
                null,
                "no rate is given for " + Words.list(ids) + ", which is stored and lifted here",
                "Give one number, or one for each material; 0 is allowed.")));
    }

    private void checkSources() {
        Map<String, Site> suppliers = new HashMap<>();
        for (Site site : sites.all()) {
            List<String> supplies = site.place().supplies();
            for (int i = 0; i < supplies.size(); i++) {
                Site first = suppliers.putIfAbsent(supplies.get(i), site);
                if (first != null) {
                    faults.add(Fault.of(
                            site.field().key("supplies").item(i),
                            supplies.get(i),
                            first.place().port() + " (" + first.field() + ") already supplies this material",
                            "Keep one supplier, or give each source's cargo a material of its own."));
                }
            }
        }
        Set<String> unsupplied = new HashSet<>();
        materials.forEach(material -> unsupplied.add(material.id()));
        unsupplied.removeAll(suppliers.keySet());
        for (Site site : unsupplied.isEmpty() ? List.<Site>of() : sites.all()) {
            site.place().demand().forEach((id, rate) -> {
                if (rate > 0 && unsupplied.remove(id)) {
                    faults.add(Fault.of(
                            site.field().key("demand").key(id),
                            Words.number(rate),
                            "nobody supplies " + id,
                            "List it under 'supplies' at one stop or at the hub."));
                }
            });
        }
    }

    private void needRates(Site site, String material) {
        if (!site.place().holdingCost().covers(material)) {
            missing(site, "holdingCost", material);
        }
        if (!site.place().handlingCost().covers(material)) {
            missing(site, "handlingCost", material);
        }
    }

    private void missing(Site site, String key, String material) {
        missingRates
                .computeIfAbsent(site.field().key(key), field -> new LinkedHashSet<>())
                .add(material);
    }
}
