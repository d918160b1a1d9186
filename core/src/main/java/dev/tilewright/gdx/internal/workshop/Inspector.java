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
            FieldGroup part, @Nullable ShownField field, String label, int depth, boolean opens, boolean isOpen) {}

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
        for (ShownField field : fieldView.fields()) {
            if (field.part() != part) {
                part = field.part();
                rows.add(new InspectorRow(part, null, part.name(), 0, true, !folded.contains(part)));
            }
            if (!folded.contains(part)) {
                String prefix = part == FieldGroup.BODY || part == FieldGroup.SPRITE ? part.name() + "." : "";
                add(rows, fieldView, field, prefix.length(), 0);
            }
        }
        return rows;
    }

    /** The line that is being typed for a field, if it is this one. */
    @Nullable
    LineEditor editorOf(ShownField field) {
        return editing != null && editing.path().equals(field.path()) ? editor : null;
    }

    boolean isEditing() {
        return entity() != null && editing != null;
    }

    void stopEditing() {
        editing = null;
    }

    /** Opens or folds a row. */
    void toggle(InspectorRow row) {
        ShownField field = row.field;
        if (field == null ? !folded.remove(row.part) : !opened.remove(field.path())) {
            if (field == null) {
                folded.add(row.part);
            } else {
                opened.add(field.path());
            }
        }
    }

    /** A switch flips and a choice goes on to the next. Any other value is typed. */
    void change(ShownField field) {
        editing = null;
        if (field.value() instanceof Boolean on) {
            set(field, String.valueOf(!on));
        } else if (field.type() instanceof PropertyType.Choice choice && !choice.several()) {
            List<String> values = choice.values();
            set(field, Literals.write(values.get((values.indexOf(String.valueOf(field.value())) + 1) % values.size())));
        } else {
            edit(field);
        }
    }

    void type(String letter) {
        editor.insert(letter);
    }

    void press(KeyStroke stroke) {
        ShownField field = editing;
        Entity entity = shown;
        int key = stroke.key();
        if (field == null || entity == null) {
            return;
        }
        if (!stroke.isEnter() && key != Keys.TAB && key != Keys.UP && key != Keys.DOWN) {
            editor.press(stroke);
            return;
        }
        String typed = editor.text().strip();
        // A field that was only passed through may have changed in play since, and must not be set back.
        if (!typed.equals(Literals.write(field.value()))) {
            set(field, typed.isEmpty() ? field.value() instanceof String ? "\"\"" : "nil" : typed);
        }
        editing = null;
        if (!stroke.isEnter()) {
            List<ShownField> all = rows(entity).stream()
                    .map(InspectorRow::field)
                    .filter(each -> each != null && each.setter() != null)
                    .toList();
            int place = all.stream().map(ShownField::path).toList().indexOf(field.path());
            edit(all.get(Math.floorMod(place + (key == Keys.UP || stroke.shift() ? -1 : 1), all.size())));
        }
    }

    private void edit(ShownField field) {
        editing = field;
        editor.set(Literals.write(field.value()));
        editor.selectAll();
    }

    private void set(ShownField field, String value) {
        commands.accept("set #" + Objects.requireNonNull(shown).id() + " " + CommandTokenizer.quoted(field.path()) + " "
                + value);
    }

    private void add(List<InspectorRow> rows, EntityFieldView fieldView, ShownField field, int prefix, int depth) {
        boolean opens = fieldView.inside(field).findAny().isPresent();
        boolean isOpen = opens && opened.contains(field.path());
        rows.add(new InspectorRow(field.part(), field, field.path().substring(prefix), depth, opens, isOpen));
        if (isOpen) {
            fieldView
                    .inside(field)
                    .limit(MOST_ITEMS)
                    .forEach(inner -> add(rows, fieldView, inner, field.path().length() + 1, depth + 1));
        }
    }
}
