package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.widget.ScreenState;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetProperty;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A screen, a HUD or a menu in the window. While the game says that nothing has changed, a frame only draws it. */
public final class ScreenView {
    private static final double FADE_SECONDS = 0.1;

    /** A list finds out how many rows fit only when it is placed, and then has to be filled again. */
    private static final int MOST_PASSES = 3;

    public final ScreenState screen;
    public final ScreenInput input;
    private final WidgetHost host;
    private final Mode mode;
    private final Tooltip tooltip;
    private GroupView root;
    private int size;

    /** It was too large to show, which has been reported. */
    private boolean refused;

    private long revision = -1;
    private int generation;
    private double openedAt;
    private String backdropPicture = "";
    private Color backdrop = Color.UNSET;

    /** How it shows, and whether it has a focus for keys and pads. */
    public enum Mode {
        /** In a box. */
        SCREEN,
        /** With no box of its own. */
        BARE_SCREEN,
        /** With no box, and for the pointer alone. */
        OVERLAY
    }

    public ScreenView(WidgetHost host, ScreenState screen, Mode mode) {
        this.host = host;
        this.screen = screen;
        this.mode = mode;
        tooltip = new Tooltip(host);
        host.limits.beginScreen();
        root = build();
        input = new ScreenInput(this, host);
        openedAt = host.seconds;
    }

    /** Shows it at once, where it takes the place of another. */
    public ScreenView withoutFade() {
        openedAt = Double.NEGATIVE_INFINITY;
        return this;
    }

    /** Shows the widgets of another screen inside the column that has an id. */
    public void embed(String id, ScreenState guest) {
        WidgetView column = named(root, id);
        column.children.add(WidgetView.of(host, WidgetInstance.rootOf(guest), column));
    }

    /** What sets how much of the label that has an id shows, from 0 to 1. */
    public DoubleConsumer typewriter(String id) {
        LabelView label = (LabelView) named(root, id);
        return share -> label.share = share;
    }

    /** Where the widget that has an id or a text is, or null if it does not show. An item's id is as in "bag:3". */
    public @Nullable Box find(String name) {
        prepare();
        return root.all()
                .filter(view -> name.equals(view.model.string(WidgetProperty.TEXT))
                        || name.equals(view.model.string(WidgetProperty.ID)
                                + (view.model.isCell() ? ":" + view.model.index() : "")))
                .map(view -> new Box(view.x, view.y, view.width, view.height))
                .findFirst()
                .orElse(null);
    }

    /** Asks to close it, if the player may. */
    public void close() {
        host.send(screen, new UiEvent(UiEvent.Type.CLOSE, screen.number(), 0, 0, ""));
    }

    /** Only the screen that has the player's attention shows its focus and its tooltip. */
    public void draw(boolean active) {
        prepare();
        if (refused) {
            return;
        }
        input.showFocus(active);
        boolean was = host.setDrawing(true);
        try {
            host.limits.show(screen.number() == 0 ? 0 : size);
            double opacity = isModal() && !host.isStill ? (host.seconds - openedAt) / FADE_SECONDS : 1;
            host.canvas().setOpacity(opacity);
            drawBackdrop();
            root.draw();
            if (active) {
                input.drawCarried();
                tooltip.draw(input.rested());
            }
        } catch (ViewLimits.Exceeded tooMuch) {
            host.clip(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            refuse(tooMuch);
        } finally {
            host.canvas().setOpacity(1);
            host.setDrawing(was);
        }
    }

    WidgetView root() {
        return root;
    }

    boolean isModal() {
        return mode != Mode.OVERLAY;
    }

    /** Follows the game, and lays out what has changed. */
    void prepare() {
        for (int pass = 0;
                pass < MOST_PASSES
                        && !refused
                        && (revision != host.screens.revision() || generation != host.generation);
                pass++) {
            boolean was = host.setDrawing(true);
            try {
                revision = host.screens.revision();
                host.limits.beginScreen();
                root = root.model.node == screen.root() ? root : build();
                if (root.refresh(generation != host.generation)) {
                    layOut();
                }
                generation = host.generation;
            } catch (ViewLimits.Exceeded tooMuch) {
                refuse(tooMuch);
            } finally {
                host.setDrawing(was);
            }
        }
    }

    private GroupView build() {
        GroupView built = new GroupView(host, WidgetInstance.rootOf(screen), null);
        built.scrolls = true;
        if (mode == Mode.SCREEN) {
            built.styleNames = List.of(screen.root().kind().key, "panel", "screen");
        }
        return built;
    }

    /** A HUD whose widgets have anchors fills the view, so that those are the view's corners. */
    private void layOut() {
        String anchor = root.model.string(WidgetProperty.ANCHOR);
        double margin = anchor.equals("fill") ? 0 : host.theme.gap;
        if (anchor.isEmpty()) {
            boolean spreads = root.children.stream().anyMatch(child -> child.model.node.has(WidgetProperty.ANCHOR));
            anchor = isModal() ? "center" : spreads ? "fill" : "top-left";
            root.stretches = !anchor.equals("fill");
        }
        if (root.visible) {
            root.measure();
            root.pin(anchor, margin, margin, host.width - 2 * margin, host.height - 2 * margin);
        }
        String behind = root.model.string(WidgetProperty.BACKDROP);
        backdrop = Color.parse(behind)
                .orElse(behind.isEmpty() && screen.pauses() ? WidgetStyle.faded(host.theme.panel, 0.55) : Color.UNSET);
        backdropPicture = backdrop.isSet() ? "" : behind;
        size = root.size();
        tooltip.forget();
        input.settle();
    }

    /** Escape still closes a screen that does not show. */
    private void refuse(ViewLimits.Exceeded tooMuch) {
        refused = true;
        root.model.report(new IllegalArgumentException(tooMuch.getMessage()));
        host.limits.beginFrame();
        root = build();
        input.settle();
    }

    private void drawBackdrop() {
        host.fill(0, 0, host.width, host.height, backdrop);
        try {
            if (!backdropPicture.isEmpty()) {
                host.canvas().image(backdropPicture, 0, 0, host.width, host.height);
            }
        } catch (IllegalArgumentException missing) {
            backdropPicture = "";
            root.model.report(missing);
        }
    }

    private static WidgetView named(WidgetView root, String id) {
        Deque<WidgetView> left = new ArrayDeque<>(List.of(root));
        while (!id.equals(left.getFirst().model.node.given(WidgetProperty.ID))) {
            left.addAll(left.removeFirst().children);
        }
        return left.getFirst();
    }
}
