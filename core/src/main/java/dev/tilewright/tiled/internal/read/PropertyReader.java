package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.EnumType;
import dev.tilewright.tiled.FileRef;
import dev.tilewright.tiled.ObjectRef;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.internal.syntax.Element;
import dev.tilewright.tiled.internal.syntax.TiledNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads custom properties, and fills in the defaults of classes. */
final class PropertyReader {
    private static final Set<String> NOT_TEXT = Set.of("bool", "int", "float", "color", "file", "object");

    private final FileContext origin;
    private final boolean fromClass;

    /** A map's objects repeat the same few names, of which one copy will do. */
    private final Map<String, String> names = new HashMap<>();

    /** {@code fromClass} is true for the members of the project's classes. */
    PropertyReader(FileContext origin, boolean fromClass) {
        this.origin = origin;
        this.fromClass = fromClass;
    }

    /** The properties in a {@code properties} element. */
    Properties read(Element properties) {
        return read(properties, Properties.EMPTY);
    }

    /** Properties on top of the defaults of a class that is used as that kind of thing. */
    Properties withClass(String type, String use, Properties own) {
        return origin.folder.project().defaults(type, use).with(own);
    }

    Property property(Element element) {
        return property(element, Properties.EMPTY);
    }

    private Properties read(Element properties, Properties declared) {
        List<Property> all = new ArrayList<>();
        for (Element child = properties.next(); child != null; child = properties.next()) {
            if (child.name().equals("property")) {
                all.add(property(child, declared));
            }
        }
        return Properties.of(all);
    }

    private Property property(Element element, Properties declared) {
        String name = names.computeIfAbsent(element.text("name"), Function.identity());
        String type = element.text("type");
        // Projects spell the key with a capital.
        String custom = element.text(element.attribute("propertytype") != null ? "propertytype" : "propertyType");
        // A member has the type that its class declares, and JSON does not even repeat it.
        Property member = declared.find(name).orElse(null);
        if (member != null) {
            type = typeOf(member.value());
            EnumType memberEnum = member.enumType();
            if (memberEnum != null) {
                type = element.text("type");
                custom = memberEnum.name();
            } else if (member.value() instanceof ClassInstance instance) {
                custom = instance.type();
            }
        }
        Project project = origin.folder.project();
        Object value = value(element, type, custom);
        EnumType enumType = value instanceof String || value instanceof Integer ? project.enumType(custom) : null;
        return new Property(
                name,
                enumType == null ? value : project.stored(enumType, value),
                element.location(),
                fromClass || isUnset(element, type),
                enumType);
    }

    private Object value(Element element, String type, String custom) {
        if (type.equals("class")) {
            return instance(element, custom);
        } else if (type.equals("list")) {
            return list(element);
        }
        String key = fromClass && element.isXml() ? "default" : "value"; // As a file of object types has it.
        String text = element.text(key);
        if (text.isEmpty()) {
            String content = element.content();
            text = content.isBlank() ? "" : content;
        }
        if (isUnset(element, type)) {
            text = "";
        }
        return switch (type) {
            case "bool" -> !text.isEmpty() && !text.equals("0") && !text.equalsIgnoreCase("false");
            case "int" -> whole(element, text);
            case "float", "double" -> decimal(element, text);
            case "color" ->
                Color.parse(text.strip())
                        .orElseGet(() -> isUnset(element, type) ? Color.UNSET : element.color(key, Color.UNSET));
            case "file" -> origin.fileRef(text);
            case "object" -> new ObjectRef(whole(element, text).intValue());
            default -> text;
        };
    }

    /** LDtk exports a field that is not set as "null". It is read as empty, and the default of a declaration wins. */
    private static boolean isUnset(Element element, String type) {
        return NOT_TEXT.contains(type)
                && element.isXml()
                && element.text("value").equals("null");
    }

    private Object instance(Element element, String type) {
        Project project = origin.folder.project();
        Properties defaults = project.defaults(type, "property");
        Properties members = defaults;
        boolean isClass = project.hasClass(type);
        for (Element child = element.next(); child != null; child = element.next()) {
            if (child.name().equals("properties")) {
                members = members.with(read(child, defaults));
                isClass = true;
            }
        }
        // With no members to show and no project that knows the class, Tiled reads an empty text.
        return isClass ? new ClassInstance(type, members) : "";
    }

    private List<Object> list(Element element) {
        List<Object> items = new ArrayList<>();
        for (Element child = element.next(); child != null; child = element.next()) {
            if (child.name().equals("item")) {
                items.add(property(child).value());
            }
        }
        return List.copyOf(items);
    }

    private static Number whole(Element element, String text) {
        double value = TiledNumbers.parse(text);
        if (value != Math.rint(value) && !text.isBlank()) {
            misfit(element, text, "a whole number");
            return 0;
        } else if (value < Integer.MIN_VALUE || value > Integer.MAX_VALUE) {
            return Long.valueOf(new BigDecimal(text.strip()).longValue());
        }
        return Integer.valueOf((int) value);
    }

    private static double decimal(Element element, String text) {
        double value = TiledNumbers.parse(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        return switch (text.strip()) {
            case "" -> 0;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            case "nan" -> Double.NaN;
            default -> {
                misfit(element, text, "a number");
                yield 0;
            }
        };
    }

    private static void misfit(Element element, String text, String expected) {
        String owner =
                element.name().equals("item") ? "an item of a list" : "the property " + quote(element.text("name"));
        element.warn("bad-value", owner + " is " + quote(text) + ", which is not " + expected + "; it is read as 0");
    }

    private static String typeOf(Object value) {
        if (value instanceof Number) {
            return value instanceof Double ? "float" : "int";
        } else if (value instanceof Boolean) {
            return "bool";
        } else if (value instanceof Color) {
            return "color";
        } else if (value instanceof FileRef) {
            return "file";
        } else if (value instanceof ObjectRef) {
            return "object";
        } else if (value instanceof ClassInstance) {
            return "class";
        }
        return value instanceof List ? "list" : "string";
    }
}
