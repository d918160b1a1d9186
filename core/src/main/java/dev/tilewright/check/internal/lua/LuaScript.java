package dev.tilewright.check.internal.lua;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.check.internal.testing.TestRunner;
import dev.tilewright.files.GameFile;
import dev.tilewright.lua.Lua;
import dev.tilewright.script.Owner;
import dev.tilewright.script.source.ScriptSource;
import dev.tilewright.script.type.TypeLoader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Lua file that has been parsed. */
public final class LuaScript {
    private static final Pattern WAIVER = Pattern.compile("--\\s*check:\\s*ignore(-file)?\\b([a-z, -]*)");

    private final Owner owner;
    private final GameFile file;
    private final List<LuaFunctionInfo> functions = new ArrayList<>();
    private final Set<String> locals = new HashSet<>();
    private final List<Suppression> waivers = new ArrayList<>();

    /** With no codes it is for all, and with the line 0 for the whole file. */
    private record Suppression(int line, List<String> codes) {}

    /** A syntax error is thrown as LuaException. */
    LuaScript(Owner owner, GameFile file) {
        this.owner = owner;
        this.file = file;
        String text = new ScriptSource(file).text();
        BytecodeReader.read(Lua.parse(text.getBytes(UTF_8), file.name()), this);
        List<String> lines = text.contains("check:") ? text.lines().toList() : List.of();
        for (int i = 0; i < lines.size(); i++) {
            Matcher waiver = WAIVER.matcher(lines.get(i));
            if (waiver.find()) {
                List<String> codes = Stream.of(waiver.group(2).split("[, ]+"))
                        .filter(code -> code.matches("[a-z]+(-[a-z]+)*"))
                        .toList();
                waivers.add(new Suppression(waiver.group(1) != null ? 0 : i + 1, codes));
            }
        }
    }

    public Owner owner() {
        return owner;
    }

    public GameFile file() {
        return file;
    }

    public boolean isTest() {
        return isIn(TestRunner.FOLDER);
    }

    public boolean isType() {
        return isIn(TypeLoader.FOLDER) || isSystem();
    }

    public boolean isSystem() {
        return isIn(TypeLoader.SYSTEMS_FOLDER) && owner.typeFiles().contains(file);
    }

    /** Its top level, then its functions. */
    public List<LuaFunctionInfo> functions() {
        return functions;
    }

    /** The names of its locals and parameters. */
    public Set<String> locals() {
        return locals;
    }

    /** One sort of fact from all of its functions, as in {@code all(LuaFunctionInfo::calls)}. */
    public <T> List<T> all(Function<LuaFunctionInfo, ? extends Iterable<T>> facts) {
        List<T> all = new ArrayList<>();
        functions.forEach(function -> facts.apply(function).forEach(all::add));
        return all;
    }

    boolean waives(String code, int line) {
        return waivers.stream()
                .anyMatch(waiver -> (waiver.line == 0 || waiver.line == line)
                        && (waiver.codes.isEmpty() || waiver.codes.contains(code)));
    }

    private boolean isIn(String folder) {
        return file.path().toLowerCase(Locale.ROOT).startsWith(folder + "/");
    }
}
