package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The slips in a shader that show without a compiler: a bracket or a semicolon that is missing, a name that nothing
 * declares, and a whole number for a float. It passes whatever it is not sure of, such as a shader with macros.
 */
final class GlslMistakes {
    private static final Pattern TOKEN = Pattern.compile(
            "//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)|\\n|([A-Za-z_]\\w*+|\\.?\\d[\\w.]*+(?:(?<=[eE])[-+]\\d++)?|\\S)");
    private static final Set<String> TYPES =
            words("void bool int float vec2 vec3 vec4 bvec2 bvec3 bvec4 ivec2 ivec3 ivec4 mat2 mat3 mat4 sampler2D");
    private static final Set<String> KEYWORDS =
            words("const uniform varying in out inout struct if else for while do break continue return discard");

    /** What GLSL 1.10 and the engine give. */
    private static final Set<String> GIVEN = words("""
            true false pixel size position time radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt
            inversesqrt abs sign floor ceil fract mod min max clamp mix step smoothstep length distance dot cross
            normalize faceforward reflect refract matrixCompMult lessThan lessThanEqual greaterThan greaterThanEqual
            equal notEqual any all not texture2D texture2DProj dFdx dFdy fwidth""");

    private static final Pattern ENGINES = Pattern.compile("(gl|GL|[uve]|_)_.*");

    private record GlslToken(String text, int line) {
        boolean isName() {
            return Character.isLetter(text.charAt(0)) || text.charAt(0) == '_';
        }

        boolean isNumber() {
            return text.matches("\\.?\\d.*");
        }
    }

    private final GameFile file;
    private final List<GlslToken> tokens = new ArrayList<>();
    private final Set<String> types = new TreeSet<>(TYPES);
    private final Set<String> declared = new TreeSet<>(GIVEN);

    private GlslMistakes(GameFile file, String text) {
        this.file = file;
        int line = 1;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                tokens.add(new GlslToken(token.group(1), line));
            }
            line += (int) token.group().chars().filter(c -> c == '\n').count();
        }
    }

    /** Throws the first mistake as a {@link ProblemException}. */
    static void find(GameFile file, String text) {
        GlslMistakes shader = new GlslMistakes(file, text);
        if (shader.tokens.stream().noneMatch(token -> token.text.equals("#"))) {
            shader.readStatements();
            shader.checkNames();
        }
    }

    /** Matches the brackets, and notes what is declared. */
    private void readStatements() {
        Deque<Integer> open = new ArrayDeque<>();
        // So many brackets are open around the declaration that is being read, in which a comma brings another name.
        int declaring = -1;
        boolean hasStructs = tokens.stream().anyMatch(token -> token.text.equals("struct"));
        for (int i = 0; i < tokens.size(); i++) {
            GlslToken token = tokens.get(i);
            String before = text(i - 1);
            boolean endsValue = token.isNumber() || (token.isName() && !isReserved(token.text));
            if ("([{".contains(token.text)) {
                open.push(i);
            } else if (")]}".contains(token.text)) {
                int opened = close(open, token);
                endsValue = !token.text.equals("}")
                        && !text(opened - 1).matches("if|for|while")
                        && !text(i + 1).equals("{");
                declaring = declaring > open.size() ? -1 : declaring;
            } else if (token.text.equals(";")) {
                declaring = -1;
            } else if (before.equals("struct") && token.isName()) {
                types.add(token.text);
                endsValue = false;
            } else if (endsValue
                    && (types.contains(before)
                            || (before.equals(",") && declaring == open.size())
                            || (before.equals("}") && hasStructs))) {
                declared.add(token.text);
                declaring = open.size();
                checkFloat(i);
            }
            if (endsValue && i + 1 < tokens.size() && startsStatement(tokens.get(i + 1))) {
                throw mistake(
                        token,
                        token.isName() && tokens.get(i + 1).line == token.line && !declared.contains(token.text)
                                ? quote(token.text) + " is no type of GLSL 1.10" + didYouMean(token.text, types)
                                : "a semicolon or an operator is missing after " + quote(token.text));
            }
        }
        if (!open.isEmpty()) {
            throw mistake(tokens.get(open.peek()), "this " + text(open.peek()) + " is never closed");
        }
    }

    /** Returns where the bracket was opened. */
    private int close(Deque<Integer> open, GlslToken bracket) {
        if (open.isEmpty()) {
            throw mistake(bracket, "this " + bracket.text + " closes nothing");
        }
        int opened = open.pop();
        if ("([{".indexOf(text(opened)) != ")]}".indexOf(bracket.text)) {
            throw text(opened).equals("{")
                    ? mistake(bracket, "this " + bracket.text + " closes nothing")
                    : mistake(tokens.get(opened), "this " + text(opened) + " is never closed");
        }
        return opened;
    }

    private void checkFloat(int name) {
        if (text(name - 1).equals("float")
                && text(name + 1).equals("=")
                && text(name + 2).matches("\\d+")
                && text(name + 3).equals(";")) {
            throw mistake(tokens.get(name), "a float needs a point: write " + text(name + 2) + ".0");
        }
    }

    private void checkNames() {
        for (int i = 0; i < tokens.size(); i++) {
            GlslToken token = tokens.get(i);
            if (token.isName()
                    && !text(i - 1).equals(".")
                    && !isReserved(token.text)
                    && !declared.contains(token.text)
                    && !ENGINES.matcher(token.text).matches()) {
                throw mistake(token, "nothing declares " + quote(token.text) + didYouMean(token.text, declared));
            }
        }
    }

    private static boolean startsStatement(GlslToken token) {
        return token.isName() || token.isNumber() || token.text.equals("}");
    }

    private boolean isReserved(String word) {
        return types.contains(word) || KEYWORDS.contains(word);
    }

    private String text(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).text : "";
    }

    private ProblemException mistake(GlslToken token, String message) {
        return new ProblemException("bad-shader", file.at(token.line), "the shader does not compile: " + message);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
