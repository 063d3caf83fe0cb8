package org.markupfx.control.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.markupfx.control.support.Fx;

/** Nothing was reported to the host, left uncaught, or printed as a stack trace, which is all that the renderer does. */
final class ErrorsCheck implements Check {
    private static final Pattern STACK_TRACE = Pattern.compile(".*\\R\\tat .*");

    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    ErrorsCheck() {
        OutputStream both = new OutputStream() {
            @Override
            public void write(int next) {
                write(new byte[] {(byte) next}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                standardError.write(bytes, offset, length);
                printed.write(bytes, offset, length);
            }
        };
        System.setErr(new PrintStream(both, true, UTF_8));
    }

    @Override
    public void verify(Sitting sitting, boolean caretWasUsed) {
        Fx.checkNothingUncaught();
        List<String> errors = new ArrayList<>(sitting.heard.takeErrors());
        STACK_TRACE.matcher(printed.toString(UTF_8)).results().forEach(trace -> errors.add(trace.group()));
        assertThat(errors).withFailMessage("Errors were reported: %s", errors).isEmpty();
    }

    @Override
    public void close() {
        System.setErr(standardError);
    }
}
