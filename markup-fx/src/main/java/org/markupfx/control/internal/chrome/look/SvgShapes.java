package org.markupfx.control.internal.chrome.look;

import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import javafx.geometry.NodeOrientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.Ellipse;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.Shape;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Transform;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Draws the little of SVG that the emoji pictures use: filled paths, circles and ellipses. JavaFX has no colour emoji. */
public final class SvgShapes {
    private static final double VIEW_BOX = 36;

    private SvgShapes() {}

    public static Node of(String svg, double size) {
        Group picture = new Group(new Rectangle(VIEW_BOX, VIEW_BOX, Color.TRANSPARENT));
        try {
            XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(svg));
            xml.nextTag();
            addChildren(xml, picture, Color.BLACK, new HashMap<>());
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("An emoji's picture is not valid", e);
        }
        picture.setClip(new Rectangle(VIEW_BOX, VIEW_BOX));
        picture.getTransforms().add(new Scale(size / VIEW_BOX, size / VIEW_BOX));
        picture.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        return new Group(picture);
    }

    /** {@code paths} has the outlines that have an id, for the elements that use one again. */
    private static void addChildren(XMLStreamReader xml, Group parent, Color inherited, Map<String, String> paths)
            throws XMLStreamException {
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
            }
            String color = attributes.getOrDefault("fill", "");
            Color fill = color.isEmpty() ? inherited : color.equals("none") ? Color.TRANSPARENT : Color.web(color);
            Group element = new Group();
            paths.put("#" + attributes.get("id"), attributes.getOrDefault("d", ""));
            shapeOf(xml.getLocalName(), attributes, paths).ifPresent(shape -> {
                shape.setFill(fill);
                element.getChildren().add(shape);
            });
            element.setOpacity(Double.parseDouble(attributes.getOrDefault("opacity", "1")));
            Optional.ofNullable(attributes.get("transform"))
                    .map(SvgShapes::transform)
                    .ifPresent(element.getTransforms()::add);
            if (!List.of("defs", "clipPath").contains(xml.getLocalName())) {
                parent.getChildren().add(element);
            }
            addChildren(xml, element, fill, paths);
        }
    }

    private static Optional<Shape> shapeOf(String tag, Map<String, String> attributes, Map<String, String> paths) {
        ToDoubleFunction<String> number = name -> Double.parseDouble(
                attributes.getOrDefault(name, attributes.getOrDefault(name.startsWith("r") ? "r" : name, "0")));
        if (tag.equals("circle") || tag.equals("ellipse")) {
            return Optional.of(new Ellipse(
                    number.applyAsDouble("cx"),
                    number.applyAsDouble("cy"),
                    number.applyAsDouble("rx"),
                    number.applyAsDouble("ry")));
        }
        return Optional.ofNullable(tag.equals("use") ? paths.get(attributes.get("href")) : attributes.get("d"))
                .map(outline -> {
                    SVGPath path = new SVGPath();
                    path.setContent(outline);
                    path.setFillRule(
                            "evenodd".equals(attributes.get("fill-rule")) ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
                    return path;
                });
    }

    private static Transform transform(String text) {
        double[] values = Arrays.copyOf(
                Pattern.compile("-?\\d*\\.?\\d+")
                        .matcher(text)
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group()))
                        .toArray(),
                6);
        return text.startsWith("rotate")
                ? new Rotate(values[0], values[1], values[2])
                : Transform.affine(values[0], values[1], values[2], values[3], values[4], values[5]);
    }
}
