package dev.tilewright.world.internal.yarn.syntax;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnCondition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parts a file into nodes, and reads their headers. */
final class NodeReader {
    private static final int LONGEST_LINE = 5000;

    private final YarnFile file;
    private final List<LineScanner> lines = new ArrayList<>();
    private final Map<String, Integer> timesSeen = new HashMap<>();

    NodeReader(YarnFile file, String text) {
        this.file = file;
        int number = 0;
        boolean gap = false;
        for (String written : (Iterable<String>) text.lines()::iterator) {
            LineScanner line = new LineScanner(file, ++number, written, gap);
            gap = line.text.isEmpty() || (gap && line.isAt("//"));
            if (!line.isAtEnd()) {
                lines.add(line);
            }
        }
    }

    void readAll() {
        for (int start = 0, end = 0; start < lines.size(); start = ++end) {
            while (end < lines.size() && !lines.get(end).isAt("===")) {
                end++;
            }
            YarnNode node = new YarnNode(file, lines.get(start).number);
            try {
                read(node, lines.subList(start, end));
            } catch (ProblemException e) {
                node.body.clear();
                file.mistakes.add(e.problem());
            }
        }
    }

    private void read(YarnNode node, List<LineScanner> all) {
        for (LineScanner line : all) {
            if (line.text.length() > LONGEST_LINE) {
                throw line.mistake("the line is longer than the limit of " + LONGEST_LINE + " characters");
            }
        }
        StringBuilder conditions = new StringBuilder();
        int dashes = 0;
        for (; dashes < all.size() && !all.get(dashes).isAt("---"); dashes++) {
            header(node, all.get(dashes), conditions);
        }
        if (node.title().isEmpty() || dashes == all.size()) {
            throw file.mistake(node.line, "a node begins with a line such as title: Start, and then the line ---");
        }
        add(node, conditions.toString());
        new BodyCompiler(node, all.subList(dashes + 1, all.size())).compile();
    }

    private void header(YarnNode node, LineScanner line, StringBuilder conditions) {
        // The tags of a whole file are for other tools.
        if (line.isAt("#")) {
            return;
        }
        String key = line.name("a header such as title: Start, or the line ---");
        if (!line.take(":")) {
            throw line.mistake("expected a header such as title: Start, or the line --- that ends the headers");
        }
        if (key.equals("when")) {
            conditions.append(line.text);
            node.conditions.add(when(line));
        } else if (key.equals("title") || key.equals("subtitle")) {
            node.headers.put(key, line.name("the node's name"));
        } else {
            node.headers.put(key, line.text.substring(line.at).split("//", 2)[0].strip());
            return;
        }
        if (!line.isAtEnd()) {
            throw key.equals("when")
                    ? line.expected("the end of the line")
                    : line.mistake("a node's name is one word of letters, digits and _");
        }
    }

    private static YarnCondition when(LineScanner line) {
        int start = line.at;
        if (line.take("once")) {
            line.at = start;
            return YarnExpressionParser.condition(line);
        }
        return line.take("always")
                ? YarnCondition.ALWAYS
                : new YarnCondition(YarnExpressionParser.expression(line), false);
    }

    private void add(YarnNode node, String conditions) {
        String subtitle = node.headers.get("subtitle");
        node.id = node.title();
        if (node.isInGroup() && subtitle != null) {
            node.id += "." + subtitle;
        } else if (node.isInGroup()) {
            node.id += " " + Integer.toHexString(conditions.hashCode());
            node.id += " " + timesSeen.merge(node.id, 1, Integer::sum);
        }
        List<YarnNode> group = file.byTitle.computeIfAbsent(node.title(), title -> new ArrayList<>());
        YarnNode twin = !group.isEmpty() && group.get(0).isInGroup() != node.isInGroup()
                ? group.get(0)
                : file.nodes.get(node.id);
        if (twin != null) {
            throw file.mistake(
                    node.line,
                    "the node " + quote(twin.id.split(" ", 2)[0]) + " is on line " + twin.line
                            + " already; in a group, each has a when header and no two have one subtitle");
        }
        group.add(node);
        file.nodes.put(node.id, node);
    }
}
