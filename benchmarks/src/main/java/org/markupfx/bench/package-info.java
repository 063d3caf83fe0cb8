/** The benchmark behind docs/performance.md. */
@org.jspecify.annotations.NullMarked
package org.markupfx.bench;
