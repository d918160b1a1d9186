package dev.tilewright.world.internal.types;

import dev.tilewright.problem.Location;
import dev.tilewright.world.internal.sim.LimitException;
import java.util.List;
import java.util.Objects;

/** Where Java code is written, for messages that name a file and a line in place of a stack trace. */
public final class JavaSources {
    private static final List<String> LIBRARIES = List.of("java.", "jdk.", "sun.", "com.badlogic.", "org.luaj.");
    private static final String ENGINE =
            "dev\\.tilewright\\.(world|game|script|lua|tiled|files|render|gdx|desktop)\\..*";

    /** A class loader that knows the files which its classes were compiled from. */
    public interface Compiled {
        /** The source of a class, as messages name it. */
        String sourceOf(String className);
    }

    private JavaSources() {}

    public static Location of(Class<?> type) {
        return Location.of(
                type.getClassLoader() instanceof Compiled compiled
                        ? compiled.sourceOf(type.getName())
                        : fileOf(type.getName()));
    }

    /** The line of the game's code that has called into the engine. */
    public static Location ofCaller() {
        return of(new Throwable(), Location.of("(Java)"));
    }

    /** The innermost line of the game's own code in a stack trace. */
    public static Location of(Throwable thrown, Location otherwise) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            String name = frame.getClassName();
            if (LIBRARIES.stream().noneMatch(name::startsWith) && !name.matches(ENGINE)) {
                return new Location(fileOf(frame, otherwise), Math.max(0, frame.getLineNumber()));
            }
            // What lies below only runs the game, and is not to blame.
            if (name.equals("dev.tilewright.world.internal.sim.CallGuard")) {
                break;
            }
        }
        return otherwise;
    }

    /** An exception in words. The engine's refusals are whole sentences, and need no class name. */
    public static String describe(Throwable thrown) {
        String message = thrown.getMessage();
        Class<?> kind = thrown.getClass();
        boolean refusal = kind == IllegalArgumentException.class
                || kind == IllegalStateException.class
                || kind == LimitException.class;
        return message == null ? kind.getSimpleName() : refusal ? message : kind.getSimpleName() + ": " + message;
    }

    /** The loader of a game's compiled sources is named after their folder, which a frame then tells. */
    private static String fileOf(StackTraceElement frame, Location owner) {
        String file = Objects.requireNonNullElse(frame.getFileName(), "");
        if (owner.file().endsWith("/" + file)) {
            return owner.file();
        }
        String loader = Objects.requireNonNullElse(frame.getClassLoaderName(), "");
        return (loader.endsWith("/") ? loader : "") + fileOf(frame.getClassName());
    }

    private static String fileOf(String className) {
        return className.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    }
}
