package dev.tilewright.world.internal.widget;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.widget.Screen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An open screen. Which widget has the focus and how far a list has scrolled are presentation, and not here. */
@SavedKind("screen")
public final class ScreenState extends Screen {
    final OpenScreens screens;

    @Saved("role")
    Role role = Role.SCREEN;

    @Saved("number")
    int number;

    @Saved("root")
    WidgetNode root = new WidgetNode();

    /** The entity that opened it, on whose behalf its handlers run. */
    @Saved("owner")
    @Nullable
    Entity owner;

    /** The owner's method that describes it, or the empty text. */
    @Saved("method")
    String method = "";

    @Saved("arguments")
    List<@Nullable Object> arguments = List.of();

    /** Which of its targets the actions of a test or a bot have moved to. */
    @Saved("cursor")
    int cursor;

    /** Whether a handler has failed. The player may then close it, since its own way out may be what is broken. */
    @Saved("failed")
    boolean failed;

    @Saved("awaited")
    private boolean awaited;

    /** False once it has been through a save, until its task waits for it again. */
    private boolean hasTask;

    /** Whether it is known to have lost nothing in a save. */
    boolean whole;

    /** What it is for. Saves hold these names. */
    public enum Role {
        SCREEN,
        HUD,
        OPTIONS
    }

    public ScreenState(OpenScreens screens) {
        this.screens = screens;
    }

    public Role role() {
        return role;
    }

    public int number() {
        return number;
    }

    public WidgetNode root() {
        return root;
    }

    public boolean pauses() {
        return role == Role.SCREEN && Objects.equals(root.given(WidgetProperty.PAUSE), true);
    }

    /** Whether its functions are asked in every tick, even while nothing else happens. */
    boolean isAnimated() {
        return Objects.equals(root.given(WidgetProperty.ANIMATED), true);
    }

    public boolean isClosable() {
        return failed || !Objects.equals(root.given(WidgetProperty.CLOSABLE), false);
    }

    /** Whether the action that closes it, beside Escape, is one that passes a test. */
    public boolean closesOn(Predicate<String> pressed) {
        return isClosable() && root.given(WidgetProperty.CLOSE_ON) instanceof String action && pressed.test(action);
    }

    /** Whether it is over. A task that starts again from its top after a load will open it again. */
    public boolean isOver() {
        return done() || (awaited && !hasTask) || (role != Role.SCREEN && owner != null && owner.removed());
    }

    @Override
    public void awaited() {
        awaited = true;
        hasTask = true;
    }

    @Override
    public void close(@Nullable Object result) {
        screens.simulation.checkMayChange();
        finish(screens.data.scripts.unwrap(result));
        screens.dropClosed();
    }

    @Override
    public @Nullable Object value(String id) {
        WidgetInstance widget = WidgetInstance.find(this, named(id).number, 0);
        return widget == null ? null : widget.value();
    }

    @Override
    public void set(String id, Map<String, ?> properties) {
        screens.simulation.checkMayChange();
        WidgetNode node = named(id);
        DescriptionReader reader = screens.reader();
        properties.forEach((key, value) -> reader.set(node, node == root, key, value));
        node.entered = properties.containsKey(WidgetProperty.VALUE.key) ? null : node.entered;
        screens.changed();
    }

    @Override
    public void rebuild() {
        screens.simulation.checkMayChange();
        if (owner == null || method.isEmpty()) {
            throw new IllegalStateException(
                    "only a screen that a method describes can be rebuilt; open it with ui:open(self, \"method\")");
        }
        WidgetNode fresh = screens.reader().read(owner.call(method, arguments.toArray()));
        screens.checkRoom(this, fresh);
        Map<Object, WidgetNode> before = new HashMap<>();
        root.all().forEach(node -> before.put(identityOf(node), node));
        for (WidgetNode node : fresh.all()) {
            WidgetNode old = before.get(identityOf(node));
            node.entered = old != null && old.kind == node.kind ? old.entered : null;
        }
        root = fresh;
        whole = true;
        screens.changed();
    }

    WidgetNode named(String id) {
        List<WidgetNode> all = root.all();
        screens.simulation.costs.work(40L * all.size());
        List<String> ids = new ArrayList<>();
        for (WidgetNode node : all) {
            if (node.given(WidgetProperty.ID) instanceof String own) {
                if (own.equals(id)) {
                    return node;
                }
                ids.add(own);
            }
        }
        throw new IllegalArgumentException(
                "no widget of this screen has the id " + Wording.quote(id) + Wording.didYouMean(id, ids));
    }

    private static Object identityOf(WidgetNode node) {
        return Objects.requireNonNullElse(node.given(WidgetProperty.ID), node.number);
    }
}
