package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.game.internal.console.CommandRunner;
import dev.tilewright.game.internal.console.CommandTokenizer;
import dev.tilewright.game.internal.console.Completion;
import dev.tilewright.game.internal.console.Literals;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Obeys the lines that only change what is shown. All others go to the game with its input, where replays get them. */
final class LocalCommands {
    private static final Pattern MENTIONS_SUBJECT = Pattern.compile("\\b" + CommandRunner.SUBJECT + "\\b");

    private final Shell shell;
    private final Transcript transcript;
    private final Toolbar toolbar;
    private final Selection selection;
    private final HistoryControls controls;

    LocalCommands(Shell shell, Transcript transcript, Toolbar toolbar, Selection selection, HistoryControls controls) {
        this.shell = shell;
        this.transcript = transcript;
        this.toolbar = toolbar;
        this.selection = selection;
        this.controls = controls;
    }

    void enter(String line) {
        String command = CommandTokenizer.command(line);
        String rest = CommandTokenizer.after(1, line);
        try {
            switch (command) {
                case "help" -> transcript.add(help(), PanelPainter.TEXT);
                case "clear" -> transcript.clear();
                case "inspect" -> selection.select(rest.isEmpty() ? null : new Literals(shell.game()).entity(rest));
                case "step" -> toolbar.step(ticks(rest));
                case "rewind" -> controls.goTo(controls.now() - controls.ticksOf(seconds(rest)));
                case "loop" -> controls.toggleLoop(seconds(rest));
                case "spawn" ->
                    send(line + " @" + Math.round(selection.spot().x()) + ","
                            + Math.round(selection.spot().y()));
                default ->
                    Arrays.stream(Tool.values())
                            .filter(tool -> tool.command().equals(command))
                            .findFirst()
                            .ifPresentOrElse(toolbar::work, () -> send(line));
            }
        } catch (IllegalArgumentException e) {
            transcript.add(String.valueOf(e.getMessage()), PanelPainter.ERROR);
        }
    }

    /** The one way by which the workshop changes a game. The line arrives before the next tick. */
    void send(String line) {
        Entity subject = selection.entity();
        if (shell.play().isFed()) {
            transcript.add(
                    "the game is following a replay or an input file, and takes no commands", PanelPainter.ERROR);
        } else {
            boolean about = subject != null && MENTIONS_SUBJECT.matcher(line).find();
            shell.controls().command(subject != null && about ? CommandRunner.about(subject, line) : line);
        }
    }

    List<String> complete(String line) {
        Map<String, List<String>> commands = new HashMap<>();
        Arrays.stream(Tool.values()).forEach(tool -> commands.put(tool.command(), List.of()));
        List.of("help", "clear", "rewind", "loop").forEach(command -> commands.put(command, List.of()));
        commands.put("inspect", Completion.names(shell.game()));
        return new Completion(shell.game(), commands).of(line, selection.entity());
    }

    private static int ticks(String written) {
        if (!written.matches("\\d{0,6}")) {
            throw new IllegalArgumentException("write step, or step N for up to 999999 ticks");
        }
        return written.isEmpty() ? 1 : Integer.parseInt(written);
    }

    private static double seconds(String written) {
        if (!written.matches("(\\d{1,6}(\\.\\d{1,6})?)?")) {
            throw new IllegalArgumentException("write a number of seconds, such as 2.5, or nothing for 3");
        }
        return written.isEmpty() ? HistoryControls.USUAL_LOOP_SECONDS : Double.parseDouble(written);
    }

    private static String help() {
        List<String> lines = new ArrayList<>(CommandRunner.HELP);
        lines.add("inspect ENTITY\tshows its fields, as a click on it does");
        lines.add(Arrays.stream(Tool.values()).map(Tool::command).collect(Collectors.joining(", "))
                + "\twork the buttons above; step N runs N ticks");
        lines.add("rewind SECONDS, loop SECONDS\tgo back, as F9 does, or play the last seconds over and over");
        lines.add("clear\tempties the console");
        lines.add("anything else\tis Lua, in which \"it\" is the entity in the inspector");
        lines.add("Tab, ↑ ↓, PgUp PgDn, Ctrl+V\tcomplete, recall, scroll, paste");
        return String.join("\n", lines);
    }
}
