package dev.tilewright.game.internal.mods;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Problem;
import dev.tilewright.script.budget.BudgetLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of the faulty mods of faults.txt, in a game whose two clocks must not miss a tick. */
record Fault(String title, String text, String home) {
    private static final String CLOCK = """
            local Clock = entity {}
            function Clock:init() self.ticks, self.kept = 0, { "mine" } end
            function Clock:update()
              self.ticks = self.ticks + #self.kept
              self.said = { tostring(self.ticks) }
              world:emit("tock")
              if self.ticks % 10 == 0 then world:spawn("rock"):remove() end
            end
            return Clock
            """;

    static List<Fault> all() throws IOException {
        try (InputStream file = Fault.class.getResourceAsStream("faults.txt")) {
            return Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\\R== "))
                    .skip(1)
                    .map(section -> section.split("\\R", 2))
                    .map(parts -> new Fault(parts[0], parts[1], "mods/m/"))
                    .flatMap(Fault::andInTheGame)
                    .toList();
        }
    }

    /** The game may keep more than a mod, so at full size a fault of memory is also tried as the game's own. */
    private Stream<Fault> andInTheGame() {
        return FaultsTest.FULL && title.matches("(leak|vast|large|spawn).*")
                ? Stream.of(this, new Fault("the game's " + title, text, ""))
                : Stream.of(this);
    }

    /** Plays it, and returns its one problem. */
    Problem assertContained(Path folder, BudgetLimits allowed) throws IOException {
        TestGame files = new TestGame(folder).script("clock", CLOCK).script("rock", "return entity {}");
        files.file(
                "scripts/game.lua",
                "return { limits = { work = %s, workPerTick = %s, memory = %s, print = %s } }"
                        .formatted(allowed.work(), allowed.workPerTick(), allowed.memory() >> 20, allowed.lines()));
        files.file("assets/icon.png", Files.readAllBytes(Path.of("../assets/icon.png")));
        List<String> guiltyLines = writeMod(files, allowed);
        StringBuilder objects = new StringBuilder("<object id='1' name='first' type='clock' width='16' height='16'/>");
        for (int i = 0; i < option("count", 1); i++) {
            objects.append("<object id='%s' type='bad'/>".formatted(i + 3));
        }
        files.objects(objects + "<object id='2' name='last' type='clock'/>");

        int ticks = option("ticks", 60);
        Game game = TestGame.run(files.setup().output(line -> {}).start(), ticks);

        assertThat(TestGame.problems(game)).hasSize(1);
        Problem problem = game.problems().all().get(0);
        assertThat(problem.location().toString()).as("%s", problem).isIn(guiltyLines);
        assertThat(game.world().all("clock"))
                .extracting(clock -> clock.get("ticks"))
                .containsExactly((double) ticks, (double) ticks);
        return problem;
    }

    private List<String> writeMod(TestGame files, BudgetLimits allowed) {
        files.file("mods/m/mod.lua", "return {}");
        List<String> guiltyLines = new ArrayList<>();
        String[] parts = text.replace("LIMITS.memory", String.valueOf(allowed.memory() >> 20))
                .replace("LIMITS.work", String.valueOf(allowed.work()))
                .split("-- FILE ");
        parts[0] = "scripts/entities/bad.lua\nlocal T = entity {}\n" + parts[0] + "\nreturn T";
        for (String part : parts) {
            List<String> lines = part.lines().toList();
            String path = home + lines.get(0);
            files.file(path, String.join("\n", lines.subList(1, lines.size())));
            for (int i = 1; i < lines.size(); i++) {
                if (lines.get(i).endsWith("--!")) {
                    guiltyLines.add(path + ":" + i);
                }
            }
        }
        return guiltyLines;
    }

    private int option(String name, int otherwise) {
        Matcher given = Pattern.compile(name + "=(\\d+)").matcher(title);
        return given.find() ? Integer.parseInt(given.group(1)) : otherwise;
    }

    @Override
    public String toString() {
        return title;
    }
}
