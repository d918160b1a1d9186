package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetProperty;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column, a row or anything else with widgets inside it. Scene2D's Table shares out the room. */
final class GroupView extends WidgetView {
    private static final int FEWEST_EMS = 3;

    /** Whether it scrolls when its widgets cannot be made to fit. */
    boolean scrolls;

    /** Whether the widgets of a column are as wide as it is, unless its style aligns them. */
    boolean stretches = true;

    private final com.badlogic.gdx.scenes.scene2d.ui.Table table = new com.badlogic.gdx.scenes.scene2d.ui.Table();
    private final List<WidgetView> flow = new ArrayList<>();
    private final List<WidgetView> pinned = new ArrayList<>();
    private final boolean isRow;
    private double contentHeight;
    private double scrolled;

    GroupView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
        WidgetKind kind = model.node.kind();
        isRow = kind == WidgetKind.ROW || kind == WidgetKind.BUTTON || kind == WidgetKind.LIST;
        scrolls = kind == WidgetKind.SCROLL;
        boolean isPage = model.parent != null && model.parent.node.kind() == WidgetKind.TABS;
        if (model.node.has(WidgetProperty.TITLE) && !isPage && !model.isCell()) {
            children.add(new LabelView(host, model, this, WidgetProperty.TITLE));
        }
        model.node.children().forEach(child -> children.add(of(host, model.child(child), this)));
    }

    @Override
    void measureContent() {
        flow.clear();
        pinned.clear();
        table.clearChildren();
        double align = style().alignOr(0);
        int side = align == 0 ? com.badlogic.gdx.utils.Align.left : align == 1 ? com.badlogic.gdx.utils.Align.right : 0;
        table.align(isRow ? side : isTarget() ? 0 : com.badlogic.gdx.utils.Align.top);
        for (WidgetView child : children) {
            if (child.visible) {
                child.measure();
                (child.own(WidgetProperty.ANCHOR) != null ? pinned : flow).add(child);
            }
        }
        for (WidgetView closed : closedPages()) {
            closed.measure();
            LayoutBox open = flow.get(flow.size() - 1).box;
            open.prefWidth = Math.max(open.prefWidth, closed.box.prefWidth);
        }
        for (WidgetView child : flow) {
            var cell = table.add(child.box);
            float gap = child == flow.get(0) ? 0 : (float) style().gap;
            if (isRow) {
                boolean fills = child.own(WidgetProperty.HEIGHT) == null
                        && (child instanceof GroupView || child instanceof ItemsView)
                        && !child.isTarget();
                cell.padLeft(gap).expand(grows(child), true).fill(grows(child), fills);
            } else {
                boolean fills = stretches && child.own(WidgetProperty.WIDTH) == null && Double.isNaN(style().align);
                cell.padTop(gap)
                        .expand(true, grows(child))
                        .fill(fills, grows(child))
                        .align(side)
                        .row();
            }
        }
        box.minWidth = table.getMinWidth() + 2 * style().padding;
        box.prefWidth = table.getPrefWidth() + 2 * style().padding;
        for (WidgetView child : pinned) {
            box.prefWidth = Math.max(box.prefWidth, child.box.prefWidth + 2 * style().padding);
        }
    }

    @Override
    void fitContent() {
        // What cannot be made to fit is squeezed all the same, which is better than running off the screen.
        double gaps = isRow ? style().gap * Math.max(0, flow.size() - 1) : 0;
        double squeeze = (innerWidth() - gaps) / Math.max(1, table.getMinWidth() - gaps);
        for (WidgetView child : flow) {
            child.box.minWidth = Math.max(
                    0, Math.min(child.box.minWidth, isRow ? Math.floor(child.box.minWidth * squeeze) : innerWidth()));
        }
        layOut(0);
        flow.forEach(child -> child.fit(child.box.getWidth()));
        for (WidgetView closed : closedPages()) {
            closed.fit(innerWidth());
            LayoutBox open = flow.get(flow.size() - 1).box;
            open.prefHeight = Math.max(open.prefHeight, closed.box.prefHeight);
        }
        table.invalidate();
        box.prefHeight = table.getPrefHeight() + 2 * paddingY();
        box.minHeight = (scrolls ? FEWEST_EMS * style().text.size() : table.getMinHeight()) + 2 * paddingY();
        for (WidgetView child : pinned) {
            child.fit(Math.min(child.box.prefWidth, innerWidth()));
            box.prefHeight = Math.max(box.prefHeight, child.box.prefHeight + 2 * paddingY());
        }
    }

    @Override
    void placeContent() {
        contentHeight = Math.max(innerHeight(), table.getMinHeight());
        scrolled = scrolls ? Math.max(0, Math.min(scrolled, contentHeight - innerHeight())) : 0;
        layOut(contentHeight);
        for (WidgetView child : flow) {
            // Scene2D counts up from the bottom.
            double top = y + paddingY() + contentHeight - child.box.getY() - child.box.getHeight() - scrolled;
            child.place(leftOf(style().padding + child.box.getX(), child.width), top, child.box.getHeight());
        }
        for (WidgetView child : pinned) {
            child.pin(
                    child.model.string(WidgetProperty.ANCHOR),
                    x + style().padding,
                    y + paddingY(),
                    innerWidth(),
                    innerHeight());
        }
    }

    @Override
    void drawContent(WidgetStyle style) {
        double top = host.clipTop;
        double bottom = host.clipBottom;
        if (overflows()) {
            host.drawScrollBar(
                    barLeft(), y + paddingY(), innerHeight(), scrolled / contentHeight, innerHeight() / contentHeight);
            host.clip(Math.max(top, y + paddingY()), Math.min(bottom, y + height - paddingY()));
        }
        for (int i = 0; i < flow.size(); i++) {
            flow.get(i).draw();
        }
        if (overflows()) {
            host.clip(top, bottom);
        }
        for (int i = 0; i < pinned.size(); i++) {
            pinned.get(i).draw();
        }
    }

    @Override
    @Nullable
    WidgetView at(double pointX, double pointY) {
        if (!visible || !overflows()) {
            return super.at(pointX, pointY);
        }
        if (pointY < y + paddingY() || pointY >= y + height - paddingY()) {
            return contains(pointX, pointY) ? this : null;
        }
        return isOnBar(pointX) ? this : super.at(pointX, pointY);
    }

    @Override
    boolean scroll(int notches) {
        return scrollTo(scrolled + notches * 3 * style().text.size());
    }

    @Override
    boolean dragScrollBar(double fromX, double pointerY) {
        return isOnBar(fromX)
                && scrollTo((pointerY - y - paddingY()) / innerHeight() * contentHeight - innerHeight() / 2);
    }

    boolean overflows() {
        return scrolls && contentHeight > innerHeight();
    }

    /** Whether a widget inside it is scrolled out of sight. */
    boolean hides(WidgetView inner) {
        return overflows() && (inner.y + inner.height <= y + paddingY() || inner.y >= y + height - paddingY());
    }

    /** Scrolls as little as shows a widget. The first and the last also show the text before and after them, if it fits. */
    void reveal(WidgetView inner) {
        if (overflows()) {
            List<WidgetView> targets = all().filter(WidgetView::isTarget).toList();
            double wanted = targets.indexOf(inner) == 0
                    ? 0
                    : targets.indexOf(inner) == targets.size() - 1 ? contentHeight : scrolled;
            double top = inner.y - y - paddingY() + scrolled;
            scrollTo(Math.min(top, Math.max(wanted, top + inner.height - innerHeight())));
        }
    }

    /** Tabs are as large as their largest page, so that their buttons stay under the pointer. */
    private List<WidgetView> closedPages() {
        return model.node.kind() != WidgetKind.TABS
                ? List.of()
                : children.stream()
                        .filter(page -> !page.visible && !page.model.isHidden())
                        .toList();
    }

    private boolean scrollTo(double offset) {
        if (overflows()) {
            scrolled = Math.rint(offset);
            invalidate();
        }
        return overflows();
    }

    private boolean grows(WidgetView child) {
        WidgetKind kind = child.model.node.kind();
        if (child.own(WidgetProperty.GROW) instanceof Boolean given) {
            return given;
        }
        return (kind == WidgetKind.SPACE && child.own(isRow ? WidgetProperty.WIDTH : WidgetProperty.HEIGHT) == null)
                || kind == WidgetKind.TAB;
    }

    private void layOut(double down) {
        table.setSize((float) innerWidth(), (float) down);
        table.invalidate();
        table.layout();
    }

    /** The bar lies in the padding, or else just outside, so that the widgets need not move when it appears. */
    private double barLeft() {
        return leftOf(width - style().padding + host.theme.line, host.scrollBarWidth());
    }

    private boolean isOnBar(double pointX) {
        return overflows() && host.isOnScrollBar(barLeft(), pointX);
    }

    private double innerWidth() {
        return Math.max(0, width - 2 * style().padding);
    }

    private double innerHeight() {
        return Math.max(1, height - 2 * paddingY());
    }

    private double paddingY() {
        return isRow && isTarget() ? Math.floor(style().padding / 2) : style().padding;
    }
}
