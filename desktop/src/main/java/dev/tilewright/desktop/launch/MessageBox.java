package dev.tilewright.desktop.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/**
 * Shows an error in a window of Java's own, which needs neither OpenGL nor the native libraries that may be the cause. It
 * takes a JVM of its own, since the game's is headless and on macOS has given its first thread away.
 */
public final class MessageBox {
    private MessageBox() {}

    /** Waits until the player closes it. With no display it returns at once. */
    public static void show(String title, String message) {
        String java = Path.of(
                        System.getProperty("java.home"), "bin", Host.current().isWindows() ? "javaw" : "java")
                .toString();
        List<String> command = List.of(
                java,
                "-Dsun.java2d.d3d=false",
                "-cp",
                System.getProperty("java.class.path"),
                MessageBox.class.getName(),
                URLEncoder.encode(title, UTF_8).replace("*", "%2A"));
        try {
            Process box = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (OutputStream text = box.getOutputStream()) {
                text.write(message.getBytes(UTF_8));
            }
            box.onExit().join();
        } catch (IOException e) {
            // The log has it all the same.
        }
    }

    /** Takes the title, URL-encoded, and the message on standard input. */
    public static void main(String[] arguments) throws Exception {
        UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
        JTextArea text = new JTextArea(new String(System.in.readAllBytes(), UTF_8), 12, 60);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setFont(UIManager.getFont("Label.font"));
        JOptionPane.showMessageDialog(
                null, new JScrollPane(text), URLDecoder.decode(arguments[0], UTF_8), JOptionPane.ERROR_MESSAGE);
        System.exit(0);
    }
}
