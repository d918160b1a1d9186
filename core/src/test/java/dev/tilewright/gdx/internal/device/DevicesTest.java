package dev.tilewright.gdx.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Buttons;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerMapping;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.input.Controls;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DevicesTest {
    private static final ControllerMapping MAPPING =
            new ControllerMapping(0, 1, 2, 3, 0, 1, 2, 3, 4, 6, 9, -1, 10, -1, 7, 8, 11, 12, 13, 14) {};

    private final Controls controls = new Controls();
    private final Bindings bindings = Bindings.of(
            Map.of("fire", List.of("shift", "2:d", "pad:r2", "mouse:wheel-up", "mouse:right")),
            2,
            Location::of,
            new Problems());
    private final HeldButtons held = new HeldButtons(bindings, controls);
    private final Keyboard keyboard = new Keyboard(held::set, controls::point);
    private final Gamepads pads = new Gamepads(held::set);

    @Test
    void everyKeyThatCanBeBoundCanBePressed() {
        List<String> keys = Button.NAMES.stream()
                .filter(name -> !name.matches(".*:.*|shift|ctrl|alt"))
                .toList();
        assertThat(IntStream.rangeClosed(-1, 300).mapToObj(Keyboard::nameOf)).containsAll(keys);
        assertThat(Button.NAMES.stream().map(name -> new Button(name, 1).label()))
                .doesNotHaveDuplicates();
    }

    @Test
    void anActionIsDownWhileAnyOfItsKeysIs() {
        keyboard.keyDown(Keys.SHIFT_LEFT);
        keyboard.keyDown(Keys.SHIFT_RIGHT);
        assertThat(next()).isEqualTo("fire +fire");
        keyboard.keyUp(Keys.SHIFT_LEFT);
        assertThat(next()).isEqualTo("fire");
        keyboard.keyUp(Keys.SHIFT_RIGHT);
        keyboard.keyDown(Keys.D);
        assertThat(next()).isEqualTo("2:fire +2:fire -fire");
    }

    @Test
    void aKeyHeldThroughALoadIsDownButNotPressedAgain() {
        keyboard.keyDown(Keys.SHIFT_LEFT);
        Controls loaded = new Controls();
        held.connect(bindings, loaded);
        assertThat(loaded.take().encode()).isEqualTo("fire");
        keyboard.keyUp(Keys.SHIFT_LEFT);
        assertThat(loaded.take().encode()).isEqualTo("-fire");
    }

    @Test
    void aClickOrATurnOfTheWheelBetweenTicksIsNotLost() {
        keyboard.touchDown(3, 4, 0, Buttons.LEFT);
        keyboard.touchUp(3, 4, 0, Buttons.LEFT);
        keyboard.scrolled(0, -1);
        assertThat(next()).isEqualTo("click fire +click +fire @3.0,4.0");
        assertThat(next()).isEqualTo("-click -fire @3.0,4.0");
    }

    @Test
    void aTrackpadPressesOnceForAWholeNotch() {
        List<String> presses = new ArrayList<>();
        Keyboard trackpad = new Keyboard(
                (name, device, value) -> presses.addAll(value > 0 ? List.of(name) : List.of()), controls::point);
        IntStream.range(0, 29).forEach(i -> trackpad.scrolled(0, 0.1f));
        trackpad.scrolled(0, -0.5f);
        assertThat(presses).containsExactly("mouse:wheel-down", "mouse:wheel-down");
        trackpad.scrolled(0, -1.5f);
        assertThat(presses).hasSize(4).endsWith("mouse:wheel-up", "mouse:wheel-up");
    }

    @Test
    void eachPadDrivesItsPlayerAndOneThatIsPulledLetsGo() {
        Controller first = pad();
        Controller second = pad();
        pads.connected(first);
        pads.connected(second);
        pads.axisMoved(first, MAPPING.axisLeftX, -0.6f);
        pads.axisMoved(first, MAPPING.axisLeftY, 0.1f);
        pads.axisMoved(second, 5, 1);
        assertThat(next()).isEqualTo("2:fire left=0.5 +2:fire +left");
        pads.disconnected(first);
        assertThat(next()).isEqualTo("2:fire -left");
        pads.buttonDown(pad(), MAPPING.buttonA);
        pads.buttonDown(second, MAPPING.buttonDpadUp);
        assertThat(next()).isEqualTo("2:fire 2:up action +2:up +action");
    }

    private String next() {
        return controls.take().encode();
    }

    private static Controller pad() {
        return (Controller) Proxy.newProxyInstance(
                Controller.class.getClassLoader(),
                new Class<?>[] {Controller.class},
                (self, method, arguments) ->
                        method.getName().equals("equals") ? (Object) (self == arguments[0]) : MAPPING);
    }
}
