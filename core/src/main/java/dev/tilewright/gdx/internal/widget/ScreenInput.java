package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.widget.WidgetEvents;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetNode;
import dev.tilewright.world.internal.widget.WidgetProperty;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works one screen by moves and by the pointer: it keeps the focus and the item in hand, and sends the events. */
public final class ScreenInput {
    /** A press that travels further, in pixels of the view, is a drag. */
    private static final double SLACK = 3;

    private final ScreenView screen;
    private final WidgetHost host;
    private final CarriedItem carried;
    private @Nullable WidgetView focus;
    private int focusedItem;
    private @Nullable WidgetView hovered;
    private @Nullable WidgetView pressed;
    private boolean slides;
    private boolean byPointer;

    private double pointerX = Double.NaN;
    private double pointerY;
    private double pressX;
    private double pressY;

    ScreenInput(ScreenView screen, WidgetHost host) {
        this.screen = screen;
        this.host = host;
        carried = new CarriedItem(host);
    }

    /** The field that takes what is typed, if one has the focus. */
    public @Nullable FieldView field() {
        screen.prepare();
        return focus instanceof FieldView field && field.model.isEnabled() ? field : null;
    }

    /** The index of the item under the pointer, or 0. */
    public int pointedItem() {
        return hovered == null ? 0 : hovered.model.index();
    }

    /** Whether the focus is on a slot whose item can be dragged. */
    public boolean canGrab() {
        return focus != null && WidgetEvents.takesDrags(focus.model);
    }

    /** Makes a move, and says whether the widgets had any use for it. */
    public boolean perform(UiAction action, boolean repeated) {
        screen.prepare();
        byPointer = false;
        WidgetView from = focus;
        if (action == UiAction.BACK) {
            return carried.putBack();
        }
        if (from == null) {
            return action.dy() != 0 && screen.root().all().anyMatch(view -> view.scroll(action.dy()));
        }
        if (action == UiAction.CONFIRM || action == UiAction.GRAB) {
            return activate(from, action == UiAction.GRAB);
        }
        if (action == UiAction.ALT) {
            return altClick(from);
        }
        // Only a slider goes on while the button is held; a switch would flicker.
        if (from.model.isEnabled()
                && action.dx() != 0
                && ((repeated && from instanceof ToggleView) || from.takes(action))) {
            host.play(repeated && from instanceof ToggleView ? "" : host.theme.moveSound);
            return true;
        }
        WidgetView to = FocusSearch.next(screen.root(), from, action, !repeated);
        if (to == null) {
            return (action == UiAction.PAGE_UP || action == UiAction.PAGE_DOWN)
                    && turnPage(from, action == UiAction.PAGE_UP ? -1 : 1);
        }
        focus(to, true);
        for (WidgetView around = to.parent; around != null; around = around.parent) {
            if (around instanceof GroupView group) {
                group.reveal(to);
            }
        }
        return true;
    }

    /** The pointer is at a point of the view. One that has not moved leaves the focus where it is. */
    public void point(double x, double y, boolean moved) {
        screen.prepare();
        pointerX = x;
        pointerY = y;
        byPointer |= moved;
        hovered = screen.root().at(x, y);
        WidgetView held = pressed;
        if (held != null && (slides || !held.isTarget())) {
            slides = held.drag(x, false) || held.dragScrollBar(pressX, y);
            return;
        }
        if (held != null && !carried.exists() && Math.hypot(x - pressX, y - pressY) > SLACK) {
            carried.pickUp(held);
        }
        WidgetView target = targetUnderPointer();
        if (moved && (target != null || !screen.isModal()) && !(focus instanceof FieldView && screen.isModal())) {
            focus(target, screen.isModal());
        }
    }

    /** The left button goes down. Says whether the pointer is on anything. */
    public boolean press() {
        point(pointerX, pointerY, true);
        WidgetView target = targetUnderPointer();
        pressX = pointerX;
        pressY = pointerY;
        if (hovered != null && hovered.dragScrollBar(pointerX, pointerY)) {
            pressed = hovered;
            return true;
        }
        if (target == null) {
            return carried.putBack()
                    || (hovered != null && hovered.closest(view -> view.style().hasBackground()) != null);
        }
        focus(target, false);
        if (target.model.isEnabled()) {
            pressed = target;
            target.pressed = true;
            slides = target.drag(pointerX, true);
        }
        return true;
    }

    /** The left button is let go. */
    public void release() {
        WidgetView held = pressed;
        WidgetView target = targetUnderPointer();
        boolean dragged = Math.hypot(pointerX - pressX, pointerY - pressY) > SLACK && carried.exists();
        if (held != null && !slides && held.isTarget()) {
            if (dragged) {
                carried.putDown(target);
            } else if (target == held) {
                activate(held, false);
            }
        }
        letGo();
    }

    /** The right button goes down. Says whether that did anything. */
    public boolean altPress() {
        point(pointerX, pointerY, true);
        WidgetView target = targetUnderPointer();
        return carried.exists() ? perform(UiAction.BACK, false) : target != null && altClick(target);
    }

