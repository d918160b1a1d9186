package dev.tilewright.game.internal.mods;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A game in {@code game} under a temporary folder, so that there is an outside for mods to stay away from. */
abstract class ModdedGame {
    @TempDir
    Path outside;

    TestGame files;

    @BeforeEach
    void writeGame() {
        files = new TestGame(outside.resolve("game"));
    }

    /** Writes a {@code mod.lua} whose settings are on line 2. */
    void mod(String id, String settings) {
        files.file("mods/" + id + "/mod.lua", "return {\n" + settings + "\n}\n");
    }

    void type(String mod, String type, String lua) {
        files.file("mods/" + mod + "/scripts/entities/" + type + ".lua", lua);
    }

    void place(String... types) {
        StringBuilder objects = new StringBuilder();
        for (int i = 0; i < types.length; i++) {
            objects.append(
                    "<object id=\"%d\" name=\"%s\" type=\"%2$s\" x=\"0\" y=\"0\"/>\n".formatted(i + 1, types[i]));
        }
        files.objects(objects.toString());
    }

    static List<String> active(Game game) {
        return game.mods().active().stream().map(Mod::id).toList();
    }

    static byte[] zip(String... namesAndTexts) {
        return zip(StandardCharsets.UTF_8, namesAndTexts);
    }

    static byte[] zip(Charset ofNames, String... namesAndTexts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ofNames)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
