package dev.tilewright.gdx.internal.menu;

import dev.tilewright.gdx.internal.widget.FieldView;
import dev.tilewright.gdx.internal.widget.ScreenView;
import dev.tilewright.gdx.internal.widget.UiAction;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.ui.Dialogue;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives buttons, characters and the pointer to whichever widgets have the player's attention, and repeats held keys. */
public final class UiInput {
    private static final double FIRST_REPEAT = 0.4;
    private static final double NEXT_REPEAT = 0.06;

    /** A prompt gives up by itself, since a player with only a pad has no button left to cancel it with. */
    private static final double PROMPT_SECONDS = 6;

    private static final Set<String> LEAVING_A_FIELD =
            Set.of("up", "down", "tab", "enter", "numpad-enter", "escape", "pageup", "pagedown");

    private final UiLayers layers;
    private final Predicate<String> isKeyDown;
    private final BooleanSupplier isReplay;
    private String held = "";
    private @Nullable Runnable repeat;
    private @Nullable ScreenView repeatedOn;
    private double untilRepeat;
    private double promptShownFor;

    /** A key that went down outside a field. The characters of its press must not land in one that it has led to. */
    private String mutedKey = "";

    private @Nullable ScreenView pressedOn;
    private double pointerX = Double.NaN;
    private double pointerY;

    /** While a replay plays, the game's widgets are the recording's to work. */
    public UiInput(UiLayers layers, Predicate<String> isKeyDown, BooleanSupplier isReplay) {
        this.layers = layers;
        this.isKeyDown = isKeyDown;
        this.isReplay = isReplay;
    }

    /** Whether a menu or a screen has the keys and pads. */
    public boolean hasAttention() {
        return layers.menu() != null || active() != null;
    }

    /** Says whether the press is taken. What a screen has no use for goes on to the tick, for its onAction. */
    public boolean press(String button, Bindings bindings) {
        Menu menu = layers.menu();
        ScreenView view = active();
        boolean isKey = !button.startsWith("pad:") && !button.startsWith("mouse:");
        FieldView field = view == null ? null : view.input.field();
        mutedKey = !isKey ? mutedKey : field == null ? button : "";
        if (menu != null && menu.capture != null) {
            layers.back();
            menu.capture.accept(button);
            return true;
        }
        if (button.startsWith("mouse:")) {
            return pressPointer(button, view) || menu != null;
        }
        if (view == null) {
            repeatChoice(button, bindings);
            return menu != null;
        }
        if (field != null && isKey && !LEAVING_A_FIELD.contains(button)) {
            edit(field, button, bindings);
            return true;
        }
        if (view.screen.closesOn(action -> bindings.works(action, button))) {
            view.close();
            return true;
        }
        return uiAction(view, button, bindings) || menu != null || view.screen.number() == 0;
    }

    public void release(String button) {
        held = held.equals(button) ? "" : held;
        mutedKey = mutedKey.equals(button) ? "" : mutedKey;
        if (button.equals("mouse:left") && pressedOn != null) {
            ScreenView view = pressedOn;
            pressedOn = null;
            view.input.release();
        }
    }

    /** A character as the keyboard's layout has made it, with any dead key before it. */
    public boolean type(char character) {
        ScreenView view = active();
        FieldView field = view == null ? null : view.input.field();
        if (field != null && mutedKey.isEmpty() && !Character.isISOControl(character) && isWhole(character)) {
            field.insert(String.valueOf(character));
        }
        return field != null;
    }

    /** The pointer is at a point of the view. */
    public void point(double x, double y) {
        // A window that opens under a resting pointer reports it once, which must not take the focus off Continue.
        boolean moved = !Double.isNaN(pointerX) && (x != pointerX || y != pointerY);
        pointerX = x;
        pointerY = y;
        ScreenView view = active();
        DialogueBox dialogue = layers.menu() == null ? layers.dialogue() : null;
        if (dialogue != null) {
            dialogue.view.input.point(x, y, false);
            layers.host().game.controls().choose(dialogue.view.input.pointedItem());
        } else {
            reachable(view).forEach(each -> each.input.point(x, y, moved));
        }
    }

    public void update(double seconds) {
        Menu menu = layers.menu();
        promptShownFor = menu != null && menu.capture != null ? promptShownFor + seconds : 0;
        untilRepeat -= seconds;
        if (promptShownFor > PROMPT_SECONDS) {
            layers.back();
        } else if (!held.isEmpty() && untilRepeat <= 0 && repeat != null && repeatedOn == active()) {
            untilRepeat = NEXT_REPEAT;
            repeat.run();
        }
    }

