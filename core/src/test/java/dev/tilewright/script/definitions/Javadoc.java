package dev.tilewright.script.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.tilewright.world.Property;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The doc comments of the engine's sources, as Markdown. A file is parsed when it is first asked about. */
final class Javadoc {
    private final Path sources;
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final Set<Class<?>> parsed = new HashSet<>();
    private final Map<String, String> comments = new HashMap<>();

    Javadoc(Path sources) {
        this.sources = sources;
    }

    /** The empty text if there is no comment. */
    String of(AnnotatedElement element) {
        if (element instanceof RecordComponent part) {
            Matcher tag = Pattern.compile("(?s)@param " + part.getName() + "\\s(.*?)(\\n\\s*@|$)")
                    .matcher(comment(part.getDeclaringRecord(), ""));
            return tag.find() ? sentence(markdown(tag.group(1))) : "";
        }
        if (element instanceof Field field) {
            Property property = field.getAnnotation(Property.class);
            String comment = markdown(comment(field.getDeclaringClass(), field.getName()));
            return comment.isEmpty() && property != null ? sentence(property.description()) : comment;
        }
        if (element instanceof Method method) {
            Stream<String> types = Stream.of(method.getParameterTypes()).map(Class::getSimpleName);
            return markdown(comment(method.getDeclaringClass(), method.getName() + types.toList()));
        }
        return markdown(comment((Class<?>) element, ""));
    }

    private String comment(Class<?> owner, String member) {
        if (parsed.add(owner.getNestHost())) {
            parse(sources.resolve(owner.getNestHost().getName().replace('.', '/') + ".java"));
        }
        return comments.getOrDefault(owner.getName() + "#" + member, "");
    }

    private void parse(Path file) {
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(file));
            for (CompilationUnitTree unit : task.parse()) {
                new Collector(Trees.instance(task)).scan(unit, unit.getPackageName() + ".");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String markdown(String comment) {
        return comment.replaceAll("(?s)\\n\\s*@\\w+ .*", "")
                .replaceAll("(?s)<pre>.*?</pre>", "")
                .replaceAll("\\s+", " ")
                .replaceAll("\\{@(?:code |link (?:\\w*#)?)((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*})*})*)}", "`$1`")
                // Sentences on constructors, and those that begin "In Java", are not for those who write scripts.
                .replaceAll("(?<=\\.) (In Java|[^.]*\\bconstructor)[^.]*\\.", "")
                .replaceAll("\\bnull\\b", "nil")
                .replace(" <p>", "\n\n")
                .strip();
    }

    private static String sentence(String phrase) {
        return phrase.isEmpty()
                ? ""
                : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + (phrase.endsWith(".") ? "" : ".");
    }

    /** Its argument is the binary name of the class around, or the package with a dot. */
    private final class Collector extends TreePathScanner<Void, String> {
        private final Trees trees;

        Collector(Trees trees) {
            this.trees = trees;
        }

        @Override
        public Void visitClass(ClassTree type, String around) {
            String name = around + (around.endsWith(".") ? "" : "$") + type.getSimpleName();
            note(name + "#");
            return super.visitClass(type, name);
        }

        @Override
        public Void visitMethod(MethodTree method, String owner) {
            Stream<String> types = method.getParameters().stream()
                    .map(parameter -> parameter.getType().toString().replaceAll("<.*>|@\\w+|\\s|\\w+\\.(?!\\.)", ""))
                    .map(type -> type.replace("...", "[]"));
            return note(owner + "#" + method.getName() + types.toList());
        }

        @Override
        public Void visitVariable(VariableTree field, String owner) {
            return note(owner + "#" + field.getName());
        }

        private Void note(String key) {
            comments.put(key, Objects.requireNonNullElse(trees.getDocComment(getCurrentPath()), ""));
            return null;
        }
    }
}
