package dev.tilewright.world.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tilewright.Release;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.SavedClass.SavedField;
import dev.tilewright.world.time.Activity;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the names that saves have for the engine's state. With TILEWRIGHT_ADD_NAMES set it adds the new ones to the
 * list, and never takes one away. When a field moves to another class, change the class on its line by hand.
 */
class SavedNamesTest {
    private static final Path LISTS = Path.of("src/main/resources/dev/tilewright/world/internal/state");
    private static final String HINT = "run SavedNamesTest once with TILEWRIGHT_ADD_NAMES=1 in the environment";

    private static final Set<SavedField> SAVED = new HashSet<>();
    private static final SortedMap<String, String> KINDS = new TreeMap<>();

    @BeforeAll
    static void findWhatIsSaved() throws IOException {
        for (JavaClass found : new ClassFileImporter()
                .importUrl(Saved.class.getProtectionDomain().getCodeSource().getLocation())) {
            if (found.isAnnotatedWith(SavedKind.class)) {
                assertThat(KINDS.put(
                                found.reflect().getAnnotation(SavedKind.class).value(), found.getName()))
                        .isNull();
                follow(found.reflect());
            } else if (found.getFields().stream()
                    .anyMatch(field -> field.isAnnotatedWith(Saved.class) || field.isAnnotatedWith(Property.class))) {
                follow(found.reflect());
            }
            assertThat(found.isAssignableTo(Activity.class)
                            && !Modifier.isAbstract(found.reflect().getModifiers())
                            && !found.isAnnotatedWith(SavedKind.class))
                    .as("%s is an activity with no @SavedKind", found.getName())
                    .isFalse();
        }
        if (System.getenv("TILEWRIGHT_ADD_NAMES") != null) {
            Map<String, String> names = read(SavedNames.NAMES);
            SAVED.forEach(slot -> names.putIfAbsent(lineOf(slot), Release.LATEST.toString()));
            write(SavedNames.NAMES, names);
            Map<String, String> kinds = read(SavedNames.KINDS);
            kinds.putAll(KINDS);
            write(SavedNames.KINDS, kinds);
        }
    }

    @Test
    void everySavedFieldHasAnExplicitName() {
        assertThat(SAVED.stream().map(SavedField::field).filter(field -> field.isAnnotationPresent(Saved.class)))
                .allMatch(
                        field -> !field.getAnnotation(Saved.class).value().isEmpty(),
                        "has a name, as in @Saved(\"speed\")");
    }

    @Test
    void everyNameIsListed() throws IOException {
        assertThat(SAVED.stream()
                        .map(SavedNamesTest::lineOf)
                        .filter(Predicate.not(read(SavedNames.NAMES)::containsKey)))
                .as(HINT)
                .isEmpty();
        assertThat(read(SavedNames.KINDS)).as(HINT).isEqualTo(KINDS);
    }

    @Test
    void noListedNameIsGone() throws IOException {
        Set<String> gone = new TreeSet<>(read(SavedNames.NAMES).keySet());
        SAVED.forEach(slot -> gone.remove(lineOf(slot)));
        assertThat(gone)
                .as("saves hold these names; a line may go only if no release has had it")
                .isEmpty();
    }

    @Test
    void theNamesOfTheFirstReleaseAreFrozen() throws IOException {
        List<String> frozen = read(SavedNames.NAMES).entrySet().stream()
                .filter(line -> line.getValue().equals("0.1"))
                .map(line -> line.getKey().substring(line.getKey().indexOf('.')))
                .sorted()
                .toList();
        assertThat(frozen.size() + " " + frozen.hashCode()).isEqualTo("174 -1363000401");
    }

    private static void follow(Type type) {
        if (type instanceof ParameterizedType generic) {
            Arrays.stream(generic.getActualTypeArguments()).forEach(SavedNamesTest::follow);
        } else if (type instanceof Class<?> array && array.isArray()) {
            follow(array.getComponentType());
        } else if (type instanceof Class<?> owner && SavedClass.isOfEngine(owner) && owner != Color.class) {
            SavedClass.of(owner).fields().stream().filter(SAVED::add).forEach(slot -> follow(slot.type()));
        }
    }

    private static String lineOf(SavedField slot) {
        return slot.field().getDeclaringClass().getSimpleName() + "." + slot.name();
    }

    private static Map<String, String> read(String list) throws IOException {
        Map<String, String> pairs = new TreeMap<>();
        Files.readAllLines(LISTS.resolve(list)).forEach(line -> pairs.put(line.split(" ")[0], line.split(" ")[1]));
        return pairs;
    }

    private static void write(String list, Map<String, String> pairs) throws IOException {
        Files.write(
                LISTS.resolve(list),
                pairs.entrySet().stream()
                        .map(pair -> pair.getKey() + " " + pair.getValue())
                        .toList());
    }
}
