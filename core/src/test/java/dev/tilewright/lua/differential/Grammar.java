package dev.tilewright.lua.differential;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules of {@code programs.grammar}, whose head explains the notation. */
final class Grammar {
    private static final Pattern RULE = Pattern.compile("([a-z]+)(?: (\\d+))?:");
    private static final Pattern CHOICE = Pattern.compile("(\\d+)(\\.?) (.*)", Pattern.DOTALL);
    private static final Pattern NEED = Pattern.compile("\\$\\{(?:use|need) ([a-z]+)");

    /** Once a rule is nested {@code depth} times in itself, only its leaves are chosen. */
    record Rule(int depth, List<Choice> choices) {}

    /** {@code needs} are the kinds of variable that must be in scope. */
    record Choice(int weight, boolean leaf, String template, List<String> needs) {}

    private final Map<String, Rule> rules = new HashMap<>();

    Grammar(String text) {
        List<Choice> choices = new ArrayList<>();
        // An indented line continues the one above it.
        for (String entry : text.split("\n(?! )", -1)) {
            Matcher rule = RULE.matcher(entry);
            Matcher choice = CHOICE.matcher(entry);
            if (rule.matches()) {
                choices = new ArrayList<>();
                int depth = rule.group(2) == null ? Integer.MAX_VALUE : Integer.parseInt(rule.group(2));
                rules.put(rule.group(1), new Rule(depth, choices));
            } else if (choice.matches()) {
                addChoices(
                        choices,
                        Integer.parseInt(choice.group(1)),
                        !choice.group(2).isEmpty(),
                        choice.group(3));
            } else if (!entry.isEmpty() && !entry.startsWith("--")) {
                throw new IllegalArgumentException("neither a rule nor a choice: " + entry);
            }
        }
    }

    Rule rule(String name) {
        Rule rule = rules.get(name);
        if (rule == null) {
            throw new IllegalArgumentException("no rule is named " + name);
        }
        return rule;
    }

    private static void addChoices(List<Choice> choices, int weight, boolean leaf, String templates) {
        for (String template : templates.split(" \\| ", -1)) {
            List<String> needs =
                    NEED.matcher(template).results().map(need -> need.group(1)).toList();
            choices.add(new Choice(weight, leaf, template.replaceAll("\n +", "\n"), needs));
        }
    }
}
