package dev.tilewright.game.internal.compile;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.types.JavaSources;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The Java classes of one game: the engine's, those on the class path, and those of its {@code scripts/java}. */
public final class GameClasses {
    static final String FOLDER = "scripts/java";
    private static final int LARGEST_SOURCE = 8 << 20;

    private final AnnotationScanner annotated = new AnnotationScanner();
    private final List<String> failed = new ArrayList<>();
    private final List<CompiledClass> compiled;
    private final ClassPath classPath;
    private final ClassLoader loader;
    private final @Nullable Path folder;
    private final Problems problems;

    /** Searches the class path and, given a game's folder, compiles the sources in it. Mods have no say in this. */
    public GameClasses(@Nullable Path folder, ClassLoader parent, Problems problems) {
        this(folder, List.of(), parent, problems);
    }

    /** Searches the class path, and takes the classes that a packaged game was compiled to. */
    public GameClasses(List<CompiledClass> packed, ClassLoader parent, Problems problems) {
        this(null, packed, parent, problems);
    }

    private GameClasses(@Nullable Path folder, List<CompiledClass> packed, ClassLoader parent, Problems problems) {
        this.folder = folder;
        this.problems = problems;
        classPath = new ClassPath(parent);
        classPath.search(annotated, problems);
        compiled = folder == null ? packed : compile(folder);
        compiled.forEach(type -> annotated.read(type.bytes()));
        loader = new GameClassLoader(compiled, parent);
    }

    /** The classes that bear one of the engine's annotations, sorted by name. */
    public List<Class<?>> with(Class<? extends Annotation> annotation) {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : annotated.with(annotation)) {
            try {
                classes.add(Class.forName(name, false, loader));
            } catch (ClassNotFoundException | LinkageError e) {
                problems.error("bad-type", Location.of(name), "the class cannot be loaded: " + JavaSources.describe(e));
            }
        }
        return classes;
    }

    /** Compiles the sources as they are now, so that the next game finds them in the cache. Any thread may do this. */
    public void compileAhead(Problems found) {
        if (folder != null && !GameFiles.in(folder).walk(FOLDER).isEmpty()) {
            new GameClasses(folder, Objects.requireNonNull(loader.getParent()), found);
        }
    }

    /** What {@code scripts/java} was compiled to. */
    public List<CompiledClass> compiled() {
        return compiled;
    }

    /** Every folder and jar that the program's classes come from, in the order that Java looks in them. */
    public List<Path> classPath() throws IOException {
        return classPath.all();
    }

    /** The source files that did not compile. */
    public List<String> failed() {
        return failed;
    }

    private List<CompiledClass> compile(Path folder) {
        Map<String, String> sources = sources(GameFiles.in(folder));
        if (sources.isEmpty()) {
            return List.of();
        }
        ClassCache cache = new ClassCache(folder, sources);
        return cache.read().orElseGet(() -> {
            JavaCompilation compilation = new JavaCompilation(sources, classPath.roots(), problems);
            failed.addAll(compilation.failed());
            if (compilation.failed().isEmpty()) {
                cache.write(compilation.classes());
            }
            return compilation.classes();
        });
    }

    private Map<String, String> sources(GameFiles files) {
        Map<String, String> sources = new TreeMap<>();
        for (GameFile file : files.walk(FOLDER)) {
            try {
                if (GamePaths.extension(file.path()).equals("java")) {
                    sources.put(file.name(), file.text(LARGEST_SOURCE));
                }
            } catch (ProblemException e) {
                problems.report(e.problem());
                failed.add(file.name());
            }
        }
        return sources;
    }
}
