package dev.tilewright.game.internal.save.write;

import static dev.tilewright.game.internal.save.write.ObjectGraph.LEFT_OUT;
import static dev.tilewright.world.internal.state.SavedClass.argumentOf;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Table;
import dev.tilewright.script.bind.LuaBacked;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.BlankInstances;
import dev.tilewright.world.internal.state.Component;
import dev.tilewright.world.internal.state.KindNames;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.state.SavedClass.SavedField;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.time.Steps;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Writes Java's values. The type of the field says how to read each back; where it is Object, a marker does. */
final class JavaWriter {
    /** Collections and records are written in place, so this is what ends one that holds itself. */
    private static final int DEEPEST = 16;

    /** Those whose order differs from run to run, or with their history. */
    private static final Set<Class<?>> UNORDERED = Set.of(
            HashMap.class,
            HashSet.class,
            Hashtable.class,
            IdentityHashMap.class,
            WeakHashMap.class,
            ConcurrentHashMap.class,
            Map.of(1, 1, 2, 2).getClass(),
            Set.of(1).getClass(),
            Set.of(1, 2, 3).getClass());

    final LuaWriter lua;

    private final ObjectGraph graph;
    private final ValuePath path;
    private final Singletons singletons;
    private final BlankInstances instances;
    private final Map<Class<?>, Object> blanks = new HashMap<>();
    private List<Object> open = new ArrayList<>();

    JavaWriter(ObjectGraph graph, Game game, Singletons singletons) {
        this.graph = graph;
        this.singletons = singletons;
        path = graph.path;
        instances = new BlankInstances(game.services());
        lua = new LuaWriter(graph, this, game.scripts(), game.orphans());
    }

    /** The marked fields of an object that the loader finds by itself. */
    Node marked(Object owner) {
        return fields(new Node(), SavedClass.of(owner.getClass()).marked(), owner, null);
    }

    /** Those of some fields that are not as a new object has them. */
    Node changes(List<SavedField> savedFields, Object owner, Object fresh) {
        return fields(new Node(), savedFields, owner, fresh);
    }

    /** Those marked fields that differ from a new object's, so that merely making a sprite or a body changes nothing. */
    Node changes(Object owner, Object fresh) {
        return fields(new Node(), SavedClass.of(owner.getClass()).marked(), owner, fresh);
    }

    @Nullable
    Object value(@Nullable Object value, Type type) {
        if (value instanceof String text) {
            return graph.hashes || text.length() < LuaWriter.LONG_STRING ? text : graph.shareText(text);
        }
        if (value == null || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Double number) {
            return Tags.ofNumber(number);
        }
        if (value instanceof Entity || value instanceof EntityState) {
            return graph.reference(value instanceof EntityState entity ? entity.api : (Entity) value);
        }
        Class<?> declared = JavaValues.classOf(type);
        boolean loose = declared == Object.class || declared == Number.class;
        if (value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte) {
            return tagged(loose, value instanceof Long ? Tags.LONG : Tags.INT, ((Number) value).longValue());
        }
        if (value instanceof Float single) {
            return tagged(loose, Tags.FLOAT, Tags.ofNumber(single));
        }
        if (value instanceof Color || value instanceof Character) {
            return tagged(loose && value instanceof Color, Tags.COLOR, value.toString());
        }
        if (value instanceof LuaTask task && !graph.hashes) {
            return Node.of(Tags.TASK, lua.functions.task(task));
        }
        if (value instanceof LuaBacked callback && callback.value().isfunction() && !loose) {
            Object function = lua.value(callback.value());
            return function == LEFT_OUT
                    ? LEFT_OUT
                    : Node.of(Tags.CALLBACK, Arrays.asList(function, lua.value(callback.receiver())));
        }
        if (value instanceof LuaBacked || value instanceof LuaValue) {
            Object written = lua.value(value instanceof LuaBacked held ? held.value() : (LuaValue) value);
            boolean raw = value instanceof Table && !graph.hashes;
            return written == LEFT_OUT ? LEFT_OUT : Node.of(raw ? Tags.RAW : Tags.LUA, written);
        }
        if (value instanceof Enum<?> constant) {
            return loose ? JavaValues.toShared(constant) : constant.name();
        }
        if (value instanceof Optional<?> optional) {
            return value(optional.orElse(null), argumentOf(type, 0));
        }
        boolean container = value instanceof Map<?, ?>
                || value instanceof Collection<?>
                || value instanceof Record
                || value.getClass().isArray();
        return container ? container(value, type, loose) : object(value, declared);
    }

