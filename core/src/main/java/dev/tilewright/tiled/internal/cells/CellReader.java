package dev.tilewright.tiled.internal.cells;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.internal.grid.CellGrid;
import dev.tilewright.tiled.internal.syntax.Element;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one tile layer, in any encoding. */
public final class CellReader {
    /** Surplus cells are counted for the message up to here, and then the rest is not even read. */
    private static final int SURPLUS = 1 << 20;

    private final CellGrid.Builder grid = new CellGrid.Builder();
    private final Deque<PackedSource> packed = new ArrayDeque<>();
    private final MapCells map;
    private final String name;
    private final Location location;
    private final CellRange extent;
    private boolean extentPaidFor;
    private long packedCells;
    private boolean binary;
    private String compression = "";
    private @Nullable Throwable failure;

    /** A {@code data} or {@code chunk} element, its cells, and how messages name it. */
    private record CellSource(Element element, CellRange range, String owner) {}

    private record PackedSource(CellSource part, Base64Text text, String compression) {}

    CellReader(Element layer, MapGeometry geometry, MapCells map) {
        this.map = map;
        this.location = layer.location();
        this.name = "the layer " + quote(layer.text("name"));
        this.extent = MapCells.range(
                layer,
                name,
                layer.integer("x", 0),
                layer.integer("y", 0),
                layer.integer("width", geometry.width()),
                layer.integer("height", geometry.height()));
        // On an infinite map the size is only that of the box around the chunks, which may be far apart.
        if (!geometry.infinite()) {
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
        read(new CellSource(data, extent, name), () -> payForExtent(data));
        extentPaidFor = false;
    }

    /** The layer's cells. */
    public CellGrid finish() {
        unpack();
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        return grid.build();
    }

    /** May run on any thread, and so keeps a fault for {@link #finish()}, which throws them in the file's order. */
    synchronized void unpack() {
        try {
            while (failure == null && !packed.isEmpty()) {
                unpack(packed.remove());
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    /** How many cells were read as base64. */
    long packedCells() {
        return packedCells;
    }

    private void read(CellSource part, Runnable beforeCells) {
        Element element = part.element;
        CellBlock block = new CellBlock(part.range, (column, row, gids) -> {
            beforeCells.run();
            setRow(column, row, gids);
        });
        CsvCells csv = new CsvCells(block, element.location(), part.owner);
        Base64Text base64 = new Base64Text();
        Element.TextSink decoder = binary ? base64 : csv;
        Element.TextSink text = (letters, start, length) -> {
            decoder.accept(letters, start, length);
            // No compression makes a cell's four bytes into eight.
            if (Math.max(block.count(), base64.byteCount() / Long.BYTES) > block.size() + SURPLUS) {
                throw wrongCount(part, block, "more than " + block.size());
            }
        };
        for (Element child = element.next(text); child != null; child = element.next(text)) {
            if (child.name().equals("tile")) {
                block.accept(child.gid("gid"));
            } else if (child.name().equals("chunk") && element.name().equals("data")) {
                readChunk(child);
            }
        }
        csv.finish();
        if (element.gids(block) || block.count() > 0) {
            complete(part, block, String.valueOf(block.count()));
        } else if (!base64.isEmpty()) {
            beforeCells.run();
            packed.add(new PackedSource(part, base64, compression));
            packedCells += block.size();
        }
    }

    private void readChunk(Element chunk) {
        String owner = "a chunk of " + name;
        CellRange range = MapCells.range(
                chunk,
                owner,
                (long) extent.column() + chunk.integer("x", 0),
                (long) extent.row() + chunk.integer("y", 0),
                chunk.integer("width", 0),
                chunk.integer("height", 0));
        map.reserve(chunk, owner, range);
        read(new CellSource(chunk, range, owner), () -> {});
    }

    private void unpack(PackedSource data) {
        CellBlock block = new CellBlock(data.part.range, this::setRow);
        try {
            PackedCells.unpack(data.text.bytes(), data.compression, block);
        } catch (IOException e) {
            throw damaged(data.part, e);
        }
        complete(
                data.part,
                block,
                block.count() > block.size() ? "more than " + block.size() : String.valueOf(block.count()));
    }

    private void complete(CellSource part, CellBlock block, String count) {
        if (block.count() != block.size()) {
            throw wrongCount(part, block, count);
        }
        grid.include(part.range);
    }

    private static ProblemException wrongCount(CellSource part, CellBlock block, String count) {
        String size = part.range.width() + "×" + part.range.height();
        return part.element.broken(
                part.owner + " has " + count + " tiles, but its size of " + size + " needs " + block.size());
    }

    private void setRow(int column, int row, int[] gids) {
        int bytes = grid.setRow(column, row, gids);
        if (bytes > 0) {
            map.keep(location, name, bytes);
        }
    }

    private void payForExtent(Element where) {
        if (!extentPaidFor) {
            map.reserve(where, name, extent);
            extentPaidFor = true;
        }
    }

    private static ProblemException damaged(CellSource part, IOException cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), "it is cut short");
        return part.element.broken("the data of " + part.owner + " is damaged: " + reason);
    }
}
