package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Properties in maps that are slips for declared ones. Any other undeclared property is the designer's own affair. */
@CheckPass
final class PropertyNames implements Check {
    /** What the engine reads from objects, tiles and layers of any type. */
    private static final List<String> GENERAL =
            List.of("solid", "oneWay", "ladder", "persistent", "pathCost", "ySort", "castsShadow", "lightRadius");

    /** Those of them that it finds however they are spelt, as it does types: {@code one_way} is {@code oneWay}. */
    private static final Set<String> ANY_SPELLING =
            Set.of("solid", "oneway", "ladder", "ysort", "castsshadow", "lightradius");

    private final Problems problems;
    private final Set<String> inUse = new HashSet<>(GENERAL);

    PropertyNames(Problems problems) {
        this.problems = problems;
    }

    @Override
    public void run(Inspection inspection) {
        inspection.luaScripts().all().forEach(this::noteNamesRead);
        EntityRegistry registry = inspection.game().registry();
        Set<Tileset> tilesets = new LinkedHashSet<>();
        for (TileMap map : inspection.maps()) {
            tilesets.addAll(map.tilesets());
            map.objects().forEach(object -> check(object.properties(), declaredBy(object.type(), registry)));
            map.allLayers().forEach(layer -> check(layer.properties(), List.of()));
        }
        for (Tileset tileset : tilesets) {
            tileset.tiles().forEach(tile -> check(tile.properties(), declaredBy(tile.type(), registry)));
        }
    }

    /** A script that reads an undeclared property shows that the name is meant. */
    private void noteNamesRead(LuaScript script) {
        for (Expr.Field field : script.all(LuaFunctionInfo::fields)) {
            if (field.owner().resolved() instanceof Expr.Field owner
                    && owner.key().equals("properties")) {
                inUse.add(field.key());
            }
        }
        for (Expr.Call call : script.all(LuaFunctionInfo::calls)) {
            if (call.method().equals("property")) {
                call.arguments().stream()
                        .map(Expr::text)
                        .filter(Objects::nonNull)
                        .forEach(inUse::add);
            }
        }
    }

    private static List<Declaration> declaredBy(String type, EntityRegistry registry) {
        return registry.find(type).map(TypeDefinition::properties).orElse(List.of());
    }

    private void check(Properties given, List<Declaration> declarations) {
        if (given.isEmpty()) {
            return;
        }
        Map<String, Declaration> declared = new HashMap<>();
        declarations.forEach(declaration -> declared.put(declaration.name(), declaration));
        for (Property property : given) {
            String name = property.name();
            Declaration declaration = declared.get(name);
            if (declaration == null
                    && !property.fromClass()
                    && !inUse.contains(name)
                    && !ANY_SPELLING.contains(TypeNames.key(name))) {
                Typos.meantBy(name, declared.keySet())
                        .or(() -> GENERAL.stream()
                                .filter(general -> Typos.isJumbled(name, general))
                                .findFirst())
                        .filter(meant -> given.find(meant)
                                .map(set -> !isBeside(set, property))
                                .orElse(true))
                        .ifPresent(meant -> problems.warning(
                                "unknown-property",
                                property.location(),
                                "nothing reads the property " + quote(name) + "; did you mean " + quote(meant) + "?"));
            } else if (declaration != null
                    && declaration.type() instanceof PropertyType.Group group
                    && property.value() instanceof ClassInstance instance) {
                check(instance.members(), group.members());
            }
        }
    }

    /** Whoever has written both names in one place means two things by them. */
    private static boolean isBeside(Property set, Property other) {
        return !set.fromClass() && set.location().file().equals(other.location().file());
    }
}
