package org.markupfx.control;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.ENUMS;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.markupfx.core.DocumentFormat;
import org.markupfx.core.internal.bridge.OperatingSystem;
import org.markupfx.core.internal.cleaner.HtmlCleaner;

/** Holds the layers that docs/architecture.md shows. */
@Tag("one-javafx")
class ArchitectureTest {
    private static final String CONTROL = "org.markupfx.control";
    private static final String INTERNAL = CONTROL + ".internal";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(CONTROL);

    @Test
    void eachLayerUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("Control")
                .definedBy(CONTROL)
                .layer("Chrome")
                .definedBy(INTERNAL + ".chrome..")
                .layer("Features")
                .definedBy(INTERNAL + ".features..")
                .layer("Coordinator")
                .definedBy(INTERNAL + ".coordinator..")
                .layer("Engine")
                .definedBy(INTERNAL + ".engine..")
                .whereLayer("Control")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("Chrome")
                .mayOnlyBeAccessedByLayers("Control")
                .whereLayer("Features")
                .mayOnlyBeAccessedByLayers("Control", "Chrome")
                .whereLayer("Coordinator")
                .mayOnlyBeAccessedByLayers("Control", "Chrome", "Features")
                // The public enums are plain values, like those of markup-core.
                .ignoreDependency(alwaysTrue(), resideInAPackage(CONTROL).and(ENUMS))
                .ensureAllClassesAreContainedInArchitecture()
                .check(CLASSES);
    }

    @Test
    void noInternalClassUsesTheDocumentFormatFacade() {
        JavaClasses all = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.markupfx");
        assertThat(all.contain(HtmlCleaner.class)).isTrue();
        noClasses()
                .that()
                .resideInAPackage("..internal..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(DocumentFormat.class)
                .check(all);
    }

    /** The writers start from the model, and the model knows none of them. */
    @Test
    void thePackagesOfTheCoreFormLayers() {
        String core = "org.markupfx.core.internal.";
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.markupfx.core");
        slices().matching(core + "(*)").should().beFreeOfCycles().check(classes);
        noClasses()
                .that()
                .resideInAnyPackage(
                        core + "css", core + "model", core + "html", core + "text", core + "mail", core + "export")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jsoup..", core + "cleaner")
                .check(classes);
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching(INTERNAL + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noFilesBelowTheControlFormACircle() {
        SliceAssignment files = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getName().startsWith(INTERNAL)
                        ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "source files";
            }
        };
        slices().assignedFrom(files).should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheEngineCallsIntoThePage() {
        noClasses()
                .that()
                .resideOutsideOfPackage(INTERNAL + ".engine")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("netscape.javascript.JSObject")
                .orShould()
                .callMethod(javafx.scene.web.WebEngine.class, "executeScript", String.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheEditorAsksWhichSystemThisIs() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(MarkupEditorView.class)
                .should()
                .callMethod(OperatingSystem.class, "current")
                .orShould()
                .callMethod(KeyEvent.class, "isShortcutDown")
                .orShould()
                .callMethod(MouseEvent.class, "isShortcutDown")
                .check(CLASSES);
    }

    /** The reason is at EnginePage.invoke. */
    @Test
    void argumentsReachThePageOnlyThroughSlots() {
        assertThat(CLASSES.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
                .filteredOn(call -> call.getTargetOwner().getSimpleName().equals("JSObject")
                        && call.getName().equals("call"))
                .extracting(call -> call.getOrigin().getName())
                .containsExactly("invoke");
    }
}
