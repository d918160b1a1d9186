package dev.tilewright.lua.code;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import java.io.IOException;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.compiler.LuaC;

/** Parses with LuaJ, and words its errors as Lua 5.2 does. */
public final class Parser {
    private Parser() {}

    /** The main function of a chunk of source text. */
    public static Prototype parse(byte[] source, String chunkName) {
        Lexer lexer = new Lexer(source, chunkName);
        try {
            Prototype main = LuaC.instance.compile(lexer, "=");
            restore(main, Strings.of(chunkName));
            return main;
        } catch (LuaException e) {
            throw e;
        } catch (LuaError e) {
            throw reword(String.valueOf(e.getMessage()).replaceFirst("^:\\d+: ", ""), lexer);
        } catch (NullPointerException e) {
            // LuaJ trips while it words the error for either limit.
            throw lexer.error("too many local variables (limit is 200) or upvalues (limit is 255)");
        } catch (IOException | RuntimeException e) {
            throw lexer.error("function or expression too complex");
        }
    }

    private static void restore(Prototype function, LuaString chunkName) {
        function.source = chunkName;
        for (int i = 0; i < function.k.length; i++) {
            function.k[i] = Lexer.restore(function.k[i]);
        }
        for (Prototype inner : function.p) {
            restore(inner, chunkName);
        }
    }

    private static LuaException reword(String reason, Lexer lexer) {
        if (reason.startsWith("unexpected symbol")) {
            return lexer.error("unexpected symbol");
        }
        if (reason.startsWith("label ")) {
            return lexer.errorHere(reason.replace(" already", "' already"));
        }
        if (reason.startsWith("no visible label 'break'")) {
            return lexer.errorHere("<break>" + reason.substring(reason.indexOf(" at line")) + " not inside a loop");
        }
        if (reason.contains("<goto")) {
            return lexer.errorHere(reason);
        }
        return lexer.error(reason.replace("'<eos>'", "<eof>").replace("'<name>'", "<name>"));
    }
}
