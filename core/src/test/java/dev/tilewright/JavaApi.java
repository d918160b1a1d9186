package dev.tilewright;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What docs/java.md calls the API, as the compiler reads it from the sources. */
public final class JavaApi {
    private static final Pattern API_PACKAGE =
            Pattern.compile("dev\\.tilewright\\.(problem|files|tiled|world|game|check|gdx)(\\.(?!internal\\b)\\w+)*");

    /** Its packages, types and members, each before those that it holds. */
    public final List<Element> all = new ArrayList<>();

    public final Elements elements;
    private final Path root;

    public JavaApi(Path root) throws IOException {
        this.root = root;
        List<Path> sources;
        try (Stream<Path> files = Files.walk(root)) {
            sources = files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> API_PACKAGE.matcher(packageOf(file)).matches())
                    .toList();
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        JavacTask task = (JavacTask) compiler.getTask(
                Writer.nullWriter(),
                files,
                said -> {},
                List.of("-proc:none"),
                null,
                files.getJavaFileObjectsFromPaths(sources));
        elements = task.getElements();
        sources.stream()
                .map(this::packageOf)
                .distinct()
                .sorted()
                .forEach(name -> collect(elements.getPackageElement(name)));
    }

    private void collect(Element element) {
        boolean visible = element instanceof PackageElement
                || element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
        boolean shipped = !(element instanceof TypeElement type) || !isOfTests(type);
        if (visible && shipped && element.getAnnotation(Internal.class) == null) {
            all.add(element);
            element.getEnclosedElements().forEach(this::collect);
        }
    }

    private boolean isOfTests(TypeElement type) {
        return type.getEnclosingElement() instanceof PackageElement
                && !Files.exists(root.resolve(type.toString().replace('.', '/') + ".java"));
    }

    private String packageOf(Path source) {
        return root.relativize(source.getParent()).toString().replaceAll("[/\\\\]", ".");
    }
}
