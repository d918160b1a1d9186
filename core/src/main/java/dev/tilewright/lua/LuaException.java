package dev.tilewright.lua;

import dev.tilewright.lua.code.CodePosition;
import dev.tilewright.lua.library.NumberText;
import dev.tilewright.lua.vm.Traceback;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** A Lua error. It learns its position, the names in its message and its traceback on its way up the stack. */
public final class LuaException extends LuaError {
    private static final long serialVersionUID = 1;

    /** What went wrong. Lua code can catch only {@code RUNTIME} errors. */
    public enum ErrorKind {
        SYNTAX,
        RUNTIME,
        WORK,
        MEMORY,
        OUTPUT
    }

    /** Words a message once the place that caused it, if any, is known. */
    @FunctionalInterface
    public interface MessageFormat {
        String at(@Nullable CodePosition place);
    }

    private final ErrorKind kind;
    private final transient Traceback frames = new Traceback();
    private transient LuaValue value;
    /** The value before any position was put in front of it. */
    private transient LuaValue reason;

    private transient @Nullable MessageFormat wording;
    /** How many frames up the position for the message lies, or 0 for none. */
    private int levelsToGo;

    private transient @Nullable CodePosition blamed;
    private String syntaxFile = "";
    private int syntaxLine;

    private LuaException(ErrorKind kind, LuaValue value, int level) {
        super((String) null);
        this.kind = kind;
        this.value = value;
        reason = value;
        levelsToGo = value instanceof LuaString ? level : 0;
    }

    /** An error that is placed at the Lua code which called the thrower. */
    public LuaException(String message) {
        this(ErrorKind.RUNTIME, message);
    }

    public LuaException(ErrorKind kind, String message) {
        this(kind, Strings.of(message), 1);
    }

    /** As Lua's {@code error(value, level)}. */
    public LuaException(LuaValue value, int level) {
        this(ErrorKind.RUNTIME, value, level);
    }

    /** An error whose message depends on the code that caused it. */
    public static LuaException worded(MessageFormat wording) {
        LuaException error = new LuaException(LuaValue.EMPTYSTRING, 1);
        error.wording = wording;
        return error;
    }

    public static LuaException syntax(String file, int line, String reason) {
        LuaException error = new LuaException(ErrorKind.SYNTAX, Strings.of(reason), 0);
        error.value = Strings.of(file + ":" + line + ": " + reason);
        error.syntaxFile = file;
        error.syntaxLine = line;
        return error;
    }

    /** What Java code threw, as a Lua error. */
    public static LuaException of(Throwable thrown) {
        if (thrown instanceof LuaException error) {
            return error;
        }
        if (thrown instanceof LuaError) {
            return new LuaException(String.valueOf(thrown.getMessage()));
        }
        LuaException error = new LuaException(Objects.requireNonNullElse(thrown.getMessage(), thrown.toString()));
        error.cause = thrown;
        return error;
    }

    public ErrorKind kind() {
        return kind;
    }

    /** Whether {@code pcall} may catch it. */
    public boolean isCatchable() {
        return kind == ErrorKind.RUNTIME || kind == ErrorKind.SYNTAX;
    }

    /** What {@code pcall} returns for it. */
    public LuaValue value() {
        word(null);
        return value;
    }

    /** The name of the chunk at fault, or the empty text if no Lua code was running. */
    public String file() {
        CodePosition place = place();
        return place == null ? syntaxFile : place.file();
    }

    /** The line at fault, or 0. */
    public int line() {
        CodePosition place = place();
        return place == null ? syntaxLine : place.line();
    }

    /** The message without its position. */
    public String reason() {
        word(null);
        return describe(reason);
    }

    /** The frames that it has left, as Lua writes them, or the empty text if there were none. */
    public String traceback() {
        return frames.innermost() == null ? "" : frames.toString();
    }

    public Traceback frames() {
        return frames;
    }

    @Override
    public String getMessage() {
        return describe(value() instanceof LuaString ? value : reason);
    }

    @Override
    public LuaValue getMessageObject() {
        return value();
    }

    /** A Java stack trace would be slow to take, and tell nothing. */
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public Throwable fillInStackTrace() {
        return this;
    }

    /** Notes that the error ends a Lua function at this place. */
    public void leave(CodePosition place) {
        word(place);
        frames.add(place);
        if (levelsToGo > 0 && --levelsToGo == 0) {
            blamed = blamed == null ? place : blamed;
            value = Strings.of(place.file() + ":" + place.line() + ": ").concat(value);
        }
    }

    /** Notes that the error reaches a Java function, which counts as a level but has no position. */
    public void reachJava() {
        word(null);
        levelsToGo = Math.max(0, levelsToGo - 1);
    }

    /** Puts the position of the next Lua function in front of the message too, as {@code coroutine.wrap} does. */
    public void placeAgain() {
        levelsToGo = value() instanceof LuaString ? 1 : 0;
    }

    /** Gives an error whose value is not a string the text of its {@code __tostring}. */
    public void explain(LuaValue text) {
        reason = text;
    }

    private @Nullable CodePosition place() {
        return blamed != null || kind == ErrorKind.SYNTAX ? blamed : frames.innermost();
    }

    private void word(@Nullable CodePosition place) {
        if (wording != null) {
            value = Strings.of(wording.at(place));
            reason = value;
            wording = null;
        }
    }

    private static String describe(LuaValue value) {
        if (value instanceof LuaString text) {
            return Strings.text(text);
        }
        return value instanceof LuaNumber
                ? NumberText.format(value.todouble())
                : "(error object is a " + value.typename() + " value)";
    }
}
