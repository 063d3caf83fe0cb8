package org.markupfx.viewer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.markupfx.control.support.Fx.await;
import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import atlantafx.base.theme.PrimerDark;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Cell;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markupfx.control.support.Desktop;
import org.markupfx.control.support.Fx;
import org.markupfx.core.FindDirection;
import org.markupfx.core.Markdown;
import org.markupfx.core.Patience;
import org.markupfx.core.PlainText;

class SizeTest extends ViewerFixture {
    private static final String MESSAGE = "Some words that wrap. ".repeat(12) + "Last";

    private void assertFitsItsText(MarkupViewer of, String last) {
        assertFitsItsText(of, last, 1.5);
    }

    private void assertFitsItsText(MarkupViewer of, String last, double mostLeftOver) {
        assertThat(fx(() -> onScreen(of).getMaxY()) - boundsOf(of, last).getMaxY())
                .isBetween(-Math.min(4, mostLeftOver), mostLeftOver);
        assertThat(fx(() -> nodesIn(of)
                        .filter(node -> node instanceof ScrollBar && node.isVisible())
                        .count()))
                .isZero();
    }

    @Test
    void itsHeightFollowsItsWidthInAVBox() {
        onFx(() -> viewer.setMarkdown(MESSAGE));
        show(() -> new VBox(viewer));
        assertFitsItsText(viewer, "Last");
        double wide = fx(viewer::getHeight);
        Desktop.resize(stage, 300, 400);
        assertThat(fx(viewer::getHeight)).isGreaterThan(wide);
        assertFitsItsText(viewer, "Last");
    }

    @Test
    void aShortMessageIsAsWideAsItsText() {
        onFx(() -> viewer.setMarkdown("Hi **there** 👍\n\n- Last"));
        show(() -> new HBox(new VBox(viewer)));
        assertThat(fx(() -> onScreen(viewer).getMaxX()) - boundsOf("👍").getMaxX())
                .isBetween(0.0, 3.0);
        assertFitsItsText(viewer, "Last");
    }

    @Test
    void aScrollPaneThatFitsToHeightDoesNotSqueezeIt() {
        onFx(() -> viewer.setMarkdown(paragraphs(20) + "Last"));
        show(() -> {
            ScrollPane pane = new ScrollPane(new VBox(viewer));
            pane.setFitToWidth(true);
            pane.setFitToHeight(true);
            return pane;
        });
        assertFitsItsText(viewer, "Last");
    }

    @Test
    void itFitsATooltipAndSuitsItsColour() {
        show(StackPane::new);
        Tooltip tip = fx(Tooltip::new);
        change(() -> {
            viewer.setMarkdown(MESSAGE);
            viewer.setMaxWidth(300);
            tip.setGraphic(viewer);
            tip.show(stage);
        });
        assertFitsItsText(viewer, "Last");
        assertThat(fx(tip::getWidth)).isBetween(300.0, 360.0);
        assertThat(((Color) text("Last").getFill()).getBrightness()).isGreaterThan(0.8);
    }

