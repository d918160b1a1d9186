package dev.tilewright.check.internal.passes;

import dev.tilewright.Difference;
import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.DrawEffects;
import dev.tilewright.world.internal.view.PictureProperties;
import dev.tilewright.world.internal.view.Shaders;
import dev.tilewright.world.view.Light;

/** Mistakes in lights and shaders, which play finds only once there is a window. Compiling a shader takes a GPU. */
@CheckPass
final class LightsAndShaders implements Check {
    @Override
    public void run(Inspection inspection) {
        Simulation simulation = Simulation.of(inspection.game().world());
        for (GameFile file : NamedFiles.shaders(inspection)) {
            try {
                GlslMistakes.find(file, Shaders.read(file));
            } catch (ProblemException e) {
                simulation.problems.report(e.problem());
            }
        }
        if (!simulation.release.has(Difference.PICTURE_PROPERTIES)) {
            return;
        }
        // Reading a property reports a value that does not fit.
        for (TileMap map : inspection.maps()) {
            new PictureProperties(map.properties(), simulation).color("ambient", map.background());
            map.allLayers().forEach(layer -> {
                read(layer.properties(), simulation);
                new PictureProperties(layer.properties(), simulation).flag("ySort", false);
            });
            map.objects().forEach(object -> read(object.properties(), simulation));
            map.tilesets().forEach(tileset -> tileset.tiles().forEach(tile -> read(tile.properties(), simulation)));
        }
    }

    private static void read(Properties properties, Simulation simulation) {
        if (properties.isEmpty()) {
            return;
        }
        PictureProperties given = new PictureProperties(properties, simulation);
        String shader = DrawEffects.placed(given).shader;
        Property written = given.find("shader");
        // One of the type file is checked with all the others.
        if (written != null && written.value() instanceof String) {
            new FileNames(simulation.files, simulation.problems).check(shader, written.location());
        }
        if (given.has("lightRadius")) {
            new Light().read(given, "light");
        }
    }
}
