package dev.tilewright.game.internal.save;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.tiles.Autotiler;
import dev.tilewright.world.internal.tiles.LiveLayer;
import dev.tilewright.world.internal.tiles.SparseGrid;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The compact form in which a save holds many cells: a palette of their values by name, and deflated runs of indexes
 * into it. {@code docs/formats.md} has the layout.
 */
public final class TilePacking {
    private static final int FLIP_SHIFT = 28;

    private final MapInstance map;
    private final MapReferences names;

    public TilePacking(MapInstance map, MapReferences names) {
        this.map = map;
        this.names = names;
    }

    /** Whether a map's changes are too many to list, or have terrain among them. */
    public static boolean isNeededFor(MapInstance map) {
        List<LiveLayer> layers = map.tileStore.layers();
        return layers.stream().anyMatch(layer -> !layer.terrain.isEmpty())
                || layers.stream().mapToLong(layer -> layer.gids.count()).sum() > 256;
    }

    /** A node for each layer that has changes. For a hash, digests stand for the cells. */
    public List<Node> write(boolean hashes) {
        List<Node> nodes = new ArrayList<>();
        for (LiveLayer live : map.tileStore.layers()) {
            if (!live.gids.isEmpty() || !live.terrain.isEmpty()) {
                Node node = Node.of("layer", names.numberOf(live.layer));
                Map.of("tiles", live.gids, "covered", live.covered, "terrain", live.terrain).entrySet().stream()
                        .filter(grid -> !grid.getValue().isEmpty())
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(grid -> node.add(
                                grid.getKey(),
                                hashes
                                        ? (Object) grid.getValue().digest()
                                        : pack(
                                                grid.getValue(),
                                                grid.getValue() == live.terrain ? this::terrainName : this::tileName)));
                nodes.add(node);
            }
        }
        return nodes;
    }

    /** Fills a layer, and says whether the map still has it and all of its tiles and terrains. */
    public boolean read(Node node) {
        if (!(names.layer(node.whole("layer")) instanceof TileLayer layer)) {
            return false;
        }
        LiveLayer live = map.tileStore.live(layer);
        boolean whole = unpack(node, "tiles", live.gids, this::tileValue);
        whole &= unpack(node, "covered", live.covered, this::tileValue);
        return unpack(node, "terrain", live.terrain, this::terrainValue) && whole;
    }

    private List<Object> tileName(int value) {
        Tile tile = map.tileMap().tile(value - 1);
        String name = tile == null ? null : names.nameOf(tile);
        return name == null ? List.of() : List.of(name, (long) (Gid.flags(value - 1) >>> FLIP_SHIFT));
    }

    private int tileValue(List<?> name) {
        Tile tile = name.isEmpty() ? null : names.tile((String) name.get(0));
        return name.isEmpty()
                ? 1
                : tile == null ? 0 : (map.tileMap().gid(tile) | (((Long) name.get(1)).intValue() << FLIP_SHIFT)) + 1;
    }

    private List<Object> terrainName(int value) {
        return Stream.of(Autotiler.terrainIn(value), Autotiler.beneathIn(value))
                .filter(number -> number != 0)
                .<Object>map(map.tileStore.autotiler().terrains::fullName)
                .toList();
    }

    private int terrainValue(List<?> name) {
        int[] numbers = new int[2];
        for (int i = 0; i < name.size(); i++) {
            numbers[i] = map.tileStore.autotiler().terrains.numberOf((String) name.get(i));
        }
        return !name.isEmpty() && numbers[0] == 0 ? 0 : Autotiler.pack(numbers[0], numbers[1]);
    }

    private static Node pack(SparseGrid grid, IntFunction<List<Object>> nameOf) {
        Map<Integer, Integer> palette = new LinkedHashMap<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<SparseGrid.CellChunk> chunks = grid.chunks();
        try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(bytes))) {
            writeNumber(out, chunks.size());
            for (SparseGrid.CellChunk chunk : chunks) {
                writeNumber(out, chunk.column >> SparseGrid.SHIFT);
                writeNumber(out, chunk.row >> SparseGrid.SHIFT);
                for (int start = 0, end = 0; start < SparseGrid.CELLS; start = end) {
                    int value = chunk.get(start);
                    while (end < SparseGrid.CELLS && chunk.get(end) == value) {
                        end++;
                    }
                    out.write(end - start - 1);
                    writeNumber(out, value == 0 ? 0 : palette.computeIfAbsent(value, any -> palette.size() + 1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Node.of("palette", palette.keySet().stream().map(nameOf::apply).toList())
                .add("data", Base64.getEncoder().encodeToString(bytes.toByteArray()));
    }

    private boolean unpack(Node layer, String member, SparseGrid grid, ToIntFunction<List<?>> valueOf) {
        if (!layer.has(member)) {
            return true;
        }
        Node node = layer.node(member);
        int[] palette = node.list("palette").stream()
                .mapToInt(name -> valueOf.applyAsInt(node.as(name, List.class, "palette")))
                .toArray();
        CellRange cells = map.tileStore.cells();
        byte[] data = Base64.getDecoder().decode(node.text("data"));
        long most = 4 * map.simulation.settings.tileMemory();
        try (InputStream in = new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(data)))) {
            int chunks = readNumber(in);
            if (chunks > most / 100) {
                throw node.damage("it has far more changed tiles than limits.tileMemory allows");
            }
            for (int i = 0; i < chunks; i++) {
                int left = readNumber(in) << SparseGrid.SHIFT;
                int top = readNumber(in) << SparseGrid.SHIFT;
                for (int at = 0; at < SparseGrid.CELLS; ) {
                    int end = Math.min(SparseGrid.CELLS, at + readByte(in) + 1);
                    int index = readNumber(in);
                    for (; index != 0 && at < end; at++) {
                        int column = left + (at & (SparseGrid.SIDE - 1));
                        int row = top + (at >> SparseGrid.SHIFT);
                        grid.set(column, row, cells.contains(column, row) ? palette[index - 1] : 0);
                    }
                    at = end;
                }
                if (grid.bytes() > most) {
                    throw node.damage("it has far more changed tiles than limits.tileMemory allows");
                }
            }
        } catch (IOException e) {
            throw node.damage("its tiles cannot be unpacked");
        }
        return Arrays.stream(palette).noneMatch(value -> value == 0);
    }

    /** Seven bits to a byte, the lowest first. */
    private static void writeNumber(OutputStream out, int number) throws IOException {
        int rest = number;
        for (; (rest & ~0x7f) != 0; rest >>>= 7) {
            out.write((rest & 0x7f) | 0x80);
        }
        out.write(rest);
    }

    private static int readNumber(InputStream in) throws IOException {
        int number = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            int next = readByte(in);
            number |= (next & 0x7f) << shift;
            if (next < 0x80) {
                break;
            }
        }
        return number;
    }

    private static int readByte(InputStream in) throws IOException {
        int next = in.read();
        if (next < 0) {
            throw new EOFException();
        }
        return next;
    }
}
