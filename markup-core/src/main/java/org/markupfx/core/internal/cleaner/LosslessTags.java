package org.markupfx.core.internal.cleaner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.markupfx.core.Extension;
import org.markupfx.core.internal.css.Declarations;
import org.markupfx.core.internal.html.BlockTags;
import org.markupfx.core.internal.html.ExtensionRules;
import org.markupfx.core.internal.html.FormatRules;
import org.markupfx.core.internal.html.HtmlTag;
import org.markupfx.core.internal.html.InlineTags;
import org.markupfx.core.internal.html.LinkPolicy;
import org.markupfx.core.internal.model.Inline;
import org.markupfx.core.internal.model.LayoutProperty;
import org.markupfx.core.internal.model.ParagraphFormat;
import org.markupfx.core.internal.model.TextProperty;

/** Decides whether the cleaner can read a tag in a Markdown file without losing anything of it. */
public final class LosslessTags {
    private static final Set<String> INLINE = Set.of(
            "a", "b", "br", "code", "del", "em", "i", "img", "ins", "kbd", "s", "span", "strike", "strong", "sub",
            "sup", "tt", "u");
    private static final Set<String> TEXTBLOCKS =
            Set.of("p", "h1", "h2", "h3", "h4", "h5", "h6", "summary", "figcaption");
    private static final Set<String> ALIGNABLE = Set.of("div", "td", "th", "tr");
    private static final Set<String> OTHER_BLOCKS =
            Set.of("blockquote", "center", "details", "hr", "li", "ol", "pre", "table", "tbody", "thead", "ul");
    private static final Set<String> STYLES =
            TextProperty.ALL.stream().map(TextProperty::cssName).collect(Collectors.toSet());

    /** Where a tag may stand. */
    public enum Place {
        LINE,
        BLOCK,
        TOP_BLOCK
    }

    private record Question(String tag, Place place) {}

    private final FormatRules rules;
    private final ExtensionMatcher extensions;
    private final Map<Question, Optional<String>> answers = new HashMap<>();

    public LosslessTags(FormatRules rules) {
        this.rules = rules;
        extensions = new ExtensionMatcher(rules.extensions(), new DroppedCounter(true));
    }

    /** Gives an opening tag as the cleaner should get it, or nothing. */
    public Optional<String> accept(String tag, Place place) {
        return answers.computeIfAbsent(new Question(tag, place), unused -> {
            // The HTML parser would drop a cell that is in no table.
            Element element = Jsoup.parse(tag, "", Parser.xmlParser().settings(ParseSettings.htmlDefault))
                    .firstElementChild();
            return Optional.ofNullable(element == null ? null : accept(tag, element, place));
        });
    }

    private @Nullable String accept(String tag, Element element, Place place) {
        String name = element.normalName();
        Extension extension = extensions.find(element);
        if (extension != null) {
            boolean isWhole = attributes(element)
                    .allMatch(each -> each.getKey().matches("class|data-markupfx(-atom)?")
                            || extension.allows(each.getKey(), each.getValue()));
            return isWhole && (place != Place.LINE || ExtensionRules.isInline(extension.getKind())) ? tag : null;
        }
        if (isLayoutElement(element, place)) {
            return tag;
        }
        boolean isBlock = (TEXTBLOCKS.contains(name) && !name.equals("figcaption"))
                || ALIGNABLE.contains(name)
                || OTHER_BLOCKS.contains(name);
        boolean isStyle = rules.textStylesAllowed() && (name.equals("font") || name.equals("mark"));
        if (isBlock ? place == Place.LINE : !INLINE.contains(name) && !isStyle) {
            return null;
        }
        if (CustomElements.isMarked(element)) {
            boolean isRegion =
                    place == Place.TOP_BLOCK && rules.regionsAllowed() && CustomElements.region(element) != null;
            return isRegion || CustomElements.markdownElement(element) != null ? tag : null;
        }
        boolean lacksTarget =
                (name.equals("a") && !element.hasAttr("href")) || (name.equals("img") && !element.hasAttr("src"));
        if (lacksTarget || !attributes(element).allMatch(each -> keeps(element, each.getKey(), each.getValue()))) {
            return null;
        }
        return switch (name) {
            case "kbd" -> InlineTags.KEYBOARD.opening();
            case "details" -> BlockTags.details(element.hasAttr("open")).opening();
            default -> tag;
        };
    }

