package dev.tilewright.world.internal.ui;

import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.time.Activity;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A box of text that the player reads page by page, and may answer. Its result is the choice, as it was written. */
@SavedKind("dialogue")
public final class Dialogue extends Activity {
    @Saved("pages")
    public List<String> pages = List.of("");

    @Saved("choices")
    public List<String> choices = List.of();

    @Saved("values")
    public Map<String, String> values = Map.of();

    /** Each choice's own values, if it has not the page's. */
    @Saved("choiceValues")
    public List<Map<String, String>> choiceValues = List.of();

    /** Whether its page has been read already, and shows again only to go with the choices. */
    @Saved("repeats")
    public boolean repeats;

    @Saved("speaker")
    public String speaker = "";

    /** The path of a picture, or the empty text. */
    @Saved("portrait")
    public String portrait = "";

    @Saved("pauses")
    public boolean pauses;

    @Saved("page")
    private int page;

    /** The share of the page that shows, which is the same in every language. */
    @Saved("typed")
    private double typed;

    @Saved("selected")
    private int selected;

    @Saved("awaited")
    private boolean awaited;

    /** False once it has been through a save, which its task has not survived. */
    private boolean hasTask;

    public Dialogue() {}

    /** A new one in which the same page shows whole. */
    public Dialogue again() {
        Dialogue same = new Dialogue();
        same.pages = List.of(pages.get(page));
        same.values = values;
        same.speaker = speaker;
        same.portrait = portrait;
        same.repeats = true;
        same.typed = 1;
        return same;
    }

    public Phrase text() {
        return new Phrase(pages.get(page), values);
    }

    public Phrase speaker() {
        return new Phrase(speaker, values);
    }

    /** The choices that are on offer now: none until the last page shows whole. */
    public List<Phrase> choices() {
        return isAsking() ? lastPageChoices() : List.of();
    }

    /** The choices of the page that shows, though it may still be being typed. */
    public List<Phrase> lastPageChoices() {
        return IntStream.range(0, page == pages.size() - 1 ? choices.size() : 0)
                .mapToObj(i -> new Phrase(choices.get(i), i < choiceValues.size() ? choiceValues.get(i) : values))
                .toList();
    }

    /** Takes the first choice that fits, for a test or a file of input, which need not wait for the typewriter. */
    public void pick(Predicate<Phrase> wanted) {
        List<Phrase> offered = lastPageChoices();
        for (int i = 0; i < offered.size() && !done(); i++) {
            if (wanted.test(offered.get(i))) {
                selected = i;
                finish(choices.get(i));
            }
        }
    }

    /** The choice that is marked, from 0. */
    public int selected() {
        return selected;
    }

    public double typed() {
        return typed;
    }

    @Override
    public void awaited() {
        awaited = true;
        hasTask = true;
    }

    /** Whether it is over. A task that starts again from its top after a load will say this again. */
    public boolean isOver() {
        return done() || (awaited && !hasTask);
    }

    /** One tick, in which so much more of the page is typed. */
    public void advance(InputFrame input, double typing) {
        boolean confirmed = isPressed(input, Bindings.ACTION);
        boolean clicked = isPressed(input, Bindings.CLICK);
        if (typed < 1) {
            typed = confirmed || clicked ? 1 : Math.min(1, typed + typing);
        } else if (isAsking()) {
            boolean pointed = input.choice() >= 1 && input.choice() <= choices.size();
            int step = (isPressed(input, "down") ? 1 : 0) - (isPressed(input, "up") ? 1 : 0);
            selected = pointed ? input.choice() - 1 : Math.floorMod(selected + step, choices.size());
            if (confirmed || (clicked && pointed)) {
                finish(choices.get(selected));
            }
        } else if ((confirmed || clicked) && page == pages.size() - 1) {
            finish(null);
        } else if (confirmed || clicked) {
            page++;
            typed = 0;
        }
    }

    /** The page that shows, from 0. */
    public int page() {
        return page;
    }

    public boolean isAsking() {
        return typed == 1 && page == pages.size() - 1 && !choices.isEmpty();
    }

    /** Any player may answer. */
    private static boolean isPressed(InputFrame input, String action) {
        for (String pressed : input.pressed()) {
            if (pressed.substring(pressed.indexOf(':') + 1).equals(action)) {
                return true;
            }
        }
        return false;
    }
}
