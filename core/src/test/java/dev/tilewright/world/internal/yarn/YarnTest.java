package dev.tilewright.world.internal.yarn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YarnTest {
    private static final Path PLANS = Path.of("../../shared/yarn");

    private static final String INN = """
            title: Start
            ---
            <<enum Mood>>
                <<case Calm>>
                <<case Cross>>
            <<endenum>>
            <<declare $mood = .Calm>>
            <<declare $rich = $coins >= 2>>
            <<once>>
                Host: Welcome. #line:a1 // only once
            <<else>>
                => Host: You again.
                => Host: My best guest! <<if $rich and $mood == .Calm>>
            <<endonce>>
            -> A bed <<if $rich>>
                <<sleep {$coins * 4} "in the loft">>
            -> Work <<once>>
                <<set $coins += 2>>
                <<detour Pay>>
            Nights: {visited_count("Start")}
            ===
            title: Pay
            when: $coins > 9
            ---
            Too much.
            ===
            title: Pay
            when: always
            ---
            [b]Take[/b] [plural value={$coins} one="a coin" other="% coins"/] at 10:30 \\[sic\\].
            <<return>>
            Never.
            ===
            """;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> yarnSpinnersOwnPlansPass() throws IOException {
        assumeTrue(Files.isDirectory(PLANS), "the plans are not beside the project");
        try (Stream<Path> files = Files.list(PLANS)) {
            return files.filter(file -> file.toString().endsWith(".testplan")).sorted().toList().stream()
                    .map(plan -> DynamicTest.dynamicTest(plan.getFileName().toString(), () -> new TestPlan(
                                    Path.of(plan.toString().replace(".testplan", ".yarn")))
                            .play(Files.readString(plan))));
        }
    }

    @Test
    void aStoryRemembersWhatHasRun() throws IOException {
        plan(INN.replace("\n", "\r\n")).play("""
                line: `Host: Welcome.`
                option: `A bed` [disabled]
                option: `Work`
                select: 2
                line: `Take 2 coins at 10:30 [sic].`
                line: `Nights: 0`
                stop
                ---
                line: `Host: My best guest!`
                option: `A bed`
                option: `Work` [disabled]
                select: 1
                command: `sleep 8 in the loft`
                line: `Nights: 1`
                stop
                ---
                line: `Host: You again.`
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            0.1 + 0.2                      ; 0.3
            0.1 + 0.2 == 0.3               ; True
            16777217 == 16777216           ; False
            true or false and false        ; False
            2 + 3 * -2 % 4                 ; 0
            "a" + string(1.5)              ; a1.5
            number("007") + int(-1.5)      ; 6
            inc(1.2) + dec(3) + round(2.5) ; 6
            round_places(1 / 3, 2)         ; 0.33
            format("{0:N1}!", 1234.56)     ; 1,234.6!
            dice(1) + random_range(4, 4)   ; 5
            $unset + 1                     ; 1
            """)
    void expressionsAreYarns(String expression, String value) throws IOException {
        plan(node("{" + expression + "}")).play("line: `" + value + "`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            <<if $a>>|Hi                          ; 3: error: this <<if>> has no <<endif>>
            Hi|<<else>>                           ; 4: error: this <<else>> has nothing
            <<if $a = 1>>|<<endif>>               ; 3: error: two values are compared with ==
            <<set gold to 1>>                     ; 3: error: expected $ before "gold to 1>>"
            Hi {name}                             ; 3: error: name is no value
            Hi <<wave>>                           ; 3: error: only <<if>> or <<once>> may follow text
            <<give sword                          ; 3: error: expected >> before the line ends
            Room #4 is free                       ; 3: error: expected a tag (write
            Hi|title: Next|---                    ; 5: error: a new node begins here
            ===|title: Start|---                  ; 4: error: the node "Start" is on line 1 already
            <<enum E>>|<<case A = 1>>|<<case B>>|<<endenum>> ; 5: error: the cases of an enum must
            """)
    void aMistakeIsNamedWithItsLine(String body, String message) {
        assertThat(new YarnFile("a", "a", node(body.replace('|', '\n'))).mistakes)
                .singleElement()
                .asString()
                .startsWith("a:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <<jump Start>>                                   ; endless loop
            <<detour Start>>                                 ; detours are nested
            <<declare $a = !$a>>|{$a}                        ; depends on itself
            <<set $a = $a + $a + "x">>|<<jump Start>>        ; longer than the limit
            {1 / 0}                                          ; divided by 0
            """)
    void aStoryThatRunsAwayIsStopped(String body, String message) {
        assertThatThrownBy(() -> plan(node(body.replace('|', '\n'))).play("stop"))
                .hasMessageContaining(message);
    }

    @Test
    void damagedFilesGiveMistakesAndNoOtherFailure() {
        Random random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(INN);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(12), String.valueOf(INN.charAt(random.nextInt(INN.length()))));
            refused += new YarnFile("a", "a", text.toString()).mistakes.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isBetween(500, 1900);
    }

    private static String node(String body) {
        return "title: Start\n---\n" + body + "\n===\n";
    }

    private TestPlan plan(String yarn) throws IOException {
        return new TestPlan(Files.writeString(folder.resolve("story.yarn"), yarn));
    }
}
