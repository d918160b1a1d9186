package dev.tilewright.desktop.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

class JvmOptionsTest {
    /** The JVM says nothing of a name that matches no method, so a renaming would silently slow scripts down. */
    @Test
    void everyMethodThatTheyNameExists() throws ClassNotFoundException {
        List<String> methods = JvmOptions.forSpeed().stream()
                .filter(option -> option.contains("::"))
                .map(option -> option.substring(option.indexOf(',') + 1))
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
}
