package dev.tilewright.check.internal.testing;

import dev.tilewright.game.Game;
import dev.tilewright.lua.LuaException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.widget.Targets;
import dev.tilewright.world.internal.widget.WidgetEvents;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetValues;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works screens for a test, by the events that a player's clicks would send. What is not there fails the test. */
final class ScreenDriver {
    private final Game game;

    ScreenDriver(Game game) {
        this.game = game;
    }

    void click(String text, boolean alt) {
        Dialogue dialogue = game.ui().dialogue();
        if (dialogue != null && !alt && !dialogue.lastPageChoices().isEmpty()) {
            List<String> choices = dialogue.lastPageChoices().stream()
                    .map(choice -> game.ui().read(choice).words())
                    .toList();
            if (!choices.contains(text)) {
                throw new LuaException("wanted the choice " + Wording.quote(text) + ", got the choices " + choices);
            }
            game.controls().click(text);
            return;
        }
        WidgetInstance widget = target(text);
        game.controls()
                .send(
                        alt
                                ? WidgetEvents.event(UiEvent.Type.ALT_CLICK, widget, "")
                                : UiEvent.of(UiEvent.Type.PICK, text));
    }

    void type(String characters) {
        if (targets().stream().allMatch(targets -> targets.field() == null)) {
            throw new LuaException("wanted a text field to type into, got " + shown());
        }
        game.controls().type(characters);
    }

    void drag(String from, String to) {
        for (String name : List.of(from, to)) {
            if (!WidgetEvents.takesDrags(target(name))) {
                throw new LuaException("wanted " + Wording.quote(name) + " to be in a list or a grid with drag = true");
            }
        }
        game.controls().send(WidgetEvents.drop(target(from), target(to)));
    }

    /** Gives a slider a number, a choice one of its options, or a field a text. */
    void enter(String name, String value) {
        WidgetInstance widget = target(name);
        List<String> options = IntStream.rangeClosed(1, widget.options())
                .mapToObj(i -> WidgetValues.textOf(widget.option(i)))
                .toList();
        boolean isChoice = widget.node.kind() == WidgetKind.CHOICE;
        if (isChoice && !options.contains(value)) {
            throw new LuaException("wanted the option " + Wording.quote(value) + ", got the options " + options);
        }
        if (!isChoice && widget.node.kind() != WidgetKind.SLIDER && widget.node.kind() != WidgetKind.FIELD) {
            throw new LuaException("wanted " + Wording.quote(name) + " to be a slider, a choice or a field, got a "
                    + widget.node.kind().key);
        }
        game.controls()
                .send(WidgetEvents.event(
                        UiEvent.Type.CHANGE, widget, isChoice ? String.valueOf(options.indexOf(value) + 1) : value));
    }

    /** Whether there is a dialogue or a story to press through, and not a screen that the story waits for. */
    boolean isReading() {
        return game.ui().dialogue() != null || (game.ui().talking() && game.ui().screen() == null);
    }

    List<String> texts() {
        return targets().stream().flatMap(targets -> targets.texts().stream()).toList();
    }

    private WidgetInstance target(String name) {
        if (game.ui().dialogue() != null) {
            throw new LuaException(
                    "wanted " + Wording.quote(name) + ", got a dialogue; t:readDialogue() goes through it");
        }
        WidgetInstance widget = targets().stream()
                .map(targets -> targets.named(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() ->
                        new LuaException("wanted a widget with the text " + Wording.quote(name) + ", got " + shown()));
        if (!widget.isEnabled()) {
            throw new LuaException(
                    "wanted " + Wording.quote(name) + " to be enabled, got a disabled " + widget.node.kind().key);
        }
        return widget;
    }

    private String shown() {
        List<Targets> all = targets();
        String names = all.stream()
                .flatMap(targets -> targets.names().stream())
                .map(Wording::quote)
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? "no open screen" : names.isEmpty() ? "nothing to click" : Wording.shorten(names, 300);
    }

    private List<Targets> targets() {
        return game.ui().screens().reachable().stream().map(Targets::new).toList();
    }
}
