package dev.tilewright.game.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.tilewright.game.internal.save.ScriptNames;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.problem.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the first field in which the trees of two saves differ, and words it. */
final class FirstDifference {
    private static final int LONGEST_VALUE = 60;

    private final List<?> sharedBefore;
    private final List<?> sharedAfter;
    private final Set<List<Long>> compared = new HashSet<>();
    private final Deque<Comparison> pending = new ArrayDeque<>();

    private record Comparison(
            String path, @Nullable Object before, @Nullable Object after) {}

    private FirstDifference(Node before, Node after) {
        sharedBefore = before.list("shared");
        sharedAfter = after.list("shared");
    }

    static String between(Node before, Node after) {
        FirstDifference search = new FirstDifference(before, after);
        // What is on entities comes first, since it is the likeliest cause of the rest.
        for (String member : List.of("maps", "state", "changes", "services", "map", "lastAddress")) {
            search.pending.add(new Comparison(
                    member.equals("state") ? "world.state" : member, before.get(member), after.get(member)));
        }
        while (!search.pending.isEmpty()) {
            String found = search.compare(search.pending.pop());
            if (found != null) {
                return found;
            }
        }
        return "the state differs in something that a save cannot keep";
    }

    private @Nullable String compare(Comparison pair) {
        long one = pair.before instanceof Node node && node.is(Tags.SHARED) ? node.whole(Tags.SHARED) : 0;
        long other = pair.after instanceof Node node && node.is(Tags.SHARED) ? node.whole(Tags.SHARED) : 0;
        if (one > 0 && other > 0 && !compared.add(List.of(one, other))) {
            return null;
        }
        Object before = one == 0 ? pair.before : sharedBefore.get((int) one - 1);
        Object after = other == 0 ? pair.after : sharedAfter.get((int) other - 1);
        List<Comparison> parts = new ArrayList<>();
        if ((before != null || after != null) && isNode(before) && isNode(after)) {
            Node was = before instanceof Node node ? node : new Node();
            Node now = after instanceof Node node ? node : new Node();
            Set<String> names = new LinkedHashSet<>();
            Stream.of(was, now)
                    .forEach(node ->
                            IntStream.range(0, node.size()).mapToObj(node::name).forEach(names::add));
            Node known = was.size() > 0 ? was : now;
            names.forEach(
                    name -> parts.add(new Comparison(step(pair.path, known, name), was.get(name), now.get(name))));
            if (was.size() == 0 && now.size() == 0 && (before == null) != (after == null)) {
                return words(pair.path, before, after);
            }
        } else if (isList(before) && isList(after)) {
            List<?> was = before instanceof List<?> items ? items : List.of();
            List<?> now = after instanceof List<?> items ? items : List.of();
            for (int i = 0; i < Math.max(was.size(), now.size()); i++) {
                Object first = i < was.size() ? was.get(i) : null;
                Object second = i < now.size() ? now.get(i) : null;
                Object known = first != null ? first : second;
                boolean isPair = pair.path.endsWith("{}") && known instanceof List<?> entry && entry.size() == 2;
                parts.add(new Comparison(
                        isPair
                                ? pair.path.replace("{}", "." + ((List<?>) requireNonNull(known)).get(0)) + "="
                                : pair.path.endsWith("=")
                                        ? pair.path.replace("=", "")
                                        : pair.path + "[" + (i + 1) + "]",
                        first,
                        second));
            }
        } else if (!Objects.equals(before, after)) {
            return words(pair.path, before, after);
        }
        Collections.reverse(parts);
        parts.forEach(pending::push);
        return null;
    }

    private static boolean isNode(@Nullable Object value) {
        return value == null || value instanceof Node;
    }

    private static boolean isList(@Nullable Object value) {
        return value == null || value instanceof List<?>;
    }

    /** An entity's line and a change to a script's own state begin a path of their own. */
    private static String step(String path, Node holder, String name) {
        if (holder.is("serial")) {
            String entity = holder.text(holder.has("type") ? "type" : "scenery") + " " + holder.whole("id");
            return entity + ": self" + (name.equals("state") || name.equals("fields") ? "" : "." + name);
        }
        if (path.startsWith("changes[") && !path.contains(".")) {
            String changed = ScriptNames.describe(String.valueOf(holder.value(0)));
            return changed + (name.equals("set") || name.equals("added") ? "{}" : "");
        }
        return path.equals("services") ? name : name.startsWith("$") ? path : path + "." + name;
    }

    private static String words(String path, @Nullable Object before, @Nullable Object after) {
        String field = path.replace("box[1]", "x")
                .replace("box[2]", "y")
                .replace("box[3]", "width")
                .replace("box[4]", "height");
        return Wording.shorten(field, 200) + " was " + words(before) + ", and is now " + words(after);
    }

    private static String words(@Nullable Object value) {
        return value == null
                ? "nil"
                : value instanceof String text
                        ? Wording.quote(Wording.shorten(text, LONGEST_VALUE))
                        : value instanceof Node || value instanceof List<?> ? "a table" : value.toString();
    }
}
