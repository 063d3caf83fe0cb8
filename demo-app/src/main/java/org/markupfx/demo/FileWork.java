package org.markupfx.demo;

import java.io.IOException;

/** Work whose failure the writer is told of. */
interface FileWork {
    void run() throws IOException;
}
