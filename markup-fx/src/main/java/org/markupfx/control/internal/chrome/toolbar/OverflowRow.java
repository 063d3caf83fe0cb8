package org.markupfx.control.internal.chrome.toolbar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.markupfx.control.internal.chrome.toolbar.ToolbarGroups.Group;

/** Lays out groups of buttons in a row. The least used of those that do not fit go into a menu at its end, unless it wraps. */
public final class OverflowRow extends Region {
    private static final double GAP = 1;
    private static final double GROUP_GAP = 11;
    private static final double LINE_GAP = 2;
    private static final int ALL_RANKS = Integer.MAX_VALUE;

    private record Section(Region divider, @Nullable Label caption, List<Tool> tools) {}

    /** Buttons of one section that stand side by side. Only a section that is wider than a line has several. */
    private record Run(Section section, List<Tool> tools, double x, int line) {}

    private final List<Section> sections = new ArrayList<>();
    private final OverflowMenu more = new OverflowMenu();
    private @Nullable Integer shownRank;
    private List<Group> groups = List.of();
    private boolean wraps;

    public void setWraps(boolean value) {
        wraps = value;
        requestLayout();
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return wraps ? Orientation.HORIZONTAL : null;
    }

    public void show(ToolbarGroups groups, ToolbarGroups forFonts, String moreLabel) {
        more.setAccessibleText(moreLabel);
        more.getTooltip().setText(moreLabel);
        show(groups.build(forFonts.fonts()));
    }

    /** Leaves the other buttons as they are: styling them all anew would hold the window for a tenth of a second. */
    public void replaceFonts(ToolbarGroups forFonts) {
        Group fonts = forFonts.fonts();
        show(groups.stream()
                .map(old -> old.name().equals(fonts.name()) ? fonts : old)
                .toList());
    }

    public void clear() {
        show(List.of());
    }

