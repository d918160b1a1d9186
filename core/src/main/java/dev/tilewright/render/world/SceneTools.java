package dev.tilewright.render.world;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.effect.EffectPainter;
import dev.tilewright.render.effect.Uniforms;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.view.Canvas;
import java.util.Map;
import java.util.function.Consumer;

/**
 * What the scenes of one renderer share.
 *
 * @param afterLayers what a host application draws after the layers of these names
 */
public record SceneTools(
        Simulation simulation,
        RenderContext context,
        BatchCanvas canvas,
        EffectPainter effects,
        Uniforms uniforms,
        Map<String, Consumer<Canvas>> afterLayers) {
    public boolean pixelArt() {
        return !context.isSmooth();
    }

    /** Makes an entity's {@code draw} or {@code hud} callback. One in Java can reach OpenGL. */
    public void call(EntityState entity, Hook hook, Canvas canvas) {
        if (entity.api.getClass() != Entity.class) {
            context.batch().beforeUnknownCode();
        }
        simulation.draw(entity, hook, canvas);
        this.canvas.resetState();
    }

    /** Makes that callback of each system. */
    public void callSystems(Hook hook, Canvas canvas) {
        MapInstance systems = simulation.systems.map();
        for (int i = 0; systems != null && i < systems.members.lively().size(); i++) {
            if (systems.members.lively().get(i).handles(hook)) {
                call(systems.members.lively().get(i), hook, canvas);
            }
        }
    }
}
