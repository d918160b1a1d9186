package dev.tilewright.files;

import dev.tilewright.Internal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A game's files with those of its mods in front. Scripts are left out of this: each owner has its own. */
@Internal
public final class ModOverlay implements GameFiles {
    private final GameFiles game;

    /** The one that was added last comes first. */
    private final List<GameFiles> mods = new ArrayList<>();

    private final Set<String> folders = new HashSet<>();
    private final List<String> places = new ArrayList<>();
    private final Set<String> withdrawn = new HashSet<>();

    /** The names of the mods' files that have been found in place of another. */
    private final Set<String> replacements = new HashSet<>();

    public ModOverlay(GameFiles game) {
        this.game = game;
    }

    /** The files in a mod's folder, which messages call by the given name. */
    public static GameFiles ofFolder(Path folder, String name) {
        return new Folder(folder, name + "/", true);
    }

    /** Lays a mod's files, whose names begin with its place, over all that are there. */
    public void add(String id, String place, GameFiles files) {
        places.add(place + "/");
        mods.add(0, files);
        folders.add(GamePaths.folded(id));
    }

    /** The game's files as they are without mods. */
    public GameFiles game() {
        return game;
    }

    /** Goes back to the file that a mod's file of this name has replaced. Returns whether there is one. */
    public boolean withdraw(String name) {
        return replacements.remove(name) && withdrawn.add(name);
    }

    /** Gives a withdrawn file another try, for when it has been edited. */
    public void reinstate(String name) {
        withdrawn.remove(name);
    }

    @Override
    public Optional<GameFile> find(String written) {
        if (mods.isEmpty()) {
            return game.find(written);
        }
        String path = merged(GamePaths.normalize(written));
        GameFile found = game.find(path).orElse(null);
        for (int i = isShared(path) ? mods.size() - 1 : -1; i >= 0; i--) {
            GameFile file = mods.get(i).find(path).orElse(null);
            if (file != null && !withdrawn.contains(file.name())) {
                found = found == null ? file : replacing(found, file);
            }
        }
        return Optional.ofNullable(found);
    }

    /** The file at a path among any files, with those that it hides: the game's own first, and then each mod's. */
    public static List<GameFile> versions(GameFiles files, String path) {
        if (files instanceof LayeredFiles layered) {
            return layered.layers().stream()
                    .map(layer -> versions(layer, path))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        return files instanceof ModOverlay overlay
                ? overlay.versions(path)
                : files.find(path).stream().toList();
    }

    private List<GameFile> versions(String path) {
        List<GameFile> all = new ArrayList<>(versions(game, path));
        for (int i = isShared(path) ? mods.size() - 1 : -1; i >= 0; i--) {
            mods.get(i)
                    .find(path)
                    .filter(file -> !withdrawn.contains(file.name()))
                    .ifPresent(all::add);
        }
        return all;
    }

    @Override
    public List<GameFile> list(String folder) {
        return merge(files -> files.list(folder));
    }

    @Override
    public List<GameFile> walk(String folder) {
        return merge(files -> files.walk(folder));
    }

    @Override
    public boolean forbids(String path) {
        return (game.forbids(path) || mods.stream().anyMatch(mod -> mod.forbids(path)))
                && find(path).isEmpty();
    }

    boolean isOfMod(String name) {
        return places.stream().anyMatch(name::startsWith);
    }

    /** It keeps the earlier spelling of the path, which is the one that maps and saves have. */
    private GameFile replacing(GameFile earlier, GameFile file) {
        replacements.add(file.name());
        return file.withPath(earlier.path());
    }

    /**
     * Tiled writes paths as they lie on the modder's disk. From {@code mods/ID}, the game's files are under
     * {@code ../../} and another mod's under {@code ../ID/}; here all of them lie in one place.
     */
    private String merged(String path) {
        String[] parts = path.split("/", 3);
        if (parts.length < 3) {
            return path;
        }
        boolean inMod = (parts[0].equals("..") || parts[0].equalsIgnoreCase("mods"))
                && folders.contains(GamePaths.folded(parts[1]));
        boolean inGame = parts[0].equals("..") && parts[1].equals("..") && !GamePaths.climbsOut(parts[2]);
        return (inMod || inGame) && isShared(parts[2]) ? parts[2] : path;
    }

    private static boolean isShared(String path) {
        String folded = GamePaths.folded(path);
        return !folded.startsWith("scripts/") && !folded.startsWith("mods/") && !folded.equals("mod.lua");
    }

    private List<GameFile> merge(Function<GameFiles, List<GameFile>> listing) {
        List<GameFile> all = new ArrayList<>(listing.apply(game));
        Map<String, Integer> indexes = new HashMap<>();
        for (int i = 0; i < all.size() && !mods.isEmpty(); i++) {
            indexes.putIfAbsent(GamePaths.folded(all.get(i).path()), i);
        }
        for (int i = mods.size() - 1; i >= 0; i--) {
            for (GameFile file : listing.apply(mods.get(i))) {
                if (isShared(file.path()) && !withdrawn.contains(file.name())) {
                    Integer index = indexes.putIfAbsent(GamePaths.folded(file.path()), all.size());
                    if (index == null) {
                        all.add(file);
                    } else {
                        all.set(index, replacing(all.get(index), file));
                    }
                }
            }
        }
        all.sort(Comparator.comparing(GameFile::path));
        return all;
    }
}
