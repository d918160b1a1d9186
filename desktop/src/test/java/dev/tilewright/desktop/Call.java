package dev.tilewright.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.desktop.command.Commands;
import dev.tilewright.desktop.command.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** What a command line did, run inside the test's own JVM. */
public record Call(int status, String out, String err) {
    public static Call in(Path folder, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), folder);
        int status = Commands.run(terminal, arguments);
        return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
