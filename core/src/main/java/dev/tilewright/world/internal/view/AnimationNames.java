package dev.tilewright.world.internal.view;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.atlas.SliceKey;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import dev.tilewright.world.internal.atlas.SpriteAtlas.AtlasAnimation;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a script names of a sprite, among its clips, its atlas and the map's tiles, and says why it is not there. */
public final class AnimationNames {
    private AnimationNames() {}

    /** Refuses a step that an animation never comes to. */
    public static void checkStep(SpriteAnimator reel, String name, int step) {
        Options.within("the step of " + Wording.quote(name), step, 0, stepsOf(reel, name) - 1);
    }

    /** Where a slice is in the frame that shows. Refuses a name that the atlas lacks. */
    public static @Nullable SliceKey slice(SpriteAnimator reel, String name) {
        SpriteAtlas atlas = reel.atlas();
        if (atlas == null || !atlas.slices().containsKey(name)) {
            throw new IllegalArgumentException("the sprite has no slice " + Wording.quote(name)
                    + (atlas == null
                            ? "; slices come with an atlas"
                            : Wording.didYouMean(name, atlas.slices().keySet())));
        }
        return atlas.slice(name, reel.frame());
    }

    /** The most steps that an animation has. Refuses a name that is none. */
    static int stepsOf(SpriteAnimator reel, String name) {
        SpriteAnimator.Clip own = reel.clips().get(name);
        if (own != null) {
            return own.frames().size();
        } else if (reel.atlas() != null) {
            AtlasAnimation animation = inAtlas(reel, name);
            return Math.max(animation.looped().steps(), animation.once().steps());
        }
        Tile tile = tile(reel, name);
        if (tile == null) {
            throw unknown(reel, name);
        }
        return Math.max(1, tile.animation().size());
    }

    static AtlasAnimation inAtlas(SpriteAnimator reel, String name) {
        SpriteAtlas atlas = reel.atlas();
        if (atlas == null) {
            throw new IllegalStateException(reel.owner().api + " has no atlas, so an animation needs a list of frames");
        }
        AtlasAnimation animation = atlas.animations().get(name);
        if (animation == null) {
            throw unknown(reel, name);
        }
        return animation;
    }

    static @Nullable Tile tile(SpriteAnimator reel, String name) {
        EntityState owner = reel.owner();
        return owner.simulation.tileNames.find(name, owner.api.type(), owner.tile, owner.map.tileMap());
    }

    static void checkFrame(SpriteAnimator reel, int frame) {
        Tile own = reel.owner().tile;
        SpriteAtlas atlas = reel.atlas();
        if (reel.sheet().isEmpty() && own == null) {
            throw new IllegalStateException(
                    reel.owner().api + " has no tile, so its sprite needs a sheet before it has frames");
        } else if (atlas != null && atlas.frame(frame) == null) {
            throw new IllegalArgumentException("there is no frame " + frame + " in " + Wording.quote(reel.sheet())
                    + ", which has " + atlas.frames().size() + "; they count from 0");
        } else if (frame < 0
                || (reel.sheet().isEmpty() && own != null && own.tileset().tile(frame) == null)) {
            throw new IllegalArgumentException(
                    "there is no frame " + frame + "; they count from 0, as tiles do in Tiled");
        }
    }

    private static IllegalArgumentException unknown(SpriteAnimator reel, String name) {
        EntityState owner = reel.owner();
        SpriteAtlas atlas = reel.atlas();
        List<String> names = new ArrayList<>(reel.clips().keySet());
        names.addAll(
                atlas != null
                        ? atlas.animations().keySet()
                        : owner.simulation.tileNames.all(
                                owner.tile, owner.api.world().tileMap()));
        owner.simulation.costs.work(atlas == null ? 0 : 200L * names.size());
        return new IllegalArgumentException("there is no animation " + Wording.quote(name) + " of this sprite or in "
                + (atlas != null ? Wording.quote(reel.sheet()) : "the map's tilesets")
                + Wording.didYouMean(name, names));
    }
}
