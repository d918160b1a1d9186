package dev.tilewright.render.world;

import java.util.ArrayList;
import java.util.List;

/** Draws the object layers of a seamless world's maps, so that those which belong together are y-sorted as one. */
public final class SceneMerger {
    private final List<Scene> owners = new ArrayList<>();
    private final List<SceneLayer> group = new ArrayList<>();

    /** For each scene, its first layer that has not been drawn. */
    private int[] next = new int[0];

    public void draw(List<Scene> scenes) {
        next = next.length < scenes.size() ? new int[scenes.size()] : next;
        for (int i = 0; i < scenes.size(); i++) {
            next[i] = scenes.get(i).start(Scene.DrawTier.ENTITIES);
        }
        for (int i = 0; i < scenes.size(); i++) {
            Scene scene = scenes.get(i);
            while (next[i] < scene.start(Scene.DrawTier.OVERHEAD)) {
                SceneLayer layer = scene.layer(next[i]);
                if (layer.canMerge()) {
                    gather(scenes, i, layer);
                    drawGroup();
                } else {
                    scene.draw(next[i], next[i] + 1);
                    next[i]++;
                }
            }
        }
    }

    /** Finds a layer's partners in the scenes that follow, and draws what lies below them. */
    private void gather(List<Scene> scenes, int first, SceneLayer layer) {
        for (int i = first; i < scenes.size(); i++) {
            Scene scene = scenes.get(i);
            int partner = i == first ? next[i] : partnerOf(layer, scene, next[i]);
            if (partner >= 0) {
                scene.draw(next[i], partner);
                next[i] = partner + 1;
                owners.add(scene);
                group.add(scene.layer(partner));
            }
        }
    }

    /** The layer of the same name; or else, for the one that a map spawns on, the one that the other map spawns on. */
    private static int partnerOf(SceneLayer layer, Scene scene, int from) {
        int found = -1;
        for (int i = from; i < scene.start(Scene.DrawTier.OVERHEAD); i++) {
            SceneLayer other = scene.layer(i);
            if (other.canMerge() && other.name().equals(layer.name())) {
                return i;
            } else if (other.canMerge() && other.hasActors && layer.hasActors) {
                found = i;
            }
        }
        return found;
    }

    private void drawGroup() {
        for (int i = 0; i < group.size(); i++) {
            group.get(i).begin();
        }
        while (drawBackmost()) {}
        for (int i = 0; i < group.size(); i++) {
            owners.get(i).lendToCanvas();
            group.get(i).end();
        }
        owners.clear();
        group.clear();
    }

    /** Draws from the layer that is furthest back until it has caught up with another. Returns false once all are done. */
    private boolean drawBackmost() {
        int backmost = -1;
        long least = EntityLayerRenderer.DONE;
        long second = EntityLayerRenderer.DONE;
        for (int i = 0; i < group.size(); i++) {
            long rank = group.get(i).entities.nextRank();
            second = Math.min(second, Math.max(least, rank));
            backmost = rank < least ? i : backmost;
            least = Math.min(least, rank);
        }
        if (backmost >= 0) {
            owners.get(backmost).lendToCanvas();
            group.get(backmost).drawUpTo(second);
        }
        return backmost >= 0;
    }
}
