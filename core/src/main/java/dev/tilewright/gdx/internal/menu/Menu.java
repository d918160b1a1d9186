package dev.tilewright.gdx.internal.menu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A title and some entries, one of which is selected. */
public final class Menu {
    final String title;
    final List<Entry> entries = new ArrayList<>();
    int selected = -1;

    /** The first entry that shows, of a list too long for the view. */
    int scrolled;

    /** Takes the name of the next button that is pressed, whichever it is. */
    @Nullable
    Consumer<String> capture;

    private final Kind kind;

    /** Which menu it is, for those who add to the standard ones. */
    public enum Kind {
        TITLE,
        PAUSE,
        OPTIONS,
        ENDING,
        OTHER
    }

    public Menu(String title) {
        this(Kind.OTHER, title);
    }

    public Menu(Kind kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    public Kind kind() {
        return kind;
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    public Menu add(Entry entry) {
        entries.add(entry);
        return this;
    }

    /** Adds an entry above all that can be selected, which makes it the one that is selected at first. */
    public Menu addFirst(Entry entry) {
        entries.add(
                (int) entries.stream().takeWhile(other -> !other.isSelectable()).count(), entry);
        return this;
    }

    /** Makes this a prompt, which closes at the next press of any button and hands over its name. */
    public Menu capturing(Consumer<String> capture) {
        this.capture = capture;
        return this;
    }

    @Nullable
    Entry selection() {
        return selected < 0 ? null : entries.get(selected);
    }

    /** Selects the next entry up or down that can be, round the ends. */
    void move(int way) {
        for (int tried = 1; tried <= entries.size(); tried++) {
            int next = Math.floorMod(selected + way * tried, entries.size());
            if (entries.get(next).isSelectable()) {
                selected = next;
                return;
            }
        }
    }
}
