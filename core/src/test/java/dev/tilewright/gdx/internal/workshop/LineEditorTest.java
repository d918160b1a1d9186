package dev.tilewright.gdx.internal.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.utils.Clipboard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineEditorTest implements Clipboard {
    private final LineEditor editor = new LineEditor(() -> this);
    private String clipboard;

    /** Keys have libGDX's names, after ^ for Ctrl and + for Shift. A bar is typed where the caret ends up. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Left Left Backspace        ; one.two |o😀
            Backspace                  ; one.two to|
            Home Left Backspace Delete ; |ne.two to😀
            ^Left ^Left                ; one.|two to😀
            Home ^Right ^K             ; one|
            ^Left ^W                   ; one.|to😀
            ^Left ^U                   ; |to😀
            ^A                         ; |
            ^A Left                    ; |one.two to😀
            Home ^+Right ^X End ^V ^V  ; .two to😀oneone|
            ^V                         ; one.two to😀|
            """)
    void editsAsATextFieldDoes(String keys, String result) {
        editor.set("one.two to😀");
        for (String key : keys.split(" ")) {
            String name = key.replaceAll("[+^]", "");
            int code = name.equals("Backspace")
                    ? Keys.BACKSPACE
                    : name.equals("Delete") ? Keys.FORWARD_DEL : Keys.valueOf(name);
            editor.press(new KeyStroke(code, key.contains("^"), key.contains("+"), false));
        }
        editor.insert("|");
        assertThat(editor.text()).isEqualTo(result);
    }

    @Test
    void aPasteKeepsItsLinesButNotItsLastLineEndOrItsExcess() {
        clipboard = "a = 1 -- one\r\n\tb = 2\r\n";
        editor.press(new KeyStroke(Keys.V, true, false, false));
        assertThat(editor.text()).isEqualTo("a = 1 -- one\n\tb = 2");
        clipboard = "x".repeat(1_000_000);
        editor.press(new KeyStroke(Keys.INSERT, false, true, false));
        assertThat(editor.text()).hasSize(LineEditor.LONGEST);
    }

    @Test
    void tabTypesWhatIsSharedAndThenGoesRound() {
        Suggestions suggestions = new Suggestions();
        List<String> lines = new ArrayList<>();
        editor.set("h)");
        editor.press(new KeyStroke(Keys.LEFT, false, false, false));
        for (int i = 0; i < 4; i++) {
            suggestions.complete(editor, begun -> List.of(begun + "ealth", begun + "eight"), 1);
            lines.add(editor.text());
        }
        assertThat(lines).containsExactly("he)", "health)", "height)", "health)");
    }

    @Test
    void historyOutlastsTheRunAndKeepsTheLineBeingTyped(@TempDir Path folder) {
        List.of("b", "a = 1 % 2 +\n'é'", "b").forEach(new CommandHistory(folder.resolve("history"))::add);
        CommandHistory history = new CommandHistory(folder.resolve("history"));
        assertThat(Stream.of(-1, -1, -1, 1, 1).map(way -> history.walk(way, "draft")))
                .containsExactly("b", "a = 1 % 2 +\n'é'", "a = 1 % 2 +\n'é'", "b", "draft");
    }

    @Override
    public boolean hasContents() {
        return clipboard != null;
    }

    @Override
    public String getContents() {
        return clipboard;
    }

    @Override
    public void setContents(String text) {
        clipboard = text;
    }
}
