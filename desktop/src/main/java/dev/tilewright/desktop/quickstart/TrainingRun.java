package dev.tilewright.desktop.quickstart;

import dev.tilewright.desktop.Main;
import dev.tilewright.desktop.command.Commands;
import dev.tilewright.desktop.command.Invocation;
import dev.tilewright.desktop.command.Terminal;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.desktop.launch.Host;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.Settings;
import dev.tilewright.gdx.GameScreen;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.workshop.Workshop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Does what the commands do, so that {@link QuickStart} learns which classes and lambdas they use. */
final class TrainingRun {
    /** Loaded whole, for the window where there is no display now, and for what the rehearsed game does not use. */
    private static final List<String> PACKAGES = List.of(
            "dev/tilewright/",
            "com/badlogic/gdx/backends/lwjgl3/",
            "com/badlogic/gdx/controllers/",
            "org/objectweb/asm/");

    /** Has most kinds of instruction, so that the compiler's lambdas are linked. */
    private static final String HOT_LOOP = """
            local Point = {}
            Point.__index = Point
            function Point.__add(a, b) return setmetatable({ x = math.max(a.x, b.x) }, Point) end
            function Point:count(...) return select("#", ...) + select(1, ...) end
            local sum, names = setmetatable({ x = 0 }, Point), {}
            for i = 1, 2e4 do
              sum, names[i % 9] = sum + sum, ("%d"):format(i) .. type(i)
              for _, x in ipairs({ 1, 2 }) do sum.x = math.floor(math.sqrt(x)) + sum:count(x) end
              for key in pairs(names) do assert(key < i + 1 and #names[key] > 0 and pcall(tostring, key)) end
              local list = { table.unpack({ i, 2, 3, 4, 5 }) }
              list[#list + 1], list[1], list.next = ("ab"):sub(2):byte(), -i, nil
              table.insert(list, rawget(getmetatable(sum), "x") == sum or math.abs(math.min(i, 2)))
            end
            """;

    private TrainingRun() {}

    /** Plays the sample game in the given folder or, where that has none, a new game. */
    public static void main(String[] arguments) throws IOException {
        Host.current().prepare();
        Terminal terminal =
                new Terminal(System.out, System.err, Path.of("").toAbsolutePath(), Invocation.engine(Main.class));
        Path game = Path.of(arguments[0]);
        if (!Files.exists(game.resolve(Settings.FILE))) {
            game = terminal.resolve(Path.of("game"));
            Commands.run(terminal, "new", game.toString());
        }
        String folder = game.toString();
        Commands.run(terminal, "--help");
        Commands.run(terminal, "check", folder, "--no-mods");
        Commands.run(terminal, "simulate", folder, "--no-mods", "--ticks", "1");
        Commands.run(terminal, "simulate", folder, "--no-mods", "--ticks", "120", "--json");
        Files.writeString(Path.of("loop.lua"), HOT_LOOP);
        Commands.run(terminal, "lua", "loop.lua");
        Game played = Game.in(game).modsFolder(null).start();
        for (Path jar : played.classes().classPath()) {
            loadAll(jar);
        }
        Shell shell = new Shell(new Play(played));
        shell.setTitleScreen(false);
        shell.add(new Workshop(shell));
        try {
            HiddenWindow.run(64, 64, () -> {
                GameScreen screen = new GameScreen(shell);
                screen.show();
                screen.render(0);
                screen.dispose();
            });
        } finally {
            // It comes last, since it ends the process.
            Main.main(new String[] {"--version"});
        }
    }

    private static void loadAll(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && PACKAGES.stream().anyMatch(name::startsWith))
                    .forEach(TrainingRun::load);
        }
    }

    private static void load(String entry) {
        try {
            String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
            Class.forName(name, false, TrainingRun.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            // It needs a library that the engine does without.
        }
    }
}