    /** An object with an identity, which must be of the declared class or say by its kind which it is of. */
    Object object(Object value, Class<?> declared) {
        String singleton = singletons.nameOf(value);
        if (singleton != null) {
            return Node.of(Tags.SERVICE, singleton);
        }
        Component component = Component.ofClass(value.getClass());
        if (component != null) {
            return Node.of("$" + component.name(), graph.reference(component.ownerOf(value).api));
        }
        if (graph.isLive.test(value)) {
            path.warn("is held by others too");
            return LEFT_OUT;
        }
        return canBeMade(value, declared) ? graph.share(value, () -> contents(value)) : LEFT_OUT;
    }

    private Node contents(Object value) {
        SavedClass saved = SavedClass.of(value.getClass());
        Node node = new Node().addIfAny(Tags.KIND, saved.kind());
        if (!graph.keepsScripts && value instanceof Activity activity && Scheduler.runsFunction(activity)) {
            return node.add("done", true);
        }
        boolean hasDefaults = saved.isOfEngine() && !saved.kind().isEmpty() && !(value instanceof Record);
        Object blank = hasDefaults ? blanks.computeIfAbsent(value.getClass(), instances::blank) : null;
        if (value instanceof Record || open.isEmpty()) {
            return fields(node, saved.fields(), value, blank);
        }
        // A cycle through an object is no cycle of collections, since the object is written once.
        List<Object> outer = open;
        open = new ArrayList<>();
        fields(node, saved.fields(), value, blank);
        open = outer;
        return node;
    }

    private Node fields(Node node, List<SavedField> savedFields, Object owner, @Nullable Object fresh) {
        for (int i = 0; i < savedFields.size(); i++) {
            SavedField savedField = savedFields.get(i);
            // In a game of 0.1 a task begins again.
            if ((graph.hashes || (!graph.keepsScripts && Scheduler.isTask(owner))) && !savedField.isInFirstHash()) {
                continue;
            }
            Object value = savedField.get(owner);
            Object usual = fresh == null ? null : savedField.get(fresh);
            if (fresh != null ? Objects.equals(value, usual) : graph.hashes && isBlank(value)) {
                continue;
            }
            path.enter(savedField.name());
            if (usual != null && value != null && savedField.isFinal() && isPart(value)) {
                node.addIfAny(savedField.name(), changes(value, usual));
            } else {
                Object written = value(value, savedField.type());
                if (written != LEFT_OUT) {
                    node.add(Tags.escape(savedField.name()), written);
                }
            }
            path.leave();
        }
        return node;
    }

    /** The hash passes over these, so that a field which a later engine adds leaves the hashes of old replays good. */
    private static boolean isBlank(@Nullable Object value) {
        return value == null
                || value.equals(false)
                || value.equals("")
                || (value instanceof Number number && Double.compare(number.doubleValue(), 0) == 0)
                || (!(value instanceof LuaBacked) && value instanceof Collection<?> items && items.isEmpty())
                || (!(value instanceof LuaBacked) && value instanceof Map<?, ?> members && members.isEmpty());
    }

    private static boolean isPart(Object value) {
        return !SavedClass.of(value.getClass()).marked().isEmpty();
    }

