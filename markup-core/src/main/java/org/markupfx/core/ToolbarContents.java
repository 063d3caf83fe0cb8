package org.markupfx.core;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Which actions an editor offers. Immutable.
 *
 * <pre>{@code
 * ToolbarContents.builder()
 *         .group(ToolbarContents.Group.CORRECTION, true)
 *         .without(MarkupAction.IMAGE, MarkupAction.UNDERLINE)
 *         .paragraphStyles(ParagraphStyle.P, ParagraphStyle.H1)
 *         .build();
 * }</pre>
 *
 * <p>An action that is left out is gone from the toolbar, the menus, the shortcuts and the typing shortcuts. The
 * editor's methods still work, and documents keep what they hold.
 */
public final class ToolbarContents {
    /** Everything, except that undo and redo have no buttons. */
    public static final ToolbarContents DEFAULT = builder().build();

    /** A section of the toolbar. */
    public enum Group {
        /** Undo and redo. Without this group they lose only their buttons. */
        CORRECTION,
        /** Links, images, tables and rules; and in a menu keys, footnotes, details, front matter, alerts and formulas. */
        INSERT,
        /** Paragraph styles, lists, indentation and alignment; and in menus the moving of blocks. */
        STYLE,
        /** Bold, italic and the other formats; where they are allowed, also fonts and colours. */
        FORMAT,
        /** Find and replace. */
        SEARCH
    }

    /** The actions whose results Markdown can say only in HTML. */
    private static final Set<MarkupAction> NEED_HTML = EnumSet.of(
            MarkupAction.UNDERLINE,
            MarkupAction.SUBSCRIPT,
            MarkupAction.SUPERSCRIPT,
            MarkupAction.ALIGN_LEFT,
            MarkupAction.ALIGN_CENTER,
            MarkupAction.ALIGN_RIGHT,
            MarkupAction.ALIGN_JUSTIFY,
            MarkupAction.RIGHT_TO_LEFT,
            MarkupAction.KEY,
            MarkupAction.DETAILS,
            MarkupAction.IMAGE_SIZE,
            MarkupAction.ADD_HEADER,
            MarkupAction.HEADER_ROW,
            MarkupAction.MERGE_CELLS,
            MarkupAction.BORDER_CELL,
            MarkupAction.BORDER_HEADER,
            MarkupAction.BORDER_OUTER,
            MarkupAction.BORDER_NONE);

    private final Set<Group> groups;
    private final Set<MarkupAction> leftOut;
    private final Set<MarkupAction> keptInMarkdownMode;
    private final List<MarkupAction> priority;
    private final boolean customColors;
    private final boolean customFonts;

    private ToolbarContents(Builder builder) {
        groups = Set.copyOf(builder.groups);
        leftOut = Set.copyOf(builder.leftOut);
        keptInMarkdownMode = Set.copyOf(builder.keptInMarkdownMode);
        priority = builder.priority;
        customColors = builder.customColors;
        customFonts = builder.customFonts;
    }

    /** A builder that starts from {@link #DEFAULT}. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these contents. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Whether the toolbar has the group. */
    public boolean shows(Group group) {
        return groups.contains(requireNonNull(group, "group"));
    }

    /** Whether the user can use the action. */
    public boolean offers(MarkupAction action) {
        Group group = requireNonNull(action, "action").group;
        return !leftOut.contains(action)
                && (action.requiredAction == null || offers(action.requiredAction))
                && (group == null || group == Group.CORRECTION || shows(group));
    }

    /** Whether the user can use the action in Markdown mode, which also hides those that need HTML. */
    public boolean offersInMarkdownMode(MarkupAction action) {
        return offers(action) && (!NEED_HTML.contains(action) || keptInMarkdownMode.contains(action));
    }

    /** Whether the font and size boxes take typing. */
    public boolean offersCustomFonts() {
        return customFonts;
    }

    /** Whether a palette also offers any other colour, and the recent ones. */
    public boolean offersCustomColors() {
        return customColors;
    }

    /** The actions that were given to {@link Builder#priority}. */
    public List<MarkupAction> priority() {
        return priority;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ToolbarContents that
                && groups.equals(that.groups)
                && leftOut.equals(that.leftOut)
                && keptInMarkdownMode.equals(that.keptInMarkdownMode)
                && customFonts == that.customFonts
                && customColors == that.customColors
                && priority.equals(that.priority);
    }

