package dev.tilewright.desktop.command;

import dev.tilewright.files.UserData;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.internal.mods.ModChoices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options about mods, which every command that loads a game has. */
final class ModOption {
    @Option(names = "--mod", paramLabel = "PATH", description = "Also loads the mod in this folder or zip. Repeatable.")
    private List<Path> mods = new ArrayList<>();

    @Option(names = "--no-mods", description = "Leaves out the mods that are installed.")
    private boolean none;

    /** Leaves out the mods that the player has turned off, as tools that must give the same result everywhere do not. */
    static GameSetup asPlayerChose(GameSetup setup) {
        return setup.chooseMods((title, id) -> new ModChoices(UserData.folder(title)).isOn(id));
    }

    GameSetup applyTo(GameSetup setup, Terminal terminal) {
        mods.forEach(mod -> setup.mod(terminal.existing(mod)));
        return none ? setup.modsFolder(null) : setup;
    }
}
