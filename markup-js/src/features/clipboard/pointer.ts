import { NodeSelection, Selection, TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { atomNameAt } from "../../document/elements";
import { endOfBody } from "../../document/footnotes";
import { isInlineObject } from "../../document/nodes";
import type { Host } from "../../host/messages";

const SCROLL_EDGE = 28;
const SCROLL_MILLIS = 30;

/** What the pointer is over, for the drags and the context menu that Java runs. Points are in CSS pixels. */
export class Pointer {
  private dropCaret: HTMLElement | undefined;
  private dragged = { left: 0, top: 0 };
  private timer: number | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly host: Host,
  ) {}

  /** The blank below the notes stands for the end of the body. */
  positionAt(left: number, top: number): number {
    const { doc } = this.view.state;
    const $end = endOfBody(doc.resolve(0));
    if ($end.nodeAfter && top > this.view.coordsAtPos(Selection.atEnd(doc).to).bottom)
      return Selection.near($end, -1).to;
    return this.view.posAtCoords({ left, top })?.pos ?? doc.content.size;
  }

  /** Whether a press here may start a drag: on an image or atom, which it selects, or on selected text. */
  grab(left: number, top: number): boolean {
    const target = document.elementFromPoint(left, top);
    if (target?.matches(".markup-image-handle, .markup-block-handle")) return false;
    if (this.host.settings.unselectedAtoms.includes(atomNameAt(target))) return false;
    return this.isOnSelection(left, top) || this.selectObjectAt(left, top);
  }

  /** A context menu is about what was clicked, so the selection moves there unless it already is. */
  aim(left: number, top: number): void {
    if (this.isOnSelection(left, top) || this.selectObjectAt(left, top)) return;
    const { doc, tr } = this.view.state;
    this.view.dispatch(tr.setSelection(TextSelection.near(doc.resolve(this.positionAt(left, top)))));
  }

  /** Shows where a drop would land, and scrolls for as long as the pointer is near the top or bottom. */
  showDropCaret(left: number, top: number): void {
    this.dragged = { left, top };
    // A drag reports only the pointer's moves.
    this.timer ??= window.setInterval(() => this.scrollAtEdge(), SCROLL_MILLIS);
    this.drawDropCaret();
  }

  private scrollAtEdge(): void {
    const { top } = this.dragged;
    const beyond = Math.min(0, top - SCROLL_EDGE) + Math.max(0, top - window.innerHeight + SCROLL_EDGE);
    if (!beyond || this.host.settings.sizeToContent) return;
    window.scrollBy(0, beyond);
    this.drawDropCaret();
  }

  private drawDropCaret(): void {
    const { left, top } = this.dragged;
    const at = this.view.coordsAtPos(this.positionAt(left, top));
    this.dropCaret ??= document.body.appendChild(document.createElement("div"));
    this.dropCaret.className = "markup-drop-caret";
    Object.assign(this.dropCaret.style, {
      left: `${at.left}px`,
      top: `${at.top}px`,
      height: `${at.bottom - at.top}px`,
    });
  }

  hideDropCaret(): void {
    this.dropCaret?.remove();
    window.clearInterval(this.timer);
    [this.dropCaret, this.timer] = [undefined, undefined];
  }

  private isOnSelection(left: number, top: number): boolean {
    const { selection } = this.view.state;
    if (selection.empty) return false;
    const pos = this.positionAt(left, top);
    const inCells = selection.ranges.length > 1;
    return selection.ranges.some(({ $from, $to }) => {
      if (pos < $from.pos || pos > $to.pos) return false;
      // The blank beside and below a line maps to a position in it, but is not selected text.
      const at = this.view.coordsAtPos(pos);
      const isOnText = Math.abs(at.left - left) < 12 && at.top - 4 <= top && top <= at.bottom + 4;
      return inCells || (isOnText && (pos > $from.pos || left >= at.left) && (pos < $to.pos || left <= at.left));
    });
  }

  private selectObjectAt(left: number, top: number): boolean {
    const { doc, tr } = this.view.state;
    const inside = this.view.posAtCoords({ left, top })?.inside ?? -1;
    if (inside < 0 || !isInlineObject(doc.nodeAt(inside))) return false;
    this.view.dispatch(tr.setSelection(NodeSelection.create(doc, inside)));
    return true;
  }
}
