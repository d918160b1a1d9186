package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.ToString;
import java.nio.charset.StandardCharsets;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Varargs;

/** One call of {@code string.format}: reads the format and checks each argument against its item. */
final class StringFormat {
    private static final int STEPS_PER_ITEM = 8;

    private final Args args;
    private final LuaString format;
    private final TextBuffer out;
    private int at;

    private StringFormat(Args args) {
        this.args = args;
        this.format = args.checkString(1);
        this.out = new TextBuffer(args.lua(), format.m_length + 32L);
    }

    static Varargs format(Args args) {
        return new StringFormat(args).build();
    }

    private LuaString build() {
        args.lua().charge(format.m_length / 2);
        int argument = 1;
        while (at < format.m_length) {
            int character = next();
            if (character != '%' || skip('%')) {
                out.add(character);
            } else if (++argument > args.count()) {
                throw args.error(argument, "no value");
            } else {
                add(readConversion(), argument);
            }
        }
        return out.finish();
    }

    private FormatSpecifier readConversion() {
        int flags = 0;
        int start = at;
        while (peek() <= '0' && FormatSpecifier.FLAGS.indexOf(peek()) >= 0) {
            flags |= 1 << FormatSpecifier.FLAGS.indexOf(next());
        }
        if (at - start > FormatSpecifier.FLAGS.length()) {
            throw new LuaException("invalid format (repeated flags)");
        }
        int width = readTwoDigits();
        int precision = skip('.') ? readTwoDigits() : FormatSpecifier.UNSET;
        if (isDigit(peek())) {
            throw new LuaException("invalid format (width or precision too long)");
        }
        return new FormatSpecifier(flags, width, precision, (char) next());
    }

    private void add(FormatSpecifier conversion, int argument) {
        args.lua().charge(STEPS_PER_ITEM + conversion.width());
        switch (conversion.letter()) {
            case 'c' -> conversion.addCharacter(out, args.checkInt(argument));
            case 'd', 'i' -> conversion.addSigned(out, signed(argument));
            case 'o', 'u', 'x', 'X' -> conversion.addUnsigned(out, unsigned(argument));
            case 'a', 'A', 'e', 'E', 'f', 'g', 'G' -> {
                double value = args.checkNumber(argument);
                args.lua().charge(NumberText.cost(value) + 8L * Math.max(conversion.precision(), 0));
                conversion.addFloat(out, value);
            }
            case 'q' -> addQuoted(args.checkString(argument));
            case 's' -> conversion.addString(out, text(argument));
            default -> throw invalidOption(conversion.letter());
        }
    }

    private long signed(int argument) {
        double value = args.checkNumber(argument);
        if (value >= -0x1p63 && value < 0x1p63) {
            return (long) value;
        }
        throw args.error(argument, "not a number in proper range");
    }

    private long unsigned(int argument) {
        double value = args.checkNumber(argument);
        if (value > -1 && value < 0x1p64) {
            return value < 0x1p63 ? (long) value : (long) (value - 0x1p64);
        }
        throw args.error(argument, "not a non-negative number in proper range");
    }

    private void addQuoted(LuaString text) {
        args.lua().charge(text.m_length);
        out.add('"');
        for (int i = 0; i < text.m_length; i++) {
            int character = text.luaByte(i);
            if (character == '"' || character == '\\' || character == '\n') {
                out.add('\\');
                out.add(character);
            } else if (character < ' ' || character == 127) {
                String code = Integer.toString(character);
                out.add('\\');
                out.addRepeated('0', i + 1 < text.m_length && isDigit(text.luaByte(i + 1)) ? 3 - code.length() : 0);
                out.addAscii(code);
            } else {
                out.add(character);
            }
        }
        out.add('"');
    }

    /** The letter is quoted as the byte that it was. */
    private static LuaException invalidOption(char letter) {
        String message = "invalid option '%" + letter + "' to 'format'";
        return new LuaException(Strings.wrap(message.getBytes(StandardCharsets.ISO_8859_1)), 1);
    }

    private LuaString text(int argument) {
        if (ToString.ofArgument(args, argument) instanceof LuaString text) {
            return text;
        }
        throw new LuaException("'__tostring' must return a string");
    }

    private int readTwoDigits() {
        int value = 0;
        for (int digits = 0; digits < 2 && isDigit(peek()); digits++) {
            value = value * 10 + next() - '0';
        }
        return value;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private int peek() {
        return at < format.m_length ? format.luaByte(at) : 0;
    }

    private int next() {
        int character = peek();
        at++;
        return character;
    }

    private boolean skip(char character) {
        boolean present = peek() == character;
        if (present) {
            at++;
        }
        return present;
    }
}
