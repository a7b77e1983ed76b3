package org.horogrid.distribution;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.horogrid.grid.BadInputException;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md, whose table gives the order of the modules. */
class ArchitectureTest {
    private static final String TOOLS = "org.horogrid.internal";
    private static final String DOOR = "org.horogrid.grid.internal.tree";
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.horogrid");

    @Test
    void aModuleUsesOnlyThoseAboveIt() throws IOException {
        List<String> order = modules().stream().map(ArchitectureTest::packages).toList();
        classes()
                .that()
                .resideOutsideOfPackage(TOOLS)
                .should()
                .resideInAnyPackage(order.toArray(String[]::new))
                .check(CODE);
        for (int i = 1; i < order.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(order.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(order.get(i))
                    .check(CODE);
        }
    }

    @Test
    void gridNeedsOnlyTheJdk() {
        // JSpecify's annotations are not needed at run time.
        classes()
                .that()
                .resideInAPackage(packages("grid"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages("grid"), TOOLS, "java..", "org.jspecify.annotations")
                .check(CODE);
    }

    @Test
    void theToolsKnowNothingOfTilings() {
        classes()
                .that()
                .resideInAPackage(TOOLS)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(TOOLS, "java..", "org.jspecify.annotations")
                        .or(assignableTo(BadInputException.class)))
                .check(CODE);
    }

    @Test
    void theTreeHasOneDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packages("grid"))
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.horogrid.grid.internal..").and(not(resideInAPackage(DOOR))))
                .check(CODE);
    }

    @Test
    void everyPackageSaysWhatBelongsThereAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/architecture.md"));
        Set<Path> folders = sources().map(Path::getParent).collect(Collectors.toSet());
        assertThat(folders).isNotEmpty().allSatisfy(folder -> {
            assertThat(folder.resolve("package-info.java")).content().contains("/**");
            String name = folder.toString().replace(File.separatorChar, '.').replaceFirst(".*org\\.horogrid\\.", "");
            assertThat(manual.contains("`" + name + "`"))
                    .as(name + " is in the manual")
                    .isTrue();
        });
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        assertThat(sources().map(file -> file.getFileName().toString()).filter(name -> !name.contains("-")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static Stream<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules()) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java/org"))) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        return sources.stream();
    }

    @Test
    void onlyTheSparkModuleTouchesSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packages("spark"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("spark"), "org.apache.spark..", "org.apache.hadoop..", "scala..")
                .check(CODE);
    }

    @Test
    void noExportedSignatureMentionsAnInternalType() throws IOException {
        Set<String> exported = exportedPackages();
        assertThat(exported).contains("org.horogrid.grid").noneMatch(ArchitectureTest::internal);
        Set<String> leaks = new TreeSet<>();
        for (JavaClass type : CODE) {
            if (exported.contains(type.getPackageName()) && reachable(type)) {
                signatures(type)
                        .flatMap(mentioned -> mentioned.getAllInvolvedRawTypes().stream())
                        .filter(raw -> internal(raw.getPackageName()))
                        .forEach(raw -> leaks.add(type.getName() + " mentions " + raw.getName()));
            }
        }
        assertThat(leaks).isEmpty();
    }

    /** The types in a class's own declaration, and in those of the members that users see, inherited ones too. */
    private static Stream<JavaType> signatures(JavaClass type) {
        List<JavaType> types = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(types::add);
        types.addAll(type.getTypeParameters());
        type.getAllFields().stream().filter(ArchitectureTest::visible).forEach(field -> types.add(field.getType()));
        Stream.concat(type.getAllMethods().stream(), type.getConstructors().stream())
                .filter(ArchitectureTest::visible)
                .forEach(unit -> {
                    types.add(unit.getReturnType());
                    types.addAll(unit.getParameterTypes());
                    types.addAll(unit.getExceptionTypes());
                    types.addAll(unit.getTypeParameters());
                });
        return types.stream();
    }

    private static boolean reachable(JavaClass type) {
        return visible(type)
                && type.getEnclosingClass().map(ArchitectureTest::reachable).orElse(true);
    }

    private static boolean visible(HasModifiers element) {
        Set<JavaModifier> modifiers = element.getModifiers();
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static boolean internal(String packageName) {
        return (packageName + ".").contains(".internal.");
    }

    private static Set<String> exportedPackages() throws IOException {
        Set<String> exported = new TreeSet<>();
        for (String module : modules()) {
            Path descriptor = Path.of("..", module, "target/classes/module-info.class");
            if (Files.exists(descriptor)) {
                ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(descriptor))).exports().stream()
                        .filter(export -> !export.isQualified())
                        .forEach(export -> exported.add(export.source()));
            }
        }
        return exported;
    }

    private static List<String> modules() throws IOException {
        return Pattern.compile("^\\| `([a-z]+)` \\|", Pattern.MULTILINE)
                .matcher(Files.readString(Path.of("../docs/architecture.md")).split("\n## ")[1])
                .results()
                .map(row -> row.group(1))
                .toList();
    }

    private static String packages(String module) {
        return "org.horogrid." + module + "..";
    }
}
