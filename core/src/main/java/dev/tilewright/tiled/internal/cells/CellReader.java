package dev.tilewright.tiled.internal.cells;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.internal.grid.CellGrid;
import dev.tilewright.tiled.internal.syntax.Element;
import java.io.IOException;
import java.util.Objects;

/** Reads the cells of one tile layer, in any encoding. */
public final class CellReader {
    private final CellGrid.Builder grid = new CellGrid.Builder();
    private final CellBudget budget;
    private final Inspector inspector;
    private final String name;
    private final CellRange extent;
    private boolean extentPaidFor;
    private boolean binary;
    private String compression = "";

    /** Sees each row of gids as it is read. {@code layer} is how messages name the layer. */
    public interface Inspector {
        void inspect(Element data, String layer, int column, int row, int[] gids);
    }

    public CellReader(Element layer, MapGeometry map, CellBudget budget, Inspector inspector) {
        this.budget = budget;
        this.inspector = inspector;
        this.name = "the layer " + quote(layer.text("name"));
        this.extent = CellBudget.range(
                layer,
                name,
                layer.integer("x", 0),
                layer.integer("y", 0),
                layer.integer("width", map.width()),
                layer.integer("height", map.height()));
        // On an infinite map the size is only that of the box around the chunks, which may be far apart.
        if (!map.infinite()) {
            payForExtent(layer);
            grid.include(extent);
        }
    }

    /** Reads a {@code data} element. */
    public void read(Element data) {
        String encoding = data.text("encoding");
        binary = encoding.equals("base64");
        compression = binary ? data.text("compression") : "";
        if (!binary && !encoding.isEmpty() && !encoding.equals("csv")) {
            throw data.broken(name + " has the unknown encoding " + quote(encoding));
        } else if (!PackedCells.COMPRESSIONS.contains(compression)) {
            throw data.broken(name + " has the unknown compression " + quote(compression));
        }
        read(data, extent, name);
        extentPaidFor = false;
    }

    public CellGrid finish() {
        return grid.build();
    }

    private void read(Element element, CellRange range, String owner) {
        boolean chunk = element.name().equals("chunk");
        Block block = new Block(range, (column, row, gids) -> {
            if (!chunk) {
                payForExtent(element);
            }
            inspector.inspect(element, name, column, row, gids);
            grid.setRow(column, row, gids);
        });
        CsvCells csv = new CsvCells(block, element.location(), owner);
        Base64Text base64 = new Base64Text();
        Element.TextSink text = binary ? base64 : csv;
        for (Element child = element.next(text); child != null; child = element.next(text)) {
            if (child.name().equals("tile")) {
                block.accept(child.gid("gid"));
            } else if (child.name().equals("chunk") && !chunk) {
                readChunk(child);
            }
        }
        csv.finish();
        element.gids(block);
        unpack(base64, block, element, owner);
        if (block.count() == 0) {
            return;
        } else if (block.count() != block.size()) {
            String count = binary && block.count() > block.size() ? "more than " + block.size() : "" + block.count();
            throw element.broken(owner + " has " + count + " tiles, but its size of " + range.width() + "×"
                    + range.height() + " needs " + block.size());
        }
        grid.include(range);
    }

    private void readChunk(Element chunk) {
        String owner = "a chunk of " + name;
        CellRange range = CellBudget.range(
                chunk,
                owner,
                (long) extent.column() + chunk.integer("x", 0),
                (long) extent.row() + chunk.integer("y", 0),
                chunk.integer("width", 0),
                chunk.integer("height", 0));
        budget.reserve(chunk, owner, range);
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

    private void payForExtent(Element where) {
        if (!extentPaidFor) {
            budget.reserve(where, name, extent);
            extentPaidFor = true;
        }
    }
}
