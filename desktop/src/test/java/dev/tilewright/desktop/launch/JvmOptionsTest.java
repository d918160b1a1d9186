package dev.tilewright.desktop.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.Main;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JvmOptionsTest {
    /** The JVM says nothing of a name that matches no method, so a renaming would silently slow scripts down. */
    @Test
    void everyMethodThatTheyNameExists() throws ClassNotFoundException {
        List<String> methods = JvmOptions.forSpeed().stream()
                .filter(option -> option.contains("::"))
                .map(option -> option.split(",", -1)[1])
                .filter(method -> !method.contains("*::"))
                .toList();

        assertThat(methods).isNotEmpty();
        for (String method : methods) {
            String[] parts = method.split("::", -1);
            assertThat(Class.forName(parts[0]).getDeclaredMethods())
                    .as(method)
                    .extracting(Method::getName)
                    .anyMatch(name -> parts[1].equals(name) || parts[1].equals("*"));
        }
    }

    /** Were the option lost or ignored, long scripts would wait for the optimiser twice. */
    @Test
    void theJvmCompilesBaselineCodeWithoutOptimisingIt(@TempDir Path folder) throws IOException, InterruptedException {
        Path script = Files.writeString(
                folder.resolve("long.lua"),
                "local function f(x) " + "x = x * 0.5 + 1 ".repeat(60) + "return x end for i = 1, 20000 do f(i) end");
        List<String> command = new ArrayList<>(Host.current().java());
        command.addAll(JvmOptions.forSpeed());
        command.addAll(
                List.of("-XX:+PrintCompilation", "-XX:CompileCommand=BackgroundCompilation,*Compiled*::*,false"));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "lua", script.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String log = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).isZero();
        assertThat(log).containsPattern(" 1 +\\S+CompiledBaseline\\S+::call");
    }
}
