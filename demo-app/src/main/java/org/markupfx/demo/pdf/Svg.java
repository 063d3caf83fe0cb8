package org.markupfx.demo.pdf;

import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import java.io.ByteArrayInputStream;
import java.util.Optional;

/** Reads an SVG picture with JSVG, and lets it load nothing else. */
final class Svg {
    private Svg() {}

    static Optional<Drawing> read(byte[] bytes) {
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .build();
        return Optional.ofNullable(new SVGLoader().load(new ByteArrayInputStream(bytes), null, context))
                .filter(svg -> svg.size().width > 0 && svg.size().height > 0)
                .map(svg -> new Drawing(
                        svg.size().width,
                        svg.size().height,
                        0,
                        "",
                        graphics -> svg.render(null, graphics, new ViewBox(svg.size()))));
    }
}
