package dev.tilewright.script.definitions;

import dev.tilewright.world.EntityType;
import dev.tilewright.world.Exposed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the classes of the engine's sources that scripts see something of. */
public final class ExposedClasses {
    private ExposedClasses() {}

    public static List<Class<?>> in(Path sources) throws IOException, ClassNotFoundException {
        Pattern marked = Pattern.compile("(?m)^\\s*@(Exposed|EntityType)\\b");
        List<Class<?>> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            // What mods get in place of a service has that service's members.
            Stream<Path> documented = files.filter(Files::isRegularFile)
                    .filter(file -> !file.getParent().endsWith("mods"));
            for (Path file : documented.sorted().toList()) {
                if (marked.matcher(Files.readString(file)).find()) {
                    String name = sources.relativize(file).toString().replaceAll("\\.java$", "");
                    Stream.of(Class.forName(name.replaceAll("[/\\\\]", ".")).getNestMembers())
                            .filter(ExposedClasses::exposesSomething)
                            .forEach(found::add);
                }
            }
        }
        return found;
    }

    private static boolean exposesSomething(Class<?> type) {
        return type.isAnnotationPresent(EntityType.class)
                || Stream.concat(Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredMethods()))
                        .anyMatch(member -> member.isAnnotationPresent(Exposed.class));
    }
}
