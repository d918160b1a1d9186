package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Hexagons in lines, of which every second is shifted by half a cell. Diamonds are hexagons with a side length of 0.
 * The lines are rows or columns, so the sums are done "along" and "across" them.
 */
public final class StaggeredLattice implements Lattice {
    private final boolean columns;
    private final boolean even;
    private final int side;

    /** Half of a cell's size along its line. */
    private final int half;

    /** How far a cell's tip reaches into the next line. */
    private final int tip;

    /** The distance between two lines. */
    private final int pitch;

    public StaggeredLattice(int tileWidth, int tileHeight, int side, boolean columns, boolean even) {
        this.columns = columns;
        this.even = even;
        this.side = side;
        // Tiled halves in whole pixels, so that an odd size loses one.
        this.half = Math.max(1, (columns ? tileHeight : tileWidth) / 2);
        this.tip = ((columns ? tileWidth : tileHeight) - side) / 2;
        this.pitch = Math.max(1, tip + side);
    }

    @Override
    public double cellWidth() {
        return columns ? pitch + tip : 2 * half;
    }

    @Override
    public double cellHeight() {
        return columns ? 2 * half : pitch + tip;
    }

    @Override
    public double left(int column, int row) {
        return columns ? (double) column * pitch : start(row, column);
    }

    @Override
    public double top(int column, int row) {
        return columns ? start(column, row) : (double) row * pitch;
    }

    @Override
    public Cell cellAt(double x, double y) {
        double along = columns ? y : x;
        double across = columns ? x : y;
        int line = (int) Math.floor(across / pitch);
        double fromMiddle = Math.abs(along - start(line, place(line, along)) - half);
        if ((across - (double) line * pitch) * half < fromMiddle * tip) {
            line--; // The point is beside this line's tip, where the line before reaches in.
        }
        return cell(line, place(line, along));
    }

    @Override
    public List<Point> outline(int column, int row) {
        int line = columns ? column : row;
        double along = start(line, columns ? row : column);
        double across = (double) line * pitch;
        // A diamond's corners come twice.
        Set<Point> corners = new LinkedHashSet<>();
        corners.add(point(along + half, across));
        corners.add(point(along + 2 * half, across + tip));
        corners.add(point(along + 2 * half, across + pitch));
        corners.add(point(along + half, across + pitch + tip));
        corners.add(point(along, across + pitch));
        corners.add(point(along, across + tip));
        List<Point> clockwise = new ArrayList<>(corners);
        if (columns) {
            Collections.reverse(clockwise);
        }
        return List.copyOf(clockwise);
    }

    @Override
    public List<Cell> neighbors(int column, int row) {
        int line = columns ? column : row;
        int place = columns ? row : column;
        int before = shifted(line) ? place : place - 1;
        List<Cell> cells = new ArrayList<>(List.of(
                cell(line - 1, before),
                cell(line - 1, before + 1),
                cell(line + 1, before),
                cell(line + 1, before + 1)));
        if (side > 0) {
            cells.add(cell(line, place - 1));
            cells.add(cell(line, place + 1));
        }
        return Collections.unmodifiableList(cells);
    }

    @Override
    public double lastColumn(double x) {
        return Math.floor(x / (columns ? pitch : 2 * half));
    }

    @Override
    public double lastRow(double y) {
        return Math.floor(y / (columns ? 2 * half : pitch));
    }

    @Override
    public double firstColumn(double x) {
        return lastColumn(x - (columns ? tip : half));
    }

    @Override
    public double firstRow(double y) {
        return lastRow(y - (columns ? half : tip));
    }

    private boolean shifted(int line) {
        return ((line & 1) == 0) == even;
    }

    private double start(int line, int place) {
        return 2.0 * half * place + (shifted(line) ? half : 0);
    }

    private int place(int line, double along) {
        return (int) Math.floor((along - start(line, 0)) / (2 * half));
    }

    private Cell cell(int line, int place) {
        return columns ? new Cell(line, place) : new Cell(place, line);
    }

    private Point point(double along, double across) {
        return columns ? new Point(across, along) : new Point(along, across);
    }
}