    static ListView<String> listOf(List<String> messages) {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(messages));
        list.setCellFactory(unused -> new ListCell<>() {
            private final MarkupViewer own = new MarkupViewer();

            @Override
            protected void updateItem(String item, boolean empty) {
                super.updateItem(item, empty);
                own.setMarkdown(item);
                setGraphic(empty ? null : own);
            }
        });
        return list;
    }

    @Test
    void reusedCellsFitEachMessageAndKeepNoSelection() {
        ListView<String> list = fx(() -> listOf(IntStream.range(0, 2000)
                .mapToObj(i -> "Message " + i + "\n\n" + "wraps around ".repeat(i % 13) + "Last")
                .toList()));
        show(() -> list);
        onFx(() -> viewersIn(list).forEach(MarkupViewer::selectAll));
        for (int index : List.of(1000, 1999, 300)) {
            change(() -> list.scrollTo(index));
            Desktop.resize(stage, 300 + index / 10, 400);
            assertThat(viewersIn(list)).hasSizeBetween(2, 12).allSatisfy(each -> {
                assertFitsItsText(each, "Last");
                assertThat(drawn(each)).startsWith(fx(each::getMarkdown).split("\n")[0]);
                assertThat(fx(each::getSelectedText)).isEmpty();
                assertThat(fx(each::getWidth)).isBetween(fx(list::getWidth) - 40, fx(list::getWidth));
            });
        }
    }

    static List<MarkupViewer> viewersIn(Control list) {
        return fx(() -> nodesIn(list)
                .filter(node -> node instanceof MarkupViewer
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible))
                .map(MarkupViewer.class::cast)
                .toList());
    }

    static Stream<String> longDocuments() {
        String lines = IntStream.range(0, 5000).mapToObj(i -> "§p" + i + "x\n").collect(joining());
        return Stream.of(
                paragraphs(5000),
                lines.replace("§", "1. "),
                "> " + lines.replace("§", "> - "),
                "```\n" + lines + "```",
                "| a |\n|---|\n" + lines.replace("§", "| "),
                lines.replace("§", "").replace("\n", "\\\n") + "end",
                lines.replace("§", "").replace("\n", " **and** "));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("longDocuments")
    void ofALongDocumentOnlyWhatIsNearTheViewIsBuilt(String markdown) {
        showMarkdown(markdown);
        assertThat(isInView("p0x")).isTrue();
        wheel(20);
        assertThat(isInView("p0x")).isFalse();
        Desktop.keys("ctrl+End");
        assertThat(isInView("p4999x")).isTrue();
        assertThat(drawn(viewer).length()).isLessThan(10_000);
        assertThat(fx(() -> nodesIn(viewer).count())).isLessThan(1500);
        Desktop.keys("ctrl+a");
        assertThat(selected()).isEqualTo(PlainText.fromHtml(Markdown.toHtml(markdown)));
    }

    /** The wheel and the scroll bar are its own, a scroll pane's or a list's. */
    @ParameterizedTest
    @ValueSource(strings = {"alone", "pane", "list"})
    void theTextHoldsStillWhileGuessedHeightsAreCorrected(String around) {
        onFx(() -> viewer.setMarkdown(paragraphs(2000)));
        show(() -> StreamTest.wrapped(viewer, around));
        assertThat(fx(() -> nodesIn(viewer).count())).isLessThan(300);
        change(() -> {
            viewer.markMatches("p1500x");
            viewer.selectMatch(FindDirection.FORWARD);
        });
        assertThat(isInView("p1500x")).isTrue();
        Set<Long> steps = new HashSet<>();
        for (int notch = 0; notch < 30; notch++) {
            int at = (Integer) fx(() -> viewer.queryAccessibleAttribute(
                    AccessibleAttribute.OFFSET_AT_POINT, viewer.localToScreen(viewer.sceneToLocal(50, 150))));
            String word = fx(() -> spoken(viewer).substring(at).replaceFirst("(?s).*?(p\\d+x).*", "$1"));
            double before = boundsOf(word).getMinY();
            wheel(-1);
            steps.add(Math.round(boundsOf(word).getMinY() - before));
        }
        assertThat(Collections.min(steps)).isPositive().isGreaterThanOrEqualTo(Collections.max(steps) - 2);
    }

    @Test
    void resizingAndEditingKeepTheReadersPlaceAndAnotherDocumentStartsAtTheTop() {
        showMarkdown(paragraphs(1000));
        Desktop.keys("Next Next Next Next Next Next Home ctrl+Right ctrl+shift+Right");
        String word = selected().strip();
        double y = boundsOf(word).getMinY();
        change(() -> viewer.setMarkdown("# New\n\n" + paragraphs(1000)));
        assertThat(boundsOf(word).getMinY()).isEqualTo(y);
        Desktop.resize(stage, 800, 400);
        assertThat(boundsOf(word)).isNotNull();
        change(() -> viewer.setMarkdown("Other\n\n".repeat(500) + "x"));
        assertThat(boundsOf("Other").getMinY())
                .isCloseTo(fx(() -> onScreen(viewer).getMinY()), within(2.0));
    }

    @Test
    void editsFarApartOrAnOpenFenceKeepThePlaceToo() {
        showMarkdown(paragraphs(1000));
        change(() -> {
            viewer.markMatches("p300x");
            viewer.selectMatch(FindDirection.FORWARD);
        });
        for (String edited : List.of(
                paragraphs(1000).replaceAll("p(1|998)x", "new"),
                paragraphs(1000).replace("Paragraph p350x", "```\n"))) {
            change(() -> viewer.setMarkdown(edited));
            assertThat(isInView("p300x")).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<blockquote>", "<ul><li>a", "<details open><summary>b</summary>"})
    void deeplyNestedTextStaysInView(String opening) {
        showHtml("<p style='margin-left: 900px'>Far</p>" + opening.repeat(25) + "<p>Innermost</p>");
        assertThat(isInView("Far")).isTrue();
        Desktop.keys("ctrl+End");
        assertThat(isInView("most")).isTrue();
        assertThat(boundsOf("Inner").getWidth()).isGreaterThan(30);
    }

    @Test
    void bothScrollBarsOfLongWideCodeCanBeGrabbed() {
        showMarkdown("```\n" + ("wide ".repeat(700) + "\n").repeat(3) + "line\n".repeat(5000) + "```");
        assertThat(all("thumb")).hasSize(2).allSatisfy(thumb -> {
            Bounds box = fx(() -> onScreen(thumb));
            assertThat(Math.max(box.getWidth(), box.getHeight())).isGreaterThanOrEqualTo(24);
            assertThat(fx(() -> onScreen(viewer)).contains(box)).isTrue();
        });
    }

    @Test
    void aSnapshotOffTheScreenHasAllOfALongDocument() {
        onFx(() -> {
            viewer.setMarkdown(paragraphs(150));
            new Scene(new Group(viewer)).snapshot(null);
        });
        assertThat(drawn(viewer)).contains("p0x", "p149x");
        assertThat(fx(() -> text("p149x").localToScene(0, 0).getY())).isLessThan(fx(viewer::getHeight));
    }

    @Test
    void aViewerThatIsTakenOutCanBeCollected() {
        StackPane root = fx(StackPane::new);
        show(() -> root);
        WeakReference<MarkupViewer> gone = fx(() -> {
            MarkupViewer made = new MarkupViewer();
            made.setFocusTraversable(false);
            made.setMouseTransparent(true);
            made.setMarkdown("![a](file:///none.png)\n\n" + paragraphs(500));
            root.getChildren().add(made);
            return new WeakReference<>(made);
        });
        Fx.awaitLayout(stage.getScene());
        change(() -> root.getChildren().clear());
        Patience.until("the viewer to be collected", () -> {
            System.gc();
            return gone.get() == null;
        });
    }

    private static <C extends Cell<String>> C withViewer(C cell, boolean isNested) {
        MarkupViewer own = new MarkupViewer();
        own.markdownProperty().bind(cell.itemProperty());
        Node graphic = isNested ? new VBox(new Label("Name"), own) : own;
        cell.graphicProperty().bind(cell.itemProperty().map(item -> graphic));
        return cell;
    }

    /** The standard cells would clear the graphic. */
    private static Control holderOf(String kind, List<String> messages) {
        boolean isNested = kind.endsWith("pane");
        if (kind.startsWith("list")) {
            ListView<String> list = new ListView<>(FXCollections.observableArrayList(messages));
            list.setCellFactory(unused -> {
                ListCell<String> cell = withViewer(new ListCell<>(), isNested);
                cell.setPrefWidth(isNested ? 0 : Region.USE_COMPUTED_SIZE);
                return cell;
            });
            return list;
        }
        if (kind.equals("tree")) {
            TreeItem<String> root = new TreeItem<>(messages.get(0));
            messages.forEach(message -> root.getChildren().add(new TreeItem<>(message)));
            root.setExpanded(true);
            TreeView<String> tree = new TreeView<>(root);
            tree.setCellFactory(unused -> withViewer(new TreeCell<>(), false));
            return tree;
        }
        TableView<String> table = new TableView<>(FXCollections.observableArrayList(messages));
        TableColumn<String, String> column = new TableColumn<>("Note");
        column.setCellValueFactory(row -> new SimpleStringProperty(row.getValue()));
        column.setCellFactory(unused -> withViewer(new TableCell<>(), isNested));
        column.prefWidthProperty().bind(table.widthProperty().multiply(0.6));
        table.getColumns().add(column);
        return table;
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "list with pane", "table", "table with pane", "tree"})
    void eachKindOfCellFitsItInEachTheme(String kind) {
        Control holder = fx(() -> holderOf(
                kind,
                IntStream.range(0, 50)
                        .mapToObj(i -> "wraps around ".repeat(3 + i % 9) + "Last")
                        .toList()));
        show(() -> holder);
        for (String theme : List.of(Application.STYLESHEET_MODENA, new PrimerDark().getUserAgentStylesheet())) {
            change(() -> Application.setUserAgentStylesheet(theme));
            for (int width : List.of(340, 500)) {
                Desktop.resize(stage, width, 400);
                wheel(5);
                await(() -> assertThat(viewersIn(holder))
                        .hasSizeGreaterThan(1)
                        .allSatisfy(each -> assertFitsItsText(each, "Last", 30)));
            }
        }
        assertComesToRest();
    }

    private void assertComesToRest() {
        AtomicInteger layouts = new AtomicInteger();
        Fx.awaitLayout(stage.getScene());
        onFx(() -> nodesIn(stage.getScene().getRoot())
                .filter(MarkupViewer.class::isInstance)
                .forEach(each -> ((Parent) each)
                        .needsLayoutProperty()
                        .addListener((unused, old, now) -> layouts.incrementAndGet())));
        await(() -> assertThat(layouts.getAndSet(0)).isZero());
        Fx.awaitLayout(stage.getScene());
        assertThat(layouts).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void onceLaidOutItAsksForNoMoreLayouts(int paragraphs) {
        onFx(() -> viewer.setMarkdown(
                "- `a` 👍\n\n| b |\n|---|\n| c |\n\n```\n" + "d".repeat(300) + "\n```\n" + paragraphs(paragraphs)));
        show(StackPane::new);
        List<Function<Node, Parent>> parents = List.of(
                StackPane::new,
                BorderPane::new,
                HBox::new,
                Group::new,
                ScrollPane::new,
                inner -> new Label("Beside", inner));
        for (Function<Node, Parent> parent : parents) {
            change(() -> stage.getScene().setRoot(parent.apply(viewer)));
            assertComesToRest();
        }
    }
}
