package dev.tilewright.render.world;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.world.internal.atlas.AtlasFrame;
import dev.tilewright.world.internal.atlas.SliceKey;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.SpriteAnimator;
import dev.tilewright.world.internal.view.SpritePart;
import dev.tilewright.world.internal.view.SpriteParts;
import dev.tilewright.world.view.Sprite;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Poses the frames of atlases, which may be trimmed and turned, and the parts of sprites. */
final class AtlasPoser {
    private final Set<String> faulty = new HashSet<>();

    /** From the pixels of a sprite's whole frame to the screen. */
    private final QuadTransform space = new QuadTransform();

    private final QuadTransform whole = new QuadTransform();

    PictureCache pictures;

    AtlasPoser(PictureCache pictures) {
        this.pictures = pictures;
    }

    /** Completes a pose whose place is that of the sprite's whole frame. */
    void complete(Sprite sprite, SpritePose pose) {
        SpriteAnimator animator = sprite.animator();
        SpriteAtlas atlas = animator.atlas();
        int number = animator.frame();
        AtlasFrame frame = atlas == null ? null : atlas.frame(number);
        int width = frame != null ? frame.width() : pose.imageWidth;
        int height = frame != null ? frame.height() : pose.imageHeight;
        space.set(0, 0, 1.0 / Math.max(1, width), 1.0 / Math.max(1, height)).within(pose.at);
        if (frame != null) {
            show(animator.sheet(), animator.atlasLayer(), number, frame, pose);
        }
        List<SpritePart> parts = animator.parts();
        for (int i = 0; pose.image != null && i < parts.size(); i++) {
            SpritePart part = parts.get(i);
            SliceKey slice = atlas == null ? null : atlas.slice(part.slice(), number);
            if (slice != null || part.slice().isEmpty()) {
                double x = part.offsetX()
                        + (slice != null ? slice.pivotX() : frame != null ? frame.originX() : width / 2.0);
                double y = part.offsetY() + (slice != null ? slice.pivotY() : frame != null ? frame.originY() : height);
                SpritePose piece = pose.nextPart();
                piece.behind = part.behind();
                piece.color = Colors.multiply(pose.color, part.tint().argb());
                if (part.isAtlas()) {
                    poseAtlasPart(part, animator, x, y, piece);
                } else {
                    poseSheetPart(part, number, width, height, x, y, piece);
                }
            }
        }
    }

    /** Gives a pose the picture of a frame, and narrows its place from the whole frame to what is left after trimming. */
    void show(String path, String layer, int number, AtlasFrame frame, SpritePose pose) {
        pose.image = imageOf(path, layer, number, frame);
        if (pose.image == null) {
            return;
        }
        pose.imageX = frame.region().x();
        pose.imageY = frame.region().y();
        pose.imageWidth = frame.storedWidth();
        pose.imageHeight = frame.storedHeight();
        whole.set(0, 0, 1.0 / Math.max(1, frame.width()), 1.0 / Math.max(1, frame.height()))
                .within(pose.at);
        int left = frame.left();
        int top = frame.top();
        int width = frame.region().width();
        int height = frame.region().height();
        switch (frame.turns()) {
            case 0 -> pose.at.set(left, top, width, height);
            case 1 -> pose.at.set(left, top + height, 0, -height, width, 0);
            case 2 -> pose.at.set(left + width, top + height, -width, -height);
            default -> pose.at.set(left + width, top, 0, height, -width, 0);
        }
        pose.at.within(whole);
    }

    private void poseAtlasPart(SpritePart part, SpriteAnimator animator, double x, double y, SpritePose piece) {
        SpriteAtlas atlas = pictures.simulation().atlases.of(part.path()).atlas();
        int number = SpriteParts.frameIn(atlas, animator);
        AtlasFrame frame = atlas.frame(number);
        if (frame != null) {
            // A part that has the slice too is held by it.
            SliceKey grip = atlas.slice(part.slice(), number);
            piece.at
                    .set(
                            x - (grip != null ? grip.pivotX() : frame.originX()),
                            y - (grip != null ? grip.pivotY() : frame.originY()),
                            frame.width(),
                            frame.height())
                    .within(space);
            show(part.path(), part.layer(), number, frame, piece);
        }
    }

    private void poseSheetPart(
            SpritePart part, int number, int ownWidth, int ownHeight, double x, double y, SpritePose piece) {
        Image sheet = pictures.find(part.path());
        if (sheet == null) {
            return;
        }
        boolean cut = part.frameWidth() > 0 || part.slice().isEmpty();
        int width = Math.min(sheet.width(), part.frameWidth() > 0 ? part.frameWidth() : cut ? ownWidth : sheet.width());
        int height = Math.min(
                sheet.height(), part.frameHeight() > 0 ? part.frameHeight() : cut ? ownHeight : sheet.height());
        boolean single = width == sheet.width() && height == sheet.height();
        if (width > 0 && height > 0 && piece.show(sheet, width, height, single ? 0 : number)) {
            piece.at.set(x - width / 2.0, y - height, width, height).within(space);
        }
    }

    private @Nullable Image imageOf(String path, String layer, int number, AtlasFrame frame) {
        if (frame.page().isEmpty()) {
            List<Image> frames = pictures.frames(path, layer);
            return number < frames.size() ? frames.get(number) : null;
        }
        Image page = pictures.find(frame.page());
        boolean fits = page != null && frame.fits(page.width(), page.height());
        if (!fits && faulty.add(path)) {
            Simulation simulation = pictures.simulation();
            Location location =
                    simulation.files.find(path).map(file -> file.at(0)).orElse(Location.of(path));
            if (page != null) {
                simulation.problems.error("bad-atlas", location, frame.misfit(page.width(), page.height()));
            } else if (simulation.files.find(frame.page()).isEmpty()) {
                simulation.problems.error(
                        "missing-file",
                        location,
                        "the atlas's page " + Wording.quote(frame.page()) + " is not in the game's folder");
            }
        }
        return fits ? page : null;
    }
}
