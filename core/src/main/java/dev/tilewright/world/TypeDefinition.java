package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.property.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A type of entity as the registry knows it, whichever language it is written in. Only the engine extends this. */
public abstract class TypeDefinition {
    private static final int MOST_REMEMBERED_NAMES = 256;

    private final String name;
    private final Map<String, Boolean> answers = new HashMap<>();

    /** For the engine's own kinds of type. */
    @Internal
    protected TypeDefinition(String name) {
        this.name = name;
    }

    /** The name as it was registered. */
    public final String name() {
        return name;
    }

    /** Where the type is written. */
    public abstract Location owner();

    /** Earlier names, which maps and saves may still use. */
    public abstract List<String> aliases();

    /** The names of the types that it extends, however indirectly. */
    public abstract List<String> supertypes();

    /** Its properties, with those that it inherits. */
    public abstract List<Declaration> properties();

    /** Whether its entities travel from map to map. */
    public abstract boolean persistent();

    /** Whether it is the named type or a subtype of it. */
    public final boolean is(String type) {
        Boolean answer = answers.get(type);
        if (answer == null) {
            String key = TypeNames.key(type);
            answer = TypeNames.key(name).equals(key) || hasKey(aliases(), key) || hasKey(supertypes(), key);
            if (answers.size() < MOST_REMEMBERED_NAMES) {
                answers.put(type, answer);
            }
        }
        return answer;
    }

    /** To be called when its aliases or supertypes have changed. */
    @Internal
    protected final void forgetAnswers() {
        answers.clear();
    }

    /** The class of the objects that {@link #construct} makes. */
    @Internal
    public Class<?> entityClass() {
        return construct().getClass();
    }

    /** A new Java object for an entity of this type. */
    @Internal
    public abstract Entity construct();

    /** What runs the callbacks and holds the fields of an entity that {@link #construct} made. */
    @Internal
    public abstract Behavior behaviorOf(Entity entity);

    @Override
    public final String toString() {
        return name;
    }

    private static boolean hasKey(List<String> names, String key) {
        return names.stream().anyMatch(candidate -> TypeNames.key(candidate).equals(key));
    }
}
