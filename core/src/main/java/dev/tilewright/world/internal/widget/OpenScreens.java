package dev.tilewright.world.internal.widget;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.Restorable;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.widget.Widget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A game's screens, HUDs and options. Of the screens, the last that was opened has the player's attention. */
public final class OpenScreens implements Restorable {
    private static final int MOST = 256;
    private static final int MOST_WIDGETS = 20_000;

    final Simulation simulation;
    final WidgetValues data;
    private final Translations translations;
    private final Set<String> actions;

    @Saved("open")
    private List<ScreenState> open = new ArrayList<>();

    @Saved("opened")
    private int opened;

    private long revision;

    /** The actions are the names of the game's. */
    public OpenScreens(Simulation simulation, ScriptValues scripts, Translations translations, Set<String> actions) {
        this.simulation = simulation;
        this.translations = translations;
        this.actions = actions;
        data = new WidgetValues(scripts);
    }

    /** Opens a table or a Widget, on behalf of the entity that is running. */
    public ScreenState open(ScreenState.Role role, @Nullable Object description) {
        simulation.checkMayChange();
        if (description instanceof Entity) {
            throw new IllegalArgumentException(
                    "an entity needs the name of the method that describes the screen after it");
        }
        ScreenState screen = describedBy(description, reader());
        screen.owner = simulation.guard.current();
        return add(screen, role);
    }

    /** Opens what a method describes. */
    public ScreenState open(ScreenState.Role role, Entity owner, String method, @Nullable Object[] arguments) {
        ScreenState screen = new ScreenState(this);
        screen.belongTo(simulation);
        screen.owner = owner;
        screen.method = method;
        screen.arguments = Arrays.asList(arguments);
        EntityFields.behaviorWith(owner, method);
        screen.rebuild();
        return add(screen, role);
    }

    /** A screen that is no part of the game, such as one of the engine's menus. */
    public ScreenState detached(@Nullable Object description) {
        return describedBy(description, new DescriptionReader(data, CostMeter.NONE));
    }

    /** All of them, from the bottom up. Some may be over. */
    public List<ScreenState> all() {
        return open;
    }

