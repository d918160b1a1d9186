package dev.tilewright.bench.draw;

import box2dLight.PointLight;
import box2dLight.RayHandler;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.World;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.game.Game;
import dev.tilewright.render.Renderer;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The CPU time to submit a frame of moving lights with shadows, beside box2dlights. It needs a display. */
public final class LightBenchmark implements Benchmark {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;
    private static final int COLUMNS = 120;
    private static final int ROWS = 68;
    private static final int RADIUS = 128;
    private static final int RAYS = 128;
    private static final int FRAMES = 60;

    private final boolean[] walls = new boolean[COLUMNS * ROWS];

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Table table = new Table(
                "Lights and shadows",
                "Median CPU time to submit a 1920×1080 frame to a no-op GL. Lights with a radius of 128 pixels move among"
                        + " walls, which fill an eighth of the cells, and cast soft shadows. Tilewright's frame has the map"
                        + " too, and its lights look in 512 directions, or 256 when they are 1,000. Those of box2dlights"
                        + " cast 128 rays, at one box for each level run of wall.",
                "Frame",
                "Tilewright",
                "box2dlights",
                "Ratio");
        Random random = new Random(1);
        for (int piece = 0; piece < walls.length / 30; piece++) {
            int first = random.nextInt(walls.length);
            int step = random.nextBoolean() ? 1 : COLUMNS;
            IntStream.range(0, 1 + random.nextInt(7)).forEach(i -> walls[(first + i * step) % walls.length] = true);
        }
        Files.createDirectories(scratch.resolve("scripts"));
        Files.writeString(
                scratch.resolve("scripts/game.lua"), "return { engine = '0.2', width = 1920, height = 1080 }");
        HiddenWindow.run(WIDTH, HEIGHT, () -> measure(scratch, table));
        return List.of(table);
    }

    private void measure(Path scratch, Table table) {
        Game few = start(scratch, 100);
        Game many = start(scratch, 1000);
        List<Runnable> drawings = List.of(drawing(few), box2dLights(few), drawing(many));
        drawings.forEach(Runnable::run);
        new NoOpGl().run(() -> {
            double[][] frames = new double[drawings.size()][FRAMES];
            for (int frame = -8 * FRAMES; frame < FRAMES; frame++) {
                few.tick();
                many.tick();
                for (int i = 0; i < drawings.size(); i++) {
                    frames[i][Math.max(0, frame)] = Stopwatch.cpuMillis(drawings.get(i));
                }
            }
            double[] millis =
                    Arrays.stream(frames).mapToDouble(Stopwatch::median).toArray();
            table.row(
                    "100 lights",
                    Table.figure(millis[0], " ms"),
                    Table.figure(millis[1], " ms"),
                    Table.figure(millis[1] / millis[0], "× as fast"));
            table.row(
                    "1,000 lights",
                    Table.figure(millis[2], " ms"),
                    "",
                    Table.figure(millis[2] / millis[0], "× the 100"));
            table.row("Allocated", bytes(drawings.get(0)), bytes(drawings.get(1)), "");
        });
    }

    private Game start(Path scratch, int lights) {
        String cells = IntStream.range(0, walls.length)
                .mapToObj(cell -> walls[cell] ? "1" : "0")
                .collect(Collectors.joining(","));
        String more = "<properties><property name='ambient' value='#202020'/></properties>"
                + "<layer width='120' height='68'><properties><property name='solid' value='true'/></properties>"
                + "<data encoding='csv'>" + cells + "</data></layer><objectgroup/>";
        Game game = Game.in(scratch)
                .map(Maps.write(scratch.resolve("lit.tmx"), COLUMNS, ROWS, 1, more))
                .types(registry -> registry.register("wisp", Wisp::new))
                .start();
        Random random = new Random(2);
        for (int i = 0; i < lights; i++) {
            game.world().spawn("wisp", Map.of("x", random.nextInt(WIDTH), "y", random.nextInt(HEIGHT)));
        }
        return game;
    }

    private static Runnable drawing(Game game) {
        Renderer renderer = new Renderer(game.world(), game.settings().rendering());
        return () -> {
            if (renderer.begin(WIDTH, HEIGHT)) {
                renderer.drawWorld(0.5);
                renderer.end();
            }
        };
    }

    /** The same lights among the same walls, with a cell to the metre. */
    private Runnable box2dLights(Game game) {
        World world = new World(new Vector2(), true);
        Body ground = world.createBody(new BodyDef());
        PolygonShape box = new PolygonShape();
        for (int cell = 0, run = 0; cell < walls.length; cell++) {
            run += walls[cell] ? 1 : 0;
            int column = cell % COLUMNS;
            int row = cell / COLUMNS;
            if (run > 0 && (column == COLUMNS - 1 || !walls[cell + 1])) {
                box.setAsBox(run / 2f, 0.5f, new Vector2(column + 1 - run / 2f, row + 0.5f), 0);
                ground.createFixture(box, 0);
                run = 0;
            }
        }
        RayHandler handler = new RayHandler(world);
        OrthographicCamera camera = new OrthographicCamera();
        camera.setToOrtho(true, COLUMNS, ROWS);
        List<Wisp> wisps = game.world().all(Wisp.class);
        List<PointLight> lights = wisps.stream()
                .map(wisp -> new PointLight(handler, RAYS, Color.WHITE, (float) RADIUS / Maps.TILE, 0, 0))
                .toList();
        return () -> {
            for (int i = 0; i < lights.size(); i++) {
                lights.get(i)
                        .setPosition(
                                (float) wisps.get(i).x() / Maps.TILE,
                                (float) wisps.get(i).y() / Maps.TILE);
            }
            handler.setCombinedMatrix(camera);
            handler.updateAndRender();
        };
    }

    private static String bytes(Runnable drawing) {
        return Table.figure(Stopwatch.bytesPerRun(FRAMES, drawing), " bytes");
    }

    /** A light that drifts in circles, through the walls too. */
    private static final class Wisp extends Entity {
        @Override
        protected void init() {
            sprite().light().radius = RADIUS;
            sprite().light().shadows = true;
        }

        @Override
        protected void update(double dt) {
            setX(x() + Math.cos(world().time() + id()) / 2);
            setY(y() + Math.sin(world().time() + id()) / 2);
        }
    }
}