    /** Scrolls what is under the pointer, or on a screen anything that can. */
    public boolean wheel(int notches) {
        screen.prepare();
        boolean scrolled = (hovered != null && hovered.closest(view -> view.scroll(notches)) != null)
                || (screen.isModal() && screen.root().all().anyMatch(view -> view.scroll(notches)));
        point(pointerX, pointerY, scrolled);
        return scrolled;
    }

    /** Another screen has the player's attention. */
    public void leave() {
        letGo();
        hovered = null;
        if (!screen.isModal()) {
            carried.putBack();
            focus(null, false);
        }
    }

    /** After a layout: puts the focus on something that is still there, and tells a widget that has newly got it. */
    void settle() {
        WidgetView old = focus;
        if (old != null && old.isShown() && old.closest(view -> view == screen.root()) != null) {
            return;
        }
        WidgetView list = old == null ? null : old.parent;
        WidgetView heir = list instanceof ItemsView && list.isShown() && !list.children.isEmpty()
                ? list.children.get(list.children.size() - 1)
                : null;
        if (old != null && old.closest(view -> view == screen.root()) == null) {
            heir = screen.root()
                    .all()
                    .filter(view -> view.isTarget()
                            && view.model.node.number() == old.model.node.number()
                            && view.model.index() == old.model.index())
                    .findFirst()
                    .orElse(null);
            carried.putBack();
        }
        setFocus(!screen.isModal() ? null : heir != null ? heir : FocusSearch.first(screen.root()));
    }

    /** Marks the focus if the screen has the player's attention, and tells a widget that has newly got it. */
    void showFocus(boolean active) {
        if (focus != null) {
            focus.focused = active;
            if (active && focusedItem != focus.model.index()) {
                focusedItem = focus.model.index();
                if (focus.model.node.has(WidgetProperty.ON_FOCUS)) {
                    focus.send(UiEvent.Type.FOCUS, "");
                }
            }
        }
    }

    /** What a tooltip would be for. */
    @Nullable
    WidgetView rested() {
        WidgetView rested = carried.exists() || pressed != null ? null : byPointer ? hovered : focus;
        return rested != null && rested.isShown() ? rested : null;
    }

    /** Draws the item in hand, at the pointer or over the corner of the focus. */
    void drawCarried() {
        if (byPointer) {
            carried.draw(pointerX, pointerY, true);
        } else if (focus != null) {
            carried.draw(focus.x, focus.y, false);
        }
    }

    private boolean activate(WidgetView target, boolean grabs) {
        WidgetNode node = target.model.node;
        boolean clicks = Stream.of(
                        WidgetProperty.ON_CLICK,
                        WidgetProperty.VALUE,
                        WidgetProperty.BIND,
                        WidgetProperty.ON_CHANGE,
                        WidgetProperty.CLOSE)
                .anyMatch(node::has);
        if (carried.exists() && WidgetEvents.takesDrags(target.model)) {
            carried.putDown(target);
        } else if (grabs || (!clicks && WidgetEvents.takesDrags(target.model))) {
            return carried.pickUp(target);
        } else if (target.model.isEnabled()) {
            host.play(target.style().sound);
            target.click();
        }
        return true;
    }

    private boolean altClick(WidgetView target) {
        boolean has = target.model.node.has(WidgetProperty.ON_ALT_CLICK);
        if (has && target.model.isEnabled()) {
            host.play(target.style().sound);
            target.send(UiEvent.Type.ALT_CLICK, "");
        }
        return has;
    }

    /** Turns the tabs that the focus is in, or the screen's first; with none, it scrolls. */
    private boolean turnPage(WidgetView from, int way) {
        WidgetView around = from.closest(view -> view.model.node.kind() == WidgetKind.TABS);
        List<WidgetView> tabs = (around != null ? around : screen.root())
                .all()
                .filter(view -> view.model.node.kind() == WidgetKind.TAB && view.model.isEnabled())
                .toList();
        List<WidgetView> row =
                tabs.stream().filter(tab -> tab.parent == tabs.get(0).parent).toList();
        if (row.isEmpty()) {
            return screen.root().all().anyMatch(view -> view.scroll(3 * way));
        }
        int open = IntStream.range(0, row.size())
                .filter(i -> row.get(i).model.isSelected())
                .findFirst()
                .orElse(0);
        return activate(row.get(Math.floorMod(open + way, row.size())), false);
    }

    private @Nullable WidgetView targetUnderPointer() {
        return hovered == null ? null : hovered.closest(WidgetView::isTarget);
    }

    private void focus(@Nullable WidgetView target, boolean heard) {
        if (heard && target != null && (target != focus || target.model.index() != focusedItem)) {
            host.play(host.theme.moveSound);
        }
        setFocus(target);
    }

    private void setFocus(@Nullable WidgetView target) {
        if (focus != target) {
            showFocus(false);
            focus = target;
            focusedItem = -1;
        }
    }

    private void letGo() {
        if (pressed != null) {
            pressed.pressed = false;
        }
        pressed = null;
        slides = false;
    }
}
