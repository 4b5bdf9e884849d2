package org.hubcycle.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Position;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.html.Point;
import org.junit.jupiter.api.Test;

class MapTest {
    @Test
    void landLiesWhereItShouldOnBothSidesOfTheDateLine() {
        Viewport view = view(at(-41, 133), at(68, 250));
        Land land = new Land(view);

        // Australia, Chukotka west and east of 180, Alaska and Nevada; then the Bering Sea and the open Pacific.
        assertThat(List.of(at(-25, 135), at(67, 175), at(67, 183), at(65, 208), at(39, 243)))
                .allMatch(place -> land.contains(view.project(place)));
        assertThat(List.of(at(57, 180), at(0, 180), at(30, 200), at(-17, 170), at(-17, 195), at(-40, 160)))
                .noneMatch(place -> land.contains(view.project(place)));
    }

    @Test
    void aViewFarInlandIsAllLand() {
        Viewport view = view(at(55, 80), at(56, 82));
        assertThat(new Land(view).contains(view.project(at(55, 81)))).isTrue();
    }

    @Test
    void routesOnOneLaneLieSideBySideAndMeetAtTheirPorts() {
        Viewport view = view(at(0, -150), at(5, -120));
        TrackLayer layer = new TrackLayer(new Land(view), view);
        List<Point> lane = List.of(view.project(at(0, -150)), view.project(at(5, -120)));
        List<Point> middles = new ArrayList<>();
        for (int route = 0; route < 7; route++) {
            List<Point> track = layer.lay(lane, 2);
            Point middle = track.get(track.size() / 2);

            assertThat(List.of(track.get(0), track.get(track.size() - 1))).isEqualTo(lane);
            assertThat(middles).allMatch(other -> other.distance(middle) > 3);
            middles.add(middle);
        }
    }

    @Test
    void aLegIsDrawnThroughItsCanalOrElseRound() {
        Trade trade = Hubcycle.readTrade(Path.of("data/north-sea.yaml"));
        for (String ships : List.of("feeder-700", "feeder-1700")) {
            Service service = new Service("loop", 1, new Deployment(ships, 1, null), List.of("DEHAM", "FIHEL"));
            List<PortSequence> routes = PortSequence.of(Hubcycle.evaluate(trade, new Plan(List.of(service)))
                    .problem()
                    .model()
                    .traffic());

            // The larger ship is too deep for the Kiel Canal, and Skagen lies at 57.7 degrees.
            assertThat(new Atlas(routes)
                            .track(routes.get(0))
                            .positions()
                            .anyMatch(point -> point.lon() < 11 && point.lat() > 56.9))
                    .isEqualTo(ships.equals("feeder-1700"));
        }
    }

    private static Viewport view(Position... places) {
        return Viewport.around(List.of(places), 960, 620);
    }

    private static Position at(double lat, double lon) {
        return new Position(lat, lon);
    }
}
