package dev.tilewright.desktop.pack;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.text.FontFiles;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.world.internal.atlas.AsepriteFile;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which files of a game's folder ship: {@code scripts}, {@code assets}, and whatever those lead to. The rest of the
 * folder may hold anything, such as a repository, build output or the engine itself.
 */
public final class ShippedFiles {
    private static final int LARGEST_TEXT = 256 << 20;
    private static final Pattern CREDITS = Pattern.compile("(?i)(licen[sc]e|copying|notice|credits|authors)\\b.*");

    /** Each run of text that follows a quote, which finds the paths among the strings of Lua, Java, XML and JSON. */
    private static final Pattern QUOTED = Pattern.compile("(?:\"|\\[\\[)([^\"\\]\\n]{1,260})|'(?=([^'\\n]{1,260}))");

    private final GameFiles files;
    private final Predicate<GameFile> excluded;
    private final MapReader maps = new MapReader(new TrackedFiles(), new Problems());
    private final Map<String, GameFile> found = new TreeMap<>();
    private final Queue<GameFile> unread = new ArrayDeque<>();
    private final Set<String> tried = new HashSet<>();

    private ShippedFiles(GameFiles files, Predicate<GameFile> excluded) {
        this.files = files;
        this.excluded = excluded;
    }

    /** The files of the game in a folder, sorted by path. None is from the output's place. */
    public static List<GameFile> of(Path folder, Settings settings, Predicate<Path> isOutput) {
        GameFiles files = GameFiles.in(folder);
        Set<GameFile> excluded = new HashSet<>(listed("package.exclude", files, settings));
        excluded.addAll(files.walk("scripts/tests"));
        ShippedFiles contents =
                new ShippedFiles(files, file -> excluded.contains(file) || isOutput.test(file.source()));
        Stream.of("scripts", "assets").flatMap(top -> files.walk(top).stream()).forEach(contents::add);
        files.list("").stream()
                .filter(file -> CREDITS.matcher(file.path()).matches())
                .forEach(contents::add);
        listed("package.include", files, settings).forEach(contents::add);
        while (!contents.unread.isEmpty()) {
            contents.follow(contents.unread.remove());
        }
        Set<GameFile> javaSources = Set.copyOf(files.walk("scripts/java"));
        return contents.found.values().stream()
                .filter(file -> !(javaSources.contains(file) && file.path().endsWith(".java")))
                .toList();
    }

    private static List<GameFile> listed(String setting, GameFiles files, Settings settings) {
        List<GameFile> all = new ArrayList<>();
        for (Object written : settings.get(setting, List.class, List.of())) {
            String path = String.valueOf(written);
            List<GameFile> named = files.find(path).map(List::of).orElseGet(() -> files.walk(path));
            // What is left out may well be absent, but not what was asked for.
            if (named.isEmpty() && setting.endsWith("include")) {
                throw new ProblemException(
                        "missing-file",
                        settings.location(setting),
                        setting + " names " + Wording.quote(path) + ", which is no file or folder of the game");
            }
            all.addAll(named);
        }
        return all;
    }

    private void add(GameFile file) {
        if (!excluded.test(file) && found.putIfAbsent(file.path(), file) == null) {
            unread.add(file);
        }
    }

    private void addPath(String path) {
        files.find(path).ifPresent(this::add);
    }

    private void follow(GameFile file) {
        String extension = GamePaths.extension(file.path());
        try {
            if (extension.matches("lua|java|json|t[ms][xj]|t[xj]|tiled-project")) {
                followStrings(file);
            }
            if (extension.matches("png|jpe?g|bmp|gif|webp|svg|ase|aseprite")) {
                addPath(file.path().replaceFirst("\\.\\w+$", "_normal.png"));
                addPath(file.path().replaceFirst("\\.\\w+$", "_normal$0"));
            }
            switch (extension) {
                case "tmx", "tmj" -> followMap(file);
                case "tsx", "tsj" -> maps.readTileset(file.path());
                case "world" -> maps.readWorld(file.path()).places().forEach(place -> add(place.map()));
                case "atlas", "pack", "json" ->
                    SpriteAtlas.read(file, files, new Problems()).pages().forEach(this::addPath);
                case "ase", "aseprite" ->
                    AsepriteFile.read(file).linkedFiles(file).forEach(this::addPath);
                case "fnt" -> FontFiles.filesOf(file, files).forEach(this::add);
                default -> {}
            }
        } catch (ProblemException e) {
            // The check has passed, so the game does not read this file, or not as its name suggests.
        }
    }

    private void followMap(GameFile map) {
        for (String folder = map.path(); !folder.isEmpty(); ) {
            folder = GamePaths.folder(folder);
            files.list(folder).stream()
                    .filter(file -> GamePaths.extension(file.path()).matches("tiled-project|world"))
                    .forEach(this::add);
        }
        maps.read(map);
    }

    /** A string may name a file, or begin a path that a script completes, as in {@code "levels/" .. name}. */
    private void followStrings(GameFile file) {
        Matcher quoted = QUOTED.matcher(file.text(LARGEST_TEXT));
        while (quoted.find()) {
            String text = (quoted.group(1) != null ? quoted.group(1) : quoted.group(2)).replace("\\/", "/");
            if (text.matches("(?s).*(/|\\.\\p{Alpha}).*") && tried.add(GamePaths.folder(file.path()) + "\n" + text)) {
                followPath(file, text);
            }
        }
    }

    private void followPath(GameFile from, String text) {
        Optional<GameFile> named = Stream.of(GamePaths.normalize(text), GamePaths.sibling(from.path(), text))
                .filter(path -> mayBeGuessed(path) && !GamePaths.extension(path).isEmpty())
                .flatMap(path -> files.find(path).stream())
                .findFirst();
        named.ifPresent(this::add);
        String folder = GamePaths.normalize(GamePaths.folder(text));
        boolean inCode = GamePaths.extension(from.path()).matches("lua|java");
        if (named.isEmpty() && inCode && !folder.isEmpty() && mayBeGuessed(folder + "/")) {
            files.walk(folder).stream().filter(ShippedFiles::isOfGames).forEach(this::add);
        }
    }

    /** A string that only looks like a path must not bring in a hidden file, a build's output or a mod. */
    private static boolean mayBeGuessed(String path) {
        return !path.matches("(?s)(.*/)?\\..*|(target|mods)/.*");
    }

    private static boolean isOfGames(GameFile file) {
        return GamePaths.extension(file.path())
                .matches("t[ms][xj]|t[xj]|json|png|jpe?g|bmp|gif|ogg|wav|mp3|[to]tf|fnt|webp|svg|ase|aseprite|atlas");
    }

    /** Ships each file that the map reader asks for. */
    private final class TrackedFiles implements GameFiles {
        @Override
        public Optional<GameFile> find(String path) {
            Optional<GameFile> file = files.find(path);
            file.ifPresent(ShippedFiles.this::add);
            return file;
        }

        @Override
        public List<GameFile> list(String folder) {
            return files.list(folder);
        }

        @Override
        public List<GameFile> walk(String folder) {
            return files.walk(folder);
        }

        @Override
        public boolean forbids(String path) {
            return files.forbids(path);
        }
    }
}
