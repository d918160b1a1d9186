package dev.tilewright.game.saves;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DamageTest extends SavingTest {
    private Game game;
    private String text;

    @BeforeEach
    void saveTwice() throws IOException {
        game = startWith("""
                function T:init()
                  self.gold, self.me, self.a = 10, self, { "é", [true] = 1 }
                  self.b, self.body.vx = self.a, 1
                  self:tween({ y = 5 }, 1)
                end""");
        game.save(file);
        TestGame.run(game, 1).save(file);
        text = Files.readString(file);
    }

    @Test
    void theSaveBeforeIsKept() {
        assertThat(load().world().tick()).isEqualTo(1);
        assertThat(setup().load(sibling(".previous")).world().tick()).isZero();
    }

    @Test
    void aSaveThatIsCutOrAlteredIsNamedAndTheOneBeforeIsOffered() throws IOException {
        byte[] whole = text.getBytes(UTF_8);
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int at = trial == 0 ? 0 : random.nextInt(whole.length - 2);
            byte[] broken = Arrays.copyOf(whole, trial % 2 == 0 ? at : whole.length);
            if (trial % 2 == 1) {
                broken[at] ^= (byte) 0x40;
            }
            Files.write(file, broken);

            assertThat(refusal()).startsWith(file.toString()).contains("game.save.previous [damaged-save]");
        }
    }

    @Test
    void aDamagedSaveIsNeverOverwrittenAndDoesNotPushOutTheOneBefore() throws IOException {
        byte[] previous = Files.readAllBytes(sibling(".previous"));
        for (String damaged : List.of("first", "second")) {
            Files.writeString(file, damaged);
            game.save(file);
        }

        assertThat(sibling(".damaged")).hasContent("first");
        assertThat(sibling(".damaged-2")).hasContent("second");
        assertThat(sibling(".previous")).hasBinaryContent(previous);
        assertThat(codes(game)).containsExactly("damaged-save", "damaged-save");
        assertThat(load().hash()).isEqualTo(game.hash());
    }

    @Test
    void aNewerSaveIsRefusedByName() throws IOException {
        Files.writeString(
                file,
                text.replace("\"version\":2,", "\"version\":7,")
                        .replaceFirst("\"engine\":\".*\"", "\"engine\":\"9.1\""));

        assertThat(refusal()).contains("game.save", "newer Tilewright, \"9.1\", in format 7", "[newer-save]");
    }

    @Test
    void aSaveLoadsAsEditorsAndVersionControlLeaveIt() throws IOException {
        for (byte[] variant : List.of(
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.strip().getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8),
                text.replace(",", ", ").replace("\":", "\": ").getBytes(UTF_8),
                text.getBytes(UTF_16))) {
            Files.write(file, variant);
            assertThat(load().hash()).isEqualTo(game.hash());
        }
    }

    @Test
    void anEditByHandLoadsOnceItIsOwnedUpTo() throws IOException {
        Files.writeString(file, text.replace("\"gold\":10", "\"gold\":99"));
        assertThat(refusal()).contains("make the checksum \"edited\"");

        edit("\"gold\":10", "\"gold\":99");
        assertThat(load().world().find("thing1").get("gold")).isEqualTo(99.0);
    }

    @Test
    void sizeAndDepthHaveLimits() throws IOException {
        edit("\"gold\":10", "\"gold\":" + "[".repeat(100_000) + "]".repeat(100_000));
        assertThat(refusal()).contains("nested more than 256 deep");

        edit("\"entities\":", "\"scenery\":[[5,5,999999999999]],\"entities\":");
        assertThat(refusal()).contains("more scenery than its maps");

        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(300L << 20);
        }
        assertThat(refusal()).contains("larger than the limit of 256 MB");
    }

    @Test
    void aSaveCanNameNoClassAndHoldNoCode() throws IOException {
        edit("\"$kind\":\"tween\"", "\"$kind\":\"java.lang.ProcessBuilder\"");
        assertThat(refusal()).contains("[damaged-save]");

        Files.writeString(file, "print('ran') return {}");
        assertThat(refusal()).contains("[damaged-save]");
        assertThat(files.printed).isEmpty();
    }

    @Test
    @Tag("slow")
    void noValueInTheWrongPlaceIsWorseThanAProblem() throws IOException {
        List<MatchResult> values = Pattern.compile("(?<=[:,\\[])(-?[\\d.]+|true|false|\"[^\"]*\"(?!:))")
                .matcher(text)
                .results()
                .toList();
        List<String> wrong = List.of("null", "-1", "1e300", "\"x\"", "[]", "{}", "{\"$shared\":1}", "{\"$entity\":1}");
        Random random = new Random(2);
        int refused = 0;
        for (MatchResult value : values) {
            for (int i = 0; i < Integer.getInteger("tilewright.wrongValues", 1); i++) {
                Files.writeString(
                        file,
                        owned(text.substring(0, value.start())
                                + wrong.get(random.nextInt(wrong.size()))
                                + text.substring(value.end())));
                try {
                    TestGame.run(load(), 2).save(sibling(".again"));
                } catch (ProblemException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }

    private void edit(String old, String replacement) throws IOException {
        assertThat(text).contains(old);
        Files.writeString(file, owned(text.replace(old, replacement)));
    }

    private static String owned(String save) {
        return save.replaceFirst("\"checksum\":\"\\w+\"", "\"checksum\":\"edited\"");
    }

    private String refusal() {
        return assertThrows(ProblemException.class, this::load).problem().toString();
    }

    private Path sibling(String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }
}
