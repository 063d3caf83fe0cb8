package org.markupfx.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.markupfx.core.internal.bridge.Json;
import org.markupfx.core.internal.bridge.Placement;
import org.markupfx.core.internal.bridge.Upcall;

/** What Jackson's versions do differently when left to themselves. */
class JsonTest {
    @Test
    void aStringCanBeLongerThanJacksonsLimitOfTwentyMillion() {
        String text = "é".repeat(20_000_001);
        assertThat(Json.read(Json.write(text), String.class).equals(text)).isTrue();
    }

    @Test
    void readsRecordsAndPrivateFields() {
        Upcall.State state = (Upcall.State) Json.read("""
                {"size": 7, "editedRegions": ["a"], "selection": {"formats": ["BOLD"], "locked": true}, "type": "state"}
                """, Upcall.class);
        assertThat(state.size()).isEqualTo(7);
        assertThat(state.editedRegions()).containsExactly("a");
        assertThat(state.selection().getFormats()).containsExactly(Format.BOLD);
        assertThat(state.selection().isLocked()).isTrue();
        assertThat(Json.read("{\"type\": \"clicked\"}", Upcall.class)).isEqualTo(new Upcall.Clicked());
        assertThat(Json.read("{\"type\": \"userMessage\", \"message\": \"a\"}", Upcall.class))
                .isEqualTo(new Upcall.UserMessage("a"));
    }

    @Test
    void eachLimitOfThePageIsOneOfJavas() {
        assertThat(Upcall.EditLimit.values())
                .extracting(Upcall.EditLimit::toLimit)
                .doesNotHaveDuplicates();
    }

    @Test
    void writesRecords() {
        assertThat(Json.write(new Placement(1, 2, 3, 0.5)))
                .isEqualTo("{\"x\":1.0,\"y\":2.0,\"scroll\":3.0,\"zoom\":0.5}");
    }

    @Test
    void writesAThousandLevelsAndNoMore() {
        Object deepest = List.of();
        for (int level = 2; level <= 1000; level++) {
            deepest = level % 2 == 0 ? List.of(deepest) : Map.of("a", deepest);
        }
        Object[] tooDeep = {deepest};
        List<Object> circle = new ArrayList<>();
        circle.add(circle);

        assertThat(Json.write(deepest)).startsWith("[{\"a\":[{");
        assertThatThrownBy(() -> Json.write(tooDeep)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Json.write(circle)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void refusesDeepInput() {
        String deep = "{\"message\": " + "[".repeat(100_000) + "]".repeat(100_000) + ", \"type\": \"userMessage\"}";
        assertThatThrownBy(() -> Json.read(deep, Upcall.class)).isInstanceOf(IllegalArgumentException.class);
    }
}
