package dev.tilewright.tiled.internal.read;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.tiled.internal.syntax.Element;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file that is being read: finds the files that it names, and remembers them. */
final class FileContext {
    /** In the order in which Tiled tries them. */
    private static final List<String> PICTURE_ENDINGS =
            List.of("", ".bmp", ".gif", ".jpeg", ".jpg", ".png", ".svg", ".webp");

    final MapFolder folder;
    final GameFile file;
    final Set<GameFile> sources = new LinkedHashSet<>();
    private final Map<String, Optional<GameFile>> found = new HashMap<>();
    private final Set<Set<GameFile>> merged = Collections.newSetFromMap(new IdentityHashMap<>());

    FileContext(MapFolder folder, GameFile file) {
        this.folder = folder;
        this.file = file;
        sources.add(file);
    }

    /** The file at a path that is written in this one. Where the path first stands, a fault in it is a warning. */
    @Nullable
    GameFile find(String written, Element where, String kind) {
        Optional<GameFile> known = found.get(written);
        if (known == null) {
            known = folder.library.find(GamePaths.sibling(file.path(), local(written)), kind, where.location());
            known.ifPresent(sources::add);
            found.put(written, known);
        }
        return known.orElse(null);
    }

    /** As {@link #find}. Like Tiled, it tries the extensions of pictures on a path that leads nowhere as it is. */
    @Nullable
    GameFile findPicture(String written, Element where) {
        GameFiles files = folder.library.files.seenFrom(where.location().file());
        String path = GamePaths.sibling(file.path(), local(written));
        for (String ending : found.containsKey(written) ? List.<String>of() : PICTURE_ENDINGS) {
            if (files.find(path + ending).isPresent()) {
                return find(written + ending, where, "picture");
            }
        }
        return find(written, where, "picture");
    }

    /** The value of a file property that is written in this file. */
    FileRef fileRef(String written) {
        String path = local(written);
        if (path.isEmpty() || isUrl(path)) {
            return new FileRef(path, path);
        }
        String fromGame = GamePaths.sibling(file.path(), path);
        return new FileRef(folder.pathTo(file, path), fromGame.isEmpty() ? "." : fromGame);
    }

    /** The tileset that a {@code tileset} element holds or names. A missing one has no tiles. */
    Tileset tileset(Element element) {
        String written = element.text("source");
        if (written.isEmpty()) {
            return new TilesetReader(this, element).read();
        }
        GameFile source = find(written, element, "tileset");
        if (source == null) {
            return TilesetReader.missing(GamePaths.baseName(GamePaths.normalize(written)), element.location());
        }
        folder.checkNoLoop(source, element, "tileset");
        return use(folder.tileset(source));
    }

    /** The object of the template that an object names, or null if the template is missing. */
    @Nullable
    MapObject template(Element object) {
        GameFile source = find(object.text("template"), object, "template");
        if (source == null) {
            return null;
        }
        folder.checkNoLoop(source, object, "template");
        return use(folder.template(source));
    }

    private <T> T use(MapFolder.Loaded<T> loaded) {
        if (merged.add(loaded.sources())) {
            sources.addAll(loaded.sources());
        }
        return loaded.value();
    }

    /** Tiled accepts a {@code file:} URL wherever it accepts a path. */
    private static String local(String written) {
        if (!written.startsWith("file:///")) {
            return written;
        }
        String path = written.substring("file:///".length());
        return GamePaths.isAbsolute(path) ? path : "/" + path;
    }

    /** A scheme has at least two letters, where a drive has one. */
    private static boolean isUrl(String path) {
        int colon = path.indexOf(':');
        return colon > 1 && path.substring(0, colon).chars().allMatch(Character::isLetterOrDigit);
    }
}
