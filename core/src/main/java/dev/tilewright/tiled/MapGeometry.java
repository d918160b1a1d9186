package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.tiled.internal.grid.Lattice;
import dev.tilewright.tiled.internal.grid.Projection;
import dev.tilewright.tiled.internal.grid.ShiftedLattice;
import dev.tilewright.tiled.internal.grid.SquareLattice;
import dev.tilewright.tiled.internal.grid.StaggeredLattice;
import java.util.ArrayList;
import java.util.List;

/**
 * A map's grid, and the conversions between its three kinds of coordinates. <i>Cells</i> are columns and rows.
 * <i>Ground</i> coordinates are the pixels in which Tiled holds objects. <i>Screen</i> coordinates are the pixels of
 * the map as drawn at scale 1. Ground and screen differ only on isometric and oblique maps.
 */
public final class MapGeometry {
    /** Cells are counted no further than this, so that sizes of ranges do not overflow. */
    private static final int FARTHEST = (1 << 30) - 1;

    private final Grid grid;
    private final Lattice lattice;
    private final Projection toScreen;
    private final Projection toGround;

    /** Made by the reader. */
    @Internal
    public MapGeometry(Grid grid) {
        this.grid = grid;
        double width = grid.tileWidth;
        double height = grid.tileHeight;
        this.lattice = switch (grid.orientation) {
            case ORTHOGONAL, OBLIQUE -> new SquareLattice(width, height);
            case ISOMETRIC -> new SquareLattice(height, height);
            case STAGGERED, HEXAGONAL ->
                new StaggeredLattice(
                        grid.tileWidth, grid.tileHeight, hexSideLength(), grid.staggersColumns, grid.staggersEven);
        };
        this.toScreen = switch (grid.orientation) {
            case ORTHOGONAL, STAGGERED, HEXAGONAL -> new Projection(1, 0, 0, 0, 1, 0);
            case ISOMETRIC ->
                new Projection(
                        width / height / 2, -width / height / 2, Math.floor(grid.height * width / 2), 0.5, 0.5, 0);
            case OBLIQUE -> new Projection(1, grid.skewX / height, 0, grid.skewY / width, 1, 0);
        };
        this.toGround = toScreen.inverse();
    }

    private MapGeometry(Grid grid, Lattice lattice, Projection toScreen) {
        this.grid = grid;
        this.lattice = lattice;
        this.toScreen = toScreen;
        this.toGround = toScreen.inverse();
    }

    /**
     * The same grid with its picture at a place in a world. All maps of the world then have one projection, though an
     * isometric map's own depends on its height.
     */
    @Internal
    public MapGeometry placedAt(double screenX, double screenY) {
        Projection shared = toScreen.withoutOffset();
        Projection back = shared.inverse();
        double x = screenX + screenX(0, 0);
        return new MapGeometry(grid, new ShiftedLattice(lattice, back.x(x, screenY), back.y(x, screenY)), shared);
    }

    /** A finite grid of the same kind with another size. */
    @Internal
    public MapGeometry resized(int width, int height) {
        return new MapGeometry(new Grid(
                grid.orientation,
                width,
                height,
                grid.tileWidth,
                grid.tileHeight,
                false,
                grid.renderOrder,
                grid.hexSideLength,
                grid.staggersColumns,
                grid.staggersEven,
                grid.skewX,
                grid.skewY));
    }

    /** The shape of the grid. */
    public Orientation orientation() {
        return grid.orientation;
    }

    /** The number of columns, which on an infinite map limits nothing. */
    public int width() {
        return grid.width;
    }

    /** The number of rows, which on an infinite map limits nothing. */
    public int height() {
        return grid.height;
    }

    /** The width of a cell on the screen. */
    public int tileWidth() {
        return grid.tileWidth;
    }

    /** The height of a cell on the screen. */
    public int tileHeight() {
        return grid.tileHeight;
    }

    /** Whether tiles may be in any cell, negative ones too. */
    public boolean infinite() {
        return grid.infinite;
    }

    /** The order in which tiles are drawn, if the map is orthogonal or oblique. */
    public RenderOrder renderOrder() {
        return grid.renderOrder;
    }

    /** The length of a hexagon's two upright or level sides; 0 on other maps. */
    public int hexSideLength() {
        return grid.orientation == Orientation.HEXAGONAL ? grid.hexSideLength : 0;
    }

