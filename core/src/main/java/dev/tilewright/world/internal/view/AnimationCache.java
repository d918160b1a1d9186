package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.atlas.Atlases;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import dev.tilewright.world.internal.atlas.SpriteAtlas.AtlasAnimation;
import dev.tilewright.world.internal.atlas.Timeline;
import org.jspecify.annotations.Nullable;

/** What one sprite has last looked up. Each answer is checked against its question, so loads and reloads need not tell it. */
final class AnimationCache {
    private String path = "";
    private Atlases.@Nullable AtlasHandle handle;

    private @Nullable SpriteAtlas animated;
    private String name = "";
    private @Nullable AtlasAnimation animation;

    private @Nullable Tile tile;
    private @Nullable Timeline ofTile;

    SpriteAtlas atlas(Atlases atlases, String wanted) {
        if (handle == null || !path.equals(wanted) || handle.atlas().frames().isEmpty()) {
            path = wanted;
            handle = atlases.of(wanted);
        }
        return handle.atlas();
    }

    @Nullable
    AtlasAnimation animation(SpriteAtlas atlas, String wanted) {
        if (animated != atlas || !name.equals(wanted)) {
            animated = atlas;
            name = wanted;
            animation = atlas.animations().get(wanted);
        }
        return animation;
    }

    /** A tile with no animation has one step, and one stays at a frame with no duration. */
    Timeline timeline(Tile wanted) {
        if (ofTile == null || tile != wanted) {
            tile = wanted;
            ofTile = new Timeline(new int[Math.max(1, wanted.animation().size())], step -> {
                int milliseconds = wanted.animation().isEmpty()
                        ? 0
                        : wanted.animation().get(step).milliseconds();
                return milliseconds > 0 ? milliseconds : Integer.MAX_VALUE;
            });
        }
        return ofTile;
    }
}
