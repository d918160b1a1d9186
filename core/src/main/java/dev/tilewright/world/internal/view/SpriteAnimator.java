package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import dev.tilewright.world.internal.atlas.SpriteAtlas.AtlasAnimation;
import dev.tilewright.world.internal.atlas.Timeline;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which picture a sprite shows. The frame is worked out from the entity's time, so animating costs a tick nothing. */
public final class SpriteAnimator {
    /** Keeps a frame from starting a tick late because of rounding. */
    private static final double SLACK = 1e-9;

    private final transient EntityState owner;

    /** Empty while it shows tiles. */
    @Saved("sheet")
    private String sheet = "";

    /** Whether the sheet is the path of an atlas. */
    @Saved("isAtlas")
    private boolean isAtlas;

    @Saved("atlasLayer")
    private String atlasLayer = "";

    @Saved("parts")
    private List<SpritePart> parts = List.of();

    /** Counts the animations that were started, by which a listener knows one that has begun anew. */
    @Saved("starts")
    private int starts;

    /** 0 for the whole picture. */
    @Saved("frameWidth")
    private int frameWidth;

    @Saved("frameHeight")
    private int frameHeight;

    /** The frame that was set, or -1 while it shows the entity's own tile or an animation. */
    @Saved("still")
    private int still = -1;

    @Saved("clips")
    private Map<String, Clip> clips = Map.of();

    @Saved("playing")
    private String playing = "";

    @Saved("loops")
    private boolean loops = true;

    @Saved("speed")
    private double speed = 1;

    /** The seconds of the animation that had been played at the entity's time {@link #since}. */
    @Saved("played")
    private double played;

    @Saved("since")
    private double since;

    // What the name that is playing stands for. After a load it is looked up again.

    @InSnapshots
    private String resolved = "";

    @InSnapshots(followed = false)
    private @Nullable Clip clip;

    @InSnapshots
    private @Nullable Tile animatedTile;

    // A frame lasts several ticks, during which thousands of sprites need not each go and read their clip.

    @InSnapshots
    private double fps;

    @InSnapshots
    private long knownStep = -1;

    @InSnapshots
    private int knownFrame;

    private @Nullable AnimationCache cache;

    public SpriteAnimator(Entity entity) {
        owner = EntityState.of(entity);
    }

    public String sheet() {
        return sheet;
    }

    public int frameWidth() {
        return frameWidth;
    }

    public int frameHeight() {
        return frameHeight;
    }

    public String playing() {
        return playing;
    }

    public double speed() {
        return speed;
    }

    public boolean loops() {
        return loops;
    }

    public int starts() {
        return starts;
    }

    public String atlasLayer() {
        return atlasLayer;
    }

    public List<SpritePart> parts() {
        return parts;
    }

    public void setParts(List<SpritePart> parts) {
        this.parts = parts;
    }

    /** Whether it is no more than a tile or one whole frame of a sheet: with no atlas and no parts. */
    public boolean isPlain() {
        return !isAtlas && parts.isEmpty();
    }

    public @Nullable SpriteAtlas atlas() {
        return isAtlas ? cache().atlas(owner.simulation.atlases, sheet) : null;
    }

    public @Nullable AtlasFrame atlasFrame() {
        SpriteAtlas atlas = atlas();
        return atlas == null ? null : atlas.frame(frame());
    }

    public void setAtlas(String path, String layer) {
        Simulation simulation = owner.simulation();
        simulation.costs.work(path.equals(sheet) ? 0 : CostMeter.FILE_SEARCH / 10);
        SpriteAtlas atlas = simulation.atlases.require(path).atlas();
        atlas.checkLayer(layer);
        sheet = path;
        isAtlas = true;
        atlasLayer = layer;
        frameWidth = 0;
        frameHeight = 0;
        still = atlas.frame(still) == null ? -1 : still;
        if (!clips.containsKey(playing) && !atlas.animations().containsKey(playing)) {
            playing = "";
        }
        lookUp();
    }

    /** Makes a clip of an animation of the atlas. */
    public void retime(String name, double fps) {
        AtlasAnimation own = AnimationNames.inAtlas(this, name);
        owner.simulation().costs.work(20L * own.looped().steps());
        define(
                name,
                IntStream.range(0, own.looped().steps())
                        .mapToObj(own.looped()::frame)
                        .toList(),
                fps);
    }

    public void setSheet(String path, int width, int height) {
        owner.simulation().costs.work(path.equals(sheet) ? 0 : CostMeter.FILE_SEARCH / 10);
        if (!path.equals(sheet) && owner.simulation().files.find(path).isEmpty()) {
            throw MissingPicture.at(path);
        }
        sheet = path;
        isAtlas = false;
        atlasLayer = "";
        frameWidth = width;
        frameHeight = height;
        if (!clips.containsKey(playing)) {
            playing = "";
        }
    }

    public void define(String name, List<Integer> frames, double fps) {
        if (name.isEmpty() || frames.isEmpty()) {
            throw new IllegalArgumentException("an animation needs a name and at least one frame");
        }
        frames.forEach(frame -> AnimationNames.checkFrame(this, frame));
        owner.simulation().costs.work(20L * clips.size());
        clips = new TreeMap<>(clips);
        clips.put(name, new Clip(List.copyOf(frames), Options.within("fps", fps, 0.001, 1000)));
        if (name.equals(playing)) {
            resolved = "";
        }
    }

