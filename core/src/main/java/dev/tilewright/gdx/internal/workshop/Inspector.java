package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import dev.tilewright.game.internal.console.CommandTokenizer;
import dev.tilewright.game.internal.console.EntityFieldView;
import dev.tilewright.game.internal.console.EntityFieldView.FieldGroup;
import dev.tilewright.game.internal.console.EntityFieldView.ShownField;
import dev.tilewright.game.internal.console.Literals;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.world.Entity;
import dev.tilewright.world.property.PropertyType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The fields of the picked entity as a list of rows, and the editing of them, which ends in a {@code set} command. */
final class Inspector {
    private static final int MOST_ITEMS = 200;

    private final Shell shell;
    private final Selection selection;
    private final Consumer<String> commands;
    private final LineEditor editor = new LineEditor(() -> Gdx.app.getClipboard());
    private final Set<FieldGroup> folded = EnumSet.of(FieldGroup.BODY, FieldGroup.SPRITE);
    private final Set<String> opened = new HashSet<>();
    private @Nullable Entity shown;
    private @Nullable ShownField editing;

    /** The heading of a part, which has no slot, or a field so many tables deep. */
    record InspectorRow(
            FieldGroup part, @Nullable ShownField slot, String label, int depth, boolean opens, boolean isOpen) {}

    Inspector(Shell shell, Selection selection, Consumer<String> commands) {
        this.shell = shell;
        this.selection = selection;
        this.commands = commands;
    }

    /** The entity whose fields show. */
    @Nullable
    Entity entity() {
        if (shown != selection.entity()) {
            shown = selection.entity();
            editing = null;
        }
        return shown;
    }

    List<InspectorRow> rows(Entity entity) {
        EntityFieldView fieldView = new EntityFieldView(shell.game(), entity);
        List<InspectorRow> rows = new ArrayList<>();
        FieldGroup part = FieldGroup.ENTITY;
        for (ShownField slot : fieldView.slots()) {
            if (slot.part() != part) {
                part = slot.part();
                rows.add(new InspectorRow(part, null, part.name(), 0, true, !folded.contains(part)));
            }
            if (!folded.contains(part)) {
                String prefix = part == FieldGroup.BODY || part == FieldGroup.SPRITE ? part.name() + "." : "";
                add(rows, fieldView, slot, prefix.length(), 0);
            }
        }
        return rows;
    }

    /** The line that is being typed for a field, if it is this one. */
    @Nullable
    LineEditor editorOf(ShownField slot) {
        return editing != null && editing.path().equals(slot.path()) ? editor : null;
    }

    boolean isEditing() {
        return entity() != null && editing != null;
    }

    void stopEditing() {
        editing = null;
    }

    /** Opens or folds a row. */
    void toggle(InspectorRow row) {
        ShownField slot = row.slot;
        if (slot == null ? !folded.remove(row.part) : !opened.remove(slot.path())) {
            if (slot == null) {
                folded.add(row.part);
            } else {
                opened.add(slot.path());
            }
        }
    }

    /** A switch flips and a choice goes on to the next. Any other value is typed. */
    void change(ShownField slot) {
        editing = null;
        if (slot.value() instanceof Boolean on) {
            set(slot, String.valueOf(!on));
        } else if (slot.type() instanceof PropertyType.Choice choice && !choice.several()) {
            List<String> values = choice.values();
            set(slot, Literals.write(values.get((values.indexOf(String.valueOf(slot.value())) + 1) % values.size())));
        } else {
            edit(slot);
        }
    }

    void type(String letter) {
        editor.insert(letter);
    }

    void press(KeyStroke stroke) {
        ShownField slot = editing;
        Entity entity = shown;
        int key = stroke.key();
        if (slot == null || entity == null) {
            return;
        }
        if (!stroke.isEnter() && key != Keys.TAB && key != Keys.UP && key != Keys.DOWN) {
            editor.press(stroke);
            return;
        }
        String typed = editor.text().strip();
        // A field that was only passed through may have changed in play since, and must not be set back.
        if (!typed.equals(Literals.write(slot.value()))) {
            set(slot, typed.isEmpty() ? slot.value() instanceof String ? "\"\"" : "nil" : typed);
        }
        editing = null;
        if (!stroke.isEnter()) {
            List<ShownField> all = rows(entity).stream()
                    .map(InspectorRow::slot)
                    .filter(each -> each != null && each.setter() != null)
                    .toList();
            int place = all.stream().map(ShownField::path).toList().indexOf(slot.path());
            edit(all.get(Math.floorMod(place + (key == Keys.UP || stroke.shift() ? -1 : 1), all.size())));
        }
    }

    private void edit(ShownField slot) {
        editing = slot;
        editor.set(Literals.write(slot.value()));
        editor.selectAll();
    }

    private void set(ShownField slot, String value) {
        commands.accept("set #" + Objects.requireNonNull(shown).id() + " " + CommandTokenizer.quoted(slot.path()) + " "
                + value);
    }

    private void add(List<InspectorRow> rows, EntityFieldView fieldView, ShownField slot, int prefix, int depth) {
        boolean opens = fieldView.inside(slot).findAny().isPresent();
        boolean isOpen = opens && opened.contains(slot.path());
        rows.add(new InspectorRow(slot.part(), slot, slot.path().substring(prefix), depth, opens, isOpen));
        if (isOpen) {
            fieldView
                    .inside(slot)
                    .limit(MOST_ITEMS)
                    .forEach(inner -> add(rows, fieldView, inner, slot.path().length() + 1, depth + 1));
        }
    }
}
