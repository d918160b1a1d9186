package dev.tilewright.world.internal.time;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.time.Activity;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls a method or a function each time an event is emitted. */
@SavedKind("listener")
final class EventSubscription extends Activity {
    @Saved("event")
    String event = "";

    @Saved("method")
    String method = "";

    @Saved("function")
    @Nullable
    Consumer<List<@Nullable Object>> function;

    void hear(Entity owner, List<@Nullable Object> values) {
        if (function != null) {
            function.accept(values);
        } else {
            owner.call(method, values.toArray());
        }
    }
}
