package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Input.Buttons;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputProcessor;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.console.ConsoleOutput;
import dev.tilewright.gdx.internal.device.Keyboard;
import dev.tilewright.gdx.internal.shell.Feature;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.render.Renderer;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The console, the inspector, the timeline and the overlays. A window has none of them unless this is added to its shell. */
public final class Workshop extends InputAdapter implements Feature {
    private static final int ROWS_OF_A_NOTCH = 3;

    /** Between the problems and the console, for the panels at the sides. */
    private static final double LEAST_ROOM = 5 * PanelPainter.ROW;

    private final Shell shell;
    private final PanelPainter painter = new PanelPainter();
    private final KeyRepeater keyRepeater = new KeyRepeater();
    private final Transcript transcript = new Transcript();
    private final Toolbar toolbar;
    private final Selection selection;
    private final ConsolePanel console;
    private final Inspector inspector;
    private final InspectorPanel inspectorPanel;
    private final ProfilerPanel times;
    private final HistoryControls controls;
    private final TimelinePanel timeline;
    private final MotionTrail trail;
    private boolean open;

    /** Whether the painter has begun this frame. An error in a HUD or a screen may give more to show half way. */
    private boolean inThisFrame;

    /** The key that opens the console also types a letter, which is not meant. */
    private boolean skipsLetters;

    public Workshop(Shell shell) {
        this.shell = shell;
        toolbar = new Toolbar(shell);
        selection = new Selection(shell);
        controls = new HistoryControls(shell, toolbar);
        timeline = new TimelinePanel(controls);
        trail = new MotionTrail(shell.play(), selection);
        LocalCommands localCommands = new LocalCommands(shell, transcript, toolbar, selection, controls);
        console = new ConsolePanel(
                transcript, new CommandHistory(shell.userData().resolve("console.txt")), localCommands);
        inspector = new Inspector(shell, selection, localCommands::send);
        inspectorPanel = new InspectorPanel(inspector, selection);
        times = new ProfilerPanel(shell);
        transcript.add("Type Lua, or help for the commands. Click an entity to inspect it.", PanelPainter.DIM);
        Play.Listener listener = new Play.Listener() {
            @Override
            public void answered(ConsoleOutput answer) {
                if (!answer.text().isEmpty()) {
                    transcript.add(answer.text(), answer.failed() ? PanelPainter.ERROR : PanelPainter.TEXT);
                }
            }

            @Override
            public void replaced(Game game) {
                game.scripts().echo(line -> transcript.add(line.isEmpty() ? " " : line, PanelPainter.DIM));
            }
        };
        shell.play().listen(listener);
        listener.replaced(shell.game());
    }

    /** All that the console shows. */
    public String transcript() {
        return transcript.text();
    }

    @Override
    public InputProcessor input() {
        return this;
    }

    @Override
    public boolean holdsGame() {
        return toolbar.isOn(Tool.PAUSE) || controls.holdsGame();
    }

    @Override
    public void frame() {
        KeyStroke again = keyRepeater.repeat(shell.seconds());
        if (again != null) {
            press(again);
        }
        toolbar.frame();
        timeline.frame();
        controls.frame();
        times.frame(toolbar.isOn(Tool.TIMES));
    }

    @Override
    public void dispose() {
        times.dispose();
    }

    @Override
    public void drawOnWorld(Renderer renderer) {
        selection.follow();
        inThisFrame = showsAnything();
        if (inThisFrame) {
            boolean overWorld = open && !painter.isOverPanel();
            painter.begin(renderer.inWindow(shell.density()));
            drawOverlays(new DebugOverlays(renderer, shell.game().world(), shell.density()), overWorld);
            trail.draw(renderer.inWorld(), shell.density() / renderer.worldScale());
        }
    }

    @Override
    public void draw(Renderer renderer) {
        if (!inThisFrame) {
            return;
        }
        double bottom = renderer.inWindow(shell.density()).height();
        if (open) {
            bottom = console.draw(painter, toolbar, status(), !inspector.isEditing());
        }
        if (showsTimeline()) {
            bottom = timeline.draw(painter, bottom);
        }
        if (!open && toolbar.isOn(Tool.PAUSE)) {
            toolbar.drawPauseNote(painter, bottom);
        } else {
            timeline.drawOffer(painter, bottom);
        }
        double top = Math.ceil(shell.freeTop());
        if (bottom - top < LEAST_ROOM) {
            return;
        }
        if (toolbar.isOn(Tool.TIMES)) {
            times.draw(painter, top, bottom, inspectorPanel.isAtLeft());
        }
        inspectorPanel.draw(painter, top, bottom);
    }

    @Override
    public boolean keyDown(int key) {
        skipsLetters = false;
        return press(keyRepeater.press(key, shell.seconds()));
    }

