package dev.tilewright.desktop.command;

import dev.tilewright.check.Check;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.passes.NamedFiles;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.render.effect.ShaderLibrary;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.List;
import org.lwjgl.system.Platform;

/** Has the graphics driver compile a game's shaders, where a hidden window can be opened. */
final class ShaderCheck implements Check {
    @Override
    public void run(Inspection inspection) {
        Game game = inspection.game();
        // On macOS a window needs a JVM that was started for it.
        boolean hasDisplay = Platform.get() == Platform.WINDOWS
                || (Platform.get() == Platform.LINUX
                        && !System.getenv().getOrDefault("DISPLAY", "").isEmpty());
        List<GameFile> shaders = hasDisplay
                ? NamedFiles.shaders(inspection).stream()
                        .filter(file -> isUnblamed(file, game))
                        .toList()
                : List.of();
        if (shaders.isEmpty()) {
            return;
        }
        try {
            HiddenWindow.run(1, 1, () -> {
                ShaderLibrary library = new ShaderLibrary(
                        Simulation.of(game.world()), game.settings().rendering().modShaders());
                shaders.forEach(file -> library.check(file.path()));
                library.dispose();
            });
        } catch (HiddenWindow.NoOpenGl e) {
            // What shows without a driver has been found.
        }
    }

    private static boolean isUnblamed(GameFile file, Game game) {
        return game.problems().all().stream()
                .noneMatch(problem -> problem.location().file().equals(file.name()));
    }
}
