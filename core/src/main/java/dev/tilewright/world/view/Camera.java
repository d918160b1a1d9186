package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.view.CameraInterpolator;
import dev.tilewright.world.internal.view.CameraRoom;
import dev.tilewright.world.internal.view.Ramp;
import dev.tilewright.world.internal.view.ScreenLayout;
import dev.tilewright.world.internal.view.ViewArea;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the player sees of the world. The screen has the size that the game sets, whatever the size of the window, and
 * the view fills it unless it is split.
 */
@SavedKind("camera")
public final class Camera extends CameraEffects {
    private static final double LEAST_ZOOM = 1.0 / 16;
    private static final double MOST_ZOOM = 256;

    /** The middle of the view, in the pixels of the map's picture. */
    @Exposed
    @Saved("x")
    public double x;

    /** The middle of the view, in the pixels of the map's picture. */
    @Exposed
    @Saved("y")
    public double y;

    /** How far to the right of its target it looks. */
    @Exposed
    @Saved("offsetX")
    public double offsetX;

    /** How far below its target it looks. */
    @Exposed
    @Saved("offsetY")
    public double offsetY;

    /** About how many seconds it trails behind its target; 0 sticks to it. */
    @Exposed
    @Saved("lag")
    public double lag;

    /** Whether the view keeps within the map, or the {@code camera_bounds} that its target is in. One that is smaller than the view is centred. */
    @Exposed
    @Saved("bounded")
    public boolean bounded = true;

    /** What the view fades to. */
    @Exposed
    @Saved("fadeColor")
    public Color fadeColor = Color.BLACK;

    /** Its part of the screen; null for all of it. */
    @Saved("area")
    private @Nullable ViewArea area;

    /** The path of the map that another than the main one was last on. */
    @Saved("lastMap")
    private String lastMap = "";

    @Saved("target")
    private @Nullable Entity target;

    @Saved("zoom")
    private final Ramp zoom = new Ramp(1);

    @Saved("room")
    private final CameraRoom room = new CameraRoom();

    @Saved("fade")
    private final Ramp fade = new Ramp(0);

    private final CameraInterpolator interpolator = new CameraInterpolator();

    /** The camera of a world. */
    @Internal
    public Camera(World world) {
        super(world);
    }

    /** The width of the view, in the pixels that {@code hud} draws in. */
    @Exposed(field = true)
    public int width() {
        return area != null ? area.width() : screen().width();
    }

    /** The height of the view, in the pixels that {@code hud} draws in. */
    @Exposed(field = true)
    public int height() {
        return area != null ? area.height() : screen().height();
    }

    /** Where the view begins across the screen. */
    @Exposed(field = true)
    public int left() {
        return area != null ? area.left() : 0;
    }

    /** Where the view begins down the screen. */
    @Exposed(field = true)
    public int top() {
        return area != null ? area.top() : 0;
    }

    /** Shows the view in a rectangle of the screen. */
    @Exposed
    public void place(int left, int top, int width, int height) {
        checkMayChange();
        area = screen().area(left, top, width, height, area != null && area.split());
    }

    /**
     * Splits the screen among one to four entities, and returns the camera that follows each. The first is the main
     * camera, so one entity ends a split.
     */
    @Exposed
    public List<Camera> split(List<Entity> targets) {
        checkMayChange();
        return screen().split(targets);
    }

    /** Adds a picture in the picture: a camera whose view lies over a rectangle of the screen. There can be eight in all. */
    @Exposed
    public Camera inset(int left, int top, int width, int height) {
        checkMayChange();
        Camera inset = new Camera(world);
        inset.place(left, top, width, height);
        inset.x = x;
        inset.y = y;
        inset.lastMap = inset.map().path();
        screen().add(inset);
        return inset;
    }

