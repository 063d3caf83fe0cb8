import type { AttributeSpec, Attrs, DOMOutputSpec, Node, NodeSpec, TagParseRule } from "prosemirror-model";

/** The nodes that hold prose. An attribute that is on both survives a change of the paragraph style. */
export const PARAGRAPHS = ["paragraph", "heading"] as const;

type HtmlAttributes = Record<string, string>;

/** An attribute that a feature adds to the nodes of other features. It is null on a node that does not have it. */
export interface Attribute<Value = unknown> {
  nodes: readonly string[];
  /** Whether Clear Formatting removes it from a paragraph. */
  isFormatting: boolean;
  /** What Clear Formatting leaves of a value, if anything. */
  cleared?: (node: Node) => Value | null;
  parse(element: HTMLElement): Value | null;
  /** The HTML attributes that stand for a value. The styles of several attributes are joined. */
  save(value: Value): HtmlAttributes;
  /** The HTML attributes on the page, if they differ from the saved ones. */
  draw?(value: Value): HtmlAttributes;
}

type AddedSpec = AttributeSpec & Partial<Pick<Attribute, "isFormatting" | "cleared">>;

/** The value of one declaration in an element's style, for a property whose values hold no semicolon. */
export function styleOfElement(element: HTMLElement, property: string): string | null {
  const declarations = element.getAttribute("style")?.split("; ");
  return declarations?.find((each) => each.startsWith(`${property}: `))?.slice(property.length + 2) ?? null;
}

/** The first group of a pattern's match. */
export function captured(pattern: RegExp, text: string | null): string | null {
  return pattern.exec(text ?? "")?.[1] ?? null;
}

export function wholeNumber(text: string | null): number | null {
  return text !== null && /^\d{1,9}$/.test(text) ? Number(text) : null;
}

/** The values that take every formatting attribute off a node. */
export function withoutFormatting(node: Node): Attrs {
  const specs: [string, AddedSpec][] = Object.entries(node.type.spec.attrs ?? {});
  return Object.fromEntries(
    specs.filter(([, spec]) => spec.isFormatting).map(([name, spec]) => [name, spec.cleared?.(node) ?? null]),
  );
}

/** Extends a node's spec, whose `toDOM` must give `[tag, attributes, ...]`. The added ones are written after its own. */
export function withAttributes(spec: NodeSpec, added: [name: string, attribute: Attribute][]): NodeSpec {
  if (!added.length) return spec;
  const parse = (rule: TagParseRule): TagParseRule => ({
    ...rule,
    getAttrs: (element) => ({
      ...rule.getAttrs?.(element),
      ...Object.fromEntries(added.map(([name, attribute]) => [name, attribute.parse(element)])),
    }),
  });
  const write =
    (own: NodeSpec["toDOM"], isSaved: boolean) =>
    (node: Node): DOMOutputSpec => {
      const [tag, ownAttributes, ...content] = own?.(node) as [string, HtmlAttributes, ...unknown[]];
      // The style is the first of the added attributes, whichever features give it.
      const html: Record<string, string | null> = { ...ownAttributes, style: ownAttributes.style ?? null };
      for (const [name, attribute] of added) {
        const value: unknown = node.attrs[name];
        if (value === null) continue;
        const written = attribute.draw && !isSaved ? attribute.draw(value) : attribute.save(value);
        for (const [key, text] of Object.entries(written))
          html[key] = key === "style" && html.style ? `${html.style}; ${text}` : text;
      }
      return [tag, html, ...content];
    };
  const attrs = added.map(([name, { isFormatting, cleared }]): [string, AddedSpec] => [
    name,
    { default: null, isFormatting, cleared },
  ]);
  return {
    ...spec,
    attrs: { ...spec.attrs, ...Object.fromEntries(attrs) },
    parseDOM: spec.parseDOM?.map(parse),
    toDOM: write(spec.toDOM, false),
    toSaved: write((spec.toSaved as NodeSpec["toDOM"]) ?? spec.toDOM, true),
  };
}
