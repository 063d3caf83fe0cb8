package org.markupfx.core.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutPropertyTest {
    /** The engine sorts them by name, and both must save the same text. */
    @Test
    void theyAreInAlphabeticalOrder() {
        assertThat(Stream.of(LayoutProperty.values())
                        .map(LayoutProperty::cssName)
                        .toList())
                .isSorted();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width          | 120                        | 120px
            width          | 33.3333%                   | 33.33%
            width          | 2.54CM                     | 72pt
            width          | 999999px                   | 9999px
            width          | 0                          |
            width          | -4px                       |
            width          | calc(100% - 4px)           |
            height         | 50%                        |
            margin-left    | auto                       | auto
            margin-top     | auto                       |
            margin-left    | -20px                      | -20px
            margin-left    | -9999px                    |
            text-indent    | -9999px                    |
            padding        | 1px 2px 1px 2px            | 1px 2px
            padding        | 0pt 0em                    | 0
            padding        | 1px url(a)                 |
            line-height    | 150%                       | 1.5
            line-height    | 1.2em                      | 1.2
            line-height    | 18pt                       | 18pt
            border         | #F00 thin dashed           | 1px dashed #ff0000
            border         | 900px solid                | 100px solid
            border         | 1px solid transparent      |
            border         | 0 solid red                |
            display        | none                       |
            float          | left; position: fixed      |
            """)
    void aValueIsWrittenAnewOrNotKept(String name, String given, String saved) {
        LayoutProperty property = LayoutProperty.named(name);
        assertThat(property.normalize(given)).isEqualTo(saved);
        if (saved != null) {
            assertThat(property.normalize(saved)).isEqualTo(saved);
        }
    }
}