    /** The screen that has the player's attention. */
    public @Nullable ScreenState top() {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).role == ScreenState.Role.SCREEN && !open.get(i).isOver()) {
                return open.get(i);
            }
        }
        return null;
    }

    /** Whether a HUD shows: as with the hud callback, its owner must be a system or where the player is. */
    public boolean shows(ScreenState screen) {
        if (screen.isOver() || screen.role != ScreenState.Role.HUD || screen.owner == null) {
            return !screen.isOver();
        }
        MapInstance map = EntityState.of(screen.owner).map;
        return map.holdsSystems() || map.plane == simulation.shown().plane;
    }

    /** Where a test or a bot may click: the top screen, or else the HUDs and the options. */
    public List<ScreenState> reachable() {
        ScreenState top = top();
        return top != null ? List.of(top) : open.stream().filter(this::shows).toList();
    }

    public WidgetValues values() {
        return data;
    }

    public boolean holdsWorld() {
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).pauses() && !open.get(i).isOver()) {
                return true;
            }
        }
        return false;
    }

    /** A number that is another whenever what widgets show may have changed. While it stays, the window asks nothing. */
    public long revision() {
        return revision;
    }

    public void changed() {
        revision++;
    }

    @Override
    public void restored() {
        changed();
    }

    /** Gives them a tick's input, and says whether a screen has taken it from the entities. */
    public boolean take(InputFrame input, boolean talking) {
        if (open.isEmpty()) {
            return false;
        }
        mendLoaded();
        dropClosed();
        ScreenState top = top();
        for (int i = 0; i < input.events().size(); i++) {
            InputDispatch.receive(this, input.events().get(i));
        }
        if (top != null && !talking && !input.paused() && !input.pressed().isEmpty()) {
            InputDispatch.obey(top, input.pressed());
        }
        if (!input.paused()) {
            InputDispatch.resumeTasks(this);
        }
        if (talking
                || !holdsWorld()
                || (top != null && top.isAnimated())
                || !input.events().isEmpty()
                || !input.pressed().isEmpty()
                || !input.commands().isEmpty()) {
            changed();
        }
        return top != null;
    }

    /** Asks the methods that describe screens again, after their scripts have been edited. */
    public void rebuildAll() {
        for (ScreenState screen : List.copyOf(open)) {
            if (!screen.method.isEmpty() && !screen.isOver()) {
                run(screen, null, screen::rebuild);
            }
        }
        changed();
    }

    /** Gives what their widgets hold, so that its memory can be counted. */
    public void forEachHeld(Consumer<@Nullable Object> visitor) {
        for (ScreenState screen : open) {
            screen.arguments.forEach(visitor);
            screen.root.all().forEach(node -> node.properties.values().forEach(visitor));
        }
    }

    DescriptionReader reader() {
        return new DescriptionReader(data, simulation.costs);
    }

    /** Throws if a screen cannot have these widgets, for all that the others have. */
    void checkRoom(ScreenState screen, WidgetNode root) {
        int widgets = root.count()
                + open.stream()
                        .filter(other -> other != screen)
                        .mapToInt(other -> other.root.count())
                        .sum();
        int room = simulation.costs.share(MOST_WIDGETS);
        if (widgets > room) {
            throw new LimitException("the open screens would have more than " + room
                    + " widgets; a list or a grid shows any number of items");
        }
    }

    /** A text, translated. With values it is a template, and without them nothing in it is markup. */
    RichText read(String text, @Nullable Map<String, String> values) {
        Phrase phrase =
                values == null ? new Phrase(text, Map.of()) : new Phrase(text, values).forReader(simulation.richTexts);
        String translated = simulation.isDrawing() ? translations.shown(phrase) : translations.original(phrase);
        return values == null ? RichText.plain(translated) : simulation.richTexts.of(translated);
    }

    /** Forgets those that are over, and tells each its onClose. */
    void dropClosed() {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (i < open.size() && open.get(i).isOver()) {
                ScreenState closed = open.remove(i);
                changed();
                if (closed.done()) {
                    handle(closed, closed.root.given(WidgetProperty.ON_CLOSE), closed.result());
                }
                closed.cancel();
            }
        }
    }

    void handle(ScreenState screen, @Nullable Object handler, @Nullable Object... arguments) {
        if (handler != null) {
            run(screen, handler, () -> data.call(handler, false, arguments));
        }
    }

    /** Does something for a screen. A mistake costs that one deed: stopping the owner would leave the screen dead. */
    void run(ScreenState screen, @Nullable Object handler, Runnable work) {
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException fault) {
                screen.failed = true;
                report(screen, handler, fault);
            }
        };
        if (screen.owner != null && EntityState.of(screen.owner).runs()) {
            simulation.guard.run(EntityState.of(screen.owner), guarded);
        } else {
            guarded.run();
        }
    }

    void report(ScreenState screen, @Nullable Object function, RuntimeException fault) {
        Location place = function != null && data.scripts.isFunction(function)
                ? data.scripts.locationOf(function)
                : placeOf(screen);
        boolean misfit = fault instanceof IllegalArgumentException && !(function instanceof Widget.Callback);
        Problem problem = misfit
                ? Problem.error("bad-widget", place, "a widget: " + fault.getMessage())
                : CallGuard.problemOf(fault, place);
        if (function == null) {
            // These all have their script's first line, and would be taken for one.
            simulation.problems.report(problem);
        } else {
            simulation.problems.reportRecurring(problem);
        }
    }

    private ScreenState describedBy(@Nullable Object description, DescriptionReader reader) {
        ScreenState screen = new ScreenState(this);
        screen.belongTo(simulation);
        screen.root = reader.read(description);
        screen.whole = true;
        return screen;
    }

    private Location placeOf(ScreenState screen) {
        TypeDefinition type = screen.owner == null ? null : EntityState.of(screen.owner).definition;
        return type != null ? type.owner() : Location.of("scripts/game.lua");
    }

    private ScreenState add(ScreenState screen, ScreenState.Role role) {
        if (screen.root.given(WidgetProperty.CLOSE_ON) instanceof String action && !actions.contains(action)) {
            throw new IllegalArgumentException("closeOn: " + Bindings.unknown(action, actions));
        }
        dropClosed();
        if (open.size() >= simulation.costs.share(MOST)) {
            throw new LimitException(
                    open.size() + " screens are open already; open each once, and not in every update");
        }
        checkRoom(screen, screen.root);
        screen.role = role;
        screen.number = ++opened;
        open.add(screen);
        changed();
        return screen;
    }

    /** A save may have left out a screen's functions. Its method gives them again, and one with no method closes. */
    private void mendLoaded() {
        for (int i = 0; i < open.size(); i++) {
            ScreenState screen = open.get(i);
            if (!screen.whole && !screen.isOver() && !screen.root.all().stream().allMatch(WidgetNode::isWhole)) {
                if (screen.method.isEmpty()) {
                    screen.cancel();
                    simulation.problems.warning(
                            "unsaved-screen",
                            placeOf(screen),
                            "a screen was closed, since the save could not keep its functions; open it with ui:open(self, \"method\")");
                } else {
                    run(screen, null, screen::rebuild);
                }
            }
            screen.whole = true;
        }
    }
}
