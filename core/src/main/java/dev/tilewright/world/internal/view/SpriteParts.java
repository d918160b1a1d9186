package dev.tilewright.world.internal.view;

import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import dev.tilewright.world.internal.atlas.SpriteAtlas.AtlasAnimation;
import dev.tilewright.world.internal.atlas.Timeline;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.ArrayList;
import java.util.List;

/** Changes a sprite's list of parts, and says which frame each shows. */
public final class SpriteParts {
    private static final int MOST = 64;
    private static final int BYTES_OF_A_PART = 100;

    private SpriteParts() {}

    /** The list with a part in the place of the one of its name, or at its end. */
    public static List<SpritePart> with(SpriteAnimator animator, SpritePart part, Simulation simulation) {
        List<SpritePart> parts = new ArrayList<>(animator.parts());
        int place = parts.stream().map(SpritePart::name).toList().indexOf(part.name());
        if (place < 0 && parts.size() == MOST) {
            throw new IllegalArgumentException("a sprite may have at most " + MOST + " parts");
        }
        boolean known = place >= 0 && parts.get(place).path().equals(part.path());
        simulation.costs.work(20L * parts.size() + (known ? 0 : CostMeter.FILE_SEARCH / 10));
        simulation.costs.memory(place < 0 ? BYTES_OF_A_PART : 0);
        if (part.isAtlas()) {
            simulation.atlases.require(part.path()).atlas().checkLayer(part.layer());
        } else if (!known && simulation.files.find(part.path()).isEmpty()) {
            throw MissingPicture.at(part.path());
        }
        if (!part.slice().isEmpty()) {
            AnimationNames.slice(animator, part.slice());
        }
        if (place < 0) {
            parts.add(part);
        } else {
            parts.set(place, part);
        }
        return List.copyOf(parts);
    }

    /** The frame of a part's atlas that goes with what a sprite shows, or -1 if it has none. */
    public static int frameIn(SpriteAtlas part, SpriteAnimator animator) {
        SpriteAtlas own = animator.atlas();
        int number = animator.frame();
        // Sheets that were drawn over each other go by number, even where a script has named the animation.
        if (own != null && own.frames().size() == part.frames().size() && !animator.playsFromAtlas()) {
            return number;
        }
        AtlasAnimation same = part.animations().get(animator.playing());
        if (same != null) {
            Timeline steps = animator.loops() ? same.looped() : same.once();
            return steps.frame(animator.step() % steps.steps());
        } else if (part.frames().size() == 1) {
            return 0;
        } else if (own == null || own.frames().size() == part.frames().size()) {
            return number;
        }
        AtlasFrame frame = own.frame(number);
        AtlasAnimation named = frame == null ? null : part.animations().get(frame.name());
        return named == null ? -1 : named.looped().frame(0);
    }
}
