package dev.tilewright.lua.differential;

import dev.tilewright.lua.differential.Grammar.Choice;
import dev.tilewright.lua.differential.Grammar.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a Lua program from a seed. Every program ends, and prints only what the language defines. */
final class ProgramGenerator {
    static final String PRELUDE = Resources.text("prelude.lua");

    private static final Grammar GRAMMAR = new Grammar(Resources.text("programs.grammar"));
    private static final Pattern TOKEN = Pattern.compile("\\$\\{([a-z ]+)}|\\$([a-z]+)|@([a-z])|<<|>>");

    private record Variable(String kind, String name) {}

    private final SplittableRandom random;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Integer> depths = new HashMap<>();
    private final Deque<List<Variable>> outerScopes = new ArrayDeque<>();
    private List<Variable> visible = new ArrayList<>();
    private int names;

    private ProgramGenerator(long seed) {
        this.random = new SplittableRandom(seed);
    }

    /** The part of the program that follows {@link #PRELUDE}. */
    static String body(long seed) {
        ProgramGenerator generator = new ProgramGenerator(seed);
        generator.expand("program");
        return generator.out.toString();
    }

    private void expand(String name) {
        Rule rule = GRAMMAR.rule(name);
        boolean leavesOnly = depths.merge(name, 1, Integer::sum) > rule.depth();
        String template = choose(rule, leavesOnly).template();
        Map<String, String> labels = new HashMap<>();
        Matcher token = TOKEN.matcher(template);
        int copied = 0;
        while (token.find()) {
            out.append(template, copied, token.start());
            copied = token.end();
            write(token, labels);
        }
        out.append(template, copied, template.length());
        depths.merge(name, -1, Integer::sum);
    }

    private Choice choose(Rule rule, boolean leavesOnly) {
        List<Choice> possible = rule.choices().stream()
                .filter(choice -> choice.leaf() || !leavesOnly)
                .filter(choice -> choice.needs().stream().allMatch(this::isInScope))
                .toList();
        int ticket = random.nextInt(possible.stream().mapToInt(Choice::weight).sum());
        int index = 0;
        while (ticket >= possible.get(index).weight()) {
            ticket -= possible.get(index++).weight();
        }
        return possible.get(index);
    }

    private void write(MatchResult token, Map<String, String> labels) {
        if (token.group(1) != null) {
            obey(List.of(token.group(1).split(" ")), labels);
        } else if (token.group(2) != null) {
            expand(token.group(2));
        } else if (token.group(3) != null) {
            out.append(nameOf(token.group(3), labels));
        } else if (token.group().equals("<<")) {
            outerScopes.push(visible);
            visible = new ArrayList<>(visible);
        } else {
            visible = outerScopes.pop();
        }
    }

    private void obey(List<String> words, Map<String, String> labels) {
        String kind = words.get(1);
        String label = words.size() > 2 ? words.get(2) : "";
        switch (words.get(0)) {
            case "let" -> visible.add(new Variable(kind, nameOf(label, labels)));
            case "hide" -> visible.removeIf(variable -> words.contains(variable.kind));
            case "need" -> labels.put(label, pick(kind));
            case "use" -> out.append(pick(kind));
            default -> throw new IllegalArgumentException("no such directive: " + words);
        }
    }

    private String nameOf(String label, Map<String, String> labels) {
        return labels.computeIfAbsent(label, letter -> letter + ++names);
    }

    private boolean isInScope(String kind) {
        return visible.stream().anyMatch(variable -> variable.kind.equals(kind));
    }

    /** A variable of the kind, more likely a recent one. */
    private String pick(String kind) {
        List<Variable> candidates =
                visible.stream().filter(variable -> variable.kind.equals(kind)).toList();
        return candidates.get(Math.max(random.nextInt(candidates.size()), random.nextInt(candidates.size()))).name;
    }
}
