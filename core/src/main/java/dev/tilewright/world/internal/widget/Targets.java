package dev.tilewright.world.internal.widget;

import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.UiEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What can be worked on a screen, in the order of its description. With no window there is no layout, so this is how
 * tests and bots find a widget: by its text, or by stepping through them with the actions.
 */
public final class Targets {
    /** A grid may have millions of empty slots, and no test reaches past so many widgets. */
    private static final int MOST = 100_000;

    private final ScreenState screen;
    private final List<WidgetTarget> targets = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private int visited;

    /** A widget, and the texts that name it: its own, and those of the labels inside it. */
    private record WidgetTarget(WidgetInstance widget, List<String> names) {}

    public Targets(ScreenState screen) {
        this.screen = screen;
        visit(WidgetInstance.rootOf(screen), null);
    }

    /** All that there is to read, in the game's own language. */
    public List<String> texts() {
        return texts;
    }

    /** The first name of each target that has one. */
    public List<String> names() {
        return targets.stream()
                .flatMap(target -> target.names.stream().limit(1))
                .toList();
    }

    /** The first that has this text or id, and is enabled if any is. A cell's id is its list's and its index: "bag:3". */
    public @Nullable WidgetInstance named(String name) {
        return targets.stream()
                .filter(target -> target.names.contains(name))
                .map(WidgetTarget::widget)
                .min(Comparator.comparing(widget -> !widget.isEnabled()))
                .orElse(null);
    }

    /** The field that was clicked last, or else the first. */
    public @Nullable WidgetInstance field() {
        return Stream.concat(targets.stream().skip(screen.cursor).limit(1), targets.stream())
                .map(WidgetTarget::widget)
                .filter(widget -> widget.node.kind == WidgetKind.FIELD && widget.isEnabled())
                .findFirst()
                .orElse(null);
    }

    /** Clicks what has a text, and says whether there is such a thing. */
    boolean pick(String name) {
        WidgetInstance widget = named(name);
        if (widget != null && widget.isEnabled()) {
            screen.cursor = targets.stream().map(WidgetTarget::widget).toList().indexOf(widget);
            WidgetEvents.click(widget);
        }
        return widget != null;
    }

    /** Types into the field. A line break is Enter, and \b is Backspace. */
    static void type(ScreenState screen, String characters) {
        for (String run : characters.split("(?<=[\\n\\r\\x08])|(?=[\\n\\r\\x08])", -1)) {
            WidgetInstance field = screen.done() || run.isEmpty() ? null : new Targets(screen).field();
            if (field == null) {
                continue;
            }
            String text = WidgetValues.textOf(field.value());
            if (run.equals("\n") || run.equals("\r")) {
                WidgetEvents.submit(field);
            } else if (run.equals("\b")) {
                WidgetEvents.enter(
                        field, text.isEmpty() ? "" : text.substring(0, text.offsetByCodePoints(text.length(), -1)));
            } else {
                WidgetEvents.enter(field, text + run);
            }
        }
    }

    /** Obeys one of the actions up, down, left, right and action. */
    void press(String action) {
        List<WidgetInstance> all = targets.stream().map(WidgetTarget::widget).toList();
        if (all.stream().noneMatch(WidgetInstance::isEnabled)) {
            return;
        }
        int at = enabledFrom(all, Math.min(screen.cursor, all.size() - 1), 1);
        WidgetInstance widget = all.get(at);
        int way = action.equals("up") || action.equals("left") ? -1 : 1;
        if (action.equals(Bindings.ACTION)) {
            WidgetEvents.submit(widget);
            WidgetEvents.click(widget);
        } else if (action.equals("up") || action.equals("down") || !WidgetEvents.step(widget, way)) {
            screen.cursor = enabledFrom(all, at + way, way);
            WidgetEvents.receive(screen, WidgetEvents.event(UiEvent.Type.FOCUS, all.get(screen.cursor), ""));
        }
    }

    private static int enabledFrom(List<WidgetInstance> all, int first, int way) {
        int at = Math.floorMod(first, all.size());
        while (!all.get(at).isEnabled()) {
            at = Math.floorMod(at + way, all.size());
        }
        return at;
    }

    private void visit(WidgetInstance widget, @Nullable WidgetTarget around) {
        if (visited++ > MOST || !widget.updated().isVisible()) {
            return;
        }
        WidgetTarget target = widget.isTarget() ? new WidgetTarget(widget, new ArrayList<>()) : around;
        if (target != null && widget.isTarget()) {
            targets.add(target);
        }
        boolean isPage = widget.parent != null && widget.parent.node.kind == WidgetKind.TABS;
        for (WidgetProperty property : List.of(
                WidgetProperty.TITLE,
                WidgetProperty.TEXT,
                WidgetProperty.DETAIL,
                WidgetProperty.COUNT,
                WidgetProperty.PLACEHOLDER)) {
            boolean shows = property != WidgetProperty.TITLE || !(isPage || widget.isCell());
            String text = shows ? widget.text(property).words() : "";
            if (!text.isEmpty()) {
                texts.add(text);
                Optional.ofNullable(target).ifPresent(named -> named.names.add(text));
            }
        }
        if (target != null && widget.node.given(WidgetProperty.ID) instanceof String id && widget.isTarget()) {
            target.names.add(widget.index() > 0 ? id + ":" + widget.index() : id);
        }
        if (widget.hasItems()) {
            for (int i = 0; i < widget.cells() && visited <= MOST; i++) {
                visit(widget.cell(widget.firstIndex() + i), null);
            }
        } else if (!widget.isCell() || widget.item() != null) {
            widget.node.children.forEach(child -> visit(widget.child(child), target));
        }
    }
}
