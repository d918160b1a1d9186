package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tilewright.Internal;
import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.game.Game;
import dev.tilewright.game.Snapshot;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.motion.Body;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Sprite;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Calls every method of every object that a Java {@code draw} can reach. None may change the game. */
class DrawingTest extends SavingTest {
    private static final List<String> TEXTS = List.of(
            "things", "ground", "thing", "assets/tiles.png", "assets/beep.wav", "assets/start.tmx", "walk", "x");

    private static final Map<Class<?>, JavaClass> READ = new HashMap<>();

    private Game game;
    private Entity entity;

    @Test
    void noMethodChangesTheGameWhileItIsDrawn() throws IOException {
        useLatestRelease();
        files.file("assets/beep.wav", TestSounds.wave())
                .file(
                        "assets/tiles.png",
                        Files.readAllBytes(Path.of("src/test/resources/saves/chaos/assets/tiles.png")));
        type("thing", "", """
                function T:init()
                  self.sprite:sheet("assets/tiles.png", 4, 4)
                  self.sprite:animation("walk", { 0, 1 }, 8)
                  self.body.vx = 1
                  self.held = { self:after(9, "init"), sound:play("assets/beep.wav", { loop = true }), world:layer("things"),
                    ui:hud { { "label", text = "Hello" } }, self.light }
                end""");
        files.map("assets/start.tmx", """
                <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="2" columns="2">
                <image source="tiles.png" width="32" height="16"/></tileset>
                <layer id="2" name="ground" width="20" height="15"><data encoding="csv">%s1</data></layer>
                <objectgroup id="1" name="things">%s</objectgroup>""".formatted("1,".repeat(299), object(1, "thing") + object(2, "thing")));
        List<Runnable> work = new ArrayList<>();
        game = setup().types(registry -> registry.register("artist", () -> new Entity() {
                    @Override
                    protected void draw(Canvas canvas) {
                        work.remove(0).run();
                    }
                }))
                .start();
        entity = game.world().find("thing1");
        EntityState artist = EntityState.of(game.world().spawn("artist"));
        Snapshot before = TestGame.run(game, 1).snapshot();
        String hash = game.hash();
        assertThat(TestGame.problems(game)).isEmpty();

        Canvas canvas = (Canvas) Proxy.newProxyInstance(
                Canvas.class.getClassLoader(), new Class<?>[] {Canvas.class}, (proxy, method, given) -> null);
        Set<String> changing = new TreeSet<>();
        Set<Class<?>> met = new HashSet<>();
        Deque<Object> objects = new ArrayDeque<>(List.of(entity, game.world(), game.sound(), game.ui(), game.input()));
        objects.addAll((List<?>) entity.get("held"));
        while (!objects.isEmpty()) {
            Object object = objects.remove();
            for (Method method : met.add(object.getClass()) ? methodsOf(object) : List.<Method>of()) {
                for (int variant = 0; variant < (method.getParameterCount() == 0 ? 1 : TEXTS.size()); variant++) {
                    Object[] arguments = argumentsOf(method, variant);
                    work.add(() ->
                            Optional.ofNullable(call(method, object, arguments)).ifPresent(objects::add));
                    artist.simulation.draw(artist, Hook.DRAW, canvas);
                    if (!game.hash().equals(hash)) {
                        changing.add(object.getClass().getSimpleName() + "." + method.getName());
                        game.restore(before);
                        assertThat(game.hash()).as("restored after %s", method).isEqualTo(hash);
                    }
                }
            }
        }
        assertThat(changing).as("call checkMayChange first").isEmpty();
        assertThat(met).contains(Camera.class, Sprite.class, Body.class, Tiles.class);
    }

    private static boolean isOfTheApi(Class<?> type) {
        return type.getName().matches("dev\\.tilewright\\.world\\.(?!internal).*")
                && !type.isRecord()
                && !type.isEnum();
    }

    private static List<Method> methodsOf(Object object) {
        return Arrays.stream(object.getClass().getMethods())
                .filter(method -> isOfTheApi(method.getDeclaringClass()) && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> !READ.computeIfAbsent(
                                method.getDeclaringClass(), new ClassFileImporter()::importClass)
                        .getMethod(method.getName(), method.getParameterTypes())
                        .isAnnotatedWith(Internal.class))
                .toList();
    }

    private Object[] argumentsOf(Method method, int variant) {
        return Arrays.stream(method.getParameterTypes())
                .map(type -> switch (type.getSimpleName()) {
                    case "double" -> variant % 2 == 0 ? 0.25 : 2.0;
                    case "int" -> variant % 3 + 1;
                    case "long" -> 7L;
                    case "boolean" -> variant % 2 == 0;
                    case "String" -> TEXTS.get(variant);
                    case "Object" -> variant % 2 == 0 ? (Object) 2.0 : "text";
                    case "Entity" -> game.world().find("thing2");
                    case "Color" -> Color.of(0xff123456);
                    case "Map" -> variant % 2 == 0 ? Map.of() : Map.of("x", 5.0);
                    case "List" ->
                        List.of(List.of(1, 2), List.of("a"), List.of(entity)).get(variant % 3);
                    case "Runnable" -> (Runnable) () -> {};
                    default ->
                        type.isArray()
                                ? Array.newInstance(type.getComponentType(), 0)
                                : type.isEnum() ? type.getEnumConstants()[0] : null;
                })
                .toArray();
    }

    private static Object call(Method method, Object object, Object[] arguments) {
        try {
            return method.invoke(object, arguments);
        } catch (ReflectiveOperationException refused) {
            return null;
        }
    }
}
