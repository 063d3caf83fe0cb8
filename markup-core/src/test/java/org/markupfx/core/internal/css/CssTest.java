package org.markupfx.core.internal.css;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CssTest {
    private static final String[] PARTS = {
        "a", "B c", " ", "'", "\"", "\\", "\\41 ", ";", ":", ",", "/*", "*/", "url(", ")", "{", "}", "\n", "@", "!",
        "1", "😀"
    };

    private static String show(Declarations css) {
        return css.properties().stream()
                .map(name -> name + "=" + css.asWritten(name))
                .collect(joining(" & "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            COLOR : Red ;;b:1                              | color=Red & b=1
            a: 1; a: 2 ! IMPORTANT                         | a=2
            a: 'x;b: y'; c: 1                              | a='x;b: y' & c=1
            a: "x\\";y !important"; c: 1                   | a="x\\";y !important" & c=1
            a: url(data:image/png;base64,AA==); c: 1       | a=url(data:image/png;base64,AA==) & c=1
            a: url( "x);y" ); c: 1                         | a=url( "x);y" ) & c=1
            /* a: 1; */ b: /* ; */ 2                       | b=2
            a: x\\;y; c: 1                                 | a=x\\;y & c=1
            a: Architect's Daughter; b: Baker's; c: 1      | a=Architect's Daughter & b=Baker's & c=1
            a: "open; c: 1                                 | a="open & c=1
            font:12px"A;B";c:1                             | font=12px"A;B" & c=1
            """)
    void declarationsEndOnlyAtARealSemicolon(String css, String expected) {
        assertThat(show(Declarations.parse(css))).isEqualTo(expected);
    }

    @Test
    void aStringThatWordHasWrappedHidesNothingAfterIt() {
        assertThat(Declarations.parse("font-family:\"Times\nNew Roman\";color:red;mso-font:\"A\"")
                        .get("color"))
                .isEqualTo("red");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Times New Roman,serif                 | 'Times New Roman', serif
            Architect's Daughter                  | "Architect's Daughter"
            Architect's Daughter, Baker's Script  | "Architect's Daughter", "Baker's Script"
            'Architect\\'s Daughter'              | "Architect's Daughter"
            Rockin'                               | "Rockin'"
            A;B                                   | 'A;B'
            My "Best" Font                        | 'My "Best" Font'
            Dad's "Best"                          | "Dad's \\"Best\\""
            "Calibri, sans-serif"                 | Calibri, sans-serif
            "'Segoe UI', 'Noto Sans'"             | 'Segoe UI', 'Noto Sans'
            'Til Dawn                             | "'Til Dawn"
            \\5B8B\\4F53, "\\41 b"                | '宋体', Ab
            'a; color: red', b                    | b
            """)
    void aFamilyKeepsItsName(String given, String saved) {
        assertThat(FontFamily.parseNames(given).css()).isEqualTo(saved);
        assertThat(FontFamily.parse(saved).css()).isEqualTo(saved);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Arial'", "'Arial", "Arial\"", "\"'Arial'\""})
    void inCssAStrayQuoteIsNoPartOfAName(String css) {
        assertThat(FontFamily.parse(css).names()).containsExactly("Arial");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " , ", "''", "inherit", "a<b", "a\\\\b", "a\\a b", "url(a:b)"})
    void whatIsNoFamilyIsRefused(String given) {
        assertThat(FontFamily.parse(given)).isNull();
    }

    @Test
    void rulesAreFoundPastStringsCommentsAndAtRules() {
        List<String> rules = new ArrayList<>();
        StyleSheets.forEachRule(
                "<!-- @import 'a}'; .a /* { */ { b: '}' } @media print { .c { d: 1 } } .e,.f{g:url({)} -->",
                (selectors, css) -> rules.add(selectors + " " + show(css)));
        assertThat(rules).containsExactly(".a b='}'", ".e,.f g=url({)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a { b: url(x.png) URL( 'y).png' ) }       | a { b: url("<x.png>") url("<y).png>") }
            a { b: url(my\\ file.png) url('it\\'s') } | a { b: url("<my file.png>") url("<it's>") }
            a { b: url('"') }                         | a { b: url("<\\">") }
            a { content: "url(x)" } /* url(y) */      | a { content: "url(x)" } /* url(y) */
            a { b: myurl(x) url(                      | a { b: myurl(x) url(
            """)
    void onlyRealAddressesAreReplaced(String sheet, String expected) {
        assertThat(StyleSheets.replaceUrls(sheet, url -> Optional.of("<" + url + ">")))
                .isEqualTo(expected);
    }

    @Test
    void anyTextIsCoveredByTokensAndAnyFamilyStaysOneValue() {
        Random random = new Random(1);
        int families = 0;
        for (int i = 0; i < 20_000; i++) {
            String css = Stream.generate(() -> PARTS[random.nextInt(PARTS.length)])
                    .limit(random.nextInt(9))
                    .collect(joining());
            assertThat(StyleSheets.replaceUrls(css, url -> Optional.empty())).isEqualTo(css);
            FontFamily family = i % 2 == 0 ? FontFamily.parse(css) : FontFamily.parseNames(css);
            if (family != null) {
                families++;
                assertThat(FontFamily.parse(family.css())).as(css).isEqualTo(family);
                assertThat(show(Declarations.parse("a:" + family.css() + ";b:1")))
                        .as(css)
                        .isEqualTo("a=" + family.css() + " & b=1");
            }
        }
        assertThat(families).isGreaterThan(1_000);
    }

    /** In quadratic time, these would run for hours. */
    @ParameterizedTest
    @ValueSource(strings = {"url(", "url(\"", "\"\\", "a'", "/*", "{", "\\"})
    void longRunsOfUnclosedSyntaxAreRead(String part) {
        String css = "b:1;a:" + part.repeat(1_000_000);
        assertThat(Declarations.parse(css).get("b")).isEqualTo("1");
        assertThat(StyleSheets.replaceUrls(css, url -> Optional.empty())).hasSameSizeAs(css);
    }
}
