package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.utils.Clipboard;
import java.util.Objects;
import java.util.function.Supplier;

/** A line of text with a caret and a selection, and the keys of a text field and of a shell. */
final class LineEditor {
    /** A paste beyond this is cut off; it was surely not meant for a console. */
    static final int LONGEST = 20_000;

    private final Supplier<Clipboard> clipboard;
    private String text = "";
    private int caret;

    /** The other end of the selection. */
    private int anchor;

    LineEditor(Supplier<Clipboard> clipboard) {
        this.clipboard = clipboard;
    }

    String text() {
        return text;
    }

    int caret() {
        return caret;
    }

    int selectionStart() {
        return Math.min(caret, anchor);
    }

    int selectionEnd() {
        return Math.max(caret, anchor);
    }

    void set(String line) {
        selectAll();
        insert(line);
    }

    void selectAll() {
        anchor = 0;
        caret = text.length();
    }

    /** Types in place of the selection. */
    void insert(String typed) {
        String before = text.substring(0, selectionStart());
        String after = text.substring(selectionEnd());
        before += typed.substring(0, Math.min(typed.length(), LONGEST - before.length() - after.length()));
        text = before + after;
        moveTo(before.length(), false);
    }

    /** Types in place of all that is before the caret. */
    void replaceStart(String start) {
        anchor = 0;
        insert(start);
    }

    void press(KeyStroke stroke) {
        boolean byWord = stroke.control() || stroke.alt();
        boolean collapses = caret != anchor && !stroke.shift();
        switch (stroke.key()) {
            case Keys.LEFT -> moveTo(collapses ? selectionStart() : before(byWord), stroke.shift());
            case Keys.RIGHT -> moveTo(collapses ? selectionEnd() : after(byWord), stroke.shift());
            case Keys.HOME -> moveTo(0, stroke.shift());
            case Keys.END -> moveTo(text.length(), stroke.shift());
            case Keys.BACKSPACE -> eraseTo(before(byWord));
            case Keys.FORWARD_DEL -> eraseTo(after(byWord));
            default -> {
                if (stroke.control()) {
                    pressWithControl(stroke.key());
                } else if (stroke.key() == Keys.INSERT && stroke.shift()) {
                    paste();
                }
            }
        }
    }

    private void pressWithControl(int key) {
        switch (key) {
            case Keys.A -> selectAll();
            case Keys.E -> moveTo(text.length(), false);
            case Keys.U -> eraseTo(0);
            case Keys.K -> eraseTo(text.length());
            case Keys.W -> eraseTo(before(true));
            case Keys.V -> paste();
            case Keys.C, Keys.X -> {
                if (caret != anchor) {
                    clipboard.get().setContents(text.substring(selectionStart(), selectionEnd()));
                    if (key == Keys.X) {
                        insert("");
                    }
                }
            }
            default -> {}
        }
    }

    /** Line ends stay, since a comment in pasted Lua ends with its line. */
    private void paste() {
        String pasted = Objects.requireNonNullElse(clipboard.get().getContents(), "");
        insert(pasted.replaceAll("\r\n?", "\n").replaceAll("[\\p{Cntrl}&&[^\n\t]]|\\n+\\z", ""));
    }

    private void eraseTo(int place) {
        anchor = caret == anchor ? place : anchor;
        insert("");
    }

    private void moveTo(int place, boolean selects) {
        caret = place;
        anchor = selects ? anchor : place;
    }

    private int before(boolean byWord) {
        int at = caret;
        while (byWord && at > 0 && !isOfWord(at - 1)) {
            at--;
        }
        while (byWord && at > 0 && isOfWord(at - 1)) {
            at--;
        }
        return byWord || at == 0 ? at : text.offsetByCodePoints(at, -1);
    }

    private int after(boolean byWord) {
        int at = caret;
        while (byWord && at < text.length() && !isOfWord(at)) {
            at++;
        }
        while (byWord && at < text.length() && isOfWord(at)) {
            at++;
        }
        return byWord || at == text.length() ? at : text.offsetByCodePoints(at, 1);
    }

    private boolean isOfWord(int at) {
        return Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_';
    }
}