    /** Starts an animation, unless it is under way. */
    public void play(String name, boolean loop) {
        if (!name.equals(playing) || name.isEmpty() || finished()) {
            AnimationNames.stepsOf(this, name);
            starts++;
            playing = name;
            still = -1;
            played = 0;
            since = owner.time();
            // Now, since the entity may travel to a map that lacks the tileset.
            resolve();
        }
        if (loops != loop) {
            loops = loop;
            knownStep = -1;
        }
    }

    public void show(int frame) {
        AnimationNames.checkFrame(this, frame);
        still = frame;
        playing = "";
    }

    public void setSpeed(double factor) {
        played = elapsed();
        since = owner.time();
        speed = factor;
    }

    /** The seconds of one round at the speed 1. */
    public double length() {
        resolve();
        if (clip != null) {
            return clip.frames.size() / clip.fps;
        }
        Timeline timeline = atlasTimeline();
        if (timeline != null) {
            return timeline.seconds();
        }
        return animatedTile == null ? 0 : TileAnimations.length(animatedTile) / 1000.0;
    }

    /** How many steps a round of the animation has, or 0 if none is playing. */
    public int steps() {
        resolve();
        Timeline timeline = timeline();
        return clip != null ? clip.frames.size() : timeline == null ? 0 : timeline.steps();
    }

    /** How many steps have begun since the animation was started, counting on through its rounds. */
    public long stepsBegun() {
        int steps = steps();
        Timeline timeline = timeline();
        long over = timeline != null ? timeline.stepsIn(elapsed() + SLACK) : (long) ((elapsed() + SLACK) * fps);
        return steps == 0 ? 0 : 1 + (loops ? over : Math.min(over, steps - 1));
    }

    /** The step of the round that shows. */
    public int step() {
        return steps() == 0 ? 0 : (int) ((stepsBegun() - 1) % steps());
    }

    public boolean hasJustStarted() {
        return elapsed() == 0;
    }

    /** Whether the animation that is playing is one of the atlas's own. */
    public boolean playsFromAtlas() {
        resolve();
        return atlasTimeline() != null;
    }

    public boolean finished() {
        return !loops && !playing.isEmpty() && elapsed() + SLACK >= length();
    }

    /** Whether it shows the entity's own tile, which is then stretched over the entity's box as in Tiled. */
    public boolean isAsPlaced() {
        return sheet.isEmpty() && playing.isEmpty() && still < 0;
    }

    /** The number of the frame in the sheet, or of the tile in its tileset. */
    public int frame() {
        Tile tile = tile();
        return tile != null ? tile.id() : numberedFrame();
    }

    /** The tile that shows now; null if it is a frame of the sheet, or nothing. */
    public @Nullable Tile tile() {
        resolve();
        Tile own = owner.tile;
        if (animatedTile != null) {
            long milliseconds = (long) ((elapsed() + SLACK) * 1000);
            long last = loops ? Long.MAX_VALUE : Math.max(0, TileAnimations.length(animatedTile) - 1);
            return TileAnimations.frameOf(animatedTile, Math.min(milliseconds, last));
        }
        if (own == null || !sheet.isEmpty()) {
            return null;
        }
        return clip != null || still >= 0
                ? own.tileset().tile(numberedFrame())
                : TileAnimations.frameOf(own, (long) ((elapsed() + SLACK) * 1000));
    }

    /** The number of the frame that was set, or that an animation of numbered frames has come to. */
    public int numberedFrame() {
        if (clip == null) {
            Timeline timeline = atlasTimeline();
            if (timeline == null) {
                return Math.max(0, still);
            }
            long over = timeline.stepsIn(elapsed() + SLACK);
            return timeline.frame((int) (loops ? over % timeline.steps() : Math.min(over, timeline.steps() - 1)));
        }
        long step = (long) ((elapsed() + SLACK) * fps);
        if (step != knownStep) {
            int count = clip.frames.size();
            knownFrame = clip.frames.get((int) (loops ? step % count : Math.min(step, count - 1)));
            knownStep = step;
        }
        return knownFrame;
    }

    /** Looks its animation up again in tilesets that have been edited. The function finds a tile's latest version. */
    public void retile(UnaryOperator<Tile> latest) {
        if (animatedTile != null) {
            Tile named = AnimationNames.tile(this, resolved);
            animatedTile = latest.apply(named != null ? named : animatedTile);
        }
    }

    private double elapsed() {
        return played + (owner.time() - since) * speed;
    }

    private void resolve() {
        if (!resolved.equals(playing)) {
            lookUp();
        }
    }

    private void lookUp() {
        resolved = playing;
        clip = clips.get(playing);
        fps = clip == null ? 0 : clip.fps;
        knownStep = -1;
        animatedTile = clip == null && !isAtlas ? AnimationNames.tile(this, playing) : null;
    }

    private @Nullable Timeline atlasTimeline() {
        SpriteAtlas atlas = clip == null ? atlas() : null;
        AtlasAnimation animation = atlas == null ? null : cache().animation(atlas, playing);
        return animation == null ? null : loops ? animation.looped() : animation.once();
    }

    private @Nullable Timeline timeline() {
        return animatedTile != null ? cache().timeline(animatedTile) : atlasTimeline();
    }

    private AnimationCache cache() {
        if (cache == null) {
            cache = new AnimationCache();
        }
        return cache;
    }

    EntityState owner() {
        return owner;
    }

    Map<String, Clip> clips() {
        return clips;
    }

    record Clip(List<Integer> frames, double fps) {}
}
