package dev.tilewright.game.internal.save;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.property.Declaration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** What a save says of a type, from which a later game tells how the type has changed since. */
public final class SavedType {
    private static final int LARGEST_SCRIPT = 16 << 20;

    private SavedType() {}

    /** The script's fingerprint is only taken if one of its entities has been stopped by an error. */
    public static Node describe(TypeDefinition type, boolean hasStopped) {
        List<String> properties =
                type.properties().stream().map(Declaration::name).toList();
        return Node.of("version", (long) versionOf(type))
                .addIfAny("mod", type instanceof LuaType script ? script.ownerId() : "")
                .addIfAny("properties", properties)
                .addIfAny("script", hasStopped ? fingerprint(type) : "");
    }

    public static int versionOf(TypeDefinition type) {
        if (type instanceof LuaType script) {
            return script.version();
        }
        EntityType annotation = type.entityClass().getAnnotation(EntityType.class);
        return annotation == null ? 0 : annotation.version();
    }

    /** Changes when the script of the type or of one that it extends does. */
    public static String fingerprint(TypeDefinition type) {
        int fingerprint = 0;
        try {
            for (TypeDefinition next = type; next instanceof LuaType script; next = script.parent()) {
                fingerprint =
                        31 * fingerprint + script.file().text(LARGEST_SCRIPT).hashCode();
            }
        } catch (ProblemException e) {
            return "unread";
        }
        return Integer.toHexString(fingerprint);
    }

    /** The type whose methods these are, if there is one. */
    public static @Nullable LuaType withMethods(Scripts scripts, LuaValue methods) {
        return scripts.owners().stream()
                .flatMap(owner -> owner.types().stream())
                .filter(type -> type.methods() == methods)
                .findFirst()
                .orElse(null);
    }
}
