package org.markupfx.viewer.internal.nodes;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.internal.css.Length;
import org.markupfx.core.internal.html.MarkerStyle;
import org.markupfx.core.internal.model.AlertKind;
import org.markupfx.core.internal.model.Block;
import org.markupfx.core.internal.model.Direction;
import org.markupfx.core.internal.model.TableFormat;
import org.markupfx.core.internal.text.ListNumbers;
import org.markupfx.viewer.internal.document.Branch;
import org.markupfx.viewer.internal.document.Leaf;
import org.markupfx.viewer.internal.document.Look;
import org.markupfx.viewer.internal.document.Part;

/** Makes the view of each kind of part, with the style classes that viewer.css and the manual list. */
public final class Views {
    /** A box's first word says what it is, in the dialects of MkDocs, Docusaurus and Quarto. */
    private static final Map<AlertKind, Pattern> BOX_KINDS = new EnumMap<>(Map.of(
            AlertKind.TIP, Pattern.compile("(?i)\\b(tip|hint|success)\\b"),
            AlertKind.IMPORTANT, Pattern.compile("(?i)\\b(important|example)\\b"),
            AlertKind.WARNING, Pattern.compile("(?i)\\b(warning|attention)\\b"),
            AlertKind.CAUTION, Pattern.compile("(?i)\\b(danger|caution|error|failure|bug)\\b")));

    /** In ems, for each digit of a list's numbers. */
    private static final double DIGIT = 0.65;

    private Views() {}

    public static BlockView of(Part part, ViewContext context, boolean isRightToLeft) {
        if (!(part instanceof Branch branch)) {
            return leaf((Leaf) part, context, isRightToLeft);
        }
        Look look = branch.look();
        if (look instanceof Look.Container container) {
            return container(branch, container, context, runsFromRight(container.direction(), isRightToLeft));
        } else if (look instanceof Look.LongParagraph pieces) {
            return asParagraph(new StackView(branch, context, isRightToLeft), pieces.paragraph());
        } else if (look instanceof Look.Lines lines) {
            return lines(branch, lines.kind(), context);
        } else if (look instanceof Look.ItemList list) {
            return list(branch, list, context, runsFromRight(list.direction(), isRightToLeft));
        } else if (look instanceof Look.Item item) {
            return item(branch, item, context, isRightToLeft);
        } else if (look instanceof Look.Table table) {
            TableFormat format = table.format();
            BlockView view = new TableView(branch, table, context, isRightToLeft);
            view.setOwnLayout(format.layout());
            boolean needsFrame = format.hasFrame() && !format.hasLinesAroundEveryCell();
            return styled(
                    view,
                    format.isUnstyled() ? "markup-plain-table" : "markup-table",
                    needsFrame ? "markup-lined" : null);
        }
        return styled(new StackView(branch, context, isRightToLeft), "markup-document");
    }

    private static boolean runsFromRight(@Nullable Direction own, boolean inherited) {
        return own == null ? inherited : own == Direction.RTL;
    }

    private static <N extends Node> N styled(N node, @Nullable String... styleClasses) {
        Stream.of(styleClasses)
                .filter(name -> name != null && !name.isEmpty())
                .forEach(name -> node.getStyleClass().addAll(name.split(" ")));
        return node;
    }

    /** The style sheet gives it its outline and size. */
    static Region shape(String styleClass) {
        Region shape = styled(new Region(), styleClass);
        shape.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        shape.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        return shape;
    }

    private static Text text(String text) {
        return styled(new Text(text), "markup-text");
    }

    private static Node caption(String text) {
        return styled(new TextFlow(text(text)), "markup-caption");
    }

    private static BlockView leaf(Leaf leaf, ViewContext context, boolean isRightToLeft) {
        Block block = leaf.block();
        Branch parent = requireNonNull(leaf.parent());
        if (block instanceof Block.Paragraph paragraph) {
            TextView view = new TextView(leaf, context, isRightToLeft, true, List.of());
            boolean isSummary = leaf.index() == 0 && parent.source() instanceof Block.Details;
            return parent.look() instanceof Look.LongParagraph
                    ? view
                    : styled(asParagraph(view, paragraph), isSummary ? "markup-summary" : null);
        }
        if (block instanceof Block.ExtensionAtom atom) {
            Node node = context.nodeFor(
                    atom.tag(), atom.text(), leaf.start(), leaf.text().length());
            boolean isRule = node == null && atom.tag().name().equals("hr");
            BlockView view = node == null && !isRule
                    ? new TextView(leaf, context, isRightToLeft, true, List.of())
                    : new LeafView(leaf, context, node == null ? null : new StackPane(node));
            return styled(
                    view,
                    isRule ? "markup-rule" : "markup-paragraph",
                    atom.tag().styleClass());
        }
        return styled(
                new LeafView(leaf, context, null),
                block instanceof Block.PageBreak ? "markup-page-break" : "markup-rule");
    }

