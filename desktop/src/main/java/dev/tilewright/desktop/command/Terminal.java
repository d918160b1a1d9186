package dev.tilewright.desktop.command;

import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Problems;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a command writes, the folder that it was called from, and the program that was called. Tests give their own. */
public record Terminal(PrintStream out, PrintStream err, Path folder, Invocation program) {
    /** For the engine's own command. */
    public Terminal(PrintStream out, PrintStream err, Path folder) {
        this(out, err, folder, Invocation.engine());
    }

    /** The process's own streams. */
    public static Terminal standard(Invocation program, Charset charset) {
        return new Terminal(
                open(FileDescriptor.out, charset),
                open(FileDescriptor.err, charset),
                Path.of("").toAbsolutePath(),
                program);
    }

    /** A path that the user typed. */
    public Path resolve(Path typed) {
        return folder.resolve(typed).normalize();
    }

    /** A path that the user typed, which is a wrong call unless something is there. */
    public Path existing(Path typed) {
        Path path = resolve(typed);
        if (!Files.exists(path)) {
            throw new UsageException("there is no file or folder " + typed);
        }
        return path;
    }

    /** A file that the user typed, as a path for {@link GameFiles#around}, which forgives its letter case. */
    public String file(Path typed) {
        String path = GamePaths.normalize(typed.toString());
        if (GameFiles.around(folder).find(path).isEmpty()) {
            throw new UsageException(
                    Files.isDirectory(resolve(typed))
                            ? typed + " is a folder; name a file"
                            : "there is no file " + typed);
        }
        return path;
    }

    /** Writes the problems to standard error, and returns the exit status that they call for. */
    public int report(Problems problems) {
        problems.all().forEach(problem -> err.println(problem.describe()));
        return status(problems);
    }

    /** 1 if there are errors, else 0. */
    public static int status(Problems problems) {
        return problems.hasErrors() ? 1 : 0;
    }

    private static PrintStream open(FileDescriptor stream, Charset charset) {
        return new PrintStream(new BufferedOutputStream(new FileOutputStream(stream)), true, charset);
    }
}
