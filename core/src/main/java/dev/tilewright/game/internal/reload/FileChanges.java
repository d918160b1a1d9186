package dev.tilewright.game.internal.reload;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.internal.RealPaths;
import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Files that are new, changed or gone.
 *
 * @param sources where they really are, as {@link GameFile#source} has it
 * @param names what problems call them
 */
public record FileChanges(Set<Path> sources, Set<String> names) {
    /** What an edit of a file calls for. */
    public enum FileKind {
        /** Java, settings or the list of mods, on which all else in a game is built. */
        FOUNDATION,
        SCRIPT,
        TILED,
        PICTURE,
        SOUND,
        /** A table, a text or a story. */
        DATA,
        /** Nothing that a game reads, such as an editor's session or a painting program's own file. */
        OTHER;

        static FileKind of(String name) {
            String folded = name.toLowerCase(Locale.ROOT);
            return switch (GamePaths.extension(folded)) {
                case "java" -> folded.startsWith("scripts/java/") ? FOUNDATION : OTHER;
                case "zip" -> folded.startsWith("mods/") ? FOUNDATION : OTHER;
                case "lua" ->
                    folded.equals(Settings.FILE) || GamePaths.fileName(folded).equals("mod.lua")
                            ? FOUNDATION
                            : folded.matches("(.*/)?scripts/(entities|systems|lib)/.*") ? SCRIPT : OTHER;
                case "tmx", "tmj", "tsx", "tsj", "tx", "tj", "json", "xml", "world", "tiled-project" -> TILED;
                case "png", "jpg", "jpeg", "gif", "bmp", "tga", "webp", "svg", "ase", "aseprite", "atlas", "pack" ->
                    PICTURE;
                case "ttf", "otf", "ttc", "woff", "fnt", "glsl", "frag" -> PICTURE;
                case "wav", "ogg", "mp3" -> SOUND;
                case "csv", "tsv", "yarn" -> DATA;
                // Beside the folders lie a log, notes and what a shell has redirected.
                case "txt" -> folded.contains("/") ? DATA : OTHER;
                default -> OTHER;
            };
        }
    }

    /** Those of the files that matter to a game. */
    public static FileChanges of(Game game, Set<Path> files) {
        Path folder = game.setup().folder();
        Path realFolder = RealPaths.of(folder);
        Set<Path> sources = new TreeSet<>();
        Set<String> names = new TreeSet<>();
        for (Path file : files) {
            Path named = file.startsWith(folder)
                    ? folder.relativize(file)
                    : file.startsWith(realFolder) ? realFolder.relativize(file) : file;
            String name = named.toString().replace(File.separatorChar, '/');
            if (FileKind.of(name) != FileKind.OTHER) {
                sources.add(RealPaths.of(file));
                names.add(name);
            }
        }
        return new FileChanges(sources, names);
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    public boolean include(FileKind kind) {
        return names.stream().anyMatch(name -> FileKind.of(name) == kind);
    }

    /** Whether the file has changed, or a mod's that lies in front of it. */
    public boolean affect(GameFile file) {
        return sources.contains(file.source()) || names.stream().anyMatch(name -> name.endsWith("/" + file.path()));
    }

    /** Whether a problem names one of the pictures or sounds, whose faults are reported where they are used. */
    boolean areMediaOf(Problem problem) {
        return names.stream()
                .filter(name -> FileKind.of(name) == FileKind.PICTURE || FileKind.of(name) == FileKind.SOUND)
                .flatMap(name -> Stream.of(name, name.replaceFirst("^mods/[^/]+/", "")))
                .anyMatch(name -> problem.message().contains(Wording.quote(name)));
    }
}