    private void show(List<Group> wanted) {
        groups = wanted;
        more.getItems().clear();
        sections.clear();
        shownRank = null;
        List<Node> children = new ArrayList<>();
        for (Group group : groups) {
            if (group.tools().isEmpty()) {
                continue;
            }
            Section section =
                    new Section(new Region(), group.hasCaption() ? new Label(group.label()) : null, group.tools());
            section.divider().getStyleClass().add("divider");
            children.add(section.divider());
            if (section.caption() != null) {
                section.caption().getStyleClass().addAll("caption", "group-" + group.name());
                children.add(section.caption());
            }
            group.tools().forEach(tool -> children.add(tool.button()));
            sections.add(section);
        }
        children.add(more);
        getChildren().retainAll(children);
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).getParent() == null) {
                getChildren().add(i, children.get(i));
            }
        }
    }

    /** The buttons that the keyboard can reach, in order. */
    public List<Node> reachable() {
        return getChildren().stream()
                .filter(node -> node instanceof ButtonBase && node.isVisible() && !node.isDisabled())
                .toList();
    }

    private double widthOf(Node node) {
        return snapSizeX(Math.max(node.minWidth(-1), node.prefWidth(-1)));
    }

    /** A section that is whole also has room for its caption. */
    private double widthOf(Section section, List<Tool> shown) {
        double buttons =
                shown.stream().mapToDouble(tool -> widthOf(tool.button()) + GAP).sum();
        boolean hasCaption = shown.size() == section.tools().size();
        return Math.max(buttons, hasCaption && section.caption() != null ? widthOf(section.caption()) : 0);
    }

    /** One line, with the tools up to a rank. */
    private List<Run> inOneLine(int lastRank) {
        List<Run> runs = new ArrayList<>();
        for (Section section : sections) {
            List<Tool> shown = section.tools().stream()
                    .filter(tool -> tool.rank() <= lastRank)
                    .toList();
            if (!shown.isEmpty()) {
                runs.add(new Run(section, shown, runs.isEmpty() ? 0 : endOf(runs) + GROUP_GAP, 0));
            }
        }
        return runs;
    }

    /** All tools, on as many lines as they need. */
    private List<Run> wrapped(double width) {
        List<Run> runs = new ArrayList<>();
        int line = 0;
        for (Section section : sections) {
            for (List<Tool> rest = section.tools(); !rest.isEmpty(); ) {
                int count = rest.size();
                while (count > 1 && widthOf(section, rest.subList(0, count)) > width) {
                    count--;
                }
                List<Tool> part = rest.subList(0, count);
                double x = runs.isEmpty() ? 0 : endOf(runs) + GROUP_GAP;
                boolean startsLine = x > 0
                        && (x + widthOf(section, part) > width
                                || rest.size() < section.tools().size());
                line += startsLine ? 1 : 0;
                runs.add(new Run(section, part, startsLine ? 0 : x, line));
                rest = rest.subList(count, rest.size());
            }
        }
        return runs;
    }

    private double endOf(List<Run> runs) {
        if (runs.isEmpty()) {
            return 0;
        }
        Run last = runs.get(runs.size() - 1);
        return last.x() + widthOf(last.section(), last.tools());
    }

    /** The last rank whose tools have room in one line. */
    private int lastRankWithin(double width) {
        if (endOf(inOneLine(ALL_RANKS)) <= width) {
            return ALL_RANKS;
        }
        return sections.stream()
                .flatMap(section -> section.tools().stream())
                .map(Tool::rank)
                .sorted(Comparator.reverseOrder())
                .filter(rank -> endOf(inOneLine(rank)) <= width - widthOf(more))
                .findFirst()
                .orElse(-1);
    }

    private double captionHeight() {
        return sections.stream()
                .map(Section::caption)
                .filter(Objects::nonNull)
                .mapToDouble(caption -> snapSizeY(caption.prefHeight(-1)))
                .max()
                .orElse(0);
    }

    @Override
    protected double computeMinWidth(double height) {
        return widthOf(more);
    }

    @Override
    protected double computePrefWidth(double height) {
        return endOf(inOneLine(ALL_RANKS));
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        int lastLine = wraps && width >= 0
                ? wrapped(width).stream().mapToInt(Run::line).max().orElse(0)
                : 0;
        return lastLine * (lineHeight() + LINE_GAP) + lineHeight();
    }

    private double lineHeight() {
        return captionHeight() + snapSizeY(more.prefHeight(-1));
    }

    @Override
    protected void layoutChildren() {
        int lastRank = wraps ? ALL_RANKS : lastRankWithin(getWidth());
        List<Run> runs = wraps ? wrapped(getWidth()) : inOneLine(lastRank);
        double height = wraps ? lineHeight() : getHeight();
        double top = captionHeight();
        for (Section section : sections) {
            section.tools().forEach(tool -> tool.button().setVisible(tool.rank() <= lastRank));
            decorate(
                    section,
                    runs.stream()
                            .filter(run -> run.section() == section)
                            .findFirst()
                            .orElse(null),
                    height);
        }
        for (Run run : runs) {
            double x = run.x();
            for (Tool tool : run.tools()) {
                double width = widthOf(tool.button());
                tool.button().resizeRelocate(x, run.line() * (height + LINE_GAP) + top, width, height - top);
                x += width + GAP;
            }
        }
        more.setVisible(lastRank != ALL_RANKS);
        more.resizeRelocate(getWidth() - widthOf(more), top, widthOf(more), height - top);
        if (!Objects.equals(shownRank, lastRank)) {
            shownRank = lastRank;
            more.fill(groups);
        }
    }

    /** Places a section's divider and caption at its first run, which is null if all its buttons are hidden. */
    private void decorate(Section section, @Nullable Run first, double height) {
        Label caption = section.caption();
        double width = first == null ? 0 : widthOf(section, first.tools());
        section.divider().setVisible(first != null && first.x() > 0);
        if (caption != null) {
            caption.setVisible(first != null && widthOf(caption) <= width);
        }
        if (first != null) {
            double y = first.line() * (height + LINE_GAP);
            section.divider().resizeRelocate(snapPositionX(first.x() - GROUP_GAP / 2 - 1), y + 3, 1, height - 6);
            if (caption != null) {
                caption.resizeRelocate(first.x(), y, width, captionHeight());
            }
        }
    }
}
