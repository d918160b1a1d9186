package dev.tilewright.game.internal.theme;

import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetProperty;
import dev.tilewright.world.view.TextStyle;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How widgets, menus and dialogues look and sound: the setting {@code ui}. Lengths are whole pixels of the view. */
public final class Theme {
    /** The states that a widget may be in, as bits in this order. A later one's look wins. */
    public static final List<String> STATES = List.of("selected", "focused", "pressed", "disabled");

    public static final int SELECTED = 1;
    public static final int FOCUSED = 2;
    public static final int PRESSED = 4;
    public static final int DISABLED = 8;

    private static final List<WidgetProperty> PROPERTIES =
            WidgetProperty.range(WidgetProperty.COLOR, WidgetProperty.SOUND);

    public final String subtitle;
    public final String logo;
    public final String music;
    public final String moveSound;
    public final int size;

    /** The thickness of a border, which grows with the text. */
    public final int line;

    public final int padding;
    public final int gap;
    public final Color accent;
    public final Color panel;
    public final Color border;

    private final Game game;
    private final WidgetStyle base = new WidgetStyle();

    /** By name, or by name and state as in {@code button.focused}. */
    private final Map<String, Map<WidgetProperty, Object>> styles = new HashMap<>();

    /** A setting that does not fit is reported, and has its default. */
    public Theme(Game game) {
        this.game = game;
        Settings settings = game.settings();
        int fitting = Math.min(settings.height() / 16, settings.width() / 20);
        size = settings.whole(
                "ui.size", (int) Math.max(2, Math.min(settings.rendering().fontSize(), fitting)), 2, 1000);
        line = Math.max(1, size / 10);
        padding = Math.max(2, size * 3 / 4);
        gap = padding / 2;
        subtitle = settings.get("ui.subtitle", String.class, "");
        logo = settings.get("ui.logo", String.class, "");
        music = settings.get("ui.music", String.class, "");
        moveSound = settings.get("ui.moveSound", String.class, "");
        panel = settings.get("ui.panel", Color.class, Color.of(0xf01a1c2c));
        border = settings.get("ui.border", Color.class, Color.of(0xff566c86));
        base.text = TextStyle.PLAIN.size(size).color(settings.get("ui.text", Color.class, Color.of(0xfff4f0e6)));
        accent = settings.get("ui.accent", Color.class, Color.of(0xffffcd75));
        base.accent = accent;
        base.slice = settings.whole("ui.frameBorder", 4, 0, 1000);
        base.sound = settings.get("ui.selectSound", String.class, "");
        addDefaults(settings.get("ui.frame", String.class, ""));
        Map<?, ?> own = settings.get("ui.styles", Map.class, Map.of());
        own.keySet().forEach(name -> read(String.valueOf(name)));
        List.of("speaker", "choices", "tooltip", "panel").forEach(this::clearEdge);
    }

    public boolean has(String style) {
        return styles.containsKey(style);
    }

    /** The names of its styles. */
    public List<String> names() {
        return styles.keySet().stream()
                .filter(name -> !name.contains("."))
                .sorted()
                .toList();
    }

