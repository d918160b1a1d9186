package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Showing.properties;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration.GLEmulation;
import com.badlogic.gdx.graphics.GL20;
import dev.tilewright.Jvm;
import dev.tilewright.desktop.NeedsDisplay;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A host application may ask libGDX for another OpenGL. Each is tried in a JVM of its own, since ANGLE stays loaded. */
@NeedsDisplay
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@Tag("slow")
class OtherOpenGlsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ANGLE_GLES20, ANGLE", "ANGLE_GLES20, OpenGL ES", "GL32, Core"})
    void everyShaderGivesTheSamePicture(GLEmulation kind, String version) throws IOException {
        // Left to themselves, GLFW and LWJGL find the system's OpenGL ES, and not the ANGLE that libGDX has loaded.
        if (version.equals("ANGLE")) {
            unpack("libEGL.so", ".1");
            unpack("libGLESv2.so", ".2");
            unpack("libGLESv2.so", "");
        }
        String classPath = System.getProperty("java.class.path");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertThat(Jvm.outputOf(List.of(
                        "env",
                        "LD_LIBRARY_PATH=" + folder,
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        getClass().getName(),
                        kind.name(),
                        folder.toString())))
                .contains(version, "problems [], error 0");
        Shot other = Shot.read(folder.resolve("shot.png"));
        Easel.in(folder, easel -> {
            Shot usual = everything(easel).shot();
            assertThat(usual.colors()).hasSizeGreaterThan(1000);
            assertThat(IntStream.range(0, usual.argb().length)
                            .filter(i -> differ(usual.argb()[i], other.argb()[i]))
                            .count())
                    .isLessThan(200);
        });
    }

    public static void main(String[] arguments) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setOpenGLEmulation(GLEmulation.valueOf(arguments[0]), 3, 2);
        configuration.setInitialVisible(false);
        configuration.disableAudio(true);
        new Lwjgl3Application(
                new ApplicationAdapter() {
                    @Override
                    public void create() {
                        // libGDX leaves an error of its own behind on OpenGL ES.
                        Gdx.gl20.glGetError();
                        Showing game = everything(new Easel(Path.of(arguments[1])));
                        game.shot().write(Path.of(arguments[1], "shot.png"));
                        System.out.println(Gdx.gl20.glGetString(GL20.GL_VERSION));
                        System.out.println(
                                "problems " + game.game.problems().all() + ", error " + Gdx.gl20.glGetError());
                        Gdx.app.exit();
                    }

                    @Override
                    public void dispose() {
                        // See docs/libgdx.md.
                        System.exit(0);
                    }
                },
                configuration);
    }

    private void unpack(String library, String suffix) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/linux64/" + library)) {
            Files.copy(in, folder.resolve(library + suffix));
        }
    }

    /** A tile index, a blend mode, each kind of light, a normal map, and each effect. */
    private static Showing everything(Easel easel) {
        easel.picture("tiles_normal.png", 64, 16, (x, y) -> 0xff2580da);
        easel.picture("lut.png", 16, 4, (x, y) -> Easel.BLACK + x % 4 * 0x500000 + y * 0x5000 + x / 4 * 0x50);
        easel.write("s.glsl", "uniform float by; vec4 effect(vec2 uv) { return pixel(uv + by / size); }");
        String light = "<object type='light' x='%d' y='500'>%s</object>";
        return Showing.scripted(
                easel,
                """
                function E:init()
                  local camera, sprite = world.camera, self.sprite
                  camera.bloom, camera.vignette, camera.lut, camera.shader, camera.zoom = 1, 0.5, "lut.png", "s.glsl", 0.25
                  sprite.outline, sprite.shader = "#ffffff", "s.glsl"
                  sprite:palette { ["#ff0000"] = "#ffff00" }
                end
                function E:hud(canvas) canvas:text("Light", 4, 4) end""",
                Easel.orthogonal(80, 60),
                properties("ambient=#303030"),
                Showing.TILES,
                Easel.layer(80, 60, "", (x, y) -> 1 + (x + y) % 4),
                Easel.layer(80, 60, "mode='overlay'", (x, y) -> x % 9 + y % 9 == 0 ? 3 : 0)
                        .replace("<data", properties("solid=true shader=s.glsl by=4") + "<data"),
                Showing.objects(tile(1, "scripted", 1, 600, 400)
                        + light.formatted(300, properties("radius=400 shadows=true"))
                        + light.formatted(900, properties("radius=200 spread=90 picture=tiles.png"))
                        + light.formatted(0, properties("sun=true shadows=true color=#402010"))));
    }

    private static boolean differ(int one, int other) {
        return IntStream.of(0, 8, 16).anyMatch(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)) > 6);
    }
}