    @Override
    public int hashCode() {
        return Objects.hash(groups, leftOut, keptInMarkdownMode, priority, customColors, customFonts);
    }

    @Override
    public String toString() {
        return "ToolbarContents" + new TreeSet<>(groups) + " without " + new TreeSet<>(leftOut)
                + (keptInMarkdownMode.isEmpty() ? "" : " keeping in Markdown mode " + new TreeSet<>(keptInMarkdownMode))
                + (customFonts ? "" : " without custom fonts")
                + (customColors ? "" : " without custom colours")
                + (priority.isEmpty() ? "" : " with priority for " + priority);
    }

    /** Builds {@link ToolbarContents}. */
    public static final class Builder {
        private final Set<Group> groups = EnumSet.noneOf(Group.class);
        private final Set<MarkupAction> leftOut = EnumSet.noneOf(MarkupAction.class);
        private final Set<MarkupAction> keptInMarkdownMode = EnumSet.noneOf(MarkupAction.class);
        private List<MarkupAction> priority = List.of();
        private boolean customColors = true;
        private boolean customFonts = true;

        private Builder() {
            groups.addAll(EnumSet.complementOf(EnumSet.of(Group.CORRECTION)));
        }

        private Builder(ToolbarContents start) {
            groups.addAll(start.groups);
            leftOut.addAll(start.leftOut);
            keptInMarkdownMode.addAll(start.keptInMarkdownMode);
            priority = start.priority;
            customColors = start.customColors;
            customFonts = start.customFonts;
        }

        /** Shows a group, or leaves it out with all its actions. */
        public Builder group(Group group, boolean shown) {
            requireNonNull(group, "group");
            if (shown) {
                groups.add(group);
            } else {
                groups.remove(group);
            }
            return this;
        }

        /** Leaves single actions out. */
        public Builder without(MarkupAction... actions) {
            leftOut.addAll(List.of(requireNonNull(actions, "actions")));
            return this;
        }

        /** Takes back {@link #without}. */
        public Builder with(MarkupAction... actions) {
            leftOut.removeAll(List.of(requireNonNull(actions, "actions")));
            return this;
        }

        /**
         * Offers these in Markdown mode too, though their results are saved as HTML. The mode hides underline, subscript,
         * superscript, alignment, direction, keys, details, image sizes, and a table's headers, merging and borders. An action that is left
         * out stays out.
         */
        public Builder keepInMarkdownMode(MarkupAction... actions) {
            keptInMarkdownMode.addAll(List.of(requireNonNull(actions, "actions")));
            return this;
        }

        /** Offers these paragraph styles and no others. Unless they are all, that leaves out {@link MarkupAction#QUOTE} too. */
        public Builder paragraphStyles(ParagraphStyle... styles) {
            List<ParagraphStyle> offered = List.of(requireNonNull(styles, "styles"));
            for (ParagraphStyle style : ParagraphStyle.values()) {
                MarkupAction[] actions = switch (style) {
                    case P -> new MarkupAction[] {MarkupAction.PARAGRAPH};
                    case PRE -> new MarkupAction[] {MarkupAction.CODE_BLOCK, MarkupAction.CODE_LANGUAGE};
                    default ->
                        new MarkupAction[] {MarkupAction.valueOf(style.name().replace("H", "HEADING_"))};
                };
                if (offered.contains(style)) {
                    with(actions);
                } else {
                    without(actions).without(MarkupAction.QUOTE);
                }
            }
            return this;
        }

        /**
         * Keeps the buttons of these actions longest in a toolbar that is too narrow, the first longest of all. The others
         * move to the overflow menu before them, the least used first. A drop-down stays as long as any action in it.
         */
        public Builder priority(MarkupAction... actions) {
            priority = List.of(requireNonNull(actions, "actions"));
            return this;
        }

        /** With false, the font and size boxes take no typing, and so offer only what the editor's lists have. */
        public Builder customFonts(boolean offered) {
            customFonts = offered;
            return this;
        }

        /** With false, a palette has only the editor's colours, and no custom or recent ones. */
        public Builder customColors(boolean offered) {
            customColors = offered;
            return this;
        }

        /** The contents as they stand. */
        public ToolbarContents build() {
            return new ToolbarContents(this);
        }
    }
}
