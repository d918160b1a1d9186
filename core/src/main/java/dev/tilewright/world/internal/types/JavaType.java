package dev.tilewright.world.internal.types;

import dev.tilewright.problem.Location;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.JavaBehavior;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.property.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A type that is a Java constructor. Its properties are learnt from the first entity that the constructor makes. */
public final class JavaType extends TypeDefinition {
    private final Location owner;
    private final Supplier<? extends Entity> constructor;
    private @Nullable Class<?> entityClass;
    private @Nullable List<Declaration> properties;
    private Set<Hook> hooks = Set.of();

    public JavaType(
            String name, Location owner, @Nullable Class<?> entityClass, Supplier<? extends Entity> constructor) {
        super(name);
        this.owner = owner;
        this.entityClass = entityClass;
        this.constructor = constructor;
    }

    @Override
    public Location owner() {
        return owner;
    }

    @Override
    public List<String> aliases() {
        EntityType annotation = entityClass == null ? null : entityClass.getAnnotation(EntityType.class);
        return annotation == null ? List.of() : List.of(annotation.aliases());
    }

    @Override
    public List<String> supertypes() {
        List<String> names = new ArrayList<>();
        for (Class<?> type = entityClass(); type != Entity.class; type = type.getSuperclass()) {
            if (type != entityClass || type.isAnnotationPresent(EntityType.class)) {
                names.add(TypeNames.of(type));
            }
        }
        names.remove(name());
        return names;
    }

    @Override
    public List<Declaration> properties() {
        return properties != null ? properties : learnFrom(constructor.get());
    }

    @Override
    public boolean persistent() {
        for (Class<?> type = entityClass(); type != Entity.class; type = type.getSuperclass()) {
            EntityType annotation = type.getAnnotation(EntityType.class);
            if (annotation != null && annotation.persistent()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Entity construct() {
        Entity entity = constructor.get();
        if (properties == null) {
            learnFrom(entity);
        }
        return entity;
    }

    @Override
    public Behavior behaviorOf(Entity entity) {
        return new JavaBehavior(
                entity, entity.getClass() == entityClass ? hooks : JavaBehavior.hooksOf(entity.getClass()));
    }

    @Override
    public Class<?> entityClass() {
        return entityClass != null ? entityClass : construct().getClass();
    }

    private List<Declaration> learnFrom(Entity fresh) {
        entityClass = fresh.getClass();
        hooks = JavaBehavior.hooksOf(fresh.getClass());
        properties = JavaProperties.declaredBy(fresh, JavaSources.of(fresh.getClass()));
        return properties;
    }
}
