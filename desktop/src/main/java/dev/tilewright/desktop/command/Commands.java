package dev.tilewright.desktop.command;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** Finds the command that was asked for and runs it. Only that one is set up, which keeps start-up short. */
public final class Commands {
    private static final int WRONG_CALL = 2;

    /** The commands that a packaged game keeps. */
    private static final List<String> FOR_PLAYERS = List.of("run", "simulate", "mods");

    private static final List<String> STARTING_A_GAME = List.of("run", "simulate", "check", "test");

    private Commands() {}

    private static Map<String, Supplier<Subcommand>> all(Invocation program) {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        // In the order of --help.
        commands.put("run", RunCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("inspect", InspectCommand::new);
        commands.put("render", RenderCommand::new);
        commands.put("mods", ModsCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("lua", LuaCommand::new);
        commands.put("new", NewCommand::new);
        if (program.packed() == null) {
            // A packaged game lacks even the class.
            commands.put("debug", DebugCommand::new);
        }
        commands.put("test", TestCommand::new);
        commands.put("types", TypesCommand::new);
        commands.put("translate", TranslateCommand::new);
        commands.put("package", PackageCommand::new);
        if (program.packed() != null) {
            commands.keySet().retainAll(FOR_PLAYERS);
        }
        return commands;
    }

    /** Runs a command line and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            return dispatch(terminal, arguments);
        } catch (UsageException | ParameterException e) {
            terminal.err().println("tilewright: " + e.getMessage());
            terminal.err().println("Try '" + terminal.program().name() + " --help'.");
            return WRONG_CALL;
        } catch (ProblemException e) {
            terminal.err().println(e.problem().describe());
            return 1;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int dispatch(Terminal terminal, String[] arguments) {
        String first = arguments.length == 0 ? "" : arguments[0];
        if (first.equals("--version") || first.equals("-V")) {
            String version = Commands.class.getPackage().getImplementationVersion();
            terminal.out().println("tilewright " + Objects.requireNonNullElse(version, "(unpackaged)"));
            return 0;
        }
        Map<String, Supplier<Subcommand>> commands = all(terminal.program());
        if (first.equals("--help") || first.equals("-h") || first.equals("help")) {
            return usage(
                    terminal.program().packed() == null ? overview(commands) : ofPackage(terminal.program()), terminal);
        }
        boolean named = commands.containsKey(first);
        if (!named && first.matches("\\w+") && !Files.exists(terminal.folder().resolve(first))) {
            throw new UsageException("there is no command or folder " + Wording.quote(first)
                    + Wording.didYouMean(first, commands.keySet()));
        }
        String name = named ? first : "run";
        Preloader preloader = STARTING_A_GAME.contains(name) ? Preloader.begin() : null;
        Subcommand command = Objects.requireNonNull(commands.get(name)).get();
        CommandLine parser = parser(command).setCommandName(terminal.program().name() + " " + name);
        parser.parseArgs(Arrays.copyOfRange(arguments, named ? 1 : 0, arguments.length));
        if (parser.isUsageHelpRequested()) {
            return usage(parser, terminal);
        }
        if (preloader != null) {
            preloader.awaitInitializers();
        }
        return command.run(terminal);
    }

    private static CommandLine parser(Subcommand command) {
        CommandLine parser = new CommandLine(command).setExpandAtFiles(false);
        parser.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Shows this help.")
                        .build());
        return parser;
    }

    private static CommandLine overview(Map<String, Supplier<Subcommand>> commands) {
        CommandSpec spec = CommandSpec.create().name("tilewright").mixinStandardHelpOptions(true);
        spec.usageMessage()
                .description("Makes games from Tiled maps. With no command, plays the game in the current folder.")
                .footer("", "'tilewright COMMAND --help' lists the options of a command.");
        commands.forEach((name, command) -> spec.addSubcommand(name, parser(command.get())));
        return new CommandLine(spec);
    }

    private static CommandLine ofPackage(Invocation program) {
        CommandLine run = parser(new RunCommand()).setCommandName(program.name());
        run.getCommandSpec()
                .usageMessage()
                .footer(
                        "",
                        "Mods go into a folder 'mods' beside the game. The commands 'mods' and 'simulate' have their own --help.");
        CommandSpec spec = run.getCommandSpec();
        // A method reference to the spec would keep its class out of the archive of classes.
        spec.remove(spec.findOption("--game"));
        spec.remove(spec.findOption("--no-console"));
        spec.remove(spec.positionalParameters().get(0));
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..1")
                .paramLabel("MAP")
                .description("A map to begin on.")
                .build());
        return run;
    }

    private static int usage(CommandLine parser, Terminal terminal) {
        PrintWriter out = new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8);
        parser.usage(out, CommandLine.Help.Ansi.OFF);
        return 0;
    }
}
