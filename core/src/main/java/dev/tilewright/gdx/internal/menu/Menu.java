package dev.tilewright.gdx.internal.menu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A title and some entries, one of which is selected. */
public final class Menu {
    final String title;
    final List<MenuItem> entries = new ArrayList<>();
    int selected = -1;

    /** The first entry that shows, of a list too long for the view. */
    int scrolled;

    /** Takes the name of the next button that is pressed, whichever it is. */
    @Nullable
    Consumer<String> capture;

    private final MenuKind kind;

    /** Which menu it is, for those who add to the standard ones. */
    public enum MenuKind {
        TITLE,
        PAUSE,
        OPTIONS,
        ENDING,
        OTHER
    }

    public Menu(String title) {
        this(MenuKind.OTHER, title);
    }

    public Menu(MenuKind kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    public MenuKind kind() {
        return kind;
    }

    public List<MenuItem> entries() {
        return Collections.unmodifiableList(entries);
    }

    public Menu add(MenuItem entry) {
        entries.add(entry);
        return this;
    }

    /** Adds an entry above all that can be selected, which makes it the one that is selected at first. */
    public Menu addFirst(MenuItem entry) {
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
    MenuItem selection() {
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
