package dev.tilewright.files;

import dev.tilewright.Internal;
import dev.tilewright.files.internal.TempFile;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Where a player's own files go: settings, saves and the log. */
@Internal
public final class UserData {
    private static final int LONGEST_NAME = 60;

    private UserData() {}

    /** The folder of the game with this title, which may not exist yet. {@code TILEWRIGHT_DATA} names another. */
    public static Path folder(String title) {
        return folder(title, System.getProperty("os.name"), System.getProperty("user.home"), name -> System.getenv()
                .getOrDefault(name, ""));
    }

    static Path folder(String title, String system, String home, UnaryOperator<String> variables) {
        String chosen = variables.apply("TILEWRIGHT_DATA");
        if (!chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String kind = system.toLowerCase(Locale.ROOT);
        Path base;
        if (kind.startsWith("mac")) {
            base = Path.of(home, "Library", "Application Support");
        } else {
            boolean windows = kind.startsWith("windows");
            String named = variables.apply(windows ? "APPDATA" : "XDG_DATA_HOME");
            base = named.isEmpty() ? Path.of(home, windows ? "AppData/Roaming" : ".local/share") : Path.of(named);
        }
        return base.resolve("tilewright").resolve(folderName(title));
    }

    /** ASCII alone, so that the folder is the same one in every locale; a number stands for the letters left out. */
    private static String folderName(String title) {
        String bare = Normalizer.normalize(title, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String name =
                bare.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        boolean faithful = name.length() <= LONGEST_NAME
                && !name.matches("|con|prn|aux|nul|(com|lpt)\\d")
                && bare.codePoints().noneMatch(c -> c > 127 && Character.isLetterOrDigit(c));
        return faithful
                ? name
                : name.substring(0, Math.min(name.length(), LONGEST_NAME)) + "_" + Integer.toHexString(bare.hashCode());
    }

    /** Replaces a file whole or not at all, whenever the process is killed. Its folder is made if need be, and it keeps its permissions and the links that lead to it. */
    public static void write(Path named, byte[] bytes) throws IOException {
        try (TempFile temp = TempFile.of(named, bytes)) {
            temp.commit();
        }
    }
}
