package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTypesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'';0;0",
                "it's a well-known fact;4;22",
                "a – b;2;5",
                "'a\nb';2;2",
                "日本語 ok;4;6",
                "👩‍👩‍👧 e\u0301;1;3"
            })
    void countsAsAWriterDoes(String text, int words, int characters) {
        assertThat(TextCounts.of(text))
                .returns(words, TextCounts::getWords)
                .returns(characters, TextCounts::getCharacters);
    }

    @Test
    void undoKeepsItsKeysWithoutItsButtons() {
        assertThat(ToolbarContents.DEFAULT.shows(ToolbarContents.Group.CORRECTION))
                .isFalse();
        assertThat(MarkupAction.values()).allMatch(ToolbarContents.DEFAULT::offers);
    }

    @Test
    void leavesOutGroupsActionsAndStyles() {
        ToolbarContents contents = ToolbarContents.builder()
                .group(ToolbarContents.Group.SEARCH, false)
                .without(MarkupAction.BOLD)
                .paragraphStyles(
                        ParagraphStyle.P,
                        ParagraphStyle.H1,
                        ParagraphStyle.H2,
                        ParagraphStyle.H3,
                        ParagraphStyle.H4,
                        ParagraphStyle.H5)
                .build();
        assertThat(Stream.of(MarkupAction.values()).filter(action -> !contents.offers(action)))
                .containsExactly(
                        MarkupAction.FIND,
                        MarkupAction.HEADING_6,
                        MarkupAction.CODE_BLOCK,
                        MarkupAction.CODE_LANGUAGE,
                        MarkupAction.BOLD,
                        MarkupAction.REPLACE,
                        MarkupAction.FIND_NEXT,
                        MarkupAction.FIND_PREVIOUS,
                        MarkupAction.QUOTE);
        assertThat(contents.toBuilder().build())
                .isEqualTo(contents)
                .isNotEqualTo(contents.toBuilder().with(MarkupAction.BOLD).build());
    }

    @Test
    void aToolbarsOptionsAreCopiedAndCompared() {
        List<ToolbarContents> variants = List.of(
                ToolbarContents.DEFAULT,
                ToolbarContents.builder().customFonts(false).build(),
                ToolbarContents.builder().customColors(false).build(),
                ToolbarContents.builder()
                        .priority(MarkupAction.BOLD, MarkupAction.LINK)
                        .build(),
                ToolbarContents.builder()
                        .priority(MarkupAction.LINK, MarkupAction.BOLD)
                        .build());
        assertThat(variants)
                .doesNotHaveDuplicates()
                .allSatisfy(each ->
                        assertThat(each.toBuilder().build()).isEqualTo(each).hasSameHashCodeAs(each));
        assertThat(variants).extracting(ToolbarContents::toString).doesNotHaveDuplicates();
    }

    @Test
    void laterActionsGoWithWhatAHostLeftOutBeforeThem() {
        assertThat(MarkupAction.values()).allMatch(ToolbarContents.DEFAULT::offers);
        assertThat(List.of(
                        ToolbarContents.builder().without(MarkupAction.INDENT),
                        ToolbarContents.builder().group(ToolbarContents.Group.STYLE, false),
                        ToolbarContents.builder().paragraphStyles(ParagraphStyle.P, ParagraphStyle.H1)))
                .noneMatch(builder -> builder.build().offers(MarkupAction.QUOTE));
        assertThat(ToolbarContents.builder()
                        .paragraphStyles(ParagraphStyle.P)
                        .with(MarkupAction.QUOTE)
                        .build()
                        .offers(MarkupAction.QUOTE))
                .isTrue();
    }

    @Test
    void countingKeepsWhatJoinsAPlainLetterWithIt() {
        assertThat(TextCounts.of("e\u0301 1\ufe0f\u20e3 \u00a9\ufe0f\r\nx")).isEqualTo(TextCounts.of(3, 6));
    }
}
