import type { Attrs, Mark, Node } from "prosemirror-model";
import type { Font, Shaper } from "./shaper";

const MOST_PLACES = 5000;

const descriptions = new WeakMap<Attrs, string>();

function describe({ type, attrs }: Node | Mark): string {
  let described = descriptions.get(attrs);
  if (described === undefined) descriptions.set(attrs, (described = JSON.stringify(attrs)));
  return type.name + described;
}

/** Names a block by all that a style sheet is likely to choose its font by. The path leads from the document to it. */
export function placeOf(path: readonly Node[]): string {
  let place = "";
  path.forEach((node, depth) => {
    const parent = path[depth - 1];
    place += describe(node) + (parent?.firstChild === node ? "<" : "") + (parent?.lastChild === node ? ">" : "");
  });
  return place;
}

/**
 * Knows the font of text by its place and its marks. Only the page can tell it, from the style sheets. So text in a new
 * place is first put on the page as it is, and is replaced before it is painted.
 */
export class PlaceFonts {
  private readonly fonts = new Map<string, Font>();
  /** The number that the text of each such place has on the page. */
  private readonly unknown = new Map<string, number>();

  constructor(private readonly shaper: Shaper) {}

  /** If the font is not known yet, gives the number to put in the text's `data-place`. */
  fontAt(place: string, marks: readonly Mark[]): Font | number {
    const key = place + marks.map(describe).join("");
    const found = this.fonts.get(key) ?? this.unknown.get(key);
    if (found !== undefined) return found;
    this.unknown.set(key, this.unknown.size);
    return this.unknown.size - 1;
  }

  /** Reads the fonts of the new places. Says whether there were any. */
  learn(page: Element): boolean {
    if (!this.unknown.size) return false;
    const spans = new Map(
      [...page.querySelectorAll<HTMLElement>(".markup-unshaped")].map((span) => [Number(span.dataset.place), span]),
    );
    // A formula's view, for one, does not draw its text.
    for (const [key, number] of this.unknown)
      this.fonts.set(key, this.shaper.fontOf(getComputedStyle(spans.get(number) ?? page)));
    this.unknown.clear();
    return true;
  }

  /** Forgets the places if there are very many. What has been drawn stays right. */
  trim(): void {
    if (this.fonts.size > MOST_PLACES) this.fonts.clear();
  }

  forget(): void {
    this.fonts.clear();
    this.unknown.clear();
  }
}
