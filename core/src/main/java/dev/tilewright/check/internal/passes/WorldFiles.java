package dev.tilewright.check.internal.passes;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.TileMap;
import java.util.LinkedHashSet;
import java.util.Set;

/** Reads the {@code .world} files, which play reads only once somebody walks off a map, and the maps in them. */
@CheckPass
final class WorldFiles implements Check {
    @Override
    public void run(Inspection inspection) {
        GameFiles files = inspection.game().files();
        Set<String> folders = new LinkedHashSet<>();
        for (TileMap map : inspection.maps()) {
            String folder = GamePaths.folder(map.file().path());
            while (!files.forbids(folder) && folders.add(folder) && !folder.isEmpty()) {
                folder = GamePaths.folder(folder);
            }
        }
        MapReader reader = new MapReader(files, inspection.problems());
        for (String folder : folders) {
            for (GameFile file : files.list(folder)) {
                if (GamePaths.extension(file.path()).equals("world")) {
                    read(file, reader, inspection);
                }
            }
        }
    }

    private static void read(GameFile file, MapReader reader, Inspection inspection) {
        try {
            for (var place : reader.readWorld(file.path()).places()) {
                if (inspection.game().setup().map() == null) {
                    var unused = inspection.map(place.map().path());
                }
            }
        } catch (ProblemException e) {
            inspection.problems().report(e.problem());
        }
    }
}
