package dev.tilewright.tiled;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map made from a seed, which can write itself in either format and knows what reading it must give. */
final class RandomMap {
    private static final String[] PIECES = {
        "a", "Z", " ", "&", "<", ">", "\"", "'", "\\", "\n", "é", "世", "😀", "]]>", "0"
    };
    private static final int CHUNK = 12;

    final Orientation orientation;
    final boolean infinite;
    final int width;
    final int height;
    final Map<CellRange, int[]> blocks = new LinkedHashMap<>();
    final List<Thing> things = new ArrayList<>();
    private final Random random;

    record Thing(int id, String name, double x, double y, Map<String, Object> properties) {}

    RandomMap(long seed) {
        random = new Random(seed);
        orientation = Orientation.values()[random.nextInt(Orientation.values().length)];
        infinite = random.nextBoolean();
        width = 1 + random.nextInt(40);
        height = 1 + random.nextInt(40);
        int spread = random.nextBoolean() ? 3 : 100_000;
        for (int i = infinite ? 1 + random.nextInt(5) : 1; i > 0; i--) {
            CellRange range = infinite
                    ? new CellRange(
                            random.nextInt(-spread, spread) * CHUNK,
                            random.nextInt(-spread, spread) * CHUNK,
                            CHUNK,
                            CHUNK)
                    : new CellRange(0, 0, width, height);
            double emptiness = random.nextDouble() * 1.1;
            blocks.put(
                    range,
                    IntStream.range(0, range.width() * range.height())
                            .map(cell -> random.nextDouble() < emptiness
                                    ? 0
                                    : (1 + random.nextInt(8)) | (random.nextInt(16) << 28))
                            .toArray());
        }
        for (int id = random.nextInt(5); id > 0; id--) {
            Map<String, Object> properties = new LinkedHashMap<>();
            for (int i = random.nextInt(4); i > 0; i--) {
                properties.put(text(), value(0));
            }
            things.add(
                    new Thing(id, text(), random.nextGaussian() * 1000, random.nextInt(100_000) / 1000.0, properties));
        }
    }

    String tmx(Encoding encoding) {
        StringBuilder text =
                new StringBuilder("<?xml version='1.0' encoding='UTF-8'?>\n<!DOCTYPE map SYSTEM 'map.dtd'>\n");
        text.append("<map orientation='%s' width='%d' height='%d' tilewidth='16' tileheight='16' infinite='%d'>\n%s\n"
                .formatted(orientation, width, height, infinite ? 1 : 0, Scratch.TILESET));
        text.append("<layer name='ground' width='%d' height='%d'><data %s>"
                .formatted(width, height, encoding.attributes()));
        blocks.forEach((range, gids) -> text.append(
                infinite
                        ? "<chunk x='%d' y='%d' width='%d' height='%d'>%s</chunk>\n"
                                .formatted(range.column(), range.row(), CHUNK, CHUNK, encoding.xml(gids))
                        : encoding.xml(gids)));
        text.append("</data></layer>\n<group><objectgroup>\n");
        for (Thing thing : things) {
            text.append("<object id='%d' name='%s' x='%s' y='%s'><properties>\n"
                    .formatted(thing.id, xml(thing.name), thing.x, thing.y));
            thing.properties.forEach((name, value) -> text.append(xml("property", "name='" + xml(name) + "'", value)));
            text.append("</properties></object>\n");
        }
        return text.append("</objectgroup></group></map>\n").toString();
    }

    String json(Encoding encoding) {
        String cells = blocks.entrySet().stream()
                .map(block -> infinite
                        ? "{\"data\":%s,\n\"x\":%d,\"y\":%d,\"width\":%d,\"height\":%d}"
                                .formatted(
                                        encoding.json(block.getValue()),
                                        block.getKey().column(),
                                        block.getKey().row(),
                                        CHUNK,
                                        CHUNK)
                        : encoding.json(block.getValue()))
                .collect(Collectors.joining(",\n", infinite ? "\"chunks\":[" : "\"data\":", infinite ? "]" : ""));
        String objects = things.stream()
                .map(thing -> "{\"id\":%d,\"name\":%s,\"x\":%s,\"y\":%s,\"properties\":[%s]}"
                        .formatted(
                                thing.id,
                                json(thing.name),
                                thing.x,
                                thing.y,
                                thing.properties.entrySet().stream()
                                        .map(entry -> "{\"name\":" + json(entry.getKey()) + ","
                                                + typed(entry.getValue()) + "}")
                                        .collect(Collectors.joining(",\n"))))
                .collect(Collectors.joining(",\n"));
        return """
                {"layers":[{%s%s,"name":"ground","type":"tilelayer","width":%d,"height":%d},
                 {"type":"group","layers":[{"type":"objectgroup","objects":[%s]}]}],
                 "orientation":"%s","width":%d,"height":%d,"tilewidth":16,"tileheight":16,"infinite":%s,
                 "tilesets":[{"firstgid":1,"image":"land.png","tilewidth":16,"tileheight":16}]}
                """.formatted(encoding.members(), cells, width, height, objects, orientation, width, height, infinite);
    }

    private Object value(int depth) {
        return switch (random.nextInt(depth < 2 ? 6 : 5)) {
            case 0 -> random.nextBoolean();
            case 1 -> random.nextInt();
            case 2 -> Math.scalb(random.nextGaussian(), random.nextInt(-60, 60));
            case 3 -> Color.of(random.nextInt());
            case 4 -> text();
            default ->
                Stream.generate(() -> value(depth + 1)).limit(random.nextInt(3)).toList();
        };
    }

    private String text() {
        return random.ints(random.nextInt(6), 0, PIECES.length)
                .mapToObj(i -> PIECES[i])
                .collect(Collectors.joining());
    }

    private static String type(Object value) {
        return value instanceof List
                ? "list"
                : Map.of(
                                Boolean.class,
                                "bool",
                                Integer.class,
                                "int",
                                Double.class,
                                "float",
                                Color.class,
                                "color",
                                String.class,
                                "string")
                        .get(value.getClass());
    }

    private static String xml(String element, String name, Object value) {
        String start = "<" + element + " " + name + " type='" + type(value) + "'";
        return value instanceof List<?> items
                ? items.stream()
                        .map(item -> xml("item", "", item))
                        .collect(Collectors.joining("", start + ">", "</" + element + ">\n"))
                : start + " value='" + xml(value.toString()) + "'/>\n";
    }

    private static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("'", "&apos;")
                .replace("\n", "&#10;");
    }

    private static String typed(Object value) {
        String written = value instanceof List<?> items
                ? items.stream().map(item -> "{" + typed(item) + "}").collect(Collectors.joining(",", "[", "]"))
                : value instanceof Number || value instanceof Boolean ? value.toString() : json(value.toString());
        return "\"type\":\"" + type(value) + "\",\"value\":" + written;
    }

    private static String json(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
