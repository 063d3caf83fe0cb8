package org.markupfx.control.journeys;

import static org.markupfx.control.support.Fx.fx;
import static org.markupfx.control.support.Fx.onFx;

import java.io.IOException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markupfx.core.RandomDocuments;

/** Takes random steps. {@code -Dmarkupfx.rounds} multiplies the seeds, and {@code -Dmarkupfx.seeds=3,7} names them. */
@Tag("slow")
class RandomJourneyTest extends JourneyFixture {
    private static final int STEPS = 30;

    static LongStream seeds() {
        String named = System.getProperty("markupfx.seeds");
        return named == null
                ? RandomDocuments.seeds(2)
                : Stream.of(named.split(",")).mapToLong(Long::parseLong);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void takesRandomSteps(long seed) throws IOException {
        Sitting sitting = sitDown("Seed " + seed);
        RandomSteps steps = new RandomSteps(seed, editor);
        sitting.take(steps.document());
        for (int i = 0; i < STEPS; i++) {
            sitting.take(steps.next());
        }
        sitting.take(Step.anywhere("undo everything", RandomJourneyTest::undoEverything));
    }

    /** Whatever the steps were, the document then ends as it was opened. */
    private static void undoEverything(Sitting sitting) {
        while (fx(sitting.editor::getSelectionState).canUndo()) {
            onFx(sitting.editor::undo);
        }
        Documents.assertSame("Undo does not lead back to what was opened", sitting.saved(), sitting.opened);
    }
}
