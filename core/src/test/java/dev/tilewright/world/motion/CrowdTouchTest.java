package dev.tilewright.world.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a crowd that comes, goes and changes, each entity has been told of just those that it overlaps. */
class CrowdTouchTest {
    private Level level;
    private final Random random = new Random(1);
    private final List<Entity> crowd = new ArrayList<>();
    private final Set<Entity> aloof = new HashSet<>();

    private static final class Feeler extends Entity {
        final Set<Entity> told = new HashSet<>();

        @Override
        protected void touch(Entity other) {
            assertTrue(told.add(other));
        }

        @Override
        protected void leave(Entity other) {
            assertTrue(told.remove(other));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 300, 0, 0.02",
        "0, 300, 0.95, 0.02",
        "0, 300, 0.5, 0.3",
        "-150, 300, 0, 0.3",
        "-9000, 900, 0.9, 0.02",
        "9e11, 300, 0, 0.02",
        "9e11, 300, 0.9, 0.02"
    })
    void allOverlapsAreTold(double origin, double side, double shareAloof, double shareOdd, @TempDir Path folder) {
        level = new Level(folder);
        level.start().game.registry().register("feeler", Feeler::new);
        level.game.registry().register("numb", () -> new Entity() {});
        int overlaps = 0;
        for (int tick = 0; tick < 40; tick++) {
            while (crowd.size() < 200) {
                spawn(origin, side, shareAloof, shareOdd);
            }
            crowd.forEach(entity -> change(entity, shareOdd));
            crowd.removeIf(Entity::removed);
            level.run(1);
            for (Entity entity : crowd) {
                if (entity instanceof Feeler feeler) {
                    assertEquals(expectedBy(feeler), feeler.told, "in tick " + tick);
                    overlaps += feeler.told.size();
                }
            }
        }
        assertEquals(List.of(), level.game.problems().all());
        assertTrue(overlaps > 20);
    }

    private Set<Entity> expectedBy(Feeler feeler) {
        Set<Entity> expected = new HashSet<>();
        for (Entity other : crowd) {
            boolean ignored = other instanceof Feeler && (aloof.contains(feeler) || aloof.contains(other));
            if (other != feeler && !ignored && feeler.overlaps(other)) {
                expected.add(other);
            }
        }
        return expected;
    }

    /** On whole pixels, so that many share an edge. */
    private void spawn(double origin, double side, double shareAloof, double shareOdd) {
        Entity entity = level.world.spawn(
                random.nextDouble() < 2 * shareOdd ? "numb" : "feeler",
                Map.of("x", origin + random.nextInt((int) side), "y", origin + random.nextInt((int) side)));
        resize(entity, shareOdd);
        if (entity instanceof Feeler && random.nextDouble() < shareAloof) {
            entity.body().ignore("feeler");
            aloof.add(entity);
        }
        crowd.add(entity);
    }

    private void change(Entity entity, double shareOdd) {
        switch (random.nextInt(30)) {
            case 0 -> entity.remove();
            case 1 -> resize(entity, shareOdd);
            default -> {
                entity.setX(entity.x() + random.nextInt(-3, 4));
                entity.setY(entity.y() + random.nextInt(-3, 4));
            }
        }
    }

    private void resize(Entity entity, double shareOdd) {
        int longest = random.nextDouble() < shareOdd ? 150 : 12;
        entity.setWidth(random.nextInt(longest));
        entity.setHeight(random.nextInt(longest));
    }
}
