package org.hubcycle.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.List;
import org.hubcycle.network.Position;
import org.hubcycle.report.html.Point;
import org.junit.jupiter.api.Test;

class MapTest {
    @Test
    void landLiesWhereItShouldOnBothSidesOfTheDateLine() throws IOException {
        Viewport view = Viewport.around(List.of(new Position(-37, 150), new Position(68, 250)));
        Path2D land = shape(new Coastline().within(view));

        // Australia, Chukotka west and east of 180, Alaska and Nevada; then the Bering Sea and the open Pacific.
        assertThat(List.of(at(-25, 135), at(67, 175), at(67, 183), at(65, 208), at(39, 243)))
                .allMatch(place -> isIn(land, view.project(place)));
        assertThat(List.of(at(57, 180), at(0, 180), at(30, 200), at(-17, 170), at(-17, 195), at(-40, 160)))
                .noneMatch(place -> isIn(land, view.project(place)));
    }

    @Test
    void aViewFarInlandIsAllLand() throws IOException {
        Viewport view = Viewport.around(List.of(at(55, 80), at(56, 82)));
        assertThat(isIn(shape(new Coastline().within(view)), view.project(at(55, 81))))
                .isTrue();
    }

    @Test
    void theWayFromTheAndamanSeaToTheGulfOfThailandGoesRoundMalaya() throws IOException {
        Viewport view = Viewport.around(List.of(at(0, 96), at(12, 104)));
        List<List<Point>> outlines = new Coastline().within(view);
        Path2D land = shape(outlines);
        List<Point> way = new SeaLanes(outlines, view).between(view.project(at(4, 99.7)), view.project(at(5, 104)));

        assertThat(way)
                .anyMatch(corner -> corner.y() > view.project(at(1.6, 104)).y());
        assertThat(way).hasSizeLessThan(15).noneMatch(corner -> isIn(land, corner));
    }

    @Test
    void onAChartOfTheWorldShipsStillPassSuez() throws IOException {
        Viewport view = Viewport.around(List.of(at(-50, -120), at(55, 150)));
        List<Point> way = new SeaLanes(new Coastline().within(view), view)
                .between(view.project(at(52, 4)), view.project(at(7, 80)));
        assertThat(way)
                .allMatch(corner -> corner.y() < view.project(at(0, 0)).y())
                .anyMatch(corner -> corner.distance(view.project(at(36, -6))) < 15)
                .anyMatch(corner -> corner.distance(view.project(at(31, 32))) < 15);
    }

    private static Position at(double lat, double lon) {
        return new Position(lat, lon);
    }

    private static boolean isIn(Path2D land, Point point) {
        return land.contains(point.x(), point.y());
    }

    private static Path2D shape(List<List<Point>> outlines) {
        Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> outline : outlines) {
            shape.moveTo(outline.get(0).x(), outline.get(0).y());
            outline.forEach(point -> shape.lineTo(point.x(), point.y()));
            shape.closePath();
        }
        return shape;
    }
}
