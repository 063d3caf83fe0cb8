import { TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isLocked, regionAround } from "../../document/regions";
import { linkAround, type LinkAttrs, type LinkRange } from "../../editing/link-range";
import { toControlBounds } from "../../host/bounds";
import type { Host } from "../../host/messages";
import type { PointedLink } from "../../host/records";

/** The pointer must rest this long, and has as long to get from the link to the card. */
const HOVER_MILLIS = 350;

/**
 * Tells Java which link to show the card for: the one under the pointer, or else the one that the caret was moved into.
 */
export class LinkCard {
  private hovered: Element | null = null;
  private pointer = { left: 0, top: 0 };
  private timer: number | undefined;
  private followsCaret = false;
  private lastSent = "null";

  constructor(
    private readonly view: EditorView,
    private readonly host: Host,
  ) {
    let under: Element | null = null;
    window.addEventListener("mousemove", ({ target, buttons, clientX, clientY }) => {
      const link = !buttons && target instanceof Element ? target.closest("a") : null;
      if (!host.settings.linkCard) return;
      if (link) this.pointer = { left: clientX, top: clientY };
      if (link === under) return;
      under = link;
      window.clearTimeout(this.timer);
      this.timer = window.setTimeout(() => {
        this.hovered = link;
        this.update();
      }, HOVER_MILLIS);
    });
    view.dom.addEventListener("click", () => this.selectionChanged(false));
  }

  /** A card would be in the way of typing. */
  selectionChanged(byEdit: boolean): void {
    window.clearTimeout(this.timer);
    [this.followsCaret, this.hovered] = [!byEdit, null];
    this.update();
  }

  update(): void {
    const link = this.host.settings.linkCard ? this.describe() : null;
    const lastSent = JSON.stringify(link);
    if (lastSent !== this.lastSent) this.host.post({ type: "linkPointedAt", link });
    this.lastSent = lastSent;
  }

  private describe(): PointedLink | null {
    const { view, hovered } = this;
    const { selection, doc } = view.state;
    const isHovered = hovered?.isConnected === true;
    const start = isHovered ? view.posAtDOM(hovered, 0) : -1;
    let link: LinkRange | null = null;
    if (isHovered) link = linkAround(TextSelection.create(doc, start, Math.min(start + 1, doc.content.size)));
    else if (this.followsCaret && selection.empty && view.editable) link = linkAround(selection);
    if (!link) return null;
    // Of a link that runs over several lines, the line that is pointed at.
    const pos = isHovered ? (view.posAtCoords(this.pointer)?.pos ?? start) : selection.head;
    const [first, here] = [
      view.coordsAtPos(link.from, 1),
      view.coordsAtPos(Math.max(link.from + 1, Math.min(pos, link.to)), -1),
    ];
    const box = Math.abs(first.bottom - here.bottom) < 4 ? first : here;
    if (box.bottom < 0 || box.top > window.innerHeight) return null;
    const { href } = link.mark.attrs as LinkAttrs;
    return {
      href,
      from: link.from,
      to: link.to,
      hovered: isHovered,
      locked: isLocked(regionAround(doc.resolve(link.from))),
      bounds: toControlBounds(box, this.host.settings),
    };
  }
}
