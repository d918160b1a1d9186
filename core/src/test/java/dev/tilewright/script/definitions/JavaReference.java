package dev.tilewright.script.definitions;

import static java.util.stream.Collectors.joining;

import dev.tilewright.JavaApi;
import dev.tilewright.script.definitions.ApiClass.ApiMethod;
import dev.tilewright.script.definitions.ApiClass.Value;
import dev.tilewright.world.Exposed;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Writes the Java API as a page of the manual, with what Lua calls each member. */
final class JavaReference {
    private static final String HEAD = """
            # Java API

            Every class and member that [is API](java.md#what-is-api), with the first sentence of its Javadoc. [Java](java.md)
            shows how it fits together, and [Getting the engine](distribution.md#a-game-that-is-a-maven-project) has `desktop.Main`.
            This page is made by `%s`.

            ## Where Java's names differ from Lua's

            The column Lua says how a script reaches a member. Where it is empty, only Java can.

            | In Lua | In Java |
            |---|---|
            | `self.x`, `self.body.vx = 3` | `x()`, `body().setVx(3)`: there is no `get`. Plain values of `Sprite` and `Camera` are public fields. |
            | `world` | `world()` in an entity, and `game.world()` outside |
            | `input`, `sound`, `ui`, `saves` | a parameter of the constructor, or `game.input()` and so on; `game.services()` has them all |
            | `other.health`, `other:hurt(1)` | `other.get("health")`, `other.call("hurt", 1)` |
            | `world.state.gold`, `self.properties.note` | `world().state().get("gold")`, `properties().get("note")` |
            | `entity { properties = … }`, `extends`, `unsaved` | `@EntityType` and `@Property`, a subclass, a field without `@Saved` |
            | `wait` in a task | `Steps` |
            | `math.random()` | `world().random()` |
            | `"#rrggbb"`, `"bounce"`, a table of options | `Color`, an enum such as `Repeat.BOUNCE`, a `Map` |
            | `t:press("left")` in a test | `game.controls().press("left")` |
            | nothing | `world().tileMap()`, the map as Tiled saved it, and `settings.get`, any key of `game.lua` |

            ## Packages

            | Under `dev.tilewright` | Classes |
            |---|---|
            """;

    private final StringBuilder page = new StringBuilder(HEAD.formatted(ApiDocuments.COMMAND));
    private final JavaApi java;
    private final Api lua;

    private JavaReference(JavaApi java, Api lua) {
        this.java = java;
        this.lua = lua;
    }

    static String of(JavaApi java, Api lua) {
        JavaReference reference = new JavaReference(java, lua);
        List<PackageElement> packages = ElementFilter.packagesIn(java.all).stream()
                .filter(one -> reference.typesOf(one).findAny().isPresent())
                .toList();
        for (PackageElement one : packages) {
            reference.row(
                    code(one.toString().replace("dev.tilewright.", "")),
                    reference.typesOf(one).map(JavaReference::link).collect(joining(" · ")));
        }
        packages.stream().flatMap(reference::typesOf).forEach(reference::section);
        return reference.page.toString();
    }

    private Stream<TypeElement> typesOf(PackageElement one) {
        return ElementFilter.typesIn(java.all).stream()
                .filter(type -> java.elements.getPackageOf(type).equals(one))
                .sorted(Comparator.comparing(TypeElement::toString));
    }

    private void section(TypeElement type) {
        page.append("\n## %s\n\n%s. %s\n".formatted(title(type), code(declaration(type)), summary(comment(type))));
        List<? extends Element> members = type.getEnclosedElements().stream()
                .filter(member -> java.all.contains(member) && isListed(member, type))
                .toList();
        if (!members.isEmpty() || !type.getRecordComponents().isEmpty()) {
            page.append("\n| Member | Lua | Meaning |\n|---|---|---|\n");
        }
        for (Element part : type.getRecordComponents()) {
            Matcher tag =
                    Pattern.compile("@param " + part + " (.*?)(?= @\\w+ |$)").matcher(comment(type));
            row(
                    code(plain(part.asType()) + " " + part + "()"),
                    inLua(type, part),
                    tag.find() ? summary(tag.group(1)) : "");
        }
        members.forEach(member -> row(code(signature(member)), inLua(type, member), summary(comment(member))));
        String ofScripts = luaClass(type)
                .flatMap(seen -> Stream.concat(
                        seen.fields().stream().map(Value::name),
                        seen.methods().stream().map(ApiMethod::name)))
                .filter(name -> type.getEnclosedElements().stream()
                        .noneMatch(member -> java.all.contains(member)
                                && member.getSimpleName().contentEquals(name)))
                .distinct()
                .map(JavaReference::code)
                .collect(joining(", "));
        if (!ofScripts.isEmpty()) {
            page.append("\nOnly [scripts](lua-api.md) have " + ofScripts + " here.\n");
        }
    }

