package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetProperty;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the widget that a move of the focus leads to, by where the widgets are. */
final class FocusSearch {
    /** One that is in line is preferred to one that is nearer but off to the side. */
    private static final double SIDEWAYS_WEIGHT = 4;

    private FocusSearch() {}

    /** Where the focus begins: on what asks for it, or else on the first that is enabled and no tab. */
    static @Nullable WidgetView first(WidgetView root) {
        return targets(root).stream()
                .min(Comparator.comparing((WidgetView view) -> !view.model.flag(WidgetProperty.FOCUS))
                        .thenComparing(view -> view.model.node.kind() == WidgetKind.TAB)
                        .thenComparing(view -> !view.model.isEnabled()))
                .orElse(null);
    }

    /** Null if there is nothing that way. Past the top or the bottom it goes round, unless the button is merely held. */
    static @Nullable WidgetView next(WidgetView root, WidgetView from, UiAction action, boolean wraps) {
        WidgetView cell = from.closest(view -> view.model.isCell());
        WidgetView inner = cell != null && action.dx() != 0 ? nearest(cell, from, action) : null;
        if (inner == null && cell != null && cell.parent instanceof ItemsView items) {
            inner = items.next(cell, action);
        }
        if (inner != null) {
            return inner;
        }
        if (action.dx() != 0 || action.dy() != 0) {
            for (WidgetView around = from.parent; around != null; around = around.parent) {
                WidgetView found = around == root || (around instanceof GroupView group && group.overflows())
                        ? nearest(around, from, action)
                        : null;
                if (found != null) {
                    return found;
                }
            }
        }
        List<WidgetView> all = targets(root);
        return switch (action) {
            case NEXT -> inOrder(all, from, 1);
            case PREVIOUS -> inOrder(all, from, -1);
            case DOWN, HOME -> wraps ? end(all.get(0), UiAction.HOME) : null;
            case UP, END -> wraps ? end(all.get(all.size() - 1), UiAction.END) : null;
            default -> null;
        };
    }

    private static List<WidgetView> targets(WidgetView root) {
        return root.all().filter(WidgetView::isTarget).toList();
    }

    /** A whole list is one stop for Tab. */
    private static @Nullable WidgetView inOrder(List<WidgetView> all, WidgetView from, int way) {
        for (int step = 1, start = all.indexOf(from); step < all.size(); step++) {
            WidgetView next = all.get(Math.floorMod(start + way * step, all.size()));
            if (!from.model.isCell() || next.closest(view -> view == from.parent) == null) {
                return next;
            }
        }
        return null;
    }

    private static @Nullable WidgetView end(WidgetView last, UiAction action) {
        return last.parent instanceof ItemsView items ? items.next(last, action) : last;
    }

    private static @Nullable WidgetView nearest(WidgetView among, WidgetView from, UiAction action) {
        return targets(among).stream()
                .filter(to -> to != from && !isScrolledAway(to, among) && Double.isFinite(distance(from, to, action)))
                .min(Comparator.comparingDouble(to -> distance(from, to, action)))
                .orElse(null);
    }

    private static boolean isScrolledAway(WidgetView view, WidgetView among) {
        return view.closest(around -> around == among || (around instanceof GroupView group && group.hides(view)))
                != among;
    }

    private static double distance(WidgetView from, WidgetView to, UiAction action) {
        boolean across = action.dx() != 0;
        // What is inside a cell, such as its button, lies to the right of it.
        if (across && to.closest(view -> view == from) != null) {
            return action.dx() > 0 != from.host.mirrored
                    ? Math.abs(to.x - from.leftOf(0, 0))
                    : Double.POSITIVE_INFINITY;
        }
        double ahead =
                switch (action) {
                    case LEFT -> from.x - to.x - to.width;
                    case RIGHT -> to.x - from.x - from.width;
                    case UP -> from.y - to.y - to.height;
                    default -> to.y - from.y - from.height;
                };
        double aside = across
                ? Math.max(from.y - to.y - to.height, to.y - from.y - from.height)
                : Math.max(from.x - to.x - to.width, to.x - from.x - from.width);
        double offCentre = across
                ? from.y + from.height / 2 - to.y - to.height / 2
                : from.x + from.width / 2 - to.x - to.width / 2;
        return ahead < -1
                ? Double.POSITIVE_INFINITY
                : ahead + SIDEWAYS_WEIGHT * Math.max(0, aside + 1) + Math.abs(offCentre) / 1000;
    }
}
