package dev.tilewright.world.internal.yarn;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.text.Markup;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.internal.yarn.YarnOutput.OfferedOptions;
import dev.tilewright.world.internal.yarn.YarnOutput.SpokenLine;
import dev.tilewright.world.internal.yarn.YarnOutput.StoryCommand;
import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Plays a Yarn file against a plan in the format of Yarn Spinner's own tests. */
final class TestPlan implements YarnHost {
    final Problems problems = new Problems();

    private final Map<String, Object> variables = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Random random = new Random(1);
    private final List<String> options = new ArrayList<>();
    private final YarnProject project;
    private final Translations translations;
    private final YarnFile file;
    private Saliency saliency = Saliency.BEST_LEAST_RECENTLY_SEEN;
    private String node = "Start";
    private YarnRunner runner;

    TestPlan(Path yarn) {
        GameFiles files = GameFiles.in(yarn.getParent());
        project = new YarnProject(files, problems);
        translations = new Translations(files, problems, "en");
        file = project.file(yarn.getFileName().toString()).orElseThrow();
    }

    void play(String plan) {
        assertThat(problems.all()).isEmpty();
        for (String line : plan.lines().map(String::strip).toList()) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                step(
                        line.split(":", 2)[0],
                        line.substring(line.indexOf(':') + 1).strip());
            }
        }
    }

    private void step(String kind, String rest) {
        String quoted = rest.contains("`") ? rest.substring(1, rest.lastIndexOf('`')) : "";
        switch (kind) {
            case "---" -> runner = null;
            case "node" -> node = rest;
            case "saliency" -> saliency = Saliency.valueOf(rest.toUpperCase(Locale.ROOT));
            case "set" -> variables.put(rest.substring(1, rest.indexOf(' ')), YarnValues.ofWord(rest.split("= ")[1]));
            case "line" -> assertThat(shown((SpokenLine) next())).isEqualTo(quoted);
            case "command" ->
                assertThat(String.join(" ", ((StoryCommand) next()).words())).isEqualTo(quoted);
            case "option" -> options.add(quoted + !rest.endsWith("[disabled]"));
            case "select" -> select((OfferedOptions) next(), Integer.parseInt(rest));
            case "stop" -> assertThat(next()).isNull();
            default -> throw new IllegalArgumentException(kind);
        }
    }

    private void select(OfferedOptions offered, int number) {
        assertThat(offered.all())
                .map(option -> shown(option.text()) + option.available())
                .isEqualTo(options);
        options.clear();
        if (number > 0) {
            runner.choose(offered.all().get(number - 1).id(), new YarnEvaluator(this, file));
        }
    }

    private YarnOutput next() {
        YarnEvaluator values = new YarnEvaluator(this, file);
        if (runner == null) {
            runner = new YarnRunner(saliency, file.at(0));
            runner.enter(node, values);
        }
        return runner.next(values);
    }

    private String shown(SpokenLine spoken) {
        String speaker = spoken.line().speaker().isEmpty() ? "" : spoken.line().speaker() + ": ";
        String markup = translations.original(new Phrase(speaker + spoken.line().text(), spoken.values(), true));
        return Markup.parse(markup, action -> action).words();
    }

    @Override
    public Object call(String function, List<Object> arguments) {
        return switch (function) {
            case "assert" -> assertThat(arguments).containsExactly(true) != null;
            case "add_three_operands" ->
                arguments.stream().mapToDouble(YarnValues::number).sum();
            case "dummy_number" -> 1.0;
            case "dummy_bool" -> true;
            case "dummy_string" -> "string";
            case "get_quest_status" -> "InProgress";
            default -> throw new IllegalArgumentException(function);
        };
    }

    @Override
    public YarnProject project() {
        return project;
    }

    @Override
    public Map<String, Object> variables() {
        return variables;
    }

    @Override
    public Map<String, Integer> counts() {
        return counts;
    }

    @Override
    public double random() {
        return random.nextDouble();
    }
}