    private boolean uiAction(ScreenView view, String button, Bindings bindings) {
        Menu menu = layers.menu();
        UiAction usual = menu != null && button.equals("backspace") ? UiAction.BACK : UiAction.of(button, bindings);
        if (usual == null) {
            return false;
        }
        UiAction uiAction = usual == UiAction.NEXT && isDown("shift")
                ? UiAction.PREVIOUS
                : button.equals("space") && view.input.canGrab() ? UiAction.GRAB : usual;
        FieldView field = view.input.field();
        if (uiAction == UiAction.CONFIRM && field != null && button.startsWith("pad:")) {
            layers.openKeyboard(field);
            return true;
        }
        hold(button, uiAction.repeats() ? () -> view.input.perform(uiAction, true) : null);
        boolean used = view.input.perform(uiAction, false);
        if (uiAction == UiAction.BACK && !used) {
            back(view);
        }
        // The tick would take these four and confirming for a test's, and move a focus of its own.
        return used
                || Stream.of("up", "down", "left", "right", Bindings.ACTION, Bindings.PAUSE)
                        .anyMatch(action -> bindings.works(action, button))
                || uiAction == UiAction.BACK;
    }

    private void back(ScreenView view) {
        Menu menu = layers.menu();
        if (menu == null || layers.isKeyboard(view)) {
            view.close();
        } else if (!menu.hasBanner()) {
            layers.back();
        }
    }

    private void edit(FieldView field, String button, Bindings bindings) {
        // AltGr counts as Ctrl and Alt on Windows, and types characters.
        boolean control = (isDown("ctrl") && !isDown("alt")) || isKeyDown.test("super");
        String label = bindings.label(new Button(button, 1)).toLowerCase(Locale.ROOT);
        String key = label.matches("[a-z]") ? label : button;
        Runnable edit = () -> field.edit(key, isDown("shift"), control);
        hold(button, field.edit(key, isDown("shift"), control) ? edit : null);
    }

    private boolean pressPointer(String button, @Nullable ScreenView view) {
        int notches = button.equals("mouse:wheel-up") ? -1 : button.equals("mouse:wheel-down") ? 1 : 0;
        DialogueBox dialogue = view == null ? layers.dialogue() : null;
        if (dialogue != null) {
            return notches != 0 && dialogue.view.input.wheel(notches);
        }
        for (ScreenView each : reachable(view)) {
            each.input.point(pointerX, pointerY, false);
            if (button.equals("mouse:left") && each.input.press()) {
                pressedOn = each;
                return true;
            }
            if (button.equals("mouse:right") ? each.input.altPress() : notches != 0 && each.input.wheel(notches)) {
                return true;
            }
        }
        if (view != null && layers.menu() != null && button.equals("mouse:right")) {
            back(view);
        }
        return view != null;
    }

    /** A dialogue hears the press itself in the tick. Going on through a long list of choices is pointing at them. */
    private void repeatChoice(String button, Bindings bindings) {
        DialogueBox box = layers.dialogue();
        int way = bindings.works("up", button) ? -1 : bindings.works("down", button) ? 1 : 0;
        if (box != null && way != 0 && !isReplay.getAsBoolean()) {
            Dialogue dialogue = box.dialogue;
            hold(button, () -> {
                if (dialogue.isAsking() && !dialogue.done()) {
                    layers.host().game.controls().choose(dialogue.selected() + 1 + way);
                }
            });
        }
    }

    private void hold(String button, @Nullable Runnable again) {
        held = again == null ? "" : button;
        repeat = again;
        repeatedOn = active();
        untilRepeat = FIRST_REPEAT;
    }

    private List<ScreenView> reachable(@Nullable ScreenView view) {
        return view != null
                ? List.of(view)
                : isReplay.getAsBoolean() || layers.menu() != null ? List.of() : layers.huds();
    }

    private @Nullable ScreenView active() {
        return layers.menu() == null && isReplay.getAsBoolean() ? null : layers.active();
    }

    /** libGDX cuts an emoji down to 16 bits, which leaves it among the private characters. */
    private static boolean isWhole(char character) {
        return !Character.isSurrogate(character) && Character.getType(character) != Character.PRIVATE_USE;
    }

    private boolean isDown(String modifier) {
        return isKeyDown.test("l" + modifier) || isKeyDown.test("r" + modifier);
    }
}
