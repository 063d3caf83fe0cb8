package org.markupfx.control.internal.chrome.actions.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.markupfx.core.MarkupAction;
import org.markupfx.core.internal.bridge.OperatingSystem;

class BuiltInActionsTest {
    @Test
    void everyActionIsDefinedOnce() {
        assertThat(BuiltInActions.all())
                .extracting(ActionDefinition::id)
                .containsExactlyInAnyOrder(MarkupAction.values());
    }

    @Test
    void everyGroupHasActions() {
        assertThat(ActionGroup.values())
                .allSatisfy(group -> assertThat(BuiltInActions.in(group)).isNotEmpty());
    }

    @Test
    void aGroupIsInTheOrderOfItsDefinitionsAndNotOfTheEnum() {
        assertThat(BuiltInActions.in(ActionGroup.MORE_INSERTS))
                .startsWith(MarkupAction.FOOTNOTE, MarkupAction.DETAILS, MarkupAction.KEY, MarkupAction.FRONT_MATTER);
    }

    @ParameterizedTest
    @EnumSource
    void noTwoActionsHaveTheSameKey(OperatingSystem system) {
        assertThat(BuiltInActions.all())
                .flatMap(definition -> definition.keysOn(system))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }
}