    /** Takes its view off the screen. The main camera cannot be closed. */
    @Exposed
    public void close() {
        checkMayChange();
        if (isMain()) {
            throw new IllegalStateException("the main camera cannot be closed");
        }
        screen().remove(this);
    }

    /** The entity that it follows, if any. */
    @Exposed(field = true)
    public @Nullable Entity target() {
        return target;
    }

    /** Keeps an entity in the middle of the view; with none, it stays where it is. */
    @Exposed
    public void follow(@Nullable Entity entity) {
        checkMayChange();
        target = entity;
    }

    /** How many times larger the world is shown. Whole numbers keep pixel art even. */
    @Exposed(field = true)
    public double zoom() {
        return zoom.at(clock());
    }

    /** Zooms at once. */
    public void setZoom(double zoom) {
        zoomTo(zoom, 0);
    }

    /** Zooms evenly over so many seconds. */
    @Exposed
    public void zoomTo(double zoom, double seconds) {
        checkMayChange();
        this.zoom.head(Options.within("zoom", zoom, LEAST_ZOOM, MOST_ZOOM), clock(), Options.seconds(seconds));
    }

    /** Shakes the view by up to so many pixels, less and less over so many seconds. */
    @Exposed
    public void shake(double pixels, double seconds) {
        interpolator.shake(Options.within("pixels", pixels, 0, 1e4), clock(), Options.seconds(seconds));
    }

    /** How far the view has faded, from 0 for not at all to 1. */
    @Exposed(field = true)
    public double fade() {
        return fade.at(clock());
    }

    /** Fades at once. */
    public void setFade(double amount) {
        checkMayChange();
        fade.head(Options.within("fade", amount, 0, 1), clock(), 0);
    }

    /** Fades the world out, below the HUD. Entering a map fades it in again as fast. */
    @Exposed
    public void fadeOut(double seconds) {
        checkMayChange();
        fade.head(1, clock(), Options.seconds(seconds));
    }

    /** Fades the world in. */
    @Exposed
    public void fadeIn(double seconds) {
        checkMayChange();
        fade.head(0, clock(), Options.seconds(seconds));
    }

    /** The x in the view at which a point of the world shows. */
    @Exposed(query = true)
    public double screenX(double worldX, double worldY) {
        return (geometry().screenX(worldX, worldY) - x) * zoom() + width() / 2.0;
    }

    /** The y in the view at which a point of the world shows. */
    @Exposed(query = true)
    public double screenY(double worldX, double worldY) {
        return (geometry().screenY(worldX, worldY) - y) * zoom() + height() / 2.0;
    }

    /** The x in the world of a point of the view. */
    @Exposed(query = true)
    public double worldX(double screenX, double screenY) {
        return geometry().groundX(x + (screenX - width() / 2.0) / zoom(), y + (screenY - height() / 2.0) / zoom());
    }

    /** The y in the world of a point of the view. */
    @Exposed(query = true)
    public double worldY(double screenX, double screenY) {
        return geometry().groundY(x + (screenX - width() / 2.0) / zoom(), y + (screenY - height() / 2.0) / zoom());
    }

    /** Sets the size of the screen, before a map is entered. */
    @Internal
    public void resize(int width, int height) {
        screen().resize(width, height);
    }

    /** Its part of the screen, or null if it has all of it. */
    @Internal
    public @Nullable ViewArea area() {
        return area;
    }

    /** Moves to a share of a split screen, and jumps to the entity that it follows there. */
    @Internal
    public void takeShare(@Nullable ViewArea share, Entity entity) {
        area = share;
        target = entity;
        jump();
    }

    /** Whether it is {@code world.camera}. */
    @Internal
    public boolean isMain() {
        return world.camera() == this;
    }

    /** The map that it is on: the one in play, though another than the main camera goes wherever its target does. */
    @Internal
    public MapInstance map() {
        boolean away = !isMain()
                && target != null
                && !target.removed()
                && !EntityState.of(target).map.holdsSystems();
        return away && target != null
                ? EntityState.of(target).map
                : Simulation.of(world).shown();
    }

