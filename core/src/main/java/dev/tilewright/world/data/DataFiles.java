package dev.tilewright.world.data;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.data.JsonValues;
import dev.tilewright.world.internal.data.TableReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON, CSV, TSV and text from a game and its mods. Values are null, Boolean, Double, String, and lists and maps
 * that cannot be changed. A mistake in a file is thrown as {@link ProblemException} with its line, and a path that
 * names no data file as {@link IllegalArgumentException}. Each call reads the file anew.
 */
public final class DataFiles {
    private static final Set<String> EXTENSIONS = Set.of("json", "csv", "tsv", "txt");

    private final GameFiles files;

    /** Reads from these files. A game has one as a service, for its own with its mods' in front. */
    public DataFiles(GameFiles files) {
        this.files = files;
    }

    /** What a file holds, by its extension: the value of JSON, the rows of a table, or text. */
    public @Nullable Object read(String path) {
        return read(path, Map.of());
    }

    /** Reads a table with any of the options {@code key}, {@code text}, {@code decimal}, {@code separator} and {@code header}. */
    public @Nullable Object read(String path, Map<String, ?> options) {
        GameFile file = file(path);
        String text = textOf(file);
        if (extension(path).endsWith("sv")) {
            return new TableReader(file, text, options).result();
        } else if (!options.isEmpty()) {
            throw new IllegalArgumentException("only a .csv or .tsv file is read with options");
        }
        return extension(path).equals("json") ? JsonValues.parse(text, file.name()) : text;
    }

    /** The rows of a CSV or TSV file, each by the names in the header. Empty cells are left out. */
    public List<Map<String, Object>> rows(String path) {
        return rows(path, Map.of());
    }

    /** The rows, read with any of the options but {@code key}. */
    @SuppressWarnings("unchecked")
    public List<Map<String, Object>> rows(String path, Map<String, ?> options) {
        new Options(options, List.of("text", "decimal", "separator", "header"));
        if (extension(path).endsWith("sv") && read(path, options) instanceof List<?> rows) {
            return (List<Map<String, Object>>) rows;
        }
        throw new IllegalArgumentException(quote(path) + " has no rows, since it is no .csv or .tsv file");
    }

    /** The paths of the files directly in a folder, of any kind, sorted. */
    public List<String> list(String folder) {
        return files.list(folder).stream().map(GameFile::path).toList();
    }

    /** Whether there is such a file. */
    public boolean exists(String path) {
        return files.find(path).isPresent();
    }

    /** A value as JSON on one line. */
    public static String toJson(@Nullable Object value) {
        return JsonValues.write(value, false);
    }

    /** The value of JSON text. A mistake is an {@link IllegalArgumentException} that names the line. */
    public static @Nullable Object fromJson(String text) {
        try {
            return JsonValues.parse(text.startsWith("\uFEFF") ? text.substring(1) : text, "");
        } catch (ProblemException e) {
            throw new IllegalArgumentException(
                    "line " + e.problem().location().line() + ": " + e.problem().message(), e);
        }
    }

    /** Whether a file of this name is one that {@link #read} takes. */
    @Internal
    public static boolean isData(String path) {
        return EXTENSIONS.contains(extension(path));
    }

    /** A file's text with {@code \n} for each line end. */
    @Internal
    public static String textOf(GameFile file) {
        String text = file.text(JsonValues.LARGEST);
        // UTF-16 with no byte-order mark.
        if (text.length() > 1 && (text.charAt(0) == 0) != (text.charAt(1) == 0)) {
            text = new String(
                    file.bytes(JsonValues.LARGEST),
                    text.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (text.indexOf(0) >= 0) {
            throw new ProblemException(
                    "bad-data",
                    file.at((int) text.substring(0, text.indexOf(0) + 1).lines().count()),
                    "this is not text, since it has a NUL character; a spreadsheet must be saved as CSV, not renamed");
        }
        // Old programs end a file with Ctrl+Z.
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\u001A", "");
    }

    private GameFile file(String path) {
        if (!isData(path)) {
            throw new IllegalArgumentException(quote(path) + " is no .json, .csv, .tsv or .txt file");
        }
        return files.find(path)
                .orElseThrow(() -> new IllegalArgumentException(
                        files.forbids(path)
                                ? "the file " + quote(path) + " is outside the game's folder"
                                : "there is no file " + quote(path)
                                        + Wording.didYouMean(path, list(GamePaths.folder(path)))));
    }

    private static String extension(String path) {
        return GamePaths.extension(path).toLowerCase(Locale.ROOT);
    }
}
