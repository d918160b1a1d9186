package dev.tilewright.render.view;

import dev.tilewright.problem.Problems;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.LightMap;
import dev.tilewright.render.light.AmbientBlend;
import dev.tilewright.render.light.LightRenderer;
import dev.tilewright.render.world.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a view's light map. Where the ambient is white, lights could add nothing, and it costs nothing. */
public final class LightPass implements Pass {
    private final RenderContext context;
    private final Problems problems;
    private final LightMap map = new LightMap();
    private final AmbientBlend ambient = new AmbientBlend();
    private @Nullable LightRenderer lights;

    public LightPass(RenderContext context, Problems problems) {
        this.context = context;
        this.problems = problems;
    }

    @Override
    public void draw(View view) {
        List<Scene> scenes = view.scenes();
        double scale = view.scale();
        double width = view.viewport().width() / scale;
        double height = view.viewport().height() / scale;
        ambient.begin(view.own().lights());
        for (int i = 0; i < scenes.size(); i++) {
            ambient.add(scenes.get(i).lights(), view.left(), view.top(), view.left() + width, view.top() + height);
        }
        view.ambient = ambient.darkest();
        view.light = view.ambient == Colors.WHITE ? null : map;
        if (view.light == null) {
            return;
        }
        if (lights == null) {
            lights = new LightRenderer(context, problems);
        }
        for (int i = 0; i < scenes.size(); i++) {
            lights.add(scenes.get(i).lights());
        }
        lights.draw(map, ambient, view.left(), view.top(), width, height, scale);
    }

    @Override
    public void dispose() {
        if (lights != null) {
            lights.dispose();
        }
    }
}
