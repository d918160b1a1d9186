package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;
import java.util.List;
import java.util.Optional;

/** Maps that lie side by side, from a {@code .world} file. */
public final class MapWorld {
    private final GameFile file;
    private final List<Place> places;
    private final Box bounds;

    /** Made by the reader. */
    @Internal
    public MapWorld(GameFile file, List<Place> places) {
        this.file = file;
        this.places = List.copyOf(places);
        bounds = places.isEmpty()
                ? new Box(0, 0, 0, 0)
                : Box.around(places.stream()
                        .flatMap(place -> place.box.corners().stream())
                        .toList());
    }

    /** A map, and the box that it takes up in the world, in screen pixels. */
    public record Place(GameFile map, Box box) {}

    /** The world's own file. */
    public GameFile file() {
        return file;
    }

    /** The listed maps in their order, and then those that the world's patterns found. */
    public List<Place> places() {
        return places;
    }

    /** The box around all of its maps. */
    public Box bounds() {
        return bounds;
    }

    /** Where a map lies, if it is in this world. */
    public Optional<Place> placeOf(GameFile map) {
        return places.stream().filter(place -> place.map.equals(map)).findFirst();
    }

    /** The first map that covers a point of the world. */
    public Optional<Place> placeAt(double x, double y) {
        return places.stream().filter(place -> place.box.contains(x, y)).findFirst();
    }
}
