package dev.tilewright.tiled.internal.cells;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.internal.Limits;
import dev.tilewright.tiled.internal.grid.CellGrid;
import dev.tilewright.tiled.internal.syntax.Element;
import java.io.IOException;
import java.util.Objects;

/** Reads the data of one map's tile layers, and keeps count of their cells. */
public final class CellReader {
    private long cells;

    /** Sees each row of gids as it is read. */
    public interface Inspector {
        void inspect(Element data, int column, int row, int[] gids);
    }

    /**
     * Reads a layer's {@code data} element into its grid.
     *
     * @param layer how messages name the layer
     * @param extent the cells that the layer says it has, from which its chunks are counted
     */
    public void read(Element data, String layer, CellRange extent, CellGrid.Builder grid, Inspector inspector) {
        new Data(data, layer, grid, inspector).read(data, extent, layer);
    }

    /** The block of cells that an element's attributes give, checked against the limits. */
    public static CellRange range(Element element, String owner, long column, long row, int width, int height) {
        if (width < 0 || height < 0) {
            throw element.broken(owner + " has the impossible size " + width + "×" + height);
        } else if (Math.max(width, height) > Limits.SIDE) {
            throw Limits.exceeded(
                    element.location(), owner + " has a side of " + Math.max(width, height) + " cells", Limits.SIDE);
        }
        long distance = Math.max(Math.abs(column), Math.abs(row));
        if (distance > Limits.REACH) {
            throw Limits.exceeded(
                    element.location(), owner + " lies " + distance + " cells from the origin", Limits.REACH);
        }
        return new CellRange((int) column, (int) row, width, height);
    }

    /** Checks that there is room for a block, and counts it. */
    private void reserve(Element element, String owner, CellRange block) {
        cells += (long) block.width() * block.height();
        if (cells > Limits.CELLS) {
            throw Limits.exceeded(
                    element.location(), "with " + owner + " the map has " + cells + " cells", Limits.CELLS);
        }
    }

    private final class Data {
        private final String layer;
        private final CellGrid.Builder grid;
        private final Inspector inspector;
        private final boolean binary;
        private final String compression;

        Data(Element data, String layer, CellGrid.Builder grid, Inspector inspector) {
            this.layer = layer;
            this.grid = grid;
            this.inspector = inspector;
            String encoding = data.text("encoding");
            this.binary = encoding.equals("base64");
            this.compression = binary ? data.text("compression") : "";
            if (!binary && !encoding.isEmpty() && !encoding.equals("csv")) {
                throw data.broken(layer + " has the unknown encoding " + quote(encoding));
            } else if (!PackedCells.COMPRESSIONS.contains(compression)) {
                throw data.broken(layer + " has the unknown compression " + quote(compression));
            }
        }

        void read(Element element, CellRange range, String owner) {
            Block block = new Block(range, (column, row, gids) -> {
                if (row == range.row()) { // Only now is it known to hold cells, and not chunks.
                    reserve(element, owner, range);
                }
                inspector.inspect(element, column, row, gids);
                grid.setRow(column, row, gids);
            });
            CsvCells csv = new CsvCells(block, element.location(), owner);
            Base64Text base64 = new Base64Text();
            Element.TextSink text = binary ? base64 : csv;
            boolean tileElements = false;
            for (Element child = element.next(text); child != null; child = element.next(text)) {
                if (child.name().equals("tile")) {
                    tileElements = true;
                    block.accept(child.gid("gid"));
                } else if (child.name().equals("chunk")) {
                    readChunk(child, range);
                }
            }
            csv.finish();
            element.gids(block);
            unpack(base64, block, element, owner);
            checkCount(element, block, range, owner, tileElements);
            if (block.count() > 0) {
                block.flush();
                grid.include(range);
            }
        }

        private void readChunk(Element chunk, CellRange parent) {
            String owner = "a chunk of " + layer;
            CellRange range = range(
                    chunk,
                    owner,
                    (long) parent.column() + chunk.integer("x", 0),
                    (long) parent.row() + chunk.integer("y", 0),
                    chunk.integer("width", 0),
                    chunk.integer("height", 0));
            read(chunk, range, owner);
        }

        private void unpack(Base64Text text, Block block, Element element, String owner) {
            try {
                byte[] packed = text.decode();
                if (packed.length > 0) {
                    PackedCells.unpack(packed, compression, block);
                }
            } catch (IOException e) {
                String reason = Objects.requireNonNullElse(e.getMessage(), "it is cut short");
                throw element.broken("the data of " + owner + " is damaged: " + reason);
            }
        }

        private void checkCount(Element element, Block block, CellRange range, String owner, boolean tileElements) {
            if (block.count() == 0 || block.count() == block.size()) {
                return;
            }
            boolean tooMany = block.count() > block.size();
            String count = binary && tooMany ? "more than " + block.size() : String.valueOf(block.count());
            String message = owner + " has " + count + " tiles, but its size of " + range.width() + "×" + range.height()
                    + " needs " + block.size();
            if (tooMany || !tileElements) {
                throw element.broken(message);
            }
            element.warn("missing-tiles", message + "; the rest are left empty");
        }
    }
}
