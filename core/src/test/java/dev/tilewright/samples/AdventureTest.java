package dev.tilewright.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.game.Game;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AdventureTest {
    private final Sample sample = new Sample(Path.of(".."));

    @Test
    void canBeWonAndAllThatIsSaidIsTranslated() {
        Set<String> visited = new LinkedHashSet<>();
        Set<String> said = new HashSet<>();
        Game game = Sample.playTo("won", new AdventureBot(sample.start(), true).afterEachTick(playing -> {
                    visited.add(Path.of(playing.world().map()).getFileName().toString());
                    if (playing.ui().talking()) {
                        said.add(playing.ui().dialogue().text().text());
                    }
                    return playing;
                }));

        assertEquals(List.of("village.tmx", "forest.tmx", "crypt.tmx", "throne_room.tmx"), List.copyOf(visited));
        assertEquals(4, said.size(), said::toString);
        game.ui().translations().choose("de");
        said.forEach(text -> assertNotEquals(text, game.ui().translations().shown(text)));
    }

    @Test
    @Tag("slow")
    void canBeSavedAtAnyTickAndWonFromThere() {
        sample.assertSurvivesSaving(game -> new AdventureBot(game, true));
    }

    @Test
    void canBeLost() {
        Game game = Sample.playTo("lost", new AdventureBot(sample.start(), false));

        assertEquals(0, Bot.number(game.world().first("hero"), "health"));
    }

    @Test
    void theDemoWins() throws IOException {
        sample.assertDemoWins(new AdventureBot(sample.start(), true));
    }

    @Test
    void onlyTheRoadLeadsOffAMapAndEverythingIsInReach() {
        for (String map : List.of("village", "forest", "shop", "crypt", "throne_room")) {
            World world = Game.in(sample.folder())
                    .map(Path.of("assets/maps/" + map + ".tmx"))
                    .start()
                    .world();
            for (String obstacle : List.of("bush", "locked_door", "gate")) {
                world.all(obstacle).forEach(Entity::remove);
            }
            Box bounds = world.tileMap().bounds();
            Set<Point> reach = reach(world);
            assertTrue(reach.size() > 100, map);
            for (Point point : reach) {
                // The forest begins 128 pixels further north than the village.
                boolean road = (map.equals("village") && point.x() > 0 && Math.abs(point.y() - 184) < 32)
                        || (map.equals("forest") && point.x() < 0 && Math.abs(point.y() - 312) < 32);
                assertTrue(road || bounds.contains(point.x(), point.y()), () -> map + " leaks at " + point);
            }
            for (String type : List.of("pickup", "chest", "villager", "sign", "lever")) {
                for (Entity thing : world.all(type)) {
                    assertTrue(
                            reach.stream()
                                    .anyMatch(
                                            at -> Math.hypot(at.x() - thing.centerX(), at.y() - thing.centerY()) < 16),
                            () -> thing + " is out of reach on " + map);
                }
            }
        }
    }

    /** Where the middle of the hero can get to, short of going through a door. */
    private static Set<Point> reach(World world) {
        Entity hero = world.first("hero");
        Set<Point> reached = new HashSet<>();
        Deque<Point> open = new ArrayDeque<>(List.of(new Point(hero.centerX(), hero.centerY())));
        while (!open.isEmpty()) {
            Point at = open.pop();
            if (!world.solidAt(at.x() - 4, at.y() - 4, 8, 8)
                    && reached.add(at)
                    && world.tileMap().bounds().contains(at.x(), at.y())
                    && world.inRect(at.x() - 4, at.y() - 4, 8, 8, "door").isEmpty()) {
                for (int step : new int[] {-4, 4}) {
                    open.add(new Point(at.x() + step, at.y()));
                    open.add(new Point(at.x(), at.y() + step));
                }
            }
        }
        return reached;
    }
}
