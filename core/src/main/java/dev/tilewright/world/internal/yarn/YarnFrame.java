package dev.tilewright.world.internal.yarn;

import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.yarn.syntax.YarnNode;
import org.jspecify.annotations.Nullable;

/** A place in a node, which is found again after the file has been edited. */
final class YarnFrame {
    @Saved("file")
    String file = "";

    @Saved("node")
    String node = "";

    @Saved("index")
    int index;

    /** Whether the statement there has run, and the story waits for its line, command or detour to be over. */
    @Saved("begun")
    boolean begun;

    /** The ids of the statement that has begun, and of the one before it. */
    @Saved("id")
    private String id = "";

    @Saved("previous")
    private String previous = "";

    private @Nullable YarnNode compiled;

    YarnFrame() {}

    YarnFrame(YarnNode entered) {
        file = entered.file.path;
        node = entered.id();
        compiled = entered;
    }

    void begin(YarnNode in) {
        begun = true;
        id = in.body.get(index).id();
        previous = index == 0 ? "" : in.body.get(index - 1).id();
    }

    void goTo(int target) {
        index = target;
        begun = false;
    }

    /** The node as it is now, or null if it is gone. */
    @Nullable
    YarnNode find(YarnProject project) {
        YarnNode latest = project.file(file).map(found -> found.nodes.get(node)).orElse(null);
        if (latest != null && latest != compiled && !id.isEmpty()) {
            relocate(latest);
        }
        compiled = latest;
        return latest;
    }

    /** A reworded statement is known by its place and kind. After a deleted one, what followed it runs. */
    private void relocate(YarnNode in) {
        int same = in.indexOf(id);
        int before = in.indexOf(previous);
        int place = same >= 0 ? same : before >= 0 || previous.isEmpty() ? before + 1 : index;
        if (place < in.body.size() && in.body.get(place).id().startsWith(id.substring(0, id.indexOf(' ') + 1))) {
            index = place;
        } else {
            // With nothing to go by the node ends, since to run it again might give its rewards twice.
            goTo(before >= 0 || previous.isEmpty() ? place : in.body.size());
        }
    }
}
