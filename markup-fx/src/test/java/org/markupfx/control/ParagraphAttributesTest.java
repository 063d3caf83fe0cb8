package org.markupfx.control;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.markupfx.control.support.EditorFixture;
import org.markupfx.core.internal.model.ParagraphFormat;

/** An attribute that only the cleaner or only the engine declares would be silently lost when a document is opened. */
class ParagraphAttributesTest extends EditorFixture {
    /** Gives a paragraph each of the schema's attributes in turn, and lists what it is saved as. Layout has its own tests. */
    private static final String SAVED_AS = """
            (() => {
              const { paragraph } = MU.view.state.schema.nodes;
              return Object.keys(paragraph.spec.attrs)
                .filter((name) => name !== "layout")
                .flatMap((name) => Object.entries(paragraph.spec.toSaved(paragraph.create({ [name]: 1 }))[1]))
                .filter(([, value]) => value !== null)
                .map(([name, value]) => (name === "style" ? "css " + value.split(":")[0] : "html " + name))
                .join();
            })()""";

    @Test
    void theEngineSavesTheAttributesThatTheCleanerKeepsInTheSameOrder() {
        assertThat(String.valueOf(js(SAVED_AS)).split(","))
                .containsExactlyElementsOf(ParagraphFormat.ATTRIBUTES.stream()
                        .map(attribute -> (attribute.isCss() ? "css " : "html ") + attribute.name())
                        .toList());
    }
}
