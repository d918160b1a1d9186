package dev.tilewright.lua.vm;

import dev.tilewright.lua.Output;
import dev.tilewright.lua.Strings;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.luaj.vm2.LuaString;

/** Output for a host that takes whole lines. An unfinished one ends with the outermost call, so that it is no state. */
public final class LineOutput implements Output {
    private static final int LONGEST_LINE = 1 << 16;

    private final Machine machine;
    private final Consumer<LuaString> printer;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    public LineOutput(Machine machine, Consumer<LuaString> printer) {
        this.machine = machine;
        this.printer = printer;
    }

    @Override
    public void print(LuaString text) {
        if (line.size() == 0) {
            printer.accept(text);
        } else {
            line.write(text.m_bytes, text.m_offset, text.m_length);
            endLine();
        }
    }

    @Override
    public void write(LuaString text, boolean isError) {
        LineOutput other = machine.boundary.unfinished;
        if (other != null && other != this) {
            other.endLine();
        }
        for (int i = 0; i < text.m_length; i++) {
            if (text.luaByte(i) != '\n') {
                line.write(text.luaByte(i));
            }
            if (text.luaByte(i) == '\n' || line.size() == LONGEST_LINE) {
                machine.meter.spendLater(64);
                endLine();
            }
        }
        machine.boundary.unfinished = line.size() > 0 ? this : null;
    }

    void endLine() {
        LuaString text = Strings.wrap(line.toByteArray());
        line.reset();
        machine.boundary.unfinished = null;
        printer.accept(text);
    }
}
