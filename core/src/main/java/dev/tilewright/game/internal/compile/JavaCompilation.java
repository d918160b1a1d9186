package dev.tilewright.game.internal.compile;

import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a game's Java sources in memory. A file with an error costs only itself and the files that need it. */
final class JavaCompilation {
    private static final List<String> OPTIONS =
            List.of("-g", "-parameters", "-proc:none", "-implicit:none", "-nowarn", "-source", "17", "-target", "17");

    private final List<JavaSourceText> sources = new ArrayList<>();
    private final List<CompiledClass> classes = new ArrayList<>();
    private final List<String> failed = new ArrayList<>();
    private final Problems problems;

    /** The sources are texts by file name. */
    JavaCompilation(Map<String, String> texts, List<Path> classPath, Problems problems) {
        this.problems = problems;
        texts.forEach((name, text) -> sources.add(new JavaSourceText(name, text)));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            giveUp("this Java has no compiler; run the game with a JDK");
            return;
        }
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            while (!sources.isEmpty() && !attempt(compiler, new InMemory(files))) {
                classes.clear();
            }
        } catch (IOException e) {
            giveUp("the compiler cannot read the class path: " + e.getMessage());
        }
    }

    List<CompiledClass> classes() {
        return classes;
    }

    /** The files that gave no classes. */
    List<String> failed() {
        return failed;
    }

    private boolean attempt(JavaCompiler compiler, JavaFileManager files) {
        DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
        if (compiler.getTask(Writer.nullWriter(), files, said, OPTIONS, null, List.copyOf(sources))
                .call()) {
            return true;
        }
        List<String> leftOut = List.copyOf(failed);
        int before = sources.size();
        for (Diagnostic<? extends JavaFileObject> error : said.getDiagnostics()) {
            if (error.getKind() == Diagnostic.Kind.ERROR && error.getSource() instanceof JavaSourceText source) {
                // A file that misses a class of one left out has no fault of its own.
                if (leftOut.stream().noneMatch(file -> words(error).contains(" " + GamePaths.baseName(file)))) {
                    problems.error(
                            "compile-error",
                            new Location(source.name, (int) Math.max(0, error.getLineNumber())),
                            words(error));
                }
                if (sources.remove(source)) {
                    failed.add(source.name);
                }
            }
        }
        if (sources.size() == before) {
            giveUp(said.getDiagnostics().stream()
                    .findFirst()
                    .map(JavaCompilation::words)
                    .orElse("it does not compile"));
        }
        return false;
    }

    private static String words(Diagnostic<?> error) {
        return error.getMessage(Locale.ROOT)
                .strip()
                .replaceAll("\\s*\\n\\s*", "; ")
                .replaceAll(" +", " ");
    }

    private void giveUp(String reason) {
        problems.error("compile-error", Location.of(GameClasses.FOLDER), reason);
        sources.forEach(source -> failed.add(source.name));
        sources.clear();
    }

    private static URI uri(String name) {
        try {
            return new URI("game", null, "/" + name, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static final class JavaSourceText extends SimpleJavaFileObject {
        final String name;
        private final String text;

        JavaSourceText(String name, String text) {
            super(uri(name), Kind.SOURCE);
            this.name = name;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
        InMemory(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                JavaFileManager.Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(uri(className + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.add(new CompiledClass(className, ((JavaSourceText) sibling).name, toByteArray()));
                        }
                    };
                }
            };
        }
    }
}
