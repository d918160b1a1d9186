package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import dev.tilewright.tiled.Box;

/** The console at the bottom of the window: its transcript, and the line that is being typed. */
final class ConsolePanel {
    private static final double MOST_OF_WINDOW = 0.42;
    private static final double PROMPT_HEIGHT = PanelPainter.ROW + 8;

    private final LineEditor editor = new LineEditor(() -> Gdx.app.getClipboard());
    private final Suggestions suggestions = new Suggestions();
    private final Transcript transcript;
    private final CommandHistory history;
    private final LocalCommands localCommands;
    private int rowsShown;

    ConsolePanel(Transcript transcript, CommandHistory history, LocalCommands localCommands) {
        this.transcript = transcript;
        this.history = history;
        this.localCommands = localCommands;
    }

    void type(String letter) {
        suggestions.dismiss();
        editor.insert(letter);
    }

    /** Returns whether there was anything for Escape to put away. */
    boolean dismiss() {
        boolean shown = suggestions.areShown();
        suggestions.dismiss();
        return shown;
    }

    void press(KeyStroke stroke) {
        int key = stroke.key();
        if (key == Keys.TAB) {
            suggestions.complete(editor, localCommands::complete, stroke.shift() ? -1 : 1);
        } else if (key != Keys.SHIFT_LEFT && key != Keys.SHIFT_RIGHT) {
            suggestions.dismiss();
        }
        if (stroke.isEnter() && stroke.shift()) {
            editor.insert("\n");
        } else if (stroke.isEnter()) {
            enter(editor.text().strip());
        } else if (key == Keys.UP || key == Keys.DOWN) {
            editor.set(history.walk(key == Keys.UP ? -1 : 1, editor.text()));
        } else if (key == Keys.PAGE_UP || key == Keys.PAGE_DOWN) {
            transcript.scrollBack((key == Keys.PAGE_UP ? 1 : -1) * Math.max(1, rowsShown - 1));
        } else if (key == Keys.L && stroke.control()) {
            transcript.clear();
        } else if (key == Keys.C && stroke.control() && editor.selectionStart() == editor.selectionEnd()) {
            Gdx.app.getClipboard().setContents(transcript.text());
        } else {
            editor.press(stroke);
        }
    }

    /** It is no taller than what it has to say, so as to hide little of the game. Returns its top. */
    double draw(PanelPainter painter, Toolbar toolbar, String status, boolean hasKeys) {
        double width = painter.canvas().width();
        double bottom = painter.canvas().height();
        double fixed = Toolbar.HEIGHT + PROMPT_HEIGHT + PanelPainter.PAD;
        int most = Math.max(2, (int) ((bottom * MOST_OF_WINDOW - fixed) / PanelPainter.ROW));
        int extra = suggestions.areShown() ? 1 : 0;
        rowsShown = Math.min(
                most - extra, transcript.rows(painter, Math.max(PanelPainter.ROW, width - 3 * PanelPainter.PAD)));
        double top = Math.floor(bottom - fixed - (rowsShown + extra) * PanelPainter.ROW);
        painter.panel(new Box(-1, top - 1, width + 2, bottom - top + 2));
        toolbar.draw(painter, top, status);
        Box said = new Box(0, top + Toolbar.HEIGHT + PanelPainter.PAD / 2, width, rowsShown * PanelPainter.ROW);
        transcript.draw(painter, said);
        if (suggestions.areShown()) {
            suggestions.draw(painter, 3 * PanelPainter.PAD, said.bottom(), width - 4 * PanelPainter.PAD);
        }
        double y = bottom - PROMPT_HEIGHT;
        painter.fill(new Box(0, y, width, PROMPT_HEIGHT), PanelPainter.BAR);
        painter.write("›", PanelPainter.PAD, y + 4, hasKeys ? PanelPainter.ACCENT.bold(true) : PanelPainter.DIM);
        if (hasKeys) {
            painter.editor(editor, 3 * PanelPainter.PAD, y + 4, width - 4 * PanelPainter.PAD);
        }
        return top;
    }

    private void enter(String line) {
        editor.set("");
        if (!line.isEmpty()) {
            history.add(line);
            transcript.scrollToEnd();
            transcript.add("› " + line.replace("\t", "    "), PanelPainter.ACCENT);
            localCommands.enter(line);
        }
    }
}
