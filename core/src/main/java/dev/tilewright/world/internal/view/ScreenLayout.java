package dev.tilewright.world.internal.view;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.view.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The screen, which has the size that the game sets, and the cameras that share it: split screens and insets. */
public final class ScreenLayout {
    private static final int MOST_VIEWS = 8;

    /** It is replaced, and never changed. */
    @Saved("others")
    private List<Camera> others = List.of();

    private final Simulation simulation;
    private int width = 640;
    private int height = 360;

    public ScreenLayout(Simulation simulation) {
        this.simulation = simulation;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public void resize(int across, int down) {
        width = across;
        height = down;
    }

    /** The cameras beside the main one, from the back to the front. */
    public List<Camera> others() {
        return others;
    }

    /** The camera whose view is in front at a point, or else the main one. */
    public Camera cameraAt(double x, double y) {
        Camera found = simulation.camera;
        for (int i = 0; i < others.size(); i++) {
            ViewArea part = others.get(i).area();
            found = part == null || part.contains(x, y) ? others.get(i) : found;
        }
        return found;
    }

    /** A rectangle that lies within the screen, or null for all of it. */
    public @Nullable ViewArea area(int left, int top, int across, int down, boolean split) {
        Options.within("left", left, 0, width - 1);
        Options.within("top", top, 0, height - 1);
        Options.within("width", across, 1, width - left);
        Options.within("height", down, 1, height - top);
        return across == width && down == height ? null : new ViewArea(left, top, across, down, split);
    }

    /** See {@link Camera#split}. The cameras of an earlier split are used again, and insets stay in front. */
    public List<Camera> split(List<Entity> targets) {
        Options.within("the number of entities", targets.size(), 1, ViewArea.MOST_SPLITS);
        Camera main = simulation.camera;
        List<Camera> cameras = new ArrayList<>(List.of(main));
        List<Camera> insets = new ArrayList<>();
        for (Camera other : others) {
            ViewArea part = other.area();
            (part != null && part.split() ? cameras : insets).add(other);
        }
        while (cameras.size() < targets.size()) {
            Camera added = new Camera(simulation.world);
            added.lag = main.lag;
            added.setZoom(main.zoom());
            cameras.add(added);
        }
        List<Camera> shown = List.copyOf(cameras.subList(0, targets.size()));
        show(Stream.concat(shown.stream().skip(1), insets.stream()).toList());
        for (int i = 0; i < shown.size(); i++) {
            shown.get(i).takeShare(ViewArea.ofSplit(i, shown.size(), width, height), targets.get(i));
        }
        return shown;
    }

    /** Puts a camera in front. */
    public void add(Camera camera) {
        show(Stream.concat(others.stream(), Stream.of(camera)).toList());
    }

    public void remove(Camera camera) {
        show(others.stream().filter(other -> other != camera).toList());
    }

    private void show(List<Camera> cameras) {
        if (cameras.size() >= MOST_VIEWS) {
            throw new IllegalStateException("there can be at most " + MOST_VIEWS + " views; close one first");
        }
        others = cameras;
    }
}