    /** On a staggered or hexagonal map, whether every second column is shifted down, and not every second row right. */
    public boolean staggersColumns() {
        return grid.staggersColumns;
    }

    /** On a staggered or hexagonal map, whether the even columns or rows are the shifted ones. */
    public boolean staggersEven() {
        return grid.staggersEven;
    }

    /** The screen x of a point on the ground. */
    public double screenX(double groundX, double groundY) {
        return toScreen.x(groundX, groundY);
    }

    /** The screen y of a point on the ground. */
    public double screenY(double groundX, double groundY) {
        return toScreen.y(groundX, groundY);
    }

    /** The ground x of a point on the screen. */
    public double groundX(double screenX, double screenY) {
        return toGround.x(screenX, screenY);
    }

    /** The ground y of a point on the screen. */
    public double groundY(double screenX, double screenY) {
        return toGround.y(screenX, screenY);
    }

    /** The screen x at which a cell's tile has its bottom left corner. */
    public double tileLeft(int column, int row) {
        double left = lattice.left(column, row);
        double top = lattice.top(column, row);
        return grid.orientation == Orientation.ISOMETRIC
                ? screenX(left, top) - grid.tileWidth / 2.0
                : screenX(left, top + lattice.cellHeight());
    }

    /** The screen y at which a cell's tile has its bottom left corner. */
    public double tileBottom(int column, int row) {
        double left = lattice.left(column, row);
        double top = lattice.top(column, row);
        return grid.orientation == Orientation.ISOMETRIC
                ? screenY(left, top) + grid.tileHeight
                : screenY(left, top + lattice.cellHeight());
    }

    /** The cell at a point on the ground. It may be outside the map. */
    public Cell cellAt(double groundX, double groundY) {
        return lattice.cellAt(groundX, groundY);
    }

    /** The box on the ground around a cell. */
    public Box cellBox(int column, int row) {
        return new Box(lattice.left(column, row), lattice.top(column, row), lattice.cellWidth(), lattice.cellHeight());
    }

    /** The middle of a cell on the ground. */
    public Point cellCenter(int column, int row) {
        Box box = cellBox(column, row);
        return new Point(box.x() + box.width() / 2, box.y() + box.height() / 2);
    }

    /** A cell's four or six corners on the ground, clockwise. */
    public List<Point> cellOutline(int column, int row) {
        return lattice.outline(column, row);
    }

    /** The four or six cells that share a side with a cell. Some may be outside the map. */
    public List<Cell> neighbors(int column, int row) {
        return lattice.neighbors(column, row);
    }

    /** A block that holds every cell that a box on the ground touches. It may reach outside the map. */
    public CellRange cellsOnGround(Box box) {
        int left = counted(lattice.firstColumn(box.x()));
        int top = counted(lattice.firstRow(box.y()));
        int right = counted(lattice.lastColumn(box.right()));
        int bottom = counted(lattice.lastRow(box.bottom()));
        return new CellRange(left, top, right - left + 1, bottom - top + 1);
    }

    /** A block that holds every cell that a box on the screen touches. It may reach outside the map. */
    public CellRange cellsOnScreen(Box box) {
        return cellsOnGround(toGround.around(box));
    }

    /** The box on the ground around a block of cells. */
    public Box groundBounds(CellRange cells) {
        if (cells.isEmpty()) {
            return new Box(0, 0, 0, 0);
        }
        // With staggering, the cell that sticks out farthest is a corner cell or the one next to it.
        List<Point> corners = new ArrayList<>();
        for (int column : outermost(cells.column(), cells.endColumn() - 1)) {
            for (int row : outermost(cells.row(), cells.endRow() - 1)) {
                corners.addAll(cellBox(column, row).corners());
            }
        }
        return Box.around(corners);
    }

    /** The box on the screen around a block of cells. */
    public Box screenBounds(CellRange cells) {
        return toScreen.around(groundBounds(cells));
    }

    private static int[] outermost(int first, int last) {
        return new int[] {first, Math.min(first + 1, last), last};
    }

    private static int counted(double index) {
        return (int) Math.max(-FARTHEST, Math.min(FARTHEST, index));
    }

    /** The attributes of a map that decide its geometry. */
    @Internal
    public record Grid(
            Orientation orientation,
            int width,
            int height,
            int tileWidth,
            int tileHeight,
            boolean infinite,
            RenderOrder renderOrder,
            int hexSideLength,
            boolean staggersColumns,
            boolean staggersEven,
            double skewX,
            double skewY) {}
}
