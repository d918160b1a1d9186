import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtMember;
import javassist.CtMethod;
import javassist.Modifier;

/**
 * Lists what breaks a program that was compiled or written against a release, by japicmp. Its arguments are the
 * tilewright.jar of the release and that of this build.
 *
 * <p>japicmp's own filters look at both sides, so marking a released method {@code @Internal} would hide its removal.
 * Here only the release says what is API.
 */
class CompareApi {
    /** As docs/java.md has it. */
    private static final Pattern API = Pattern.compile(
            "(?!.*\\.internal\\.)dev\\.tilewright\\.((problem|files|tiled|world|game|check|gdx)\\..*|desktop\\.Main)");

    private static final String INTERNAL = "dev.tilewright.Internal";

    /** Only the engine implements these, as their Javadoc says, so they may grow. */
    private static final List<String> GROWING = List.of("dev.tilewright.world.view.Canvas");

    public static void main(String[] arguments) throws Exception {
        Build released = Build.of(Path.of(arguments[0]));
        Build current = Build.of(Path.of(arguments[1]));

        List<String> breaks = breaks(released, current);
        breaks.forEach(System.err::println);
        if (!breaks.isEmpty()) {
            System.exit(1);
        }
        // A comparison that cannot fail would hold nothing.
        List<String> planted = breaks(released, current.without("dev.tilewright.world.World", "tileMap"));
        if (!planted.equals(List.of("dev.tilewright.world.World.tileMap(): METHOD_REMOVED"))) {
            throw new AssertionError("a method was deleted for a trial, and the comparison found " + planted);
        }
        System.out.println("The Java API is binary and source compatible, and a deleted method would be noticed.");
    }

    private static List<String> breaks(Build released, Build current) throws Exception {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(released.classPath());
        options.setNewClassPath(current.classPath());
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options).compare(released.archives(), current.archives())) {
            if (type.getOldClass().isPresent() && isApi(type.getOldClass().get())) {
                compare(type, breaks);
            }
        }
        return breaks;
    }

    private static void compare(JApiClass type, List<String> breaks) throws Exception {
        String name = type.getFullyQualifiedName();
        if (type.getNewClass().isPresent() && !isApi(type.getNewClass().get())) {
            breaks.add(name + ": no longer API");
        }
        Stream.concat(Stream.of(type, type.getSuperclass()), type.getInterfaces().stream())
                .forEach(part -> note(name, part, breaks));
        type.getConstructors().forEach(one -> compare(one, one.getOldConstructor(), one.getNewConstructor(), breaks));
        type.getFields().forEach(one -> compare(one, one.getOldFieldOptional(), one.getNewFieldOptional(), breaks));
        type.getMethods().stream()
                .filter(one -> one.getOldMethod().isPresent() || !mayBeAdded(one.getNewMethod().orElseThrow()))
                .forEach(one -> compare(one, one.getOldMethod(), one.getNewMethod(), breaks));
    }

    private static void compare(
            JApiCompatibility member,
            Optional<? extends CtMember> old,
            Optional<? extends CtMember> now,
            List<String> breaks) {
        if (old.isPresent() && !isApi(old.get())) {
            return;
        }
        CtMember named = old.isPresent() ? old.get() : now.orElseThrow();
        String name = named instanceof CtBehavior behavior
                ? behavior.getLongName()
                : named.getDeclaringClass().getName() + "." + named.getName();
        if (old.isPresent() && now.isPresent() && now.get().hasAnnotation(INTERNAL)) {
            breaks.add(name + ": no longer API");
        }
        // japicmp takes List<? extends T> for List<T>.
        if (old.isPresent() && now.isPresent() && !genericResult(old.get()).equals(genericResult(now.get()))) {
            breaks.add(name + ": its generic type has changed");
        }
        note(name, member, breaks);
    }

    /** Also an element of an annotation that has a default, which japicmp takes for an abstract method. */
    private static boolean mayBeAdded(CtMethod method) {
        return GROWING.contains(method.getDeclaringClass().getName())
                || method.getAttribute("AnnotationDefault") != null;
    }

    private static String genericResult(CtMember member) {
        String signature = Objects.requireNonNullElse(member.getGenericSignature(), member.getSignature());
        String result = signature.substring(signature.indexOf(')') + 1);
        return result.contains("<") ? result : "";
    }

    private static void note(String name, JApiCompatibility element, List<String> breaks) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }

    private static boolean isApi(CtClass type) throws Exception {
        return API.matcher(type.getName()).matches()
                && isVisible(type.getModifiers())
                && !type.hasAnnotation(INTERNAL)
                && (type.getDeclaringClass() == null || isApi(type.getDeclaringClass()));
    }

    private static boolean isApi(CtMember member) {
        return isVisible(member.getModifiers()) && !member.hasAnnotation(INTERNAL);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** The engine's two jars, and the libraries that they use. */
    private record Build(Path desktop, Path core, List<Path> libraries) {
        static Build of(Path desktop) throws IOException {
            try (JarFile jar = new JarFile(desktop.toFile())) {
                List<Path> libraries = new ArrayList<>();
                for (String name : jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ")) {
                    libraries.add(desktop.resolveSibling(name));
                }
                Path core = libraries.stream()
                        .filter(library -> library.getFileName().toString().startsWith("tilewright-core"))
                        .findFirst()
                        .orElseThrow();
                libraries.remove(core);
                return new Build(desktop, core, libraries);
            }
        }

        List<JApiCmpArchive> archives() {
            return Stream.of(desktop, core).map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
        }

        List<String> classPath() {
            return Stream.concat(Stream.of(desktop, core), libraries.stream()).map(Path::toString).toList();
        }

        /** A copy that lacks a method. */
        Build without(String className, String method) throws Exception {
            ClassPool pool = new ClassPool(true);
            pool.insertClassPath(core.toString());
            CtClass type = pool.get(className);
            type.removeMethod(type.getDeclaredMethod(method));
            File copy = File.createTempFile("tilewright-core", ".jar");
            copy.deleteOnExit();
            Files.copy(core, copy.toPath(), StandardCopyOption.REPLACE_EXISTING);
            try (FileSystem jar = FileSystems.newFileSystem(copy.toPath())) {
                Files.write(jar.getPath(className.replace('.', '/') + ".class"), type.toBytecode());
            }
            return new Build(desktop, copy.toPath(), libraries);
        }
    }
}
