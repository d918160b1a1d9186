package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.Theme;
import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.widget.WidgetEvents;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One widget in the window. Layout has three passes, since a text's height follows from its width: {@link #measure}
 * finds the widths that it wants, {@link #fit} gives it one and finds its heights, and {@link #place} puts it somewhere.
 */
abstract class WidgetView {
    final WidgetHost host;
    final WidgetInstance model;
    final @Nullable WidgetView parent;
    final List<WidgetView> children = new ArrayList<>();
    final LayoutBox box = new LayoutBox();

    /** The theme's styles that it has by its kind and its place. */
    List<String> styleNames;

    boolean visible;
    boolean focused;
    boolean pressed;
    double x;
    double y;
    double width;
    double height;

    private final @Nullable WidgetStyle[] styles = new WidgetStyle[1 << Theme.STATES.size()];
    private boolean invalid = true;

    /** It shows something that is not there, which has been reported. */
    private boolean broken;

    WidgetView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        this.host = host;
        this.model = model;
        this.parent = parent;
        host.limits.made();
        WidgetKind kind = model.node.kind();
        styleNames = List.of(!model.isCell() ? kind.key : kind == WidgetKind.GRID ? "slot" : "item");
    }

    static WidgetView of(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        if (model.hasItems()) {
            return new ItemsView(host, model, parent);
        }
        if (model.node.kind().isGroup() || !model.node.children().isEmpty()) {
            return new GroupView(host, model, parent);
        }
        return switch (model.node.kind()) {
            case LABEL -> new LabelView(host, model, parent, WidgetProperty.TEXT);
            case PICTURE, CANVAS, SPACE -> new PictureView(host, model, parent);
            case TOGGLE -> new ToggleView(host, model, parent);
            case CHOICE -> new ChoiceView(host, model, parent);
            case SLIDER, PROGRESS -> new SliderView(host, model, parent);
            case FIELD -> new FieldView(host, model, parent);
            case GRID -> new SlotView(host, model, parent);
            default -> new ButtonView(host, model, parent);
        };
    }

    /** Takes its texts from its model, which has changed. */
    void reread() {}

    /** Sets the widths of its box. */
    abstract void measureContent();

    /** Sets the heights of its box, for the width that it now has. */
    abstract void fitContent();

    void placeContent() {}

    abstract void drawContent(WidgetStyle style);

    /** Whether it keeps a move for itself, as a slider does left and right. */
    boolean takes(UiAction action) {
        return false;
    }

    /** The pointer is down on it, newly or still. Returns false if that is a plain click. */
    boolean drag(double pointerX, boolean begins) {
        return false;
    }

    /** Scrolls by so many notches, if it has anything to scroll. */
    boolean scroll(int notches) {
        return false;
    }

    /** Scrolls to where a pointer on its scroll bar is, and says whether the press that began at a point is on that. */
    boolean dragScrollBar(double fromX, double pointerY) {
        return false;
    }

    void click() {
        send(UiEvent.Type.CLICK, "");
    }

    /** Brings its model up to date. */
    boolean update() {
        return model.update();
    }

    boolean isTarget() {
        return model.isTarget();
    }

    /** A property that is about its own box. A cell has its list's, which are not. */
    @Nullable
    Object own(WidgetProperty property) {
        return model.isCell() && property != WidgetProperty.COLOR && property != WidgetProperty.STYLE
                ? null
                : model.get(property);
    }

    /** Follows the game, and says whether the layout is out of date. */
    boolean refresh(boolean force) {
        boolean changed = update() || force || invalid || visible != model.isVisible();
        invalid = false;
        visible = model.isVisible();
        if (!model.isHidden() && changed) {
            Arrays.fill(styles, null);
            broken &= !force;
            reread();
        }
        boolean any = changed;
        for (int i = 0; !model.isHidden() && i < children.size(); i++) {
            any |= children.get(i).refresh(changed);
        }
        return any;
    }

    final void invalidate() {
        invalid = true;
        host.screens.changed();
    }

    final void measure() {
        try {
            measureContent();
        } catch (IllegalArgumentException | IllegalStateException missing) {
            fail(missing);
        }
        box.prefWidth = Math.ceil(own(WidgetProperty.WIDTH) instanceof Double given ? given : box.prefWidth);
        box.minWidth =
                own(WidgetProperty.WIDTH) != null ? box.prefWidth : Math.min(Math.ceil(box.minWidth), box.prefWidth);
    }

    final void fit(double toWidth) {
        width = toWidth;
        try {
            fitContent();
        } catch (IllegalArgumentException | IllegalStateException missing) {
            fail(missing);
        }
        box.prefHeight = Math.ceil(own(WidgetProperty.HEIGHT) instanceof Double given ? given : box.prefHeight);
        box.minHeight = own(WidgetProperty.HEIGHT) != null
                ? box.prefHeight
                : Math.min(Math.ceil(box.minHeight), box.prefHeight);
    }

    final void place(double toX, double toY, double toHeight) {
        x = toX;
        y = toY;
        height = toHeight;
        placeContent();
    }

    /** Fits and places it at an anchor of a box, such as "top-left". */
    final void pin(String anchor, double left, double top, double across, double down) {
        boolean fills = anchor.equals("fill");
        fit(fills ? across : Math.min(box.prefWidth, across));
        double tall = fills ? down : Math.min(box.prefHeight, down);
        double fromStart = (across - width) * (anchor.endsWith("left") ? 0 : anchor.endsWith("right") ? 1 : 0.5)
                + model.number(WidgetProperty.X, 0);
        double fromTop = (down - tall) * (anchor.startsWith("top") ? 0 : anchor.startsWith("bottom") ? 1 : 0.5)
                + model.number(WidgetProperty.Y, 0);
        place(
                Math.floor(left + (host.mirrored ? across - width - fromStart : fromStart)),
                Math.floor(top + fromTop),
                tall);
    }

    final void draw() {
        if (!visible || broken || y >= host.clipBottom || y + height <= host.clipTop) {
            return;
        }
        WidgetStyle style = style((model.isSelected() ? Theme.SELECTED : 0)
                | (focused ? Theme.FOCUSED : 0)
                | (pressed ? Theme.PRESSED : 0)
                | (model.isEnabled() ? 0 : Theme.DISABLED));
        if (children.isEmpty() || style.hasBackground()) {
            host.limits.cover(Math.min(1, width / host.width) * Math.min(1, height / host.height));
        }
        try {
            host.drawBox(style, x, y, width, height);
        } catch (IllegalArgumentException missing) {
            model.report(missing);
            style.picture = "";
        }
        try {
            drawContent(style);
        } catch (IllegalArgumentException | IllegalStateException missing) {
            fail(missing);
        }
    }

    /** Its usual look, by which it is measured. */
    final WidgetStyle style() {
        return style(0);
    }

    final void send(UiEvent.Type type, String text) {
        host.send(model.screen, WidgetEvents.event(type, model, text));
    }

    /** The left of something so wide, so far from the side at which lines begin. */
    final double leftOf(double fromStart, double across) {
        return x + (host.mirrored ? width - fromStart - across : fromStart);
    }

    final boolean contains(double pointX, double pointY) {
        return visible && pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
    }

    /** The innermost widget at a point. */
    @Nullable
    WidgetView at(double pointX, double pointY) {
        for (int i = children.size() - 1; visible && i >= 0; i--) {
            WidgetView inner = children.get(i).at(pointX, pointY);
            if (inner != null) {
                return inner;
            }
        }
        return contains(pointX, pointY) ? this : null;
    }

    /** Whether it and all that it is inside are visible. */
    final boolean isShown() {
        return visible && (parent == null || parent.isShown());
    }

    /** It and the visible widgets inside it, in their order. */
    final Stream<WidgetView> all() {
        return visible ? Stream.concat(Stream.of(this), children.stream().flatMap(WidgetView::all)) : Stream.empty();
    }

    /** How many views it and those inside it are. */
    final int size() {
        int size = 1;
        for (int i = 0; i < children.size(); i++) {
            size += children.get(i).size();
        }
        return size;
    }

    /** It, or the nearest that it is inside, that passes a test. */
    final @Nullable WidgetView closest(Predicate<WidgetView> test) {
        return test.test(this) ? this : parent == null ? null : parent.closest(test);
    }

    private WidgetStyle style(int state) {
        WidgetStyle style = styles[state];
        if (style == null) {
            List<String> names = new ArrayList<>(styleNames);
            if (own(WidgetProperty.STYLE) instanceof String name) {
                names.add(name);
                if (!host.theme.has(name)) {
                    model.report(new IllegalArgumentException("ui.styles has no style " + Wording.quote(name)
                            + Wording.didYouMean(name, host.theme.names())));
                }
            }
            style = host.theme.style(parent == null ? null : parent.style(), names, this::own, state);
            styles[state] = style;
        }
        return style;
    }

    private void fail(RuntimeException missing) {
        broken = true;
        model.report(missing);
    }
}