    /** Leaves out what the compiler writes, and what a record's components say already. */
    private boolean isListed(Element member, TypeElement type) {
        boolean ofComponent = type.getRecordComponents().stream()
                .anyMatch(part -> member.equals(part) || member.equals(part.getAccessor()));
        return !(member instanceof TypeElement)
                && !ofComponent
                && !member.toString().matches("toString\\(\\)|hashCode\\(\\)|equals\\(.*Object\\)")
                && !(type.getKind() == ElementKind.ENUM && member.toString().matches("values\\(\\)|valueOf\\(.*"));
    }

    private String inLua(TypeElement type, Element member) {
        String name = member.getSimpleName().toString();
        Exposed exposed = member.getAnnotation(Exposed.class);
        boolean isCallback = type.getSimpleName().contentEquals("Entity")
                && member.getModifiers().contains(Modifier.PROTECTED)
                && lua.callbacks.stream().anyMatch(callback -> callback.name().equals(name));
        if (isCallback || (exposed != null && member instanceof ExecutableElement && !exposed.field())) {
            return code(":" + name);
        }
        for (Value field :
                luaClass(type).flatMap(seen -> seen.fields().stream()).toList()) {
            if (field.name().equals(name) && (exposed != null || member.getKind() == ElementKind.RECORD_COMPONENT)) {
                return code("." + name);
            } else if (field.writable() && name.equalsIgnoreCase("set" + field.name())) {
                return code("." + field.name() + " =");
            }
        }
        return "";
    }

    private Stream<ApiClass> luaClass(TypeElement type) {
        return lua.classes.stream().filter(seen -> seen.name().equals(title(type)));
    }

    private String declaration(TypeElement type) {
        String kind = type.getKind() == ElementKind.ANNOTATION_TYPE
                ? "@interface"
                : type.getKind().name().toLowerCase(Locale.ROOT);
        String parent = plain(type.getSuperclass());
        String interfaces =
                type.getInterfaces().stream().map(JavaReference::plain).collect(joining(", "));
        return kind + " " + type
                + (parent.matches("none|Object|Record|Enum<.*") ? "" : " extends " + parent)
                + (interfaces.matches("|Annotation")
                        ? ""
                        : (kind.equals("interface") ? " extends " : " implements ") + interfaces);
    }

    private static String signature(Element member) {
        if (member.getKind() == ElementKind.ENUM_CONSTANT) {
            return member.toString();
        }
        String modifiers = Stream.of(Modifier.PROTECTED, Modifier.STATIC)
                .filter(member.getModifiers()::contains)
                .map(modifier -> modifier + " ")
                .collect(joining());
        if (!(member instanceof ExecutableElement method)) {
            return modifiers + plain(member.asType()) + " " + member;
        }
        String parameters = method.getParameters().stream()
                .map(parameter -> plain(parameter.asType()) + " " + parameter)
                .collect(joining(", "));
        String name = method.getKind() == ElementKind.CONSTRUCTOR
                ? "new " + method.getEnclosingElement().getSimpleName()
                : plain(method.getReturnType()) + " " + method.getSimpleName();
        return modifiers + name + "("
                + (method.isVarArgs() ? parameters.replaceAll("\\[]( \\w+)$", "...$1") : parameters) + ")";
    }

    /** With no packages, in the same words whichever compiler has read it. */
    private static String plain(TypeMirror type) {
        return type.toString().replace("...", "[]").replaceAll("\\w+\\.", "").replaceAll(", ?", ", ");
    }

    private String comment(Element element) {
        return Objects.requireNonNullElse(java.elements.getDocComment(element), "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** The first sentence, as Markdown. */
    private static String summary(String comment) {
        String text = comment.replaceAll("(^| )(@[a-z]+ |<p>|<pre>).*", "")
                .replaceAll("\\{@(?:code|link) #?((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*})*})*)}", "`$1`")
                .replaceAll("(?<=\\w)#(?=\\w)", ".");
        Matcher sentence = Pattern.compile("(?:[^`]|`[^`]*+`)*?\\.(?= |$)").matcher(text);
        return sentence.lookingAt() ? sentence.group() : text;
    }

    private static String title(TypeElement type) {
        if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
            return "@" + type.getSimpleName() + " annotation";
        }
        return (type.getEnclosingElement() instanceof TypeElement outer ? title(outer) + "." : "")
                + type.getSimpleName();
    }

    private static String link(TypeElement type) {
        String anchor =
                title(type).toLowerCase(Locale.ROOT).replaceAll("[@.]", "").replace(' ', '-');
        return "[" + title(type).replace(" annotation", "") + "](#" + anchor + ")";
    }

    private void row(String... cells) {
        page.append(Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(joining(" | ", "| ", " |\n")));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