    /** Whether it is one that only layout or embeds add, exactly as it is saved. */
    private boolean isLayoutElement(Element element, Place place) {
        List<String> names =
                attributes(element).map(org.jsoup.nodes.Attribute::getKey).toList();
        return switch (element.normalName()) {
            case "a" ->
                rules.layoutAllowed()
                        && names.equals(List.of("id"))
                        && !element.id().isBlank();
            case "video", "audio", "iframe" -> rules.embedsAllowed() && isSavedEmbed(element);
            case "figure", "figcaption" ->
                rules.layoutAllowed()
                        && place != Place.LINE
                        && attributes(element).allMatch(each -> keeps(element, each.getKey(), each.getValue()));
            default -> false;
        };
    }

    private boolean isSavedEmbed(Element element) {
        Inline.Embed embed = EmbedReader.read(element, Declarations.parse(""), Context.ROOT);
        HtmlTag saved = embed == null ? null : InlineTags.of(embed);
        return saved != null
                && attributes(element)
                        .allMatch(each -> each.getKey().equals("style")
                                ? keeps(element, "style", each.getValue())
                                : saved.attributes().contains(new HtmlTag.Attribute(each.getKey(), each.getValue())));
    }

    private boolean keepsAsLayout(Element element, String property, String value) {
        if (!rules.layoutAllowed()) {
            return false;
        } else if (element.hasClass(BlockTags.PAGE_BREAK.get("class"))) {
            return property.equals("page-break-after");
        }
        LayoutProperty known = LayoutProperty.named(property);
        boolean isBlock = BlockElements.isBlock(element);
        // The cleaner tells of what a block loses, but a tag within a line is not tried.
        return known != null
                && known.normalize(value) != null
                && (isBlock
                        || LayoutKind.of(element, Attributes.style(element), false)
                                .kept
                                .contains(known));
    }

    private static Stream<org.jsoup.nodes.Attribute> attributes(Element element) {
        return element.attributes().asList().stream();
    }

    private boolean keeps(Element element, String attribute, String value) {
        String name = element.normalName();
        boolean hasLines = TEXTBLOCKS.contains(name) || ALIGNABLE.contains(name);
        return switch (name + " " + attribute) {
            case "a href" -> rules.links().allows(value);
            case "img src" -> LinkPolicy.allowsImage(value);
            case "img width", "img height", "ol start", "td colspan", "td rowspan", "th colspan", "th rowspan" ->
                Attributes.number(value) != null;
            case "a title",
                    "img alt",
                    "img title",
                    "li data-checked",
                    "td data-colwidth",
                    "th data-colwidth",
                    "details open",
                    "font color",
                    "font face",
                    "font size",
                    "code " + BlockTags.INFO -> true;
            case "code class" -> value.startsWith("language-") && Attributes.isLanguage(value.substring(9));
            case "div class" ->
                rules.layoutAllowed()
                        && Stream.of(BlockTags.GROUP, BlockTags.PAGE, BlockTags.PAGE_BREAK)
                                .anyMatch(tag -> tag.get("class").equals(value));
            case "table class" -> BlockTags.borderWithClass(value).isPresent();
            default ->
                switch (attribute) {
                    case "id" -> Context.isHeading(element);
                    case "style" ->
                        Attributes.style(element).properties().stream()
                                .allMatch(property -> ParagraphFormat.hasCssProperty(property)
                                        ? hasLines
                                        : (rules.textStylesAllowed() && STYLES.contains(property))
                                                || keepsAsLayout(
                                                        element,
                                                        property,
                                                        Attributes.style(element)
                                                                .get(property)));
                    default ->
                        hasLines
                                && ParagraphFormat.ATTRIBUTES.stream()
                                        .anyMatch(each -> each.keeps(attribute, value, TEXTBLOCKS.contains(name)));
                };
        };
    }
}
