package dev.tilewright.gdx.internal.menu;

import dev.tilewright.game.internal.theme.Theme;
import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.gdx.internal.widget.WidgetHost;
import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.view.TextStyle;
import dev.tilewright.world.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of the engine's menus: a title and some entries, which features add to before it is made a screen. */
public final class Menu {
    /** The id of the column that takes the game's own options. */
    static final String GAME_OPTIONS = "options";

    private static final int NARROWEST_EMS = 11;

    /** Takes the name of the next button that is pressed, whichever it is. */
    @Nullable
    Consumer<String> capture;

    private final MenuKind kind;
    private final String title;
    private final List<Widget> entries = new ArrayList<>();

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

    /** A button in the look of a menu. Its text is translated, and is no markup. */
    public static Widget item(String text, Runnable action) {
        return entry("button", text).on("onClick", action);
    }

    /** Any kind of widget in the look of a menu. */
    public static Widget entry(String kind, String text) {
        return Widget.of(kind).with("text", text).with("markup", false).with("style", "menuItem");
    }

    public MenuKind kind() {
        return kind;
    }

    /** The texts of its entries, as they were given. */
    public List<String> labels() {
        return entries.stream()
                .map(entry -> entry.properties().get("text"))
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }

    public Menu add(Widget entry) {
        entries.add(entry);
        return this;
    }

    public Menu button(String text, Runnable action) {
        return add(item(text, action));
    }

    /** Adds a text that wraps, and cannot be selected. */
    public Menu note(String text) {
        return add(entry("label", text).with("style", "note"));
    }

    public Menu toggle(String text, BooleanSupplier on, Consumer<Boolean> set) {
        return add(entry("toggle", text).showing("value", on::getAsBoolean).on("onChange", Boolean.class, set));
    }

    /** Adds the place for what the game has given to {@code ui:options}. */
    public Menu gameOptions() {
        return add(Widget.column().with("id", GAME_OPTIONS).with("gap", 0));
    }

    /** Adds an entry above all that can be selected, which makes it the one that is selected at first. */
    public Menu addFirst(Widget entry) {
        entries.add(
                (int) entries.stream()
                        .takeWhile(other -> other.kind().equals("label"))
                        .count(),
                entry);
        return this;
    }

    /** Makes this a prompt, which closes at the next press of any button and hands over its name. */
    public Menu capturing(Consumer<String> capture) {
        this.capture = capture;
        return this;
    }

    /** The title screen and an ending have their name above the box, and nothing to go back to. */
    boolean hasBanner() {
        return kind == MenuKind.TITLE || kind == MenuKind.ENDING;
    }

    Widget describe(WidgetHost host) {
        Theme theme = host.theme;
        List<Widget> rows = new ArrayList<>(entries);
        rows.add(Widget.of("space").with("width", NARROWEST_EMS * theme.size).with("height", 0));
        Widget list = Widget.of("scroll", rows.toArray(Widget[]::new)).with("gap", 0);
        if (!hasBanner()) {
            return Widget.column(list)
                    .with("title", title)
                    .with("markup", false)
                    .with("style", "menu")
                    .with("backdrop", WidgetStyle.faded(theme.panel, 0.55));
        }
        List<Widget> parts = new ArrayList<>(List.of(Widget.of("space")));
        boolean isTitle = kind == MenuKind.TITLE;
        parts.add(isTitle && !theme.logo.isEmpty() ? Widget.of("picture").with("image", theme.logo) : banner(host));
        if (isTitle && !theme.subtitle.isEmpty()) {
            parts.add(Widget.label(theme.subtitle)
                    .with("markup", false)
                    .with("align", "center")
                    .with("shadow", "#c0000000"));
        }
        parts.add(Widget.of("panel", list).with("style", "menu"));
        parts.add(Widget.of("space"));
        return Widget.column(parts.toArray(Widget[]::new))
                .with("anchor", "fill")
                .with("style", isTitle ? "titleScreen" : "ending");
    }

    /** A long name is written smaller, so that it stays on one line. */
    private Widget banner(WidgetHost host) {
        RichText name = RichText.plain(host.game.ui().translations().shown(title));
        TextStyle style = host.theme.style("banner").text;
        double room = host.width() - 4.0 * host.theme.padding;
        double size =
                style.size() * Math.min(1, room / Math.max(1, host.canvas().widthOf(name, style)));
        return Widget.of("label")
                .with("text", name)
                .with("style", "banner")
                .with("size", Math.max(host.theme.size, size));
    }
}
