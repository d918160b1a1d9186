package dev.tilewright.world.internal.yarn;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.data.DataFiles;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression;
import dev.tilewright.world.internal.yarn.syntax.YarnExpression.EnumCase;
import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import dev.tilewright.world.internal.yarn.syntax.YarnFile.DeclaredVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A game's Yarn files, compiled when they are first needed. A name means what its own file says, or else what another
 * in {@code assets} does, so that every file may have a {@code Start}. A name that means nothing is an
 * {@link IllegalArgumentException}.
 */
public final class YarnProject {
    private static final Pattern DEFINITION = Pattern.compile("(?:title\\h*+:|declare|enum)\\h*+([^\\s\\h=>/]++)");

    private final GameFiles files;
    private final Problems problems;
    private final Map<String, Optional<YarnFile>> compiled = new HashMap<>();
    private final Map<String, YarnFile> lastGood = new HashMap<>();
    private final Map<YarnFile, YarnTypes> types = new IdentityHashMap<>();
    private @Nullable List<YarnFile> all;
    private @Nullable Map<String, Set<String>> pathsByName;

    public YarnProject(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    /** The file at a path, if there is one. Its mistakes are reported. */
    public Optional<YarnFile> file(String path) {
        Optional<YarnFile> known = compiled.get(path);
        if (known == null) {
            known = files.find(path)
                    .flatMap(found -> found.path().equals(path) ? Optional.of(compile(found)) : file(found.path()));
            if (known.isPresent()) {
                compiled.put(path, known);
            }
        }
        return known;
    }

    public List<YarnFile> all() {
        if (all == null) {
            all = sources().stream()
                    .flatMap(source -> file(source.path()).stream())
                    .toList();
        }
        return all;
    }

    /** Compiles the files that were in use again. One that has gained a mistake keeps its last good version. */
    public void reload() {
        List<String> used = List.copyOf(compiled.keySet());
        compiled.clear();
        types.clear();
        all = null;
        pathsByName = null;
        used.forEach(this::file);
    }

    /** The node of a title, the members of its group, or the one member that is named {@code Title.Subtitle}. */
    public List<YarnNode> nodes(YarnFile from, String name) {
        List<YarnNode> found = new ArrayList<>(nodesIn(from, name));
        if (found.isEmpty()) {
            defining(name.split("\\.", 2)[0]).forEach(file -> found.addAll(nodesIn(file, name)));
        }
        if (found.isEmpty()) {
            List<String> titles = new ArrayList<>(from.byTitle.keySet());
            all().forEach(file -> titles.addAll(file.byTitle.keySet()));
            throw new IllegalArgumentException("there is no node " + quote(name) + Wording.didYouMean(name, titles));
        } else if (found.size() > 1 && !found.stream().allMatch(YarnNode::isInGroup)) {
            throw new IllegalArgumentException("the node " + quote(name) + " is both in " + found.get(0).file.name
                    + " and in " + found.get(found.size() - 1).file.name + "; rename one");
        }
        return found;
    }

    /** Another file's declaration counts unless this file plainly uses the variable as another type. */
    public @Nullable DeclaredVariable declaration(YarnFile from, String name) {
        DeclaredVariable own = from.variables.get(name);
        if (own != null) {
            return own;
        }
        for (YarnFile file : defining("$" + name)) {
            if (file.variables.containsKey(name)
                    && YarnTypes.agree(types(file).ofVariable(name), types(from).ofVariable(name))) {
                return file.variables.get(name);
            }
        }
        return null;
    }

    /** The type of an expression, with the help of other files' declarations. */
    public String typeOf(YarnFile from, YarnExpression expression) {
        DeclaredVariable declared =
                expression instanceof YarnExpression.YarnVariable variable ? declaration(from, variable.name()) : null;
        return types(declared != null ? declared.file() : from).of(expression);
    }

    public YarnTypes types(YarnFile file) {
        return types.computeIfAbsent(file, YarnTypes::new);
    }

    /** The value of each case of an enum, or null if there is none of that name. */
    public @Nullable Map<String, Object> cases(YarnFile from, String type) {
        return from.enums.containsKey(type)
                ? from.enums.get(type)
                : defining(type).stream()
                        .map(file -> file.enums.get(type))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** The value of a case. In its short form it is of the expected type, or else of the one enum that has it. */
    public Object valueOf(YarnFile from, EnumCase member, String expected) {
        String type = member.type().isEmpty() ? expected : member.type();
        Map<String, Object> cases = cases(from, type);
        if (cases == null && member.type().isEmpty()) {
            List<Map<String, Object>> having = having(List.of(from), member.name());
            having = having.isEmpty() ? having(all(), member.name()) : having;
            if (having.size() != 1) {
                throw new IllegalArgumentException(
                        having.isEmpty()
                                ? "no enum has the case " + member.name()
                                : "several enums have the case " + member.name() + "; write its enum before the dot");
            }
            cases = having.get(0);
        } else if (cases == null) {
            throw new IllegalArgumentException("there is no enum " + quote(type));
        }
        Object value = cases.get(member.name());
        if (value == null) {
            throw new IllegalArgumentException("the enum " + type + " has no case " + quote(member.name())
                    + Wording.didYouMean(member.name(), cases.keySet()));
        }
        return value;
    }

    /** The files that may define a node, variable or enum. To compile all of a large game's would stall its first story. */
    private List<YarnFile> defining(String name) {
        if (pathsByName == null) {
            pathsByName = new HashMap<>();
            for (GameFile source : sources()) {
                try {
                    for (Matcher found = DEFINITION.matcher(DataFiles.textOf(source)); found.find(); ) {
                        pathsByName
                                .computeIfAbsent(found.group(1), key -> new TreeSet<>())
                                .add(source.path());
                    }
                } catch (ProblemException unreadable) {
                    problems.report(unreadable.problem());
                }
            }
        }
        return pathsByName.getOrDefault(name, Set.of()).stream()
                .flatMap(path -> file(path).stream())
                .toList();
    }

    private List<GameFile> sources() {
        return files.walk("assets").stream()
                .filter(source -> GamePaths.extension(source.path()).equalsIgnoreCase("yarn"))
                .toList();
    }

    private static List<Map<String, Object>> having(List<YarnFile> among, String member) {
        return among.stream()
                .flatMap(file -> file.enums.values().stream())
                .filter(cases -> cases.containsKey(member))
                .toList();
    }

    private static List<YarnNode> nodesIn(YarnFile file, String name) {
        YarnNode one = file.nodes.get(name);
        return one != null ? List.of(one) : file.byTitle.getOrDefault(name, List.of());
    }

    private YarnFile compile(GameFile source) {
        YarnFile file;
        try {
            file = new YarnFile(source.path(), source.name(), DataFiles.textOf(source));
        } catch (ProblemException unreadable) {
            file = new YarnFile(source.path(), source.name(), "");
            file.mistakes.add(unreadable.problem());
        }
        file.mistakes.forEach(problems::report);
        if (file.mistakes.isEmpty()) {
            lastGood.put(file.path, file);
        }
        return lastGood.getOrDefault(file.path, file);
    }
}
