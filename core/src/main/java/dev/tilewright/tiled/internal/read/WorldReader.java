package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.internal.syntax.Element;
import dev.tilewright.tiled.internal.syntax.JsonNode;
import dev.tilewright.tiled.internal.syntax.TiledNumbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads one {@code .world} file. */
final class WorldReader {
    private final ReaderCache library;
    private final GameFile file;
    private final Map<GameFile, MapWorld.Place> places = new LinkedHashMap<>();

    WorldReader(ReaderCache library, GameFile file) {
        this.library = library;
        this.file = file;
    }

    MapWorld read() {
        JsonNode root = library.documents.json(file);
        for (JsonNode map : root.items("maps")) {
            readMap(map.as("map"));
        }
        for (JsonNode pattern : root.items("patterns")) {
            readPattern(pattern.as("pattern"));
        }
        return new MapWorld(file, List.copyOf(places.values()));
    }

    private void readMap(Element entry) {
        Optional<GameFile> map =
                library.find(GamePaths.sibling(file.path(), entry.text("fileName")), "map", entry.location());
        if (map.isEmpty()) {
            return;
        }
        Box box = new Box(
                entry.number("x", 0), entry.number("y", 0), entry.number("width", 0), entry.number("height", 0));
        if (box.width() <= 0 || box.height() <= 0) { // Before Tiled 1.4, a world did not keep sizes.
            Box bounds = library.map(map.get()).bounds();
            box = new Box(box.x(), box.y(), bounds.width(), bounds.height());
        }
        add(map.get(), box);
    }

    /** Places each map of the world's folder whose name has two numbers where the pattern has its two groups. */
    private void readPattern(Element entry) {
        Pattern pattern = compile(entry);
        if (pattern == null) {
            return;
        }
        double stepX = entry.number("multiplierX", 1);
        double stepY = entry.number("multiplierY", 1);
        for (GameFile map : library.files.list(GamePaths.folder(file.path()))) {
            Matcher name = pattern.matcher(new Metered(GamePaths.fileName(map.path()), entry));
            if (name.find()) {
                add(
                        map,
                        new Box(
                                index(name.group(1)) * stepX + entry.number("offsetX", 0),
                                index(name.group(2)) * stepY + entry.number("offsetY", 0),
                                entry.number("mapWidth", Math.abs(stepX)),
                                entry.number("mapHeight", Math.abs(stepY))));
            }
        }
    }

    private void add(GameFile map, Box box) {
        places.putIfAbsent(map, new MapWorld.Place(map, box));
    }

    /** Null for one that Tiled passes over, keeping the rest of the world. */
    private static @Nullable Pattern compile(Element entry) {
        String text = entry.text("regexp");
        String fault = "needs two groups in brackets, for a map's x and y";
        try {
            Pattern pattern = Pattern.compile(text);
            if (pattern.matcher("").groupCount() == 2) {
                return pattern;
            }
        } catch (PatternSyntaxException e) {
            fault = "is not a regular expression: " + e.getDescription();
        }
        entry.warn("bad-value", "the pattern " + quote(text) + " " + fault + "; it is left out");
        return null;
    }

    private static double index(@Nullable String digits) {
        double index = digits == null ? 0 : TiledNumbers.parse(digits);
        return Double.isNaN(index) ? 0 : index;
    }

    /** A name that ends a search which looks at it too often, as a careless pattern's can for years. */
    private static final class Metered implements CharSequence {
        private static final int MOST_READS = 1_000_000;

        private final String name;
        private final Element pattern;
        private int reads;

        Metered(String name, Element pattern) {
            this.name = name;
            this.pattern = pattern;
        }

        @Override
        public char charAt(int index) {
            if (++reads > MOST_READS) {
                throw pattern.broken("the pattern takes too long on the name " + quote(name) + "; simplify it");
            }
            return name.charAt(index);
        }

        @Override
        public int length() {
            return name.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return name.substring(start, end);
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
