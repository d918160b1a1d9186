package dev.tilewright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final Map<String, List<String>> MAY_USE = Map.of(
            "problem", List.of(),
            "files", List.of("problem"),
            "tiled", List.of("files"),
            "lua", List.of("problem"),
            "world", List.of("tiled"),
            "script", List.of("world", "lua"),
            "render", List.of("world"),
            "game", List.of("script"),
            "check", List.of("game"),
            "gdx", List.of("game", "render"));

    static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/desktop/") && !location.contains("/bench/"))
            .importUrl(Internal.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void packagesUseOnlyWhatLiesBelowThem() {
        Set<String> upward = new TreeSet<>();
        for (JavaClass type : ENGINE) {
            type.getDirectDependenciesFromSelf().stream()
                    .filter(dependency -> !mayUse(placeOf(type), placeOf(dependency.getTargetClass())))
                    .forEach(dependency -> upward.add(dependency.getDescription()));
        }
        assertThat(ENGINE).hasSizeGreaterThan(100);
        assertThat(upward).isEmpty();
    }

    @Test
    void onlyWhatDrawsOrPlaysUsesMoreOfLibGdxThanItsCollectionsAndGeometry() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.tilewright.render..", "dev.tilewright.gdx..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("com\\.badlogic\\.gdx\\.(?!utils\\.|math\\.).*")
                .check(ENGINE);
    }

    @Test
    void theWorldKnowsNoLua() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.tilewright.world..", "dev.tilewright.tiled..", "dev.tilewright.render..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.luaj..")
                .check(ENGINE);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(ENGINE);
    }

    private static boolean mayUse(String user, String used) {
        return used.isEmpty()
                || user.equals(used)
                || MAY_USE.getOrDefault(user, List.of()).stream().anyMatch(below -> mayUse(below, used));
    }

    /** The package under the root that a class is in, or nothing for the root's and those of libraries. */
    private static String placeOf(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith("dev.tilewright.") ? name.split("\\.")[2] : "";
    }
}
