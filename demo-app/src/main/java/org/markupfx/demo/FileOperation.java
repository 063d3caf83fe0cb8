package org.markupfx.demo;

import java.io.IOException;

/** Work whose failure the writer is told of. */
interface FileOperation {
    void run() throws IOException;
}
