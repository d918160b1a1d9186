package dev.tilewright.lua.vm;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.luaj.vm2.LuaValue;

/** Some assumptions, held weakly so that code which nothing uses can be collected. */
public final class Assumptions {
    private final List<WeakReference<Assumption>> all = new ArrayList<>(1);

    public void add(Assumption assumption) {
        if (!all.isEmpty() && all.get(all.size() - 1).get() == assumption) {
            return;
        }
        if (Integer.bitCount(all.size()) == 1) {
            invalidateIf(any -> false);
        }
        all.add(new WeakReference<>(assumption));
    }

    public void invalidateAll() {
        invalidateIf(any -> true);
    }

    /** Keeps compiled code from holding on to memory that no budget sees. */
    void invalidateHolders(Predicate<LuaValue> unreachable) {
        invalidateIf(assumption -> assumption.holdsAny(unreachable));
    }

    private void invalidateIf(Predicate<Assumption> test) {
        all.removeIf(reference -> {
            Assumption assumption = reference.get();
            if (assumption != null && test.test(assumption)) {
                assumption.invalidate();
            }
            return assumption == null || assumption.broken;
        });
    }
}
