package dev.tilewright.world.internal.widget;

import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Gives a tick's input to the screens that it is for. */
final class InputDispatch {
    private static final List<String> MOVES = List.of("up", "down", "left", "right", Bindings.ACTION);

    private InputDispatch() {}

    static void receive(OpenScreens screens, UiEvent event) {
        for (ScreenState screen : event.screen() == 0 ? screens.reachable() : List.copyOf(screens.all())) {
            if (event.type() == UiEvent.Type.PICK) {
                if (new Targets(screen).pick(event.text())) {
                    return;
                }
            } else if (event.type() == UiEvent.Type.TYPE) {
                Targets.type(screen, event.text());
            } else if (screen.number == event.screen() && !screen.isOver()) {
                WidgetEvents.receive(screen, event);
            }
        }
    }

    /** A window keeps the presses that it turns into events, so moves come only from tests, bots and files of input. */
    static void obey(ScreenState screen, Set<String> pressed) {
        Set<String> names = new TreeSet<>();
        pressed.forEach(action -> names.add(action.substring(action.indexOf(':') + 1)));
        if (screen.closesOn(names::contains) || names.contains(Bindings.PAUSE)) {
            WidgetEvents.receive(screen, UiEvent.of(UiEvent.Type.CLOSE, ""));
        }
        for (String action : names) {
            if (!screen.done() && MOVES.contains(action)) {
                new Targets(screen).press(action);
            } else if (!screen.done()) {
                screen.screens.handle(screen, screen.root.given(WidgetProperty.ON_ACTION), action);
            }
        }
    }

    /**
     * A handler may start a task that asks a question or opens another screen. It must hear the answer, though the
     * screen beneath holds the world still.
     */
    static void resumeTasks(OpenScreens screens) {
        for (int i = 0; i < screens.all().size(); i++) {
            ScreenState screen = screens.all().get(i);
            EntityState owner = screen.owner == null || !screen.pauses() ? null : EntityState.of(screen.owner);
            if (owner != null && owner.scheduler != null && owner.scheduler.hasAnswered()) {
                screens.simulation.guard.run(owner, owner.scheduler::resumeAnswered);
                screens.changed();
            }
        }
    }
}
