package org.markupfx.demo;

import java.io.IOException;

/** Work whose failure the user is told of. */
interface FileOperation {
    void run() throws IOException;
}