    @Override
    public boolean keyUp(int key) {
        keyRepeater.release(key);
        if (key == Keys.F9) {
            controls.runBackwards(false);
        }
        return false;
    }

    @Override
    public boolean keyTyped(char letter) {
        if (open && !skipsLetters && !Character.isISOControl(letter)) {
            if (inspector.isEditing()) {
                inspector.type(String.valueOf(letter));
            } else {
                console.type(String.valueOf(letter));
            }
        }
        return open;
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        double scale = Shell.bufferScale();
        painter.point(open ? inOverlay(x, y) : new Point(-1, -1));
        if (!painter.isOverPanel()) {
            selection.point(new Point(x * scale, y * scale));
        }
        return false;
    }

    @Override
    public boolean touchDown(int x, int y, int finger, int button) {
        mouseMoved(x, y);
        if (!open || inOverlay(x, y).y() < shell.freeTop()) {
            return false;
        }
        inspector.stopEditing();
        if (!timeline.press(inOverlay(x, y), button) && button == Buttons.LEFT && !painter.click()) {
            selection.pick();
        }
        return true;
    }

    @Override
    public boolean touchDragged(int x, int y, int finger) {
        timeline.drag(inOverlay(x, y));
        return mouseMoved(x, y);
    }

    @Override
    public boolean touchUp(int x, int y, int finger, int button) {
        timeline.release(button);
        return false;
    }

    @Override
    public boolean scrolled(float across, float down) {
        int rows = Math.round(down * ROWS_OF_A_NOTCH);
        if (open && !inspectorPanel.scroll(painter, rows)) {
            transcript.scrollBack(-rows);
        }
        return open;
    }

    /** Returns whether the key was the workshop's. While the console is closed, those that the game binds are not. */
    private boolean press(KeyStroke stroke) {
        int key = stroke.key();
        String name = Keyboard.nameOf(key);
        if (!open && (name == null || shell.isBound(name))) {
            return false;
        }
        Optional<Tool> tool = Arrays.stream(Tool.values())
                .filter(each -> each.key == key && !stroke.alt())
                .findFirst();
        if (key == Keys.F1 || (key == Keys.GRAVE && !stroke.shift() && !stroke.alt())) {
            open = !open;
            skipsLetters = true;
            inspector.stopEditing();
        } else if (key == Keys.F9) {
            pressRewind(stroke);
        } else if (tool.isPresent()) {
            toolbar.work(tool.get());
        } else if (!open || (key >= Keys.F1 && key <= Keys.F12)) {
            return false;
        } else if (key == Keys.ESCAPE) {
            open = inspector.isEditing() || console.dismiss();
            inspector.stopEditing();
        } else if (inspector.isEditing()) {
            inspector.press(stroke);
        } else {
            console.press(stroke);
        }
        return true;
    }

    private void pressRewind(KeyStroke stroke) {
        if (stroke.shift()) {
            controls.goBeforeError();
        } else if (stroke.control()) {
            controls.toggleLoop(HistoryControls.USUAL_LOOP_SECONDS);
        } else {
            controls.runBackwards(true);
        }
    }

    private Point inOverlay(int x, int y) {
        double scale = Shell.bufferScale() / shell.density();
        return new Point(x * scale, y * scale);
    }

    private boolean showsTimeline() {
        return open
                || controls.holdsGame()
                || controls.history.loop() != null
                || controls.now() < controls.history.newest();
    }

    private boolean showsAnything() {
        return showsTimeline() || controls.offer() != null || selection.entity() != null || !toolbar.isIdle();
    }

    private void drawOverlays(DebugOverlays overlays, boolean overWorld) {
        if (toolbar.isOn(Tool.SHAPES)) {
            overlays.drawShapes();
        }
        if (toolbar.isOn(Tool.ROUTES)) {
            overlays.drawRoutes();
        }
        Entity picked = selection.entity();
        List<Entity> marked = Stream.concat(
                        Stream.ofNullable(picked),
                        overWorld ? selection.underPointer().stream().limit(1) : Stream.empty())
                .distinct()
                .toList();
        marked.forEach(
                entity -> overlays.mark(painter, entity, entity == picked ? PanelPainter.ACCENT : PanelPainter.TEXT));
        if (toolbar.isOn(Tool.IDS)) {
            overlays.drawIds(painter, marked);
        }
    }

    private String status() {
        World world = shell.game().world();
        Point spot = selection.spot();
        return "x " + Math.round(spot.x()) + "  y " + Math.round(spot.y()) + "   ·   tick " + world.tick() + "   ·   "
                + Simulation.of(world).map().members.population() + " entities   ·   " + world.map();
    }
}
