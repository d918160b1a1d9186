package dev.tilewright.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MapGeometryTest {
    static Stream<MapGeometry> everyGrid() {
        return Stream.of(Orientation.values())
                .flatMap(orientation -> IntStream.range(0, 4).mapToObj(i -> geometry(orientation, i < 2, i % 2 == 0)));
    }

    @ParameterizedTest
    @MethodSource("everyGrid")
    void aPointLiesInTheOutlineOfItsCell(MapGeometry geometry) {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double x = random.nextDouble(-200, 200);
            double y = random.nextDouble(-200, 200);
            Cell cell = geometry.cellAt(x, y);
            List<Point> corners = geometry.cellOutline(cell.column(), cell.row());
            Path2D outline = new Path2D.Double();
            outline.moveTo(corners.get(0).x(), corners.get(0).y());
            corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
            double screenX = geometry.screenX(x, y);
            double screenY = geometry.screenY(x, y);

            assertThat(outline.contains(x, y)).isTrue();
            assertThat(geometry.cellsOnScreen(new Box(screenX, screenY, 0, 0)).contains(cell.column(), cell.row()))
                    .isTrue();
            assertThat(geometry.groundX(screenX, screenY)).isCloseTo(x, within(1e-9));
            assertThat(geometry.groundY(screenX, screenY)).isCloseTo(y, within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("everyGrid")
    void neighborsShareASideEach(MapGeometry geometry) {
        for (int i = -2; i < 2; i++) {
            List<Point> corners = geometry.cellOutline(i, i);
            assertThat(geometry.neighbors(i, i))
                    .hasSize(geometry.orientation() == Orientation.HEXAGONAL ? 6 : 4)
                    .doesNotHaveDuplicates()
                    .allSatisfy(cell -> assertThat(geometry.cellOutline(cell.column(), cell.row()))
                            .filteredOn(corners::contains)
                            .hasSize(2));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ORTHOGONAL, 64, 32, 0, 128, 48",
        "ISOMETRIC,  48, 40, 0, 112, 56",
        "STAGGERED,  80, 24, 0, 144, 32",
        "HEXAGONAL,  80, 27, 0, 144, 38",
        "OBLIQUE,    48, 32, -24, 152, 48"
    })
    void tilesAndBoundsAreWhereTiledHasThem(
            Orientation orientation, double left, double bottom, double x, double width, double height) {
        MapGeometry geometry = geometry(orientation, false, false);

        assertThat(new Point(geometry.tileLeft(2, 1), geometry.tileBottom(2, 1)))
                .isEqualTo(new Point(left, bottom));
        assertThat(geometry.screenBounds(new CellRange(0, 0, 4, 3))).isEqualTo(new Box(x, 0, width, height));
    }

    private static MapGeometry geometry(Orientation orientation, boolean columns, boolean even) {
        return new MapGeometry(new MapGeometry.Grid(
                orientation, 4, 3, 32, 16, false, RenderOrder.RIGHT_DOWN, 6, columns, even, -8, 0));
    }
}
