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
    public static void checkStep(SpriteAnimator animator, String name, int step) {
        Options.within("the step of " + Wording.quote(name), step, 0, stepsOf(animator, name) - 1);
    }

    /** Where a slice is in the frame that shows. Refuses a name that the atlas lacks. */
    public static @Nullable SliceKey slice(SpriteAnimator animator, String name) {
        SpriteAtlas atlas = animator.atlas();
        if (atlas == null || !atlas.slices().containsKey(name)) {
            throw new IllegalArgumentException("the sprite has no slice " + Wording.quote(name)
                    + (atlas == null
                            ? "; slices come with an atlas"
                            : Wording.didYouMean(name, atlas.slices().keySet())));
        }
        return atlas.slice(name, animator.frame());
    }

    /** The most steps that an animation has. Refuses a name that is none. */
    static int stepsOf(SpriteAnimator animator, String name) {
        SpriteAnimator.Clip own = animator.clips().get(name);
        if (own != null) {
            return own.frames().size();
        } else if (animator.atlas() != null) {
            AtlasAnimation animation = inAtlas(animator, name);
            return Math.max(animation.looped().steps(), animation.once().steps());
        }
        Tile tile = tile(animator, name);
        if (tile == null) {
            throw unknown(animator, name);
        }
        return Math.max(1, tile.animation().size());
    }

    static AtlasAnimation inAtlas(SpriteAnimator animator, String name) {
        SpriteAtlas atlas = animator.atlas();
        if (atlas == null) {
            throw new IllegalStateException(
                    animator.owner().api + " has no atlas, so an animation needs a list of frames");
        }
        AtlasAnimation animation = atlas.animations().get(name);
        if (animation == null) {
            throw unknown(animator, name);
        }
        return animation;
    }

    static @Nullable Tile tile(SpriteAnimator animator, String name) {
        EntityState owner = animator.owner();
        return owner.simulation.tileNames.find(name, owner.api.type(), owner.tile, owner.map.tileMap());
    }

    static void checkFrame(SpriteAnimator animator, int frame) {
        Tile own = animator.owner().tile;
        SpriteAtlas atlas = animator.atlas();
        if (animator.sheet().isEmpty() && own == null) {
            throw new IllegalStateException(
                    animator.owner().api + " has no tile, so its sprite needs a sheet before it has frames");
        } else if (atlas != null && atlas.frame(frame) == null) {
            throw new IllegalArgumentException("there is no frame " + frame + " in " + Wording.quote(animator.sheet())
                    + ", which has " + atlas.frames().size() + "; they count from 0");
        } else if (frame < 0
                || (animator.sheet().isEmpty() && own != null && own.tileset().tile(frame) == null)) {
            throw new IllegalArgumentException(
                    "there is no frame " + frame + "; they count from 0, as tiles do in Tiled");
        }
    }

    private static IllegalArgumentException unknown(SpriteAnimator animator, String name) {
        EntityState owner = animator.owner();
        SpriteAtlas atlas = animator.atlas();
        List<String> names = new ArrayList<>(animator.clips().keySet());
        names.addAll(
                atlas != null
                        ? atlas.animations().keySet()
                        : owner.simulation.tileNames.all(
                                owner.tile, owner.api.world().tileMap()));
        owner.simulation.costs.work(atlas == null ? 0 : 200L * names.size());
        return new IllegalArgumentException("there is no animation " + Wording.quote(name) + " of this sprite or in "
                + (atlas != null ? Wording.quote(animator.sheet()) : "the map's tilesets")
                + Wording.didYouMean(name, names));
    }
}
