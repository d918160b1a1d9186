package dev.tilewright.desktop.launch;

import java.io.Console;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** The system that a JVM runs on, as its properties and environment tell. Tests make up the ones that they lack. */
public record Host(Properties properties, Map<String, String> environment) {
    private static final int FIRST_TO_WARN_OF_UNSAFE = 24;

    public static Host current() {
        return new Host(System.getProperties(), System.getenv());
    }

    public boolean isMac() {
        return system().startsWith("mac");
    }

    public boolean isWindows() {
        return system().startsWith("windows");
    }

    /** Whether libGDX has no native libraries for this Java, although the system can run one for which it has. */
    public boolean isWindowsOnArm() {
        return isWindows() && property("os.arch").equals("aarch64");
    }

    /**
     * What the command writes in: UTF-8, unless whoever reads it expects otherwise. A console of Windows has a code page,
     * and Tiled, which sets {@code TILEWRIGHT_ENCODING}, reads the system's.
     */
    public Charset outputCharset() {
        if (environment.getOrDefault("TILEWRIGHT_ENCODING", "").equals("native")
                && Charset.isSupported(properties.getProperty("native.encoding", "UTF-8"))) {
            return Charset.forName(properties.getProperty("native.encoding", "UTF-8"));
        }
        Console console = isWindows() && hasConsole() ? System.console() : null;
        return console != null ? console.charset() : StandardCharsets.UTF_8;
    }

    /** Whether somebody is reading along in a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean hasConsole() {
        Console console = System.console();
        try {
            // Java 22 to 24 give a console even where the streams are redirected.
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** Sets what must be set before the first native library loads. */
    public void prepare() {
        // WebP and SVG are decoded by AWT, which on macOS would otherwise fight the window for the first thread.
        properties.setProperty("java.awt.headless", "true");
        // No option is a date or of SQL, and picocli would load the classes of both.
        properties.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Its search for Groovy would open every jar on the class path.
        properties.setProperty("picocli.disable.closures", "true");
        if (isWindows()) {
            keepNativesOnAsciiPaths();
        }
        if (Runtime.version().feature() >= FIRST_TO_WARN_OF_UNSAFE) {
            hushUnsafeWarning();
        }
    }

    /** Whether Java has taken the C locale to mean that no file or argument has a letter outside ASCII. */
    boolean hasAsciiLocale() {
        return property("sun.jnu.encoding").equals("ANSI_X3.4-1968");
    }

    /** On macOS only a process's first thread may make windows, and Java keeps it from {@code main} unless told. */
    boolean lacksFirstThread() {
        return isMac()
                && !environment.containsKey("JAVA_STARTED_ON_FIRST_THREAD_"
                        + ProcessHandle.current().pid());
    }

    /** The command that starts this Java so that it can open a window. */
    public List<String> java() {
        String java = Path.of(property("java.home"), "bin", "java").toString();
        return isMac() ? List.of(java, "-XstartOnFirstThread") : List.of(java);
    }

    String property(String name) {
        return properties.getProperty(name, "");
    }

    private String system() {
        return property("os.name").toLowerCase(Locale.ROOT);
    }

    /** Libraries are unpacked to a temporary folder named after the user, and Windows may then fail to load them. */
    private void keepNativesOnAsciiPaths() {
        String user = property("user.name");
        if (!isAscii(user)) {
            properties.setProperty("user.name", "user-" + Integer.toHexString(user.hashCode()));
        }
        if (!isAscii(property("java.io.tmpdir"))) {
            // Each user may make folders there, and the libraries make one of their own for each.
            properties.setProperty("java.io.tmpdir", environment.getOrDefault("ProgramData", "C:\\ProgramData"));
        }
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(letter -> letter < 128);
    }

    /**
     * LWJGL and the zstd reader use {@code sun.misc.Unsafe}, of which Java warns once. A player can do nothing about
     * that, and a jar's manifest cannot give the option that allows it, so the warning is marked as given.
     */
    private static void hushUnsafeWarning() {
        try {
            Method markWarned = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
            markWarned.setAccessible(true);
            markWarned.invoke(null);
        } catch (ReflectiveOperationException | RuntimeException e) {
            // This Java keeps track in another way, and its warning does no harm.
        }
    }
}