    /** The pictures, fonts and sounds that its styles name, by their settings. */
    public Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        styles.forEach((name, style) -> style.forEach((property, value) -> {
            String setting = "ui.styles." + name + "." + property.key;
            if (value instanceof String path
                    && path.contains(".")
                    && game.settings().get(setting, Object.class, "").equals(path)) {
                files.put(setting, path);
            }
        }));
        return files;
    }

    /** The look of these styles, each over the one before. */
    public WidgetStyle style(String... names) {
        return style(null, List.of(names), property -> null, 0);
    }

    /** The look of a widget: its parent's text, then its styles, its own properties, and its styles' states. */
    public WidgetStyle style(
            @Nullable WidgetStyle parent,
            List<String> names,
            Function<WidgetProperty, @Nullable Object> own,
            int state) {
        WidgetStyle style = new WidgetStyle();
        style.text = (parent == null ? base : parent).text;
        style.accent = (parent == null ? base : parent).accent;
        style.slice = base.slice;
        style.sound = base.sound;
        names.forEach(name -> apply(name, style, false));
        for (WidgetProperty property : PROPERTIES) {
            Optional.ofNullable(own.apply(property)).ifPresent(value -> style.set(property, value, false));
        }
        if ((state & DISABLED) != 0) {
            style.text = style.text.color(WidgetStyle.faded(style.text.color(), 0.45));
            style.accent = WidgetStyle.faded(style.accent, 0.45);
        }
        for (int bit = 0; bit < STATES.size(); bit++) {
            for (String name : (state >> bit & 1) != 0 ? names : List.<String>of()) {
                apply(name + "." + STATES.get(bit), style, true);
            }
        }
        return style;
    }

    private void apply(String name, WidgetStyle style, boolean ofState) {
        styles.getOrDefault(name, Map.of()).forEach((property, value) -> style.set(property, value, ofState));
    }

    private void addDefaults(String frame) {
        Color well = WidgetStyle.faded(border, 0.3);
        Stream.of(WidgetKind.values()).forEach(kind -> define(kind.key, Map.of("gap", gap)));
        define("panel", frame.isEmpty() ? Map.of("background", panel, "border", border) : Map.of("background", frame));
        define("panel", Map.of("padding", padding));
        for (String control :
                List.of("button", "toggle", "slider", "choice", "field", "tab", "item", "slot", "canvas")) {
            define(control, Map.of("padding", control.equals("canvas") ? 0 : size / 2, "gap", gap));
            define(control + ".focused", Map.of("background", WidgetStyle.faded(accent, 0.18), "border", accent));
            define(control + ".pressed", Map.of("background", WidgetStyle.faded(accent, 0.35)));
            define(control + ".selected", Map.of("background", WidgetStyle.faded(accent, 0.3)));
        }
        List.of("button", "tab", "slot").forEach(name -> define(name, Map.of("background", well, "align", "center")));
        define("slot", Map.of("padding", 2 * line));
        define("list", Map.of("gap", 0));
        define("grid", Map.of("gap", 2 * line));
        define("tabRow", Map.of("gap", line));
        define("title", Map.of("color", accent, "bold", true, "align", "center"));
        define("tooltip", Map.of("padding", gap));
        define("toast", Map.of("align", "center"));
        define("speaker", Map.of("color", accent, "bold", true, "padding", gap));
        define("choices", Map.of("padding", gap));
        define("choiceItem.selected", Map.of("background", WidgetStyle.faded(accent, 0.18), "color", accent));
        define("menuItem", Map.of("background", ""));
        define("note", Map.of("color", WidgetStyle.faded(base.text.color(), 0.8), "align", "center", "padding", gap));
        define("menuItem.focused", Map.of("color", accent));
        define(
                "banner",
                Map.of("size", 3 * size, "color", accent, "bold", true, "align", "center", "shadow", "#c0000000"));
        List.of("titleScreen", "ending")
                .forEach(name -> define(
                        name,
                        Map.of("align", "center", "padding", padding, "background", WidgetStyle.faded(panel, 0.7))));
        List.of("screen", "prompt", "dialogue", "menu", "choiceItem").forEach(name -> define(name, Map.of()));
    }

    /** What is in a box keeps off the edge of its picture, unless the game has said otherwise. */
    private void clearEdge(String name) {
        WidgetStyle box = style("panel", name);
        if (!box.picture.isEmpty()
                && game.settings()
                        .get("ui.styles." + name + ".padding", Object.class, "")
                        .equals("")) {
            put(name, "padding", Math.max(box.padding, box.slice));
        }
    }

    private void define(String name, Map<String, ?> properties) {
        properties.forEach((key, value) -> put(name, key, value));
        styles.computeIfAbsent(name, unused -> new EnumMap<>(WidgetProperty.class));
    }

    private void put(String name, String key, Object value) {
        List<String> keys = PROPERTIES.stream().map(property -> property.key).toList();
        if (!keys.contains(key)) {
            throw new IllegalArgumentException("there is no property " + Wording.quote(key)
                    + Wording.didYouMean(
                            key, Stream.concat(keys.stream(), STATES.stream()).toList()));
        }
        WidgetProperty property = PROPERTIES.get(keys.indexOf(key));
        Map<WidgetProperty, Object> style = styles.computeIfAbsent(name, unused -> new EnumMap<>(WidgetProperty.class));
        Object checked = property.checked(value, game.ui().screens().values());
        style.put(property, checked);
        if (property == WidgetProperty.BACKGROUND
                && Color.parse((String) checked).isEmpty()) {
            style.remove(WidgetProperty.BORDER);
        }
    }

    private void read(String name) {
        define(name, Map.of());
        Map<?, ?> given = game.settings().get("ui.styles." + name, Map.class, Map.of());
        // By their names, a background comes before the border that it would otherwise take away.
        for (String key :
                new TreeSet<>(given.keySet().stream().map(String::valueOf).toList())) {
            try {
                if (STATES.contains(key) && !name.contains(".")) {
                    read(name + "." + key);
                } else {
                    put(name, key, Objects.requireNonNull(given.get(key)));
                }
            } catch (IllegalArgumentException e) {
                game.problems()
                        .error(
                                "bad-setting",
                                game.settings().location("ui.styles." + name + "." + key),
                                "the style " + Wording.quote(name) + ": " + e.getMessage());
            }
        }
    }
}
