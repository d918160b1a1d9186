package dev.tilewright.desktop.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LaunchTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    /** Prints its arguments from the JVM that does the work, and fails in a way of its own. */
    static final class Echo {
        public static void main(String[] arguments) {
            Relaunch.ifNeeded(Host.current(), Echo.class, arguments).ifPresent(System::exit);
            System.out.print(List.of(Relaunch.received(arguments)) + " " + System.getProperty("tilewright.relaunched"));
            System.exit(42);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void onMacOsASecondJvmGetsTheFirstThreadAndTheArgumentsAndGivesItsStatus() throws Exception {
        // This Java does not know the option of macOS.
        List<String> onMac = List.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-Dos.name=Mac OS X",
                "-Djdk.lang.Process.launchMechanism=FORK",
                "-cp",
                CLASS_PATH,
                Echo.class.getName());
        Call call = Call.java(onMac, folder, Map.of("LC_ALL", "C.UTF-8"), "two words", "", "@a\"b%41+*");
        assertThat(call).isEqualTo(new Call(42, "[two words, , @a\"b%41+*] true", ""));
        assertThat(Relaunch.process(host(Map.of("os.name", "Mac OS X")), Main.class, List.of())
                        .command())
                .contains("-XstartOnFirstThread");
    }

    @Test
    void aJvmThatHasTheFirstThreadIsKept() {
        Host mac = host(Map.of("os.name", "Mac OS X"));
        String variable =
                "JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid();
        assertThat(mac.lacksFirstThread()).isTrue();
        assertThat(new Host(mac.properties(), Map.of(variable, "1")).lacksFirstThread())
                .isFalse();
        assertThat(Relaunch.ifNeeded(host(Map.of("os.name", "Linux")), Echo.class, new String[0]))
                .isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void inTheCLocaleAccentsStillNameFiles() throws IOException {
        // By way of a shell, since this JVM may itself have the C locale.
        Files.writeString(folder.resolve("run.sh"), """
                echo 'print("déjà", ...)' > 'mon été.lua'
                LC_ALL=C "$1/bin/java" -cp "$2" dev.tilewright.desktop.Main lua 'mon été.lua' > said.txt 2>&1
                rm 'mon été.lua'
                """);
        new ProcessBuilder("sh", "run.sh", System.getProperty("java.home"), CLASS_PATH)
                .directory(folder.toFile())
                .start()
                .onExit()
                .join();
        assertThat(Files.readString(folder.resolve("said.txt"))).isEqualTo("déjà\n");
    }

    @Test
    void onWindowsNativesAreUnpackedToAnAsciiPath() {
        Host host = host(Map.of("os.name", "Windows 11", "user.name", "Zoë", "java.io.tmpdir", "C:\\Users\\Zoë\\Temp"));
        host.prepare();
        assertThat(host.property("user.name")).matches("user-\\p{XDigit}+");
        assertThat(host.property("java.io.tmpdir")).isEqualTo("D:\\Shared");

        Host plain = host(Map.of("os.name", "Windows 11", "user.name", "Zoe", "java.io.tmpdir", "C:\\Temp"));
        plain.prepare();
        assertThat(plain.properties()).containsEntry("user.name", "Zoe").containsEntry("java.io.tmpdir", "C:\\Temp");
    }

    @Test
    void outputIsUtf8UnlessTiledAsksForTheSystemsCodePage() {
        Host windows = host(Map.of("os.name", "Windows 11", "native.encoding", "Cp1252"));
        assertThat(windows.outputCharset()).hasToString("UTF-8");
        assertThat(new Host(windows.properties(), Map.of("TILEWRIGHT_ENCODING", "native")).outputCharset())
                .hasToString("windows-1252");
    }

    private static Host host(Map<String, String> values) {
        Properties properties = new Properties();
        properties.putAll(values);
        return new Host(properties, Map.of("ProgramData", "D:\\Shared"));
    }
}