    /** Called at the end of each tick that is played. */
    @Internal
    public void tick() {
        room.tick(targetHere(), x, y, world.dt());
        move(lag > 0 ? 1 - StrictMath.exp(-world.dt() / lag) : 1);
        interpolator.moveTo(x, y, world.tick());
        List<Camera> others = others();
        for (int i = 0; i < others.size(); i++) {
            Camera other = others.get(i);
            if (other.lastMap.equals(other.map().path()) || other.map().world() != null) {
                other.tick();
            } else {
                other.cut();
            }
        }
    }

    /** Called when a map has been entered: jumps to where it belongs, with no glide. */
    @Internal
    public void cut() {
        if (target != null && !map().plane.holds(EntityState.of(target))) {
            target = null;
        }
        if (target == null) {
            Box bounds = map().extent();
            x = bounds.x() + bounds.width() / 2;
            y = bounds.y() + bounds.height() / 2;
        }
        if (fade.goal() == 1 && fade.seconds() > 0) {
            fadeIn(fade.seconds());
        }
        jump();
        others().stream().filter(other -> other.target != null).forEach(Camera::jump);
    }

    /** What a frame shows that is a share of the way from the tick before the last to the last. */
    @Internal
    public CameraInterpolator frame(double share) {
        double clock = clock() - (1 - share) * world.dt();
        interpolator.show(x, y, world.tick(), share, clock);
        interpolator.zoom = zoom.at(clock);
        interpolator.fade = fade.at(clock);
        return interpolator;
    }

    /** The main camera takes the others along. */
    private List<Camera> others() {
        return isMain() ? screen().others() : List.of();
    }

    private ScreenLayout screen() {
        return Simulation.of(world).screen;
    }

    /** Goes to where it belongs, with no glide. */
    @Internal
    public void jump() {
        lastMap = isMain() ? "" : map().path();
        room.cut(targetHere());
        move(1);
        interpolator.jumpTo(x, y, world.tick());
    }

    private @Nullable Entity targetHere() {
        return target != null && map().plane.holds(EntityState.of(target)) ? target : null;
    }

    private void move(double share) {
        double scale = zoom();
        Box bounds = room.bounds(map().extent());
        double goalX = x;
        double goalY = y;
        if (target != null && map().plane.holds(EntityState.of(target))) {
            // A whole number of pixels from the target's corner, so that both round alike and it does not jitter.
            double toMiddleX = geometry().screenX(target.width(), target.height())
                    - geometry().screenX(0, 0);
            double toMiddleY = geometry().screenY(target.width(), target.height())
                    - geometry().screenY(0, 0);
            goalX = geometry().screenX(target.x(), target.y()) + Math.floor((toMiddleX / 2 + offsetX) * scale) / scale;
            goalY = geometry().screenY(target.x(), target.y()) + Math.floor((toMiddleY / 2 + offsetY) * scale) / scale;
        }
        x = room.slideX(approach(x, goalX, share, bounds.x(), bounds.width(), width() / scale));
        y = room.slideY(approach(y, goalY, share, bounds.y(), bounds.height(), height() / scale));
    }

    private double approach(double from, double goal, double share, double mapStart, double mapSize, double viewSize) {
        double next = share == 1 || Math.abs(goal - from) < 0.01 ? goal : from + (goal - from) * share;
        if (!Double.isFinite(next) || (bounded && mapSize <= viewSize)) {
            return mapStart + mapSize / 2;
        }
        return bounded ? Math.max(mapStart + viewSize / 2, Math.min(mapStart + mapSize - viewSize / 2, next)) : next;
    }

    /** Seconds that go on while the world is paused, so that a fade can end there. */
    private double clock() {
        return world.tick() * world.dt();
    }

    private MapGeometry geometry() {
        return map().tileMap().geometry();
    }
}
