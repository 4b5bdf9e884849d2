package org.hubcycle.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** All places of a network, and the flows between them. It bears with invalid networks, since validation uses it. */
@Internal
public final class Sites {
    private final List<Site> all;

    public Sites(Place hub, List<Route> routes) {
        all = new ArrayList<>(4 * routes.size());
        all.add(new Site(Site.HUB, Site.HUB, hub));
        for (int route = 0; route < routes.size(); route++) {
            List<Stop> stops = routes.get(route).stops();
            for (int stop = 0; stop < stops.size(); stop++) {
                all.add(new Site(route, stop, stops.get(stop).place()));
            }
        }
    }

    public List<Site> all() {
        return all;
    }

    void forEachFlow(List<Material> materials, Consumer<Flow> visitor) {
        record Source(Material material, Site site) {}
        Map<String, Material> byId = new HashMap<>();
        materials.forEach(material -> byId.putIfAbsent(material.id(), material));
        Map<String, Source> sources = new HashMap<>(4 * materials.size());
        for (Site site : all) {
            List<String> supplies = site.place().supplies();
            for (int index = 0; index < supplies.size(); index++) {
                String id = supplies.get(index);
                Material material = byId.get(id);
                if (material != null) {
                    sources.putIfAbsent(id, new Source(material, site));
                }
            }
        }
        for (Site site : all) {
            site.place().demand().forEach((id, rate) -> {
                Source source = sources.get(id);
                if (source != null
                        && rate > 0
                        && (source.site().route() != site.route()
                                || source.site().stop() != site.stop())) {
                    visitor.accept(new Flow(source.material(), rate, source.site(), site));
                }
            });
        }
    }
}
