package dev.tilewright.world.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Text with its markup read: the characters that show, in spans of one style each. */
public final class RichText {
    /** The character that stands where an icon goes. */
    public static final char ICON = '\uFFFC';

    public static final RichText EMPTY = plain("");

    private final List<Span> spans;
    private final List<Pause> pauses;
    private final String text;

    /** Some characters of one style. An icon is a span of its own. */
    public record Span(String text, SpanStyle style) {}

    /** A typewriter rests for so long once so many characters show. */
    record Pause(int at, double seconds) {}

    RichText(List<Span> spans, List<Pause> pauses) {
        this.spans = List.copyOf(spans);
        this.pauses = List.copyOf(pauses);
        text = spans.size() == 1
                ? spans.get(0).text
                : spans.stream().map(Span::text).collect(Collectors.joining());
    }

    /** Text in which nothing is markup. */
    public static RichText plain(String text) {
        return new RichText(List.of(new Span(text, SpanStyle.PLAIN)), List.of());
    }

    public List<Span> spans() {
        return spans;
    }

    /** Its characters, with {@link #ICON} for each icon. */
    public String text() {
        return text;
    }

    /** What there is to read, without the icons. */
    public String words() {
        return spans.stream()
                .filter(span -> span.style.icon() == null)
                .map(Span::text)
                .collect(Collectors.joining());
    }

    /** This text below a heading in bold. */
    public RichText under(RichText heading) {
        List<Span> joined = new ArrayList<>();
        for (Span span : heading.spans) {
            joined.add(new Span(
                    span.text,
                    new SpanStyle(span.style.color(), span.style.effects() | SpanStyle.BOLD, span.style.icon())));
        }
        joined.add(new Span(heading.isEmpty() || isEmpty() ? "" : "\n", SpanStyle.PLAIN));
        joined.addAll(spans);
        return new RichText(joined, List.of());
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** How long a typewriter takes for it, counted in letters, of which it types so many a second. */
    public double duration(double speed) {
        double letters = Math.max(1, text.length());
        for (int i = 0; i < pauses.size(); i++) {
            letters += pauses.get(i).seconds * speed;
        }
        return letters;
    }

    /** The share of its characters that shows when a share of its duration has passed. */
    public double shown(double share, double speed) {
        if (share >= 1 || pauses.isEmpty()) {
            return share;
        }
        double letters = share * duration(speed);
        for (int i = 0; i < pauses.size() && letters > pauses.get(i).at; i++) {
            letters = Math.max(pauses.get(i).at, letters - pauses.get(i).seconds * speed);
        }
        return letters / Math.max(1, text.length());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof RichText that && spans.equals(that.spans) && pauses.equals(that.pauses));
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
