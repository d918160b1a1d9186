package dev.tilewright.render.picture;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Picture;
import dev.tilewright.world.internal.atlas.AsepriteFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pictures on the GPU. A file is loaded once however its path is spelled, and stays while a lease holds it. */
public final class Pictures {
    private final Atlas atlas;
    private final Problems problems;
    private final Map<Key, LoadedPicture> loadedPictures = new HashMap<>();
    private @Nullable NormalMaps normalMaps;
    private int reloader;

    public Pictures(Atlas atlas, Problems problems) {
        this.atlas = atlas;
        this.problems = problems;
    }

    /** From now on, looks for a normal map beside each picture that is loaded. */
    public void findNormalMapsIn(GameFiles files) {
        normalMaps = new NormalMaps(files, atlas, problems);
    }

    /** A new hold on pictures, for one map. */
    public Lease lease() {
        return new Lease();
    }

    /** Reads a file again if it is in use. If it has become unreadable, the last good version stays. */
    public void reload(GameFile file) {
        for (LoadedPicture loaded : loadedPictures.values()) {
            if (!file.equals(loaded.key.source) && !file.equals(loaded.normalMap)) {
                continue;
            }
            Image fresh = loaded.isDecoded ? load(loaded.picture) : null;
            List<Image> frames = loaded.isDecoded || loaded.files == null
                    ? List.of()
                    : loadFrames(loaded.picture.file().orElseThrow(), "", loaded.files);
            if (fresh != null || !frames.isEmpty()) {
                loaded.replace(fresh);
                loaded.isDecoded = fresh != null;
                if (fresh == null) {
                    loaded.keep("", frames);
                }
                reloader++;
            }
        }
    }

    /** A number that changes when a picture is replaced, after which meshes that show it are out of date. */
    public int reloader() {
        return reloader;
    }

    /** The files of those that are loaded. */
    public List<GameFile> files() {
        return loadedPictures.values().stream()
                .flatMap(loaded -> Stream.concat(loaded.picture.file().stream(), Stream.ofNullable(loaded.normalMap)))
                .toList();
    }

    /** How many pictures are loaded. */
    public int size() {
        return loadedPictures.size();
    }

    private @Nullable Image load(Picture picture) {
        if (picture.isMissing()) {
            return null;
        }
        try {
            return Decoder.read(picture, atlas::add);
        } catch (ProblemException e) {
            problems.report(e.problem());
            return null;
        }
    }

    private List<Image> loadFrames(GameFile file, String layer, GameFiles files) {
        List<Image> frames = new ArrayList<>();
        try {
            AsepriteFrames.readAll(
                    AsepriteFile.withTilesets(file, files),
                    layer,
                    (width, height, pixels) -> frames.add(atlas.add(width, height, pixels)));
        } catch (ProblemException e) {
            problems.report(e.problem());
        }
        return frames;
    }

    /** The pictures that one user has asked for. */
    public final class Lease implements AutoCloseable {
        private final IdentityHashMap<Picture, LoadedPicture> held = new IdentityHashMap<>();

        private Lease() {}

        /** The picture on the GPU, or null if it is missing or damaged, which has then been reported. */
        public @Nullable Image image(Picture picture) {
            LoadedPicture loaded = held.get(picture);
            loaded = loaded != null ? loaded : hold(picture);
            if (!loaded.isDecoded) {
                loaded.show(load(loaded.picture));
            }
            return loaded.image;
        }

        /** Shows another picture for one that has not been asked for yet. */
        public void substitute(Picture picture, Picture other) {
            held.put(picture, hold(other));
            held.remove(other);
        }

        /** The frames of an Aseprite file with one layer, or with the empty text all. None if it is damaged. */
        public List<Image> frames(Picture picture, String layer, GameFiles files) {
            LoadedPicture loaded = held.get(picture);
            loaded = loaded != null ? loaded : hold(picture);
            List<Image> frames = loaded.frames.get(layer);
            if (frames == null) {
                frames = loadFrames(picture.file().orElseThrow(), layer, files);
                loaded.keep(layer, frames);
                loaded.files = files;
            }
            return frames;
        }

        /** Lets go of them, and frees those that no other lease holds. */
        @Override
        public void close() {
            for (LoadedPicture loaded : held.values()) {
                if (--loaded.holds == 0) {
                    loadedPictures.remove(loaded.key);
                    loaded.replace(null);
                }
            }
            held.clear();
        }

        private LoadedPicture hold(Picture picture) {
            Key key = new Key(picture.file().isPresent() ? picture.file().get() : picture, picture.colorKey());
            LoadedPicture loaded = loadedPictures.get(key);
            if (loaded == null) {
                loaded = new LoadedPicture(key, picture);
                loadedPictures.put(key, loaded);
            }
            loaded.holds++;
            held.put(picture, loaded);
            return loaded;
        }
    }

    /** The source is the file, or the picture itself where it has none. */
    private record Key(Object source, Color colorKey) {}

    private final class LoadedPicture {
        final Key key;
        final Picture picture;
        final Map<String, List<Image>> frames = new HashMap<>();

        @Nullable
        Image image;

        @Nullable
        GameFile normalMap;

        /** Those among which its frames were last read. */
        @Nullable
        GameFiles files;

        int holds;

        /** A file that is only asked for its frames is never decoded as one picture. */
        boolean isDecoded;

        LoadedPicture(Key key, Picture picture) {
            this.key = key;
            this.picture = picture;
        }

        void replace(@Nullable Image fresh) {
            if (image != null) {
                atlas.remove(image);
            }
            frames.values().forEach(ofLayer -> ofLayer.forEach(atlas::remove));
            frames.clear();
            show(fresh);
        }

        void keep(String layer, List<Image> ofLayer) {
            frames.put(layer, ofLayer);
            GameFile normals =
                    normalMaps == null ? null : normalMaps.attach(picture.file().orElseThrow(), ofLayer);
            normalMap = normals != null ? normals : normalMap;
        }

        void show(@Nullable Image fresh) {
            image = fresh;
            isDecoded = true;
            normalMap = fresh == null || normalMaps == null ? null : normalMaps.attach(picture, fresh);
        }
    }
}
