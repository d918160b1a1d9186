package dev.tilewright.gdx.internal.shell;

import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Severity;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.Renderer;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists problems over the top of the window. A new error opens it; a new warning shows only a note for a moment. */
final class ProblemsOverlay implements Feature {
    private static final int MOST_SHOWN = 5;
    private static final int LONGEST_MESSAGE = 300;
    private static final double NOTE_SECONDS = 4;
    private static final double MARGIN = 8;
    private static final Color PANEL = Color.of(0xf01c1418);
    private static final Color ERROR = Color.of(0xffff6b6b);
    private static final Color WARNING = Color.of(0xffffcd75);
    private static final TextStyle TEXT = TextStyle.PLAIN.size(13);

    private @Nullable Shell shell;
    private @Nullable Problems problems;
    private boolean open;
    private double noteUntil;
    private double bottom;

    @Override
    public void install(Shell shell) {
        this.shell = shell;
    }

    @Override
    public void frame() {
        Problems now = shell().game().problems();
        if (now != problems) {
            problems = now;
            now.all().forEach(this::notice);
            now.listen(this::notice);
        }
        open &= now.size() > 0;
    }

    @Override
    public boolean takes(String button) {
        boolean clicked = button.equals("mouse:left") && shell().pointerInWindow() < bottom;
        boolean dismissed = open && (clicked || button.equals("escape") || button.equals("pad:back"));
        if (dismissed || (button.equals("f8") && shell().game().problems().size() > 0)) {
            open = !open;
            noteUntil = 0;
            return true;
        }
        return false;
    }

    @Override
    public void draw(Renderer renderer) {
        if (open) {
            drawList(renderer.inWindow(shell().density()));
        } else if (showsNote()) {
            Canvas canvas = renderer.inWindow(shell().density());
            String note = Wording.counted(shell().game().problems().size(), "problem") + "  ·  F8 shows";
            double width = canvas.textWidth(note, TEXT) + 2 * MARGIN;
            bottom = canvas.textHeight(note, TEXT) + MARGIN;
            canvas.rectangle(canvas.width() - width, 0, width, bottom, PANEL);
            canvas.text(note, canvas.width() - width + MARGIN, MARGIN / 2, TEXT.color(WARNING));
        }
    }

    @Override
    public double heightAtTop() {
        return open || showsNote() ? bottom : 0;
    }

    private boolean showsNote() {
        return shell().seconds() < noteUntil && shell().game().problems().size() > 0;
    }

    private void notice(Problem problem) {
        open |= problem.severity() == Severity.ERROR;
        noteUntil = open ? 0 : shell().seconds() + NOTE_SECONDS;
    }

    /** Errors come first, and of each kind the latest, which is the one that has just opened the list. */
    private void drawList(Canvas canvas) {
        List<Problem> all = new ArrayList<>(shell().game().problems().all());
        Collections.reverse(all);
        all.sort(Comparator.comparing(problem -> problem.severity() != Severity.ERROR));
        TextStyle wrapped = TEXT.width(Math.max(1, canvas.width() - 3 * MARGIN));
        double heading = canvas.textHeight("F8", TEXT) + 1.5 * MARGIN;
        int shown = 0;
        for (bottom = heading; shown < Math.min(MOST_SHOWN, all.size()) && bottom < canvas.height() / 2; shown++) {
            bottom += canvas.textHeight(line(all.get(shown)), wrapped) + MARGIN;
        }
        canvas.rectangle(0, 0, canvas.width(), bottom, PANEL);
        String title = Wording.counted(all.size(), "problem")
                + (shown < all.size() ? ", of which " + shown + " are shown" : "");
        canvas.text(title, MARGIN, MARGIN, TEXT.bold(true));
        TextStyle hint = TEXT.align(TextStyle.Align.RIGHT).color(Color.of(0xffa8a0a4));
        canvas.text("Esc or F8 closes", canvas.width() - MARGIN, MARGIN, hint);
        double y = heading;
        for (Problem problem : all.subList(0, shown)) {
            double height = canvas.textHeight(line(problem), wrapped);
            canvas.rectangle(MARGIN, y, 3, height, problem.severity() == Severity.ERROR ? ERROR : WARNING);
            canvas.text(line(problem), 2 * MARGIN, y, wrapped);
            y += height + MARGIN;
        }
    }

    private static String line(Problem problem) {
        return Wording.shorten(problem.toString(), LONGEST_MESSAGE);
    }

    private Shell shell() {
        return Objects.requireNonNull(shell);
    }
}
