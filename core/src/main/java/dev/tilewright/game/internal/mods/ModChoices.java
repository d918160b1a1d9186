package dev.tilewright.game.internal.mods;

import dev.tilewright.files.GameFiles;
import dev.tilewright.files.UserData;
import dev.tilewright.game.internal.save.disk.Disk;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The mods that a player has turned off: one id a line, in a file of the player's own. */
public final class ModChoices {
    private static final String FILE = "mods-off.txt";
    private static final int LARGEST_FILE = 1 << 20;

    private final Path folder;

    /** Those in a folder of user data. */
    public ModChoices(Path folder) {
        this.folder = folder;
    }

    /** A file that cannot be read turns nothing off. */
    public boolean isOn(String id) {
        try {
            return lines().stream().noneMatch(line -> names(line, id));
        } catch (ProblemException e) {
            return true;
        }
    }

    /**
     * Keeps the choice for the next game that starts.
     *
     * @throws ProblemException if the file cannot be read or written
     */
    public void set(String id, boolean on) {
        List<String> lines = new ArrayList<>(lines());
        lines.removeIf(line -> names(line, id));
        if (!on) {
            lines.add(id);
        }
        Path file = folder.resolve(FILE);
        try {
            UserData.write(
                    file, (String.join("\n", lines) + "\n").stripLeading().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new ProblemException(
                    "unwritable-file",
                    Location.of(file.toString()),
                    "the choice of mods cannot be kept: " + Disk.reason(e));
        }
    }

    private List<String> lines() {
        return GameFiles.around(folder)
                .find(FILE)
                .map(file -> file.text(LARGEST_FILE).lines().toList())
                .orElse(List.of());
    }

    private static boolean names(String line, String id) {
        return Mod.key(line.strip()).equals(Mod.key(id.strip()));
    }
}
