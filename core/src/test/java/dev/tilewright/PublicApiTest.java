package dev.tilewright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Holds what docs/java.md calls the API to two rules: all of it has Javadoc, and none of it names an internal type. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PublicApiTest {
    private static final Pattern TYPE_NAME = Pattern.compile("\\w+(\\.\\w+)+");

    /** Libraries whose types may show. The others can be swapped in any release. */
    private static final Pattern SHOWN = Pattern.compile("(java|com\\.badlogic\\.gdx|org\\.jspecify)\\..*");

    private List<Element> api;
    private Elements elements;

    @BeforeAll
    void readSources() throws IOException {
        JavaApi read = new JavaApi(Path.of("src/main/java"));
        api = read.all;
        elements = read.elements;
        assertThat(api).map(PublicApiTest::name).contains("dev.tilewright.game.Game#tick()");
    }

    @Test
    void allOfItHasJavadoc() {
        assertThat(api.stream().filter(this::lacksJavadoc).map(PublicApiTest::name))
                .as("public without Javadoc; document it, or mark it @Internal")
                .isEmpty();
    }

    @Test
    void noneOfItNamesAnInternalType() {
        assertThat(api.stream().flatMap(element -> typesNamedBy(element)
                        .filter(type -> !SHOWN.matcher(type).matches())
                        .filter(type -> !api.contains(elements.getTypeElement(type)))
                        .map(type -> name(element) + " names " + type)))
                .as("internal types in the API; hide the member with @Internal")
                .isEmpty();
    }

    private boolean lacksJavadoc(Element element) {
        return elements.getDocComment(element) == null && !isDocumentedElsewhere(element);
    }

    /** An override has the words of what it overrides, and a record's or enum's own members those of its type. */
    private boolean isDocumentedElsewhere(Element element) {
        if (!(element instanceof ExecutableElement method)) {
            return element.getKind() == ElementKind.RECORD_COMPONENT;
        }
        Element owner = method.getEnclosingElement();
        String signature = method.toString();
        return method.getAnnotation(Override.class) != null
                || elements.getOrigin(method) != Elements.Origin.EXPLICIT
                || (owner.getKind() == ElementKind.ENUM && signature.matches("values\\(\\)|valueOf\\(.*"))
                || (owner.getKind() == ElementKind.RECORD && isOfRecord(method, (TypeElement) owner));
    }

    private static boolean isOfRecord(ExecutableElement method, TypeElement record) {
        return method.getKind() == ElementKind.CONSTRUCTOR
                ? method.getParameters().size() == record.getRecordComponents().size()
                : givenMethods(record).anyMatch(method.toString()::equals);
    }

    private static Stream<String> givenMethods(TypeElement record) {
        return Stream.concat(
                Stream.of("toString()", "hashCode()", "equals(java.lang.Object)"),
                ElementFilter.fieldsIn(record.getEnclosedElements()).stream().map(field -> field + "()"));
    }

    private static Stream<String> typesNamedBy(Element element) {
        String written = element instanceof TypeElement type
                ? type.getSuperclass() + " " + type.getInterfaces()
                : element instanceof ExecutableElement method
                        ? method.asType() + " " + method.getThrownTypes()
                        : element instanceof PackageElement
                                ? ""
                                : element.asType().toString();
        return TYPE_NAME.matcher(written.replaceAll("@[\\w.]+ ?", "")).results().map(found -> found.group());
    }

    private static String name(Element element) {
        return element instanceof TypeElement || element instanceof PackageElement
                ? element.toString()
                : element.getEnclosingElement() + "#" + element;
    }
}
