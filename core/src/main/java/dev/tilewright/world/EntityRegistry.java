package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.types.JavaSources;
import dev.tilewright.world.internal.types.JavaType;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Maps the names of types to the constructors and scripts that make their entities. Names are compared without regard
 * to letter case, spaces, {@code -} and {@code _}. It may change while the game runs; entities that exist keep their type.
 */
public final class EntityRegistry {
    private final Services services;
    private final Map<String, TypeDefinition> builtIn = new HashMap<>();
    private final Map<String, TypeDefinition> registered = new HashMap<>();
    private final Set<String> broken = new HashSet<>();
    private @Nullable Map<String, TypeDefinition> byAnyName;

    /** An empty registry whose constructors are handed these services. */
    public EntityRegistry(Services services) {
        this.services = services;
    }

    /**
     * Adds a type, as in {@code register("chest", Chest::new)}.
     *
     * @throws ProblemException if the game has a type of that name already
     */
    public void register(String name, Supplier<? extends Entity> constructor) {
        add(new JavaType(name, JavaSources.ofCaller(), null, constructor), false);
    }

    /** Adds a type whose constructor takes services, as in {@code services -> new Chest(services.get(Log.class))}. */
    public void register(String name, Function<Services, ? extends Entity> constructor) {
        register(name, () -> constructor.apply(services));
    }

    /** Adds a class under a name. Its one constructor is handed the services that it asks for. */
    public void register(String name, Class<? extends Entity> type) {
        add(define(name, type), false);
    }

    /** Adds a class as its {@link EntityType} describes it. */
    public void register(Class<? extends Entity> type) {
        EntityType annotation = type.getAnnotation(EntityType.class);
        add(define(TypeNames.of(type), type), annotation != null && annotation.overrides());
    }

    /** Adds a type in place of any of that name. */
    public void replace(String name, Supplier<? extends Entity> constructor) {
        add(new JavaType(name, JavaSources.ofCaller(), null, constructor), true);
    }

    /** Adds a type whose constructor takes services, in place of any of that name. */
    public void replace(String name, Function<Services, ? extends Entity> constructor) {
        replace(name, () -> constructor.apply(services));
    }

    /** Adds a class in place of any type of that name. */
    public void replace(String name, Class<? extends Entity> type) {
        add(define(name, type), true);
    }

    /** Takes out the game's type of that name, or else the built-in one. Returns whether there was either. */
    public boolean unregister(String name) {
        byAnyName = null;
        String key = TypeNames.key(name);
        return registered.remove(key) != null || builtIn.remove(key) != null;
    }

    /** The type that has this name or alias. */
    public Optional<TypeDefinition> find(String name) {
        String key = TypeNames.key(name);
        if (registered.containsKey(key)) {
            // Types that extend each other are looked up between additions, which may void the index.
            return Optional.of(registered.get(key));
        }
        if (byAnyName == null) {
            byAnyName = index();
        }
        return Optional.ofNullable(byAnyName.get(key));
    }

    /** Every type, sorted by name. */
    public List<TypeDefinition> types() {
        Map<String, TypeDefinition> all = new HashMap<>(builtIn);
        all.putAll(registered);
        return all.values().stream()
                .filter(type -> !TypeNames.isSystem(type.name()))
                .sorted(Comparator.comparing(TypeDefinition::name))
                .toList();
    }

    /** The types of the systems, which are not among the {@link #types}, sorted by name. */
    @Internal
    public List<TypeDefinition> systems() {
        return registered.values().stream()
                .filter(type -> TypeNames.isSystem(type.name()))
                .sorted(Comparator.comparing(TypeDefinition::name))
                .toList();
    }

    /** Whether the type comes with the engine. */
    public boolean isBuiltIn(TypeDefinition type) {
        return builtIn.get(TypeNames.key(type.name())) == type;
    }

    /** Adds one of the engine's types, which a game's own of that name replaces without a word. */
    @Internal
    public void registerBuiltIn(Class<? extends Entity> type) {
        byAnyName = null;
        builtIn.put(TypeNames.key(TypeNames.of(type)), define(TypeNames.of(type), type));
    }

    /** Adds a type of any language. */
    @Internal
    public void add(TypeDefinition type, boolean overrides) {
        String key = TypeNames.key(type.name());
        if (key.isEmpty()) {
            throw new ProblemException("bad-type", type.owner(), Wording.quote(type.name()) + " is no name for a type");
        }
        TypeDefinition earlier = registered.get(key);
        if (earlier != null && !overrides) {
            throw duplicate(type, earlier.owner());
        }
        // Each script asks for its name before it is added, so a plain addition must not void the index.
        if (byAnyName != null
                && earlier == null
                && !builtIn.containsKey(key)
                && type.aliases().isEmpty()) {
            byAnyName.put(key, type);
        } else {
            byAnyName = null;
        }
        broken.remove(key);
        registered.put(key, type);
    }

    /** Notes a type whose file has an error, so that maps are not also blamed for using it. */
    @Internal
    public void markBroken(String name) {
        broken.add(TypeNames.key(name));
    }

    /** Undoes {@link #markBroken}, for a file that is gone. */
    @Internal
    public void forgetBroken(String name) {
        broken.remove(TypeNames.key(name));
    }

    /** Whether there would be such a type, but for an error that has been reported. */
    @Internal
    public boolean isBroken(String name) {
        return broken.contains(TypeNames.key(name));
    }

    /** The end of a message about a name that no type has, which suggests the nearest one. */
    @Internal
    public String suggestionFor(String name) {
        Map<String, String> names = new HashMap<>();
        types().forEach(type -> names.put(TypeNames.key(type.name()), type.name()));
        return Wording.nearest(TypeNames.key(name), names.keySet())
                .map(names::get)
                .map(nearest -> "; did you mean " + Wording.quote(nearest) + "?")
                .orElse("");
    }

    private JavaType define(String name, Class<? extends Entity> type) {
        return new JavaType(name, JavaSources.of(type), type, () -> services.construct(type));
    }

    /** A name wins over an alias, and either of the game's over the engine's. */
    private Map<String, TypeDefinition> index() {
        Map<String, TypeDefinition> index = new HashMap<>(builtIn);
        for (TypeDefinition type : types()) {
            type.aliases().forEach(alias -> index.put(TypeNames.key(alias), type));
        }
        index.putAll(registered);
        return index;
    }

    private static ProblemException duplicate(TypeDefinition type, Location earlier) {
        return new ProblemException(
                "duplicate-type",
                type.owner(),
                "the type " + Wording.quote(type.name()) + " is defined by both " + earlier.file() + " and "
                        + type.owner().file() + "; rename one, or say overrides = true in the later");
    }
}
