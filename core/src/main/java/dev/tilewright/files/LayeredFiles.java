package dev.tilewright.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Several sets of files seen as one, in which the first that has a path hides the others. */
record LayeredFiles(List<GameFiles> layers) implements GameFiles {
    @Override
    public Optional<GameFile> find(String path) {
        for (GameFiles layer : layers) {
            Optional<GameFile> file = layer.find(path);
            if (file.isPresent()) {
                return file;
            }
        }
        return Optional.empty();
    }

    @Override
    public List<GameFile> list(String folder) {
        return merge(layer -> layer.list(folder));
    }

    @Override
    public List<GameFile> walk(String folder) {
        return merge(layer -> layer.walk(folder));
    }

    /** The last layer is the ground that the others lie on, so its rules are the ones that a message should give. */
    @Override
    public boolean forbids(String path) {
        return find(path).isEmpty() && layers.get(layers.size() - 1).forbids(path);
    }

    /** What lies behind an overlay is for the game's own files, and no more for a mod's than it ever is. */
    @Override
    public GameFiles seenFrom(String name) {
        return layers.get(0) instanceof ModOverlay overlay && overlay.isOfMod(name) ? overlay : this;
    }

    private List<GameFile> merge(Function<GameFiles, List<GameFile>> listing) {
        Map<String, GameFile> byPath = new TreeMap<>();
        layers.forEach(layer -> listing.apply(layer).forEach(file -> byPath.putIfAbsent(file.path(), file)));
        return List.copyOf(byPath.values());
    }
}