    private static BlockView asParagraph(BlockView view, Block.Paragraph paragraph) {
        view.setOwnLayout(paragraph.format().layout());
        return paragraph.level() == 0
                ? styled(view, "markup-paragraph")
                : styled(view, "markup-heading", "markup-h" + paragraph.level());
    }

    private static BlockView lines(Branch branch, Class<?> kind, ViewContext context) {
        boolean isSource = kind == Block.Source.class || kind == Block.FrontMatter.class;
        CodeView view = new CodeView(branch, context, isSource);
        if (kind == Block.FrontMatter.class) {
            view.setCaption(caption(context.labels().get("action.front-matter")));
        }
        return styled(
                view,
                isSource
                        ? "markup-source-block"
                        : kind == Block.Code.class ? "markup-code-block" : "markup-formula-block");
    }

    private static BlockView list(Branch branch, Look.ItemList list, ViewContext context, boolean isRightToLeft) {
        StackView view = new StackView(branch, context, isRightToLeft);
        view.followDirection();
        view.setOwnLayout(list.layout());
        if (list.digits() > 2) {
            view.setStyle("-fx-padding: 0 0 0 "
                    + Length.of(DIGIT * list.digits() + 1, "em").css() + "; " + view.getStyle());
        }
        return styled(view, "markup-list");
    }

    private static BlockView item(Branch branch, Look.Item item, ViewContext context, boolean isRightToLeft) {
        Boolean checked = item.checked();
        Node sign;
        if (checked != null) {
            StackPane box =
                    styled(new StackPane(shape("markup-icon")), "markup-tick", checked ? "markup-checked" : null);
            box.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
            sign = box;
        } else if (Set.of("disc", "circle", "square", "none").contains(item.style())) {
            sign = styled(shape("markup-bullet"), "markup-" + item.style());
        } else {
            sign = text(ListNumbers.write(item.number(), item.style()) + ".");
            MarkerStyle style = MarkerStyle.of((Block.Item) branch.source());
            new OwnStyle(sign, context.colors())
                    .textColor("-fx-fill", style.color())
                    .apply();
        }
        return styled(
                new MarkedView(branch, context, isRightToLeft, sign),
                "markup-item",
                Boolean.TRUE.equals(checked) ? "markup-done" : null);
    }

    private static BlockView container(Branch branch, Look.Container look, ViewContext context, boolean isRightToLeft) {
        Block.Container block = look.block();
        if (block instanceof Block.Details) {
            return styled(new MarkedView(branch, context, isRightToLeft, shape("markup-arrow")), "markup-details");
        } else if (block instanceof Block.Footnote note) {
            MarkedView view = new MarkedView(branch, context, isRightToLeft, text("[" + note.label() + "]"));
            if (note.label().length() > 2) {
                view.setStyle("-fx-padding: 0 0 0 "
                        + Length.of(Math.min(14, DIGIT * note.label().length() + 1.3), "em")
                                .css());
            }
            return styled(view, "markup-footnote", look.isFirstNote() ? "markup-first" : null);
        }
        StackView view = new StackView(branch, context, isRightToLeft);
        if (block instanceof Block.Group group) {
            view.setOwnLayout(group.layout());
            return styled(view, "markup-group");
        } else if (block instanceof Block.Region region) {
            return styled(view, "markup-group", region.region().getStyleClass());
        }
        view.followDirection();
        if (block instanceof Block.Alert alert) {
            view.setCaption(
                    caption(context.labels().get("action.alert-" + alert.kind().id())));
            return styled(
                    view,
                    "markup-quote",
                    "markup-alert",
                    "markup-" + alert.kind().id());
        } else if (block instanceof Block.Box box) {
            view.setCaption(caption(box.info().strip()));
            AlertKind kind = BOX_KINDS.entrySet().stream()
                    .filter(each -> each.getValue().matcher(box.info()).find())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(AlertKind.NOTE);
            return styled(view, "markup-box", box.fence().startsWith("=") ? "markup-tab" : "markup-" + kind.id());
        } else if (block instanceof Block.ExtensionContainer host) {
            Optional.ofNullable(context.nodeFor(host.tag(), "", branch.start(), branch.length() - 1))
                    .ifPresent(node -> view.setCaption(new VBox(node)));
            return styled(view, "markup-group", host.tag().styleClass());
        }
        return styled(view, "markup-quote");
    }
}
