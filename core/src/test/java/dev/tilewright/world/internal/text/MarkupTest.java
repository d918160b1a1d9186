package dev.tilewright.world.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.ui.Phrase;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkupTest {
    @Test
    void tagsStyleTheirSpansAndMayOverlap() {
        List<RichText.Span> spans = parse("a[b]b[color=#f00]c[/b]d[/]e").spans();
        Color red = Color.of(0xffff0000);
        assertThat(spans).extracting(RichText.Span::text).containsExactly("a", "b", "c", "d", "e");
        assertThat(spans)
                .extracting(RichText.Span::style)
                .containsExactly(
                        SpanStyle.PLAIN,
                        new SpanStyle(Color.UNSET, SpanStyle.BOLD, null),
                        new SpanStyle(red, SpanStyle.BOLD, null),
                        new SpanStyle(red, 0, null),
                        SpanStyle.PLAIN);
    }

    @Test
    void iconsAndButtonsStandInTheText() {
        RichText text = parse("[action=jump/] for [icon=assets/a.png frame=3 size=8/][icon=\"gold coin\" /]");
        assertThat(text.words()).isEqualTo("<jump> for ");
        assertThat(text.spans().get(1).style().icon()).isEqualTo(new SpanStyle.Icon("assets/a.png", 3, 8));
        assertThat(text.spans().get(2).style().icon()).isEqualTo(new SpanStyle.Icon("gold coin", 0, 0));
    }

    @Test
    void whatIsNoTagShowsAsItIsWritten() {
        for (String text :
                List.of("[Locked] Go in", "[1/3]", "a[", "[/b]", "[]", "[color=nope]x", "C:\\games", "[i am here]")) {
            assertThat(parse(text).words()).isEqualTo(text);
        }
        assertThat(parse("[happy]Hi[/happy] [wink/] \\[b\\] [nomarkup][b][/nomarkup]")
                        .words())
                .isEqualTo("Hi [b] [b]");
    }

    @Test
    void aPauseHoldsTheTypewriter() {
        RichText text = parse("ab[pause=1000/]cd");
        assertThat(text.duration(6)).isEqualTo(10);
        assertThat(Stream.of(0.1, 0.3, 0.7, 0.9, 1.0).map(share -> text.shown(share, 6)))
                .containsExactly(0.25, 0.5, 0.5, 0.75, 1.0);
    }

    @Test
    void aValueStaysTextWhateverItHolds() {
        List<String> pieces = List.of("[", "]", "\\", "b", "/", "[b]", "[/]", "[/nomarkup]", "[icon=x/]", " ", "{v}");
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String value = random.ints(1 + i % 5, 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            for (String before : List.of("", "[", "[/", "x\\")) {
                StringBuilder markup = new StringBuilder(before);
                Markup.appendValue(markup, value);
                RichText text = parse(markup + "][u]!");
                assertThat(text.spans().get(0)).isEqualTo(new RichText.Span(before + value + "]", SpanStyle.PLAIN));
                assertThat(text.spans()).hasSize(2);
            }
        }
    }

    @Test
    void onlyAGameForTheNewReleaseHasMarkup(@TempDir Path folder) {
        TestGame files = new TestGame(folder);
        Phrase phrase = Phrase.of("[b]Hi[/b] {name}", Map.of("name", "[i]x"));
        assertThat(files.start().ui().read(phrase).words()).isEqualTo("[b]Hi[/b] [i]x");
        files.file("scripts/game.lua", "return { engine = '0.2' }");
        assertThat(files.start().ui().read(phrase).words()).isEqualTo("Hi [i]x");
    }

    private static RichText parse(String markup) {
        return Markup.parse(markup, action -> "<" + action + ">");
    }
}
