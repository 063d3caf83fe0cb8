import { Selection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isList } from "../../document/nodes";
import { asStep } from "../../editing/undo-steps";
import type { Host } from "../../host/messages";
import { ESCAPE, OUTSIDE } from "../../host/webview";
import { dropNeighbour } from "./drop-target";
import { movableAt, moveTo, type Siblings } from "./move";

const [WIDTH, HEIGHT] = [14, 22];
const SCROLL_EDGE = 28;
const SCROLL_MILLIS = 30;

interface Drag {
  moved: Siblings;
  pointerY: number;
  target: number | null;
  timer: number;
}

function overlay(className: string): HTMLElement {
  return Object.assign(document.createElement("div"), { className });
}

function show(element: HTMLElement, box: Partial<Record<"left" | "top" | "width" | "height", number>>): void {
  for (const [name, pixels] of Object.entries(box)) element.style.setProperty(name, `${pixels}px`);
  if (!element.isConnected) document.body.append(element);
}

/** The grip beside the block under the pointer, and the drag that starts on it. */
export class BlockHandle {
  private readonly grip = overlay("markup-block-handle");
  private readonly line = overlay("markup-drop-line");
  private readonly shade = overlay("markup-dragged");
  private hovered: Siblings | null = null;
  private drag: Drag | null = null;

  constructor(
    private readonly view: EditorView,
    private readonly host: Host,
  ) {
    window.addEventListener("mousemove", (event) => this.pointerMoved(event));
    window.addEventListener("mouseup", () => this.drop());
    window.addEventListener("scroll", () => this.hide());
    window.addEventListener("keydown", (event) => this.keyPressed(event), true);
    this.grip.addEventListener("mousedown", (event) => this.pressed(event));
  }

  hide(): void {
    this.grip.remove();
    this.hovered = null;
  }

  /** Only the vertical position counts, so that the pointer can move from the text to the grip. */
  private positionAt(top: number): { from: number; to: number } | null {
    const { doc } = this.view.state;
    const hit = this.view.posAtCoords({ left: this.view.dom.clientWidth / 2, top });
    if (!hit) return null;
    const inside = hit.inside < 0 ? null : doc.nodeAt(hit.inside);
    if (inside?.isBlock && inside.isLeaf) return { from: hit.inside, to: hit.inside + 1 };
    return { from: hit.pos, to: hit.pos };
  }

  /** Null while either end is not drawn. */
  private boundsOf(from: number, to: number): DOMRect | null {
    const last = this.view.state.doc.resolve(to).nodeBefore;
    const [start, end] = [from, to - (last?.nodeSize ?? 0)].map((pos) => this.view.nodeDOM(pos));
    if (!(start instanceof Element && end instanceof Element)) return null;
    const { left, top, width } = start.getBoundingClientRect();
    return new DOMRect(left, top, width, end.getBoundingClientRect().bottom - top);
  }

  private pointerMoved({ clientY, buttons }: MouseEvent): void {
    if (this.drag) return clientY === OUTSIDE ? undefined : this.aim(this.drag, clientY);
    if (!this.host.settings.blockHandle || !this.view.editable || buttons || clientY === OUTSIDE) return this.hide();
    const { doc } = this.view.state;
    const at = this.positionAt(clientY);
    if (!at || (at.from === at.to && !doc.resolve(at.from).parent.isTextblock)) return;
    const block = movableAt(doc, at.from, at.to);
    const box = block && this.boundsOf(block.$from.pos, block.$to.pos);
    if (!block || !box || (block.$from.depth === 0 && doc.childCount === 1)) return this.hide();
    const list = isList(block.$from.parent) ? this.boundsOf(block.$from.before(), block.$from.after()) : null;
    const { left, right } = list ?? box;
    const firstLine = this.view.coordsAtPos(Selection.near(block.$from).from);
    this.hovered = block;
    show(this.grip, {
      left: this.host.settings.rightToLeft ? right + 1 : Math.max(0, left - WIDTH - 1),
      top: Math.max(0, (firstLine.top + Math.min(firstLine.bottom, firstLine.top + 2 * HEIGHT) - HEIGHT) / 2),
      width: WIDTH,
      height: HEIGHT,
    });
  }

  /** Several selected blocks are dragged together when the grip belongs to one of them. */
  private pressed(event: MouseEvent): void {
    event.preventDefault();
    const { doc, selection, tr } = this.view.state;
    const block = this.hovered;
    if (event.button !== 0 || block?.$from.doc !== doc) return;
    const chosen = movableAt(doc, selection.from, selection.to);
    const holdsIt =
      chosen?.$from.sameParent(block.$from) && chosen.$from.pos <= block.$from.pos && block.$to.pos <= chosen.$to.pos;
    if (!holdsIt) this.view.dispatch(tr.setSelection(Selection.near(block.$from)));
    const timer = window.setInterval(() => this.scroll(), SCROLL_MILLIS);
    this.drag = { moved: chosen && holdsIt ? chosen : block, pointerY: event.clientY, target: null, timer };
    this.view.focus();
    this.aim(this.drag, event.clientY);
  }

  private aim(drag: Drag, pointerY: number): void {
    const { $from, $to } = drag.moved;
    if ($from.doc !== this.view.state.doc) return this.cancel();
    const at = this.positionAt(Math.max(1, Math.min(pointerY, window.innerHeight - 1)));
    const neighbour = at && dropNeighbour($from.doc.resolve(at.from), drag.moved);
    const box = neighbour && this.boundsOf(neighbour.from, neighbour.to);
    const isAbove = box && pointerY < box.top + box.height / 2;
    const target = box && (isAbove ? neighbour.from : neighbour.to);
    drag.pointerY = pointerY;
    drag.target = target !== null && (target < $from.pos || target > $to.pos) ? target : null;
    if (box && drag.target !== null)
      show(this.line, { left: box.left, top: isAbove ? box.top - 3 : box.bottom + 1, width: box.width });
    else this.line.remove();
    const source = this.boundsOf($from.pos, $to.pos);
    if (source) show(this.shade, { left: source.left, top: source.top, width: source.width, height: source.height });
    else this.shade.remove();
  }

  private scroll(): void {
    if (!this.drag || this.host.settings.sizeToContent) return;
    const { pointerY, target } = this.drag;
    const beyond = Math.min(0, pointerY - SCROLL_EDGE) + Math.max(0, pointerY - window.innerHeight + SCROLL_EDGE);
    // Pressing a grip near the edge of the view must not start scrolling.
    if (!beyond || (target === null && this.grip.matches(":hover"))) return;
    window.scrollBy(0, beyond);
    this.aim(this.drag, pointerY);
  }

  private drop(): void {
    const { moved, target = null } = this.drag ?? {};
    const { doc, tr } = this.view.state;
    if (!moved) return;
    this.cancel();
    if (target !== null && moved.$from.doc === doc && moveTo(tr, moved, target))
      this.view.dispatch(asStep(tr, "whole"));
  }

  private keyPressed(event: KeyboardEvent): void {
    if (this.drag && event.keyCode === ESCAPE) event.preventDefault();
    this.cancel();
  }

  private cancel(): void {
    window.clearInterval(this.drag?.timer);
    this.drag = null;
    this.line.remove();
    this.shade.remove();
    this.hide();
  }
}
