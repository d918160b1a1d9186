package dev.tilewright.script.type;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.HostClass;
import dev.tilewright.script.budget.Account;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.property.Declaration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;

/** A type that is a Lua file. Its table of methods is the metatable of its entities, and stays through a reload. */
public final class LuaType extends TypeDefinition {
    final Bridge bridge;
    final Hooks hooks;
    final MethodCache update;
    final MethodCache touch;
    final MethodCache leave;

    private final String ownerId;
    private final Account account;
    private final Table methods;
    private final List<LuaType> subtypes = new ArrayList<>();
    private GameFile file;
    private TypeHeader header;
    private List<Declaration> properties = List.of();
    private @Nullable HostClass hostClass;
    private boolean override;

    LuaType(String name, String ownerId, GameFile file, Bridge bridge, Hooks hooks, TypeHeader header) {
        super(name);
        this.ownerId = ownerId;
        this.file = file;
        this.bridge = bridge;
        this.hooks = hooks;
        update = new MethodCache(hooks.name(Hook.UPDATE));
        touch = new MethodCache(hooks.name(Hook.TOUCH));
        leave = new MethodCache(hooks.name(Hook.LEAVE));
        this.header = header;
        account = bridge.runner().budgets().account(ownerId, file.name());
        methods = bridge.lua().newTable();
    }

    /** The id of the mod that it comes from, or the empty text for the game. */
    public String ownerId() {
        return ownerId;
    }

    public GameFile file() {
        return file;
    }

    /** What its entities take. */
    public Account account() {
        if (!isWithdrawn()) {
            return account;
        }
        return parent() instanceof LuaType parent
                ? parent.account()
                : bridge.runner().budgets().account("", name());
    }

    /** Takes back the mod's override that has this account, if it is or overrides one. */
    public boolean fallBackFrom(Account guilty) {
        return Fallback.from(guilty, this);
    }

    /** The table that {@code entity} returned. */
    public Table methods() {
        return methods;
    }

    /** The type that it extends or overrides. */
    public @Nullable TypeDefinition parent() {
        return header.parent();
    }

    /** The fields that saves leave out, with those that it inherits. */
    public Set<String> unsaved() {
        Set<String> fields = new LinkedHashSet<>(header.unsaved());
        if (parent() instanceof LuaType parent) {
            fields.addAll(parent.unsaved());
        }
        return fields;
    }

    /** The version of the state that its entities keep, or 0. */
    public int version() {
        return header.version() == 0 && parent() instanceof LuaType parent ? parent.version() : header.version();
    }

    @Override
    public Location owner() {
        return header.location();
    }

    @Override
    public List<String> aliases() {
        TypeDefinition parent = parent();
        return parent != null && header.overrides()
                ? Stream.concat(header.aliases().stream(), parent.aliases().stream())
                        .toList()
                : header.aliases();
    }

    @Override
    public List<String> supertypes() {
        TypeDefinition parent = parent();
        List<String> names = new ArrayList<>();
        if (parent != null) {
            names.add(parent.name());
            names.addAll(parent.supertypes());
            names.removeIf(name -> TypeNames.key(name).equals(TypeNames.key(name())));
        }
        return names;
    }

    @Override
    public List<Declaration> properties() {
        return properties;
    }

    @Override
    public boolean persistent() {
        if (methods.rawget("persistent") instanceof LuaBoolean marked) {
            return marked.toboolean();
        }
        TypeDefinition parent = parent();
        return header.persistent() != null ? header.persistent() : parent != null && parent.persistent();
    }

    @Override
    public Entity construct() {
        TypeDefinition base = javaBase();
        return base == null ? new Entity() : base.construct();
    }

    @Override
    public Behavior behaviorOf(Entity entity) {
        TypeDefinition base = javaBase();
        Table self = bridge.adopt(entity, hostClassOf(entity.getClass()), methods);
        return new LuaBehavior(this, self, base == null ? null : base.behaviorOf(entity));
    }

    /** Whether it is a mod's, and takes the place of another owner's type. */
    boolean isOverride() {
        return override;
    }

    /** Whether it is a mod's override that has failed and been taken back. */
    public boolean isWithdrawn() {
        return override && !methods.rawget(hooks.withdrawn).isnil();
    }

    Account ownAccount() {
        return account;
    }

    TypeHeader header() {
        return header;
    }

    /** Takes on what its file now says, and has its subtypes follow. */
    void describe(TypeHeader described) {
        disown();
        header = described;
        TypeDefinition earlier = parent();
        override = !ownerId.isEmpty()
                && earlier != null
                && TypeNames.key(earlier.name()).equals(TypeNames.key(name()));
        if (parent() instanceof LuaType parent) {
            parent.subtypes.add(this);
        }
        inherit();
    }

    void moveTo(GameFile moved) {
        file = moved;
    }

    /** Has its parent forget it. */
    void disown() {
        if (parent() instanceof LuaType parent) {
            parent.subtypes.remove(this);
        }
    }

    /** Renews all that follows from its parent. */
    void inherit() {
        TypeDefinition parent = parent();
        Map<String, Declaration> all = new LinkedHashMap<>();
        for (Declaration declaration : parent == null ? List.<Declaration>of() : parent.properties()) {
            all.put(declaration.name(), declaration);
        }
        header.properties().forEach(declaration -> all.put(declaration.name(), declaration));
        properties = List.copyOf(all.values());
        hostClass = null;
        forgetAnswers();
        new Inheritance(this).link();
        subtypes.forEach(LuaType::inherit);
    }

    /** The Java type at the root of its ancestors, if there is one. */
    @Nullable
    TypeDefinition javaBase() {
        return parent() instanceof LuaType parent ? parent.javaBase() : parent();
    }

    /** The properties that may be nil, where one of the engine's members of that name must not show through. */
    static Set<String> nilable(List<Declaration> declarations) {
        Set<String> names = new HashSet<>();
        for (Declaration declaration : declarations) {
            if (declaration.defaultValue() == null && !EntityFields.BUILT_IN.contains(declaration.name())) {
                names.add(declaration.name());
            }
        }
        return names;
    }

    private HostClass hostClassOf(Class<?> entityClass) {
        if (hostClass == null) {
            Set<String> hidden = nilable(properties);
            Map<String, Members.MemberField> fields =
                    Members.of(Entity.class, bridge.release()).fields();
            hidden.retainAll(fields.keySet());
            fields.forEach((name, field) -> {
                if (Members.isScriptOnly(field.getter()) && declares(name)) {
                    hidden.add(name);
                }
            });
            hostClass = hidden.isEmpty() ? bridge.classOf(entityClass) : new HostClass(bridge, entityClass, hidden);
        }
        return hostClass;
    }

    /** Whether it or a script that it extends has a property or a method of that name. */
    private boolean declares(String name) {
        return properties.stream().anyMatch(property -> property.name().equals(name))
                || !methods.rawget(name).isnil()
                || (parent() instanceof LuaType parent && parent.declares(name));
    }
}