    private boolean canBeMade(Object value, Class<?> declared) {
        Class<?> type = value.getClass();
        SavedClass saved = SavedClass.of(type);
        if (type.isHidden() || value instanceof Steps) {
            path.warn(
                    "is a function of Java's, which a save cannot keep; give a method's name, or set it again in restore");
        } else if (saved.fields().isEmpty() && saved.kind().isEmpty() && !(value instanceof Record)) {
            path.warn("is a " + type.getSimpleName() + ", which a save cannot keep; set it again in restore");
        } else if (type != declared && (saved.kind().isEmpty() || KindNames.find(saved.kind(), declared) != type)) {
            path.warn("is a " + type.getSimpleName() + " in a field of the type " + declared.getSimpleName()
                    + "; to have it saved, declare the field with its own class or with a sealed type");
        } else {
            return true;
        }
        return false;
    }

    private @Nullable Object container(Object value, Type type, boolean loose) {
        if (loose && value instanceof Record) {
            return value(JavaValues.toShared(value), type);
        }
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i) == value || i == DEEPEST) {
                path.warn("holds itself or lies over " + DEEPEST + " collections deep, which a save cannot keep");
                return LEFT_OUT;
            }
        }
        open.add(value);
        Object written;
        if (value instanceof Map<?, ?> map) {
            written = map(map, argumentOf(type, 0), argumentOf(type, 1));
        } else if (value instanceof Record) {
            written = canBeMade(value, JavaValues.classOf(type)) ? contents(value) : LEFT_OUT;
        } else {
            written = tagged(loose && value instanceof Set<?>, Tags.SET, list(value, argumentOf(type, 0)));
        }
        open.remove(open.size() - 1);
        return written;
    }

    private List<@Nullable Object> list(Object value, Type itemType) {
        Object array = value instanceof Collection<?> items ? items.toArray() : value;
        int length = Array.getLength(array);
        List<@Nullable Object> list = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            path.enter(i);
            Object written = value(array instanceof Object[] items ? items[i] : Array.get(array, i), itemType);
            list.add(written == LEFT_OUT ? null : written);
            path.leave();
        }
        if (length > 1 && UNORDERED.contains(value.getClass())) {
            list.sort(JavaWriter::compare);
        }
        return list;
    }

    private Node map(Map<?, ?> map, Type keyType, Type valueType) {
        List<List<@Nullable Object>> pairs = new ArrayList<>(map.size());
        map.forEach((key, value) -> pairs.add(Arrays.asList(key instanceof String ? key : value(key, keyType), value)));
        if (UNORDERED.contains(map.getClass())) {
            pairs.sort(Comparator.comparing(pair -> pair.get(0), JavaWriter::compare));
        }
        boolean named = true;
        for (List<@Nullable Object> pair : pairs) {
            named &= pair.get(0) instanceof String name && Tags.isPlain(name);
            path.enter(pair.get(0) instanceof String || pair.get(0) instanceof Long ? pair.get(0) : "?");
            pair.set(1, value(pair.get(1), valueType));
            path.leave();
        }
        pairs.removeIf(pair -> pair.get(0) == LEFT_OUT || pair.get(1) == LEFT_OUT);
        if (!named) {
            return Node.of(Tags.PAIRS, pairs);
        }
        Node node = new Node();
        pairs.forEach(pair -> node.add(Tags.escape(String.valueOf(pair.get(0))), pair.get(1)));
        return node;
    }

    /** Any order will do that is the same in every run. */
    private static int compare(@Nullable Object one, @Nullable Object other) {
        if (one instanceof String a && other instanceof String b) {
            return a.compareTo(b);
        }
        if (one instanceof String || other instanceof String) {
            return one instanceof String ? -1 : 1;
        }
        return Long.compare(StateHash.of(one), StateHash.of(other));
    }

    private static Object tagged(boolean loose, String tag, Object written) {
        return loose ? Node.of(tag, written) : written;
    }
}
