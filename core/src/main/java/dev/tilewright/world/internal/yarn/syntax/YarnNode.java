package dev.tilewright.world.internal.yarn.syntax;

import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnCondition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A compiled node. One with a {@code when} header is a member of the group that its title names. */
public final class YarnNode {
    /**
     * A statement with its line. The id is made from its text, or from its {@code #line} tag, so that a story finds its
     * place again in an edited file.
     */
    public record CompiledBody(YarnStatement statement, int line, String id) {}

    public final YarnFile file;
    public final int line;
    public final Map<String, String> headers = new HashMap<>();
    public final List<YarnCondition> conditions = new ArrayList<>();
    public final List<CompiledBody> body = new ArrayList<>();

    String id = "";

    YarnNode(YarnFile file, int line) {
        this.file = file;
        this.line = line;
    }

    public String title() {
        return headers.getOrDefault("title", "");
    }

    /** Unique in its file: its title, and in a group also its subtitle or what its conditions say. */
    public String id() {
        return id;
    }

    public boolean isInGroup() {
        return !conditions.isEmpty();
    }

    /** The index of the statement with this id, or -1. */
    public int indexOf(String statement) {
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i).id.equals(statement)) {
                return i;
            }
        }
        return -1;
    }
}
