package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.files.GamePaths;
import dev.tilewright.files.internal.FileWatcher;
import dev.tilewright.game.internal.reload.FileChanges;
import dev.tilewright.game.internal.reload.HotReloader;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.gdx.internal.shell.Feature;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.render.Renderer;
import dev.tilewright.tiled.Box;
import java.nio.file.Path;
import java.util.Set;

/** Live editing in a window: files that are saved show in the next frame. */
public final class HotReloadFeature implements Feature {
    /** How often it asks which further files the game has read. */
    private static final double SECONDS_BETWEEN_AIMS = 0.5;

    private static final double NOTE_SECONDS = 2;

    private final Shell shell;
    private final HotReloader editing;
    private final FileWatcher watch = new FileWatcher();
    private final PanelPainter painter = new PanelPainter();
    private double nextAim;
    private String edited = "";
    private double noteUntil;

    public HotReloadFeature(Shell shell) {
        this.shell = shell;
        editing = new HotReloader(shell.play());
        editing.aim(watch);
    }

    @Override
    public boolean playsInBackground() {
        return true;
    }

    @Override
    public void frame() {
        if (shell.seconds() >= nextAim) {
            nextAim = shell.seconds() + SECONDS_BETWEEN_AIMS;
            editing.aim(watch);
            shell.renderer().files().forEach(file -> editing.aim(watch, file));
        }
        Set<Path> files = watch.poll();
        if (!files.isEmpty()) {
            show(editing.apply(files));
        }
        if (editing.isBehind()) {
            catchUp();
        }
    }

    @Override
    public void draw(Renderer renderer) {
        if (shell.seconds() < noteUntil && shell.freeTop() == 0) {
            painter.begin(renderer.inWindow(shell.density()));
            String note = (editing.isBehind() ? "Building " : "Reloaded ") + edited;
            double width = Math.min(
                    painter.canvas().width(), Math.ceil(painter.width(note, PanelPainter.TEXT)) + 2 * PanelPainter.PAD);
            Box box = new Box(Math.floor((painter.canvas().width() - width) / 2), -1, width, Toolbar.HEIGHT);
            painter.panel(box);
            painter.write(note, box.x() + PanelPainter.PAD, 3, width - PanelPainter.PAD, PanelPainter.TEXT);
        }
    }

    @Override
    public void dispose() {
        watch.close();
    }

    /** A new game closes the menus, which must not set it going. */
    private void catchUp() {
        Menu menu = shell.menu();
        noteUntil = shell.seconds() + NOTE_SECONDS;
        if (editing.catchUp()) {
            if (menu != null && menu.kind() == Menu.MenuKind.TITLE) {
                shell.setTitleScreen(true);
            } else if (menu != null) {
                shell.pause();
            }
        }
    }

    private void show(FileChanges changes) {
        if (changes.isEmpty()) {
            return;
        }
        if (changes.include(FileChanges.FileKind.PICTURE)) {
            shell.renderer().files().stream().filter(changes::affect).forEach(shell.renderer()::reload);
        }
        shell.remeasure();
        if (changes.include(FileChanges.FileKind.SOUND)) {
            shell.reloadSounds();
        }
        int others = changes.names().size() - 1;
        edited = GamePaths.fileName(changes.names().iterator().next()) + (others > 0 ? " and " + others + " more" : "");
        noteUntil = shell.seconds() + NOTE_SECONDS;
    }
}
