package dev.tilewright.gdx.internal.menu;

import dev.tilewright.game.internal.theme.Theme;
import dev.tilewright.gdx.internal.widget.ScreenView;
import dev.tilewright.gdx.internal.widget.WidgetHost;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.ui.Ui;
import dev.tilewright.world.view.TextStyle;
import dev.tilewright.world.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The open dialogue along the bottom of the view, with its speaker above at the left and its choices at the right. */
final class DialogueBox {
    private static final int WIDEST_EMS = 40;
    private static final int PORTRAIT_EMS = 6;
    private static final int MOST_ROWS = 12;

    final Dialogue dialogue;
    final ScreenView view;
    private final WidgetHost host;
    private final int page;
    private final boolean asking;
    private final int generation;
    private final RichText text;
    private final DoubleConsumer typewriter;
    private final Color accent;
    private @Nullable Box corner;
    private int selected;

    /** It is made for one page, and again when that gets its choices. */
    DialogueBox(WidgetHost host, Dialogue dialogue) {
        this.host = host;
        this.dialogue = dialogue;
        page = dialogue.page();
        asking = dialogue.isAsking();
        generation = host.generation();
        accent = host.theme.style("panel", "dialogue").accent;
        boolean was = host.setDrawing(true);
        try {
            text = host.game.ui().read(dialogue.text());
            view = new ScreenView(
                    host, host.game.ui().screens().detached(describe(host, dialogue, text)), ScreenView.Mode.OVERLAY);
        } finally {
            host.setDrawing(was);
        }
        typewriter = view.typewriter("text");
    }

    boolean shows(Dialogue open) {
        return open == dialogue && open.page() == page && open.isAsking() == asking && host.generation() == generation;
    }

    void draw(double seconds) {
        if (selected != dialogue.selected()) {
            selected = dialogue.selected();
            host.game.ui().screens().changed();
        }
        typewriter.accept(text.shown(dialogue.typed(), host.game.ui().lettersPerSecond()));
        view.draw(false);
        corner = corner == null ? view.find("box") : corner;
        if (!asking && dialogue.typed() == 1 && corner != null) {
            Theme theme = host.theme;
            double bob = seconds % 0.8 < 0.4 ? 0 : theme.line;
            double x = host.isMirrored()
                    ? corner.x() + theme.padding + theme.line
                    : corner.right() - theme.padding - theme.line;
            host.drawArrow(x, corner.bottom() - theme.padding - theme.line + bob, 0, 1, accent);
        }
    }

    private static Widget describe(WidgetHost host, Dialogue dialogue, RichText text) {
        Theme theme = host.theme;
        Ui ui = host.game.ui();
        double width = Math.max(1, Math.min(host.width() - 2 * theme.padding, WIDEST_EMS * theme.size));
        List<Widget> inside = new ArrayList<>();
        double portrait = dialogue.portrait.isEmpty() ? 0 : portraitHeight(host, dialogue.portrait);
        if (portrait > 0) {
            inside.add(Widget.of("picture").with("image", dialogue.portrait).with("height", portrait));
        }
        Widget words = Widget.of("label")
                .with("id", "text")
                .with("text", text)
                .with("size", fittingSize(host, text, width - 3 * theme.padding - portrait));
        inside.add(Widget.column(words).with("grow", true));
        inside.add(Widget.of("space").with("width", 0).with("height", Math.ceil(2.4 * theme.size)));
        Widget box = Widget.of(
                        "panel", Widget.row(inside.toArray(Widget[]::new)).with("gap", theme.padding))
                .with("id", "box")
                .with("style", "dialogue");

        List<Widget> above = new ArrayList<>();
        RichText speaker = ui.read(dialogue.speaker());
        if (!speaker.isEmpty()) {
            above.add(atBottom(
                    Widget.of("panel", Widget.of("label").with("text", speaker)).with("style", "speaker")));
        }
        above.add(Widget.of("space"));
        if (dialogue.isAsking()) {
            List<Phrase> choices = dialogue.choices();
            Widget list = Widget.of("list")
                    .with("items", choices)
                    .with("style", "choiceItem")
                    .with("rows", Math.min(choices.size(), MOST_ROWS))
                    .showing("text", Object.class, choice -> ui.read((Phrase) choice))
                    .showing("value", () -> dialogue.selected() + 1);
            above.add(atBottom(Widget.of(
                            "panel",
                            list,
                            Widget.of("space").with("width", 4 * theme.size).with("height", 0))
                    .with("gap", 0)
                    .with("style", "choices")));
        }
        return Widget.column(Widget.row(above.toArray(Widget[]::new)), box)
                .with("gap", theme.line)
                .with("width", width)
                .with("anchor", "bottom")
                .with("y", theme.gap - theme.padding);
    }

    private static Widget atBottom(Widget widget) {
        return Widget.column(Widget.of("space"), widget).with("gap", 0);
    }

    /** A small portrait grows by whole steps, and a large one shrinks to a third of the view. */
    private static double portraitHeight(WidgetHost host, String path) {
        double wanted = PORTRAIT_EMS * host.theme.size;
        try {
            double natural = host.canvas().imageHeight(path);
            return Math.min(natural * Math.max(1, Math.floor(wanted / natural)), Math.floor(host.height() / 3));
        } catch (IllegalArgumentException missing) {
            // The picture's widget reports it.
            return wanted;
        }
    }

    /** The box grows with a long text, and past a point the letters shrink instead. */
    private static double fittingSize(WidgetHost host, RichText text, double width) {
        TextStyle style = host.theme.style("panel", "dialogue").text.width(Math.max(1, width));
        while (host.canvas().heightOf(text, style) > host.height() * 0.6 && style.size() > 1) {
            style = style.size(style.size() * 0.9);
        }
        return style.size();
    }
}
