package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Machine;
import org.jspecify.annotations.Nullable;

/** What the interpreter has learnt of one function, and the compiled code that has been made from that. */
public final class Profile {
    public final Code code;
    public final Program program;

    final Machine machine;

    private final @Nullable SiteProfile[] sites;
    private final EntryPoints usual;
    private @Nullable EntryPoints frozen;

    public Profile(Code code, Program program) {
        this.code = code;
        this.program = program;
        machine = code.machine;
        sites = new SiteProfile[program.instructions.length];
        usual = new EntryPoints(this, false);
    }

    /** What an instruction has met, or null if it has never run. */
    public @Nullable SiteProfile seenAt(int pc) {
        return sites[pc];
    }

    SiteProfile site(int pc) {
        SiteProfile site = sites[pc];
        if (site == null) {
            site = new SiteProfile(Step.of(program.instructions[pc].op));
            sites[pc] = site;
        }
        return site;
    }

    /** The compiled code that fits the machine's present mode. */
    EntryPoints versions() {
        if (machine.frozen == null) {
            return usual;
        }
        if (frozen == null) {
            frozen = new EntryPoints(this, true);
        }
        return frozen;
    }
}
