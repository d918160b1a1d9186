package dev.tilewright.desktop.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.Main;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/tutorial.md: types its commands, saves its files, makes its edits, and places the objects of its tables.
 * The comment under a picture gives the ticks and the input that lead to it. With {@code TILEWRIGHT_RECORD_PICTURES=1}
 * the pictures are taken anew.
 */
@Tag("slow")
class FirstGameTutorialTest {
    private static final Path DOCS = Path.of("../docs").toAbsolutePath();
    private static final int FIRST_ACTOR_GID = 11;
    private static final Pattern INSTRUCTION = Pattern.compile("(?s:```(\\w+)\\n(.*?)```)"
            + "|(?m:^(\\| \\d+, .*))"
            + "|]\\((\\S+\\.png)\\)\\n<!-- play (\\d+):?(.*) -->");

    @TempDir
    Path home;

    private Path folder;
    private final List<String> done = new ArrayList<>();
    private String printed = "";

    @Test
    void eachStepWorksAndTheLastGivesAPackagedGame() throws Exception {
        folder = home;
        String page = Files.readString(DOCS.resolve("tutorial.md")).replace("\r\n", "\n");
        List<String> steps = List.of(page.split("\\n## \\d\\. "));
        for (String step : steps.subList(1, steps.size())) {
            for (MatchResult instruction : INSTRUCTION.matcher(step).results().toList()) {
                follow(instruction);
            }
            assertThat(Call.in(folder, "check", "--strict")).as(step).isEqualTo(new Call(0, "no problems\n", ""));
        }
        assertThat(done).containsExactly("new", "run", "types", "check", "test", "package", "-jar");
        assertThat(printed).contains("4 passed, 0 failed");
    }

    /** The tutorial sends its reader there for a shop. */
    @Test
    void theShopOfTheWidgetsPageWorksInANewGame() throws Exception {
        folder = home;
        succeeds(Call.in(folder, "new", "."));
        follow(INSTRUCTION
                .matcher(Files.readString(DOCS.resolve("widgets.md")).replace("\r\n", "\n"))
                .results()
                .findFirst()
                .orElseThrow());
        Files.writeString(folder.resolve("scripts/tests/shop.lua"), """
                test("shop", function(t)
                  world:spawn("trader", { x = world.player.x + 16, y = world.player.y, width = 16, height = 16 })
                  t:tap("action")
                  t:click("Kale")
                  t:equal(world.state.gold, 43)
                end)
                """);
        assertThat(succeeds(Call.in(folder, "test", "--only", "shop"))).contains("1 passed");
    }

    private void follow(MatchResult instruction) throws Exception {
        if (instruction.group(3) != null) {
            place(instruction.group(3).split("\\|"));
        } else if (instruction.group(4) != null) {
            play(instruction.group(4), instruction.group(5), instruction.group(6));
        } else if (instruction.group(1).equals("sh")) {
            for (String line : instruction.group(2).split("\n")) {
                type(List.of(line.split(" ")));
            }
        } else {
            String[] nameAndText = instruction.group(2).split("\n", 2);
            Path file = folder.resolve(nameAndText[0].split(" ")[1]);
            if (instruction.group(1).equals("diff")) {
                edit(file, nameAndText[1]);
            } else {
                Files.createDirectories(file.getParent());
                Files.writeString(file, instruction.group(2));
            }
        }
    }

    /** What would open a window plays headless instead. */
    private void type(List<String> words) throws Exception {
        if (words.get(0).equals("cd")) {
            folder = folder.resolve(words.get(1));
            return;
        }
        done.add(words.get(1));
        if (words.get(0).equals("java")) {
            List<String> jar =
                    List.of(words.get(1), folder.resolve(words.get(2)).toString());
            assertThat(succeeds(Call.java(jar, home, Map.of(), "simulate", "--ticks", "400", "--json")))
                    .isEqualTo(succeeds(Call.in(folder, "simulate", "--ticks", "400", "--json")));
        } else if (words.get(1).equals("run")) {
            assertThat(succeeds(Call.in(folder, "run", "--help"))).contains(words.subList(2, words.size()));
        } else {
            printed += succeeds(Call.in(folder, words.subList(1, words.size()).toArray(String[]::new)));
        }
    }

    private static void edit(Path file, String diff) throws IOException {
        String text = Files.readString(file).replace("\r\n", "\n");
        for (String hunk : diff.split("@@\n")) {
            String before = hunk.replaceAll("(?m)^\\+.*\n", "").replaceAll("(?m)^.", "");
            assertThat(text).containsOnlyOnce(before);
            text = text.replace(before, hunk.replaceAll("(?m)^-.*\n", "").replaceAll("(?m)^.", ""));
        }
        Files.writeString(file, text);
    }

    /** Adds the object of a table's row to the map, as Tiled would. */
    private void place(String[] cells) throws IOException {
        Path file = folder.resolve("assets/island.tmx");
        String map = Files.readString(file);
        String object = """
                <object id="%d" gid="%d" type="%s" x="%s" y="%s" width="16" height="16"><properties>%s</properties></object>
                """.formatted(
                map.split("<object ").length,
                FIRST_ACTOR_GID + Integer.parseInt(cells[1].split(",")[0].strip()),
                cells[2].replace("`", "").strip(),
                cells[3].strip(),
                cells[4].strip(),
                cells[5].replaceAll("(\\w+) `(\\w+)` = `(.*?)`,?", "<property type='$1' name='$2' value='$3'/>"));
        Files.writeString(file, map.replace("</objectgroup>", object + "</objectgroup>"));
    }

    private void play(String picture, String ticks, String events) throws Exception {
        String input = Files.writeString(home.resolve("play.input"), events.replace(';', '\n'))
                .toString();
        succeeds(Call.in(folder, "simulate", "--ticks", ticks, "--input", input));
        if (System.getenv("TILEWRIGHT_RECORD_PICTURES") != null) {
            String[] run = {
                "run", folder.toString(), "--seed=0", "--ticks", ticks, "--input", input, "--screenshot=s.png"
            };
            succeeds(Call.apart(Main.class, home, Map.of(), run));
            BufferedImage shot = ImageIO.read(home.resolve("s.png").toFile());
            BufferedImage doubled =
                    new BufferedImage(shot.getWidth() * 2, shot.getHeight() * 2, BufferedImage.TYPE_INT_RGB);
            doubled.createGraphics().drawImage(shot, 0, 0, doubled.getWidth(), doubled.getHeight(), null);
            ImageIO.write(doubled, "png", DOCS.resolve(picture).toFile());
        }
    }

    private static String succeeds(Call call) {
        assertThat(call.status()).as(call.toString()).isZero();
        assertThat(call.err()).doesNotContain("warning:");
        return call.out();
    }
}
