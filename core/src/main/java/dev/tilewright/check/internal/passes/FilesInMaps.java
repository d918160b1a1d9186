package dev.tilewright.check.internal.passes;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.builtin.Door;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** File properties that lead nowhere. The reader of maps reports missing pictures, tilesets and templates. */
@CheckPass
final class FilesInMaps implements Check {
    private final GameFiles files;
    private final FileNames names;
    private final Set<Property> done = new HashSet<>();

    FilesInMaps(GameFiles files, Problems problems) {
        this.files = files;
        names = new FileNames(files, problems);
    }

    @Override
    public void run(Inspection inspection) {
        Set<Tileset> tilesets = new LinkedHashSet<>();
        for (TileMap map : inspection.maps()) {
            // A map that is tried from elsewhere may name files anywhere.
            if (files.forbids(map.file().path())) {
                continue;
            }
            tilesets.addAll(map.tilesets());
            map.properties().find("music").ifPresent(music -> checkDeclared(music, PropertyType.Plain.FILE));
            for (Entity entity : inspection.entities(map)) {
                TypeDefinition type = EntityState.of(entity).definition;
                Properties given = PlacedEntity.properties(entity);
                if (entity instanceof Door) {
                    // Its map is found by rules of its own.
                    given.find("map").ifPresent(done::add);
                }
                checkDeclared(given, type == null ? List.of() : type.properties());
                checkOthers(given);
            }
            checkOthers(map.properties());
            map.allLayers().forEach(layer -> checkOthers(layer.properties()));
        }
        for (Tileset tileset : tilesets) {
            checkOthers(tileset.properties());
            tileset.tiles().forEach(tile -> checkOthers(tile.properties()));
        }
    }

    private void checkDeclared(Properties given, List<Declaration> declarations) {
        for (Declaration declared : declarations) {
            given.find(declared.name()).ifPresent(property -> checkDeclared(property, declared.type()));
        }
    }

    private void checkDeclared(Property property, PropertyType type) {
        boolean isFile =
                type == PropertyType.Plain.FILE || type.equals(new PropertyType.ListOf(PropertyType.Plain.FILE));
        if (type instanceof PropertyType.Group group && property.value() instanceof ClassInstance instance) {
            checkDeclared(instance.members(), group.members());
        } else if (isFile && !property.fromClass() && done.add(property)) {
            for (Object item : itemsOf(property)) {
                names.check(
                        item instanceof FileRef file ? file.path() : item instanceof String text ? text : "",
                        property.location());
            }
        }
    }

    private void checkOthers(Properties given) {
        for (Property property : given) {
            for (Object item : itemsOf(property)) {
                if (item instanceof ClassInstance instance) {
                    checkOthers(instance.members());
                } else if (item instanceof FileRef file && !property.fromClass() && !done.contains(property)) {
                    names.checkLeniently(file.path(), property.location());
                }
            }
        }
    }

    private static List<?> itemsOf(Property property) {
        return property.value() instanceof List<?> items ? items : List.of(property.value());
    }
}
