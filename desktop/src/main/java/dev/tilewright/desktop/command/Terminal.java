package dev.tilewright.desktop.command;

import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a command writes, the folder that it was called from, and the program that was called. Tests give their own. */
public record Terminal(PrintStream out, PrintStream err, Path folder, Invocation program) {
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
        print(problems.all());
        return status(problems);
    }

    /** Writes problems to standard error. Of the objects that have one unknown type, the first stands for all. */
    public void print(List<Problem> problems) {
        Map<Object, List<Problem>> groups = new LinkedHashMap<>();
        for (Problem problem : problems) {
            groups.computeIfAbsent(groupOf(problem), key -> new ArrayList<>()).add(problem);
        }
        for (List<Problem> group : groups.values()) {
            Problem first = group.get(0);
            long files =
                    group.stream().map(one -> one.location().file()).distinct().count();
            String count = " (" + group.size() + " objects" + (files > 1 ? " in " + files + " files)" : ")");
            err.println((group.size() > 1 ? first.withMessage(first.message() + count) : first).describe());
        }
    }

    /** Writes each problem to standard error as it comes, and of the objects that have one unknown type only the first. */
    public void follow(Problems problems) {
        Set<String> unknownTypes = new HashSet<>();
        problems.listen(problem -> {
            if (!(groupOf(problem) instanceof String type) || unknownTypes.add(type)) {
                err.println(problem.describe());
            }
        });
    }

    /** What objects of one unknown type share; for any other problem, something of its own. */
    private static Object groupOf(Problem problem) {
        int type = problem.code().equals("unknown-type") ? problem.message().indexOf(" has the unknown type ") : -1;
        return type < 0 ? new Object() : problem.message().substring(type);
    }

    /** 1 if there are errors, else 0. */
    public static int status(Problems problems) {
        return problems.hasErrors() ? 1 : 0;
    }

    private static PrintStream open(FileDescriptor stream, Charset charset) {
        return new PrintStream(new BufferedOutputStream(new FileOutputStream(stream)), true, charset);
    }
}
