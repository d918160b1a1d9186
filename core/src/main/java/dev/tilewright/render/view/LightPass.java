package dev.tilewright.render.view;

import dev.tilewright.problem.Problems;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.LightMap;
import dev.tilewright.render.light.LightRenderer;
import dev.tilewright.render.world.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a view's light map. Where the ambient is white, lights could add nothing, and it costs nothing. */
public final class LightPass implements Pass {
    private final RenderContext context;
    private final Problems problems;
    private final LightMap map = new LightMap();
    private @Nullable LightRenderer lights;

    public LightPass(RenderContext context, Problems problems) {
        this.context = context;
        this.problems = problems;
    }

    @Override
    public void draw(View view) {
        List<Scene> scenes = view.scenes();
        view.light = null;
        for (int i = 0; i < scenes.size(); i++) {
            view.light = scenes.get(i).lights().ambient() == Colors.WHITE ? view.light : map;
        }
        if (view.light == null) {
            return;
        }
        if (lights == null) {
            lights = new LightRenderer(context, problems);
        }
        for (int i = 0; i < scenes.size(); i++) {
            lights.add(scenes.get(i).lights());
        }
        double scale = view.scale();
        lights.draw(
                map,
                view.left(),
                view.top(),
                view.viewport().width() / scale,
                view.viewport().height() / scale,
                scale);
    }

    @Override
    public void dispose() {
        if (lights != null) {
            lights.dispose();
        }
    }
}
