import type { Node } from "prosemirror-model";
import { Plugin, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet, type EditorView, type NodeView, type ViewMutationRecord } from "prosemirror-view";
import type { Drawn } from "../document/decorations";
import { isCode } from "../document/schema";
import type { ElementAttrs } from "../extensions/specs";
import { loadEventOf, requestBundle } from "../host/bundles";
import type { Host } from "../host/messages";
import { is, markedAs } from "./specs";
import type { typeset } from "./typesetter";

const REDRAW = "markup-redraw";
/** A longer one stays source: typesetting it would hold up each key. */
const LONGEST = 20_000;

function redrawFormulas(): void {
  document.querySelectorAll(".markup-typeset").forEach((drawing) => drawing.dispatchEvent(new Event(REDRAW)));
}

/** Starts or stops drawing formulas, and loads the typesetter when it is first wanted. */
export function showFormulas(host: Host): void {
  redrawFormulas();
  if (!host.settings.formulas) return;
  window.addEventListener(loadEventOf("typesetter"), redrawFormulas);
  requestBundle("typesetter", host);
}

/** Null until the typesetter has loaded, and for what it cannot read. */
export function mathMl(source: string, isBlock: boolean): string | null {
  const loaded = Object.getOwnPropertyDescriptor(globalThis, "markupTypeset")?.value as typeof typeset | undefined;
  const tex = isBlock ? source : source.replace(/^\$\$?`?|`?\$\$?$/g, "");
  return loaded && tex.trim() && tex.length < LONGEST ? loaded(tex, isBlock || source.startsWith("$$")) : null;
}

/** GitHub also takes a fence marked `math`. */
export function isFormulaBlock(node: Node): boolean {
  return isCode(node) && (is("formula", node) || node.attrs.language === "math");
}

function element(tag: string, attributes: Record<string, string>): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

export class InlineFormulaView implements NodeView {
  readonly dom: HTMLElement;

  constructor(node: Node, host: Host) {
    const { tag, html, text = "" } = node.attrs as ElementAttrs;
    this.dom = element(tag, html);
    const drawing = this.dom.appendChild(element("span", { class: "markup-typeset" }));
    const draw = (): void => {
      const drawn = host.settings.formulas ? mathMl(text, false) : null;
      this.dom.classList.toggle("markup-drawn", drawn !== null);
      if (drawn === null) drawing.textContent = text;
      else drawing.innerHTML = drawn;
    };
    drawing.addEventListener(REDRAW, draw);
    draw();
  }

  ignoreMutation({ type }: ViewMutationRecord): boolean {
    return type !== "selection";
  }
}

/** The source, which shows while the caret is in it, above the drawing. */
export class FormulaBlockView implements NodeView {
  readonly dom = element("div", { class: "markup-formula-block" });
  readonly contentDOM = document.createElement("code");
  private readonly drawing = element("div", { class: "markup-typeset", contenteditable: "false" });

  constructor(
    private node: Node,
    private readonly host: Host,
    view: EditorView,
    getPos: () => number | undefined,
  ) {
    this.dom.appendChild(element("pre", is("formula", node) ? markedAs("formula") : {})).append(this.contentDOM);
    this.dom.append(this.drawing);
    this.drawing.addEventListener(REDRAW, () => this.draw());
    this.drawing.onmousedown = (event) => {
      if (!view.editable || event.shiftKey) return;
      event.preventDefault();
      const end = (getPos() ?? 0) + this.node.nodeSize - 1;
      view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, end)));
      view.focus();
    };
    this.draw();
  }

  update(node: Node): boolean {
    if (!node.sameMarkup(this.node)) return false;
    const changed = !node.content.eq(this.node.content);
    this.node = node;
    if (changed) this.draw();
    return true;
  }

  stopEvent({ target, defaultPrevented }: Event): boolean {
    return defaultPrevented && this.drawing.contains(target as globalThis.Node);
  }

  ignoreMutation({ type, target }: ViewMutationRecord): boolean {
    return type !== "selection" && !this.contentDOM.contains(target);
  }

  private draw(): void {
    this.drawing.innerHTML = (this.host.settings.formulas ? mathMl(this.node.textContent, true) : null) ?? "";
    this.dom.firstElementChild?.classList.toggle("markup-drawn", this.drawing.hasChildNodes());
  }
}

export function formulaAtCaret(drawn: Drawn): Plugin {
  return new Plugin({
    props: {
      decorations(state) {
        const { $head } = state.selection;
        if (!isFormulaBlock($head.parent)) return null;
        return DecorationSet.create(drawn(state), [
          Decoration.node($head.before(), $head.after(), { class: "markup-editing" }),
        ]);
      },
    },
  });
}
