package dev.tilewright.files;

import dev.tilewright.Internal;
import dev.tilewright.problem.Wording;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Paths as text, with {@code /} between the parts on every platform. Backslashes count as slashes. */
public final class GamePaths {
    private GamePaths() {}

    /** The path with forward slashes, and without {@code .} or a {@code ..} that can be taken out. */
    public static String normalize(String path) {
        String slashed = path.replace('\\', '/');
        String root = root(slashed);
        List<String> parts = new ArrayList<>();
        for (String part : slashed.substring(root.length()).split("/")) {
            if (part.equals("..")
                    && !parts.isEmpty()
                    && !parts.get(parts.size() - 1).equals("..")) {
                parts.remove(parts.size() - 1);
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return root + String.join("/", parts);
    }

    /** Where a path that is written in a file leads, given the path of that file. */
    public static String sibling(String file, String written) {
        return join(folder(file), written);
    }

    /** Where a path leads from a folder. */
    public static String join(String folder, String path) {
        return normalize(folder.isEmpty() || isAbsolute(path) ? path : folder + "/" + path);
    }

    /** The folder that holds a file; the empty text for the game's own folder. */
    public static String folder(String path) {
        int slash = path.lastIndexOf('/');
        return path.substring(0, Math.max(slash, root(path).length()));
    }

    /** The last part of a path. */
    public static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The last part of a path without its extension. */
    public static String baseName(String path) {
        String name = fileName(path);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** The extension in lower case without its dot, or the empty text. */
    public static String extension(String path) {
        String name = fileName(path);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Whether a path starts at the root of a file system or with a drive letter. */
    public static boolean isAbsolute(String path) {
        return !root(path.replace('\\', '/')).isEmpty();
    }

    /** Whether a normalized path leads out of the folder that it starts from. */
    static boolean climbsOut(String path) {
        return isAbsolute(path) || path.equals("..") || path.startsWith("../");
    }

    /** What is the same for names that differ only in letter case or in how accents are encoded. */
    static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String root(String path) {
        if (path.startsWith("/")) {
            return "/";
        }
        return path.startsWith(":/", 1) && Character.isLetter(path.charAt(0)) ? path.substring(0, 3) : "";
    }

    /** The end of a message, which names the file that is nearest by its name alone: a wrong folder or no ending is forgiven. */
    @Internal
    public static String didYouMean(String path, List<String> known) {
        boolean hasEnding = !extension(path).isEmpty();
        Map<String, String> byName = new HashMap<>();
        known.forEach(other -> byName.putIfAbsent(hasEnding ? fileName(other) : baseName(other), other));
        return Wording.nearest(
                        fileName(path), byName.keySet(), 1 + baseName(path).length() / 5)
                .map(byName::get)
                .map(nearest -> "; did you mean " + Wording.quote(nearest) + "?")
                .orElse("");
    }
}
