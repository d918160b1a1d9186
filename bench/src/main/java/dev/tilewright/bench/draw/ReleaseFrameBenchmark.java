package dev.tilewright.bench.draw;

import com.badlogic.gdx.Gdx;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.display.HiddenWindow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Frames with no light or shader, beside the same frames of release 0.1. It needs a display, and a built checkout of that
 * release in the folder that the environment's {@code TILEWRIGHT_RELEASE} names.
 */
public final class ReleaseFrameBenchmark implements Benchmark {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;
    private static final int FRAMES = 300;
    private static final int REAL_FRAMES = 15;

    private static final String WALKER = """
            local Walker = entity {}
            function Walker:init()
              self.sprite:sheet("assets/tiles.png", 16, 16)
              self.sprite:animation("walk", { 0, 1, 2, 3 }, 8)
              self.sprite:play("walk")
              self.step = math.random() - 0.5
            end
            function Walker:update()
              self.y = (self.y + self.step) % 1080
            end
            return Walker
            """;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        String release = System.getenv("TILEWRIGHT_RELEASE");
        if (release == null) {
            System.err.println("skipped: TILEWRIGHT_RELEASE names no built checkout of 0.1");
            return List.of();
        }
        Table table = new Table(
                "Drawing beside release 0.1",
                "Median time of a 1920×1080 frame with no light or shader. Both builds run in one JVM, and take turns.",
                "Frame",
                "Now",
                "0.1",
                "Ratio");
        try (ReleaseLoader old = new ReleaseLoader(Path.of(release, "desktop/target/tilewright.jar"))) {
            HiddenWindow.run(WIDTH, HEIGHT, () -> {
                // Such short frames take long to warm up.
                compare(table, "Emberwood of 0.1", Path.of(release), 30_000, old);
                compare(table, "Two tile layers, 1,000 objects and 1,000 entities", crowd(scratch), 3000, old);
            });
        }
        return List.of(table);
    }

    private static void compare(Table table, String name, Path folder, int warmUps, ClassLoader old) {
        List<Played> builds = List.of(
                Played.start(ReleaseFrameBenchmark.class.getClassLoader(), "rendering", folder),
                Played.start(old, "look", folder));
        double[] finished = Stopwatch.race(5, REAL_FRAMES, builds.get(0)::finish, builds.get(1)::finish);
        double[][] submitted = new double[2][FRAMES];
        new NoOpGl().run(() -> {
            for (int frame = -warmUps; frame < FRAMES; frame++) {
                for (int who = 0; who < 2; who++) {
                    if (frame > -FRAMES) {
                        call(builds.get(who).game, "tick");
                    }
                    submitted[who][Math.max(0, frame)] = Stopwatch.cpuMillis(builds.get(who)::draw);
                }
            }
        });
        row(table, name + ", to a no-op GL", Stopwatch.median(submitted[0]), Stopwatch.median(submitted[1]));
        row(table, "The same until the real driver has finished", finished[0], finished[1]);
    }

    private static void row(Table table, String name, double now, double before) {
        table.row(name, Table.figure(now, " ms"), Table.figure(before, " ms"), Table.figure(now / before, "×"));
    }

    private static Path crowd(Path folder) {
        StringBuilder objects = new StringBuilder("<objectgroup>");
        for (int i = 0; i < 2000; i++) {
            objects.append("<object id='%d' type='%s' gid='1' x='%d' y='%d' width='16' height='16'/>"
                    .formatted(i + 1, i % 2 == 0 ? "walker" : "", i * 37 % WIDTH, i * 53 % HEIGHT));
        }
        try {
            Files.createDirectories(folder.resolve("assets"));
            Files.createDirectories(folder.resolve("scripts/entities"));
            Files.writeString(folder.resolve("scripts/game.lua"), "return { width = 1920, height = 1080 }");
            Files.writeString(folder.resolve("scripts/entities/walker.lua"), WALKER);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Maps.write(folder.resolve("assets/start.tmx"), 120, 68, 2, objects + "</objectgroup>");
        return folder;
    }

    /** Calls the public method of a name that takes so many arguments. A class stands for its static methods. */
    private static @Nullable Object call(@Nullable Object target, String name, Object... arguments) {
        try {
            for (Method method : (target instanceof Class<?> type
                            ? type
                            : Objects.requireNonNull(target).getClass())
                    .getMethods()) {
                if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                    return method.invoke(target, arguments);
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    /** A game and its renderer, of either build. */
    private record Played(Object game, Object renderer, Method begin, Method drawWorld, Method drawHud, Method end) {
        static Played start(ClassLoader build, String renderSettings, Path folder) {
            // A game looks for its types there.
            Thread.currentThread().setContextClassLoader(build);
            try {
                Object game = Objects.requireNonNull(
                        call(call(build.loadClass("dev.tilewright.game.Game"), "in", folder), "start"));
                Object world = Objects.requireNonNull(call(game, "world"));
                Object settings = Objects.requireNonNull(call(call(game, "settings"), renderSettings));
                Class<?> type = build.loadClass("dev.tilewright.render.Renderer");
                return new Played(
                        game,
                        type.getConstructor(world.getClass(), settings.getClass())
                                .newInstance(world, settings),
                        type.getMethod("begin", int.class, int.class),
                        type.getMethod("drawWorld", double.class),
                        type.getMethod("drawHud"),
                        type.getMethod("end"));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }

        void draw() {
            try {
                begin.invoke(renderer, WIDTH, HEIGHT);
                drawWorld.invoke(renderer, 0.5);
                drawHud.invoke(renderer);
                end.invoke(renderer);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(e.getMessage(), e);
            }
        }

        void finish() {
            draw();
            Gdx.gl20.glFinish();
        }
    }

    /** Has the release's own engine and Lua, and shares libGDX with this build. */
    private static final class ReleaseLoader extends URLClassLoader {
        ReleaseLoader(Path jar) throws IOException {
            super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return name.startsWith("com.badlogic.") || name.startsWith("org.lwjgl.")
                    ? ReleaseFrameBenchmark.class.getClassLoader().loadClass(name)
                    : super.findClass(name);
        }
    }
}
