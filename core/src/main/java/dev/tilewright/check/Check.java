package dev.tilewright.check;

/**
 * One pass of {@code tilewright check}. A game adds its own by marking a class {@link CheckPass}.
 *
 * <pre>{@code
 * @CheckPass
 * class OneHero implements Check {
 *     public void run(Inspection inspection) {
 *         for (TileMap map : inspection.maps()) {
 *             if (map.objects().stream().noneMatch(object -> object.type().equals("hero"))) {
 *                 inspection.problems().warning("no-hero", map.file().at(1), "the map has no hero");
 *             }
 *         }
 *     }
 * }
 * }</pre>
 */
public interface Check {
    /** Reports what it finds to the inspection's problems. What it throws is reported too, and the other passes run. */
    void run(Inspection inspection);
}
