package dev.tilewright.check.internal.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.check.internal.testing.TestFile;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.TextDecoder;
import dev.tilewright.files.UserData;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.script.definitions.Definitions;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapReader;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files from which editors learn a game's types. What cannot be read or written goes to the game's problems. */
public final class EditorFiles {
    private static final String DEFINITIONS = ".tilewright/lua";
    private static final String OBJECT_TYPES = ".tilewright/objecttypes.json";

    private final Game game;
    private final Path folder;
    private final boolean objectTypes;
    private final Map<String, String> texts = new LinkedHashMap<>();

    /** Works out the files, and writes none yet. */
    public EditorFiles(Game game) {
        this(game, false);
    }

    /** With {@code objectTypes}, the projects name a copy of their classes, which only Tiled 1.8 needs. */
    public EditorFiles(Game game, boolean objectTypes) {
        this.game = game;
        this.objectTypes = objectTypes;
        folder = game.setup().folder();
        boolean complete = !game.problems().hasErrors();
        projects().forEach(path -> attempt(path, () -> updateProject(path, complete)));
        String settings = Files.exists(folder.resolve(".luarc.jsonc")) && !Files.exists(folder.resolve(".luarc.json"))
                ? ".luarc.jsonc"
                : ".luarc.json";
        attempt(settings, () -> {
            JsonText json = new JsonText(settings, read(settings));
            LuaSettings.addTo(json, DEFINITIONS);
            texts.put(settings, json.toString());
        });
        texts.put(PlayCommand.SCRIPT, PlayCommand.script(folder));
        texts.put(DEFINITIONS + "/tilewright.lua", Definitions.ofEngine());
        texts.put(DEFINITIONS + "/data.lua", Definitions.ofDataModule());
        texts.put(DEFINITIONS + "/testing.lua", "---@meta\n" + TestFile.library());
        texts.put(DEFINITIONS + "/types.lua", GameDefinitions.of(game));
    }

    /** The paths of those that are missing or out of date. */
    public List<String> stale() {
        List<String> stale = new ArrayList<>();
        texts.forEach((path, text) -> attempt(path, () -> {
            if (!read(path).equals(text)
                    || (path.equals(PlayCommand.SCRIPT) && !Files.isExecutable(folder.resolve(path)))) {
                stale.add(path);
            }
        }));
        return stale;
    }

    /** Writes one of them, whole or not at all. Returns whether it could. */
    public boolean write(String path) {
        return attempt(path, () -> {
            UserData.write(folder.resolve(path), requireNonNull(texts.get(path)).getBytes(UTF_8));
            if (path.equals(PlayCommand.SCRIPT)) {
                folder.resolve(path).toFile().setExecutable(true);
            }
        });
    }

    /** Whether a file is a Tiled project, by its name. */
    public static boolean isProject(String path) {
        return GamePaths.extension(path).equals("tiled-project");
    }

    /** Every project that a map of the game could belong to, or else a new one that is named after the game. */
    private List<String> projects() {
        GameFiles files = GameFiles.in(folder);
        List<String> found = Stream.concat(files.list("").stream(), files.walk("assets").stream())
                .map(GameFile::path)
                .filter(EditorFiles::isProject)
                .toList();
        String name = Normalizer.normalize(game.settings().title(), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\p{M}']", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return found.isEmpty() ? List.of((name.matches(".{1,60}") ? name : "game") + ".tiled-project") : found;
    }

    private void updateProject(String path, boolean complete) throws IOException {
        String wayToGame = "../".repeat(path.split("/", -1).length - 1);
        String text = read(path);
        JsonText json = new JsonText(path, text);
        PlayCommand.addTo(json, wayToGame);
        if (text.isBlank()) {
            json.put(List.of("folders"), List.of(wayToGame + "assets"));
        }
        nameObjectTypes(json, wayToGame);
        TiledProject project = new TiledProject(json);
        project.update(game.registry(), complete, wayToGame);
        texts.put(path, json.toString());
        addSession(path, wayToGame);
        if (objectTypes) {
            texts.putIfAbsent(OBJECT_TYPES, project.objectTypes("../" + path.substring(0, path.lastIndexOf('/') + 1)));
        }
    }

    /**
     * Later versions of Tiled put that file's classes in place of the project's, which loses their lists and lets a stale
     * copy win. So it is named only on request. A file of the designer's own stays.
     */
    private void nameObjectTypes(JsonText project, String wayToGame) {
        List<String> key = List.of("objectTypesFile");
        String named = Objects.toString(project.get(key), "");
        if (objectTypes && named.isEmpty()) {
            project.put(key, wayToGame + OBJECT_TYPES);
        } else if (!objectTypes && named.endsWith(OBJECT_TYPES)) {
            project.put(key, "");
        }
    }

    /** Tiled 1.8 opens a project that is named on its command line only by way of the session beside it. */
    private void addSession(String project, String wayToGame) {
        String path = project.substring(0, project.lastIndexOf('.')) + ".tiled-session";
        if (!Files.exists(folder.resolve(path))) {
            Map<String, Object> session = new TreeMap<>(Map.of("project", GamePaths.fileName(project)));
            game.maps().find(game.settings().start()).ifPresent(map -> beginWith(map, wayToGame, session));
            texts.put(path, JsonText.format(session, 0) + "\n");
        }
    }

    /** Opens a map, and has New Map offer its sizes and its folder, where Tiled would offer tiles of 32 pixels. */
    private void beginWith(String map, String wayToGame, Map<String, Object> session) {
        session.put("activeFile", wayToGame + map);
        session.put("openFiles", List.of(wayToGame + map));
        session.put("recentFiles", List.of(wayToGame + map));
        try {
            MapGeometry geometry =
                    new MapReader(game.files(), new Problems()).read(map).geometry();
            session.put("map.width", geometry.width());
            session.put("map.height", geometry.height());
            session.put("map.tileWidth", geometry.tileWidth());
            session.put("map.tileHeight", geometry.tileHeight());
        } catch (ProblemException broken) {
            // Tiled keeps its own sizes. What is wrong with the map is for check to say.
        }
    }

    private String read(String path) throws IOException {
        Path file = folder.resolve(path);
        return Files.exists(file) ? TextDecoder.decode(Files.readAllBytes(file)) : "";
    }

    private boolean attempt(String path, Work work) {
        try {
            work.run();
            return true;
        } catch (ProblemException e) {
            game.problems().report(e.problem());
        } catch (IOException e) {
            game.problems()
                    .error("unwritable-file", new Location(path, 1), "the file cannot be updated: " + causeOf(e));
        }
        return false;
    }

    /** Why a file could not be read or written, in words for the user. */
    public static String causeOf(IOException failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "there is no permission for " + denied.getFile();
        }
        return failure instanceof FileSystemException named && named.getReason() == null
                ? named.getFile() + " is in the way"
                : String.valueOf(failure.getMessage());
    }

    private interface Work {
        void run() throws IOException;
    }
}
