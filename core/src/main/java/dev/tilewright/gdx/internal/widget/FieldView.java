package dev.tilewright.gdx.internal.widget;

import com.badlogic.gdx.Gdx;
import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.widget.WidgetEvents;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;
import dev.tilewright.world.view.TextStyle;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line of text that the player edits. Each edit sends the whole text, so the caret and the selection stay here. */
public final class FieldView extends ControlView {
    private static final int EMS = 12;
    private static final double BLINK_SECONDS = 1;
    private static final Color WELL = Color.of(0x50000000);

    private final Caption placeholder;
    private String text = "";
    private int caret;

    /** The other end of the selection. */
    private int mark;

    /** The part of the text that is in sight, which is worked out again when it is null. */
    private @Nullable RichText shown;

    private int firstShown;
    private double shownLeft;
    private double caretX;
    private double markX;
    private double editedAt;
    private Color selection = Color.UNSET;
    private TextStyle hint = TextStyle.PLAIN;

    FieldView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
        placeholder = new Caption(host);
    }

    /** What it holds, which runs ahead of the game while events are on their way. */
    public String text() {
        if (!host.isWaiting() && model.value() instanceof String value && !value.equals(text)) {
            text = value;
            select(text.length(), false);
        }
        return text;
    }

    /** Puts characters in place of the selection, as many as there is room for. */
    public void insert(String characters) {
        String before = text().substring(0, Math.min(caret, mark));
        String after = text.substring(Math.max(caret, mark));
        String kept = before + after;
        String added = WidgetEvents.fitted(model, kept + Normalizer.normalize(characters, Normalizer.Form.NFC));
        added = added.startsWith(kept) ? added.substring(kept.length()) : "";
        boolean changes = !added.isEmpty() || caret != mark;
        text = before + added + after;
        select(before.length() + added.length(), false);
        if (changes) {
            send(UiEvent.Type.CHANGE, text);
        }
    }

    /** Removes the selection, or else the character or the word on one side of the caret. */
    public void erase(int way, boolean word) {
        if (selected().isEmpty()) {
            select(boundary(way, word), true);
        }
        insert("");
    }

    public void submit() {
        send(UiEvent.Type.SUBMIT, "");
    }

    /** Obeys a key that edits, and says whether it is one. A letter is as the keyboard's layout has it. */
    public boolean edit(String key, boolean shift, boolean control) {
        int way = key.equals("left") != isRightToLeft() ? -1 : 1;
        switch (control && key.length() == 1 ? "ctrl+" + key : key) {
            case "left", "right" ->
                select(
                        selected().isEmpty() || shift
                                ? boundary(way, control)
                                : way < 0 ? Math.min(caret, mark) : Math.max(caret, mark),
                        shift);
            case "home" -> select(0, shift);
            case "end" -> select(text().length(), shift);
            case "backspace" -> erase(-1, control);
            case "delete" -> erase(1, control);
            case "ctrl+a" -> {
                select(0, false);
                select(text().length(), true);
            }
            case "ctrl+c", "ctrl+x" -> copy(key.equals("x"));
            case "ctrl+v" ->
                insert(Objects.toString(Gdx.app.getClipboard().getContents(), "")
                        .strip()
                        .replaceAll("\\R|\\t", " "));
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    void click() {
        submit();
    }

    @Override
    boolean drag(double pointerX, boolean begins) {
        int nearest = firstShown;
        for (int at = firstShown; at < text().length(); ) {
            at = text.offsetByCodePoints(at, 1);
            if (Math.abs(xOf(at) - pointerX) > Math.abs(xOf(nearest) - pointerX)) {
                break;
            }
            nearest = at;
        }
        select(nearest, !begins);
        return true;
    }

    @Override
    boolean stretchesValue() {
        return true;
    }

    @Override
    void reread() {
        super.reread();
        placeholder.set(model.text(WidgetProperty.PLACEHOLDER));
        selection = WidgetStyle.faded(style().accent, 0.4);
        hint = style().text.color(WidgetStyle.faded(style().text.color(), 0.45));
    }

    @Override
    double measureValue() {
        return EMS * em();
    }

    @Override
    void placeContent() {
        shown = null;
    }

    @Override
    void drawValue(WidgetStyle style, double left, double across) {
        int line = host.theme.line;
        double top = y + Math.floor(style().padding / 2);
        double down = height - 2 * Math.floor(style().padding / 2);
        host.fill(left, top, across, down, WELL);
        if (text().isEmpty()) {
            placeholder.draw(hint, left + 2 * line, y, across - 4 * line, height, 0);
        }
        RichText part = shown != null ? shown : scrollToCaret(across - 4 * line);
        if (focused) {
            host.fill(Math.min(caretX, markX), top, Math.abs(caretX - markX), down, selection);
        }
        host.canvas()
                .write(part, shownLeft, y + (height - host.canvas().heightOf(part, style.text)) / 2, style.text, 1);
        if (focused && (host.seconds - editedAt) % BLINK_SECONDS < BLINK_SECONDS / 2) {
            host.fill(caretX, top, line, down, style.accent);
        }
    }

    private RichText scrollToCaret(double room) {
        // No letter is narrower than this, so a long text is not measured again and again.
        int most = (int) (room / em() * 8) + 1;
        firstShown = Math.max(Math.min(firstShown, Math.max(0, caret - 4)), caret - most);
        firstShown -= firstShown > 0 && firstShown < text.length() && Character.isLowSurrogate(text.charAt(firstShown))
                ? 1
                : 0;
        while (firstShown < caret && widthOf(firstShown, caret) > room) {
            firstShown = text.offsetByCodePoints(firstShown, 1);
        }
        int end = caret;
        while (end < text.length() && widthOf(firstShown, text.offsetByCodePoints(end, 1)) <= room) {
            end = text.offsetByCodePoints(end, 1);
        }
        shownLeft = isRightToLeft() ? xOf(end) : xOf(firstShown);
        caretX = xOf(caret);
        markX = xOf(Math.max(firstShown, Math.min(end, mark)));
        shown = RichText.plain(text.substring(firstShown, end));
        return shown;
    }

    private double xOf(int index) {
        double inset = 2 * host.theme.line + widthOf(firstShown, index);
        return valueLeft() + (isRightToLeft() ? valueWidth() - inset : inset);
    }

    private double widthOf(int from, int to) {
        return host.canvas().widthOf(RichText.plain(text.substring(from, to)), style().text);
    }

    private boolean isRightToLeft() {
        return text.isEmpty()
                ? host.mirrored
                : !new java.text.Bidi(text, java.text.Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    }

    private String selected() {
        return text().substring(Math.min(caret, mark), Math.max(caret, mark));
    }

    private void select(int to, boolean extending) {
        caret = to;
        mark = extending ? mark : to;
        firstShown = Math.min(firstShown, to);
        shown = null;
        editedAt = host.seconds;
    }

    /** An accent and its letter are one character to the player. */
    private int boundary(int way, boolean word) {
        BreakIterator breaks =
                word ? BreakIterator.getWordInstance(Locale.ROOT) : BreakIterator.getCharacterInstance(Locale.ROOT);
        breaks.setText(text());
        int found = way < 0 ? breaks.preceding(caret) : breaks.following(caret);
        return found == BreakIterator.DONE ? caret : found;
    }

    private void copy(boolean cuts) {
        if (!selected().isEmpty()) {
            Gdx.app.getClipboard().setContents(selected());
            if (cuts) {
                insert("");
            }
        }
    }
}
