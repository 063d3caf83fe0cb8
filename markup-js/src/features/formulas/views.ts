import type { Node } from "prosemirror-model";
import { Plugin, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet, type EditorView, type NodeView, type ViewMutationRecord } from "prosemirror-view";
import { isMarkdownElement, isFormulaBlock, markedAs } from "../../document/markdown-elements";
import type { ElementAttrs } from "../../document/elements";
import type { Drawn } from "../../drawing/decorations";
import { loadEventOf, requestBundle } from "../../host/bundles";
import type { Host } from "../../host/messages";
import { dependsOnOthers, DocumentNumbers, type Formula, formulaOf, typesetFormula } from "./equations";
import type { Typeset } from "./tex";

const REDRAW = "markup-redraw";

/** The drawings that show a number or a reference, and so change with the rest of the document. A page has one editor. */
const numbered = new Set<Drawing>();
const documentNumbers = new DocumentNumbers();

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

/** Keeps one formula's MathML up to date. */
class Drawing {
  private current: { formula: Formula; alone: Typeset } | null = null;
  private shownNumbers = "";

  constructor(
    private readonly host: Host,
    private readonly view: EditorView,
    private readonly getPos: () => number | undefined,
    private readonly show: (mathMl: string | null) => void,
  ) {}

  draw(node: Node): void {
    const formula = formulaOf(node);
    const alone = this.host.settings.formulas ? typesetFormula(formula) : null;
    this.current = alone && { formula, alone };
    this.shownNumbers = "";
    if (alone && dependsOnOthers(alone)) {
      numbered.add(this);
      this.renumber();
    } else {
      numbered.delete(this);
      this.show(alone?.mathMl ?? null);
    }
  }

  renumber(): void {
    if (!this.current) return;
    const numbers = documentNumbers.of(this.view.state.doc, this.getPos() ?? -1, this.current.alone);
    const wanted = JSON.stringify(numbers);
    if (wanted === this.shownNumbers) return;
    this.shownNumbers = wanted;
    this.show(typesetFormula(this.current.formula, numbers)?.mathMl ?? null);
  }
}

/** The view keeps a formula's element when others change, and may give it to an equal formula elsewhere. */
export function equationNumbers(drawn: Drawn): Plugin {
  return new Plugin({
    view(view) {
      let shown: Node | undefined;
      const update = (): void => {
        const now = numbered.size ? drawn(view.state) : undefined;
        if (now !== shown) numbered.forEach((drawing) => drawing.renumber());
        shown = now;
      };
      update();
      // A new document gets a new plugin view.
      return { update, destroy: () => documentNumbers.forget() };
    },
  });
}

function element(tag: string, attributes: Record<string, string>): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

export class InlineFormulaView implements NodeView {
  readonly dom: HTMLElement;
  private readonly drawing: Drawing;

  constructor(node: Node, host: Host, view: EditorView, getPos: () => number | undefined) {
    const { tag, html, text = "" } = node.attrs as ElementAttrs;
    this.dom = element(tag, html);
    const holder = this.dom.appendChild(element("span", { class: "markup-typeset" }));
    this.drawing = new Drawing(host, view, getPos, (mathMl) => {
      this.dom.classList.toggle("markup-drawn", mathMl !== null);
      if (mathMl === null) holder.textContent = text;
      else holder.innerHTML = mathMl;
    });
    holder.addEventListener(REDRAW, () => this.drawing.draw(node));
    this.drawing.draw(node);
  }

  destroy(): void {
    numbered.delete(this.drawing);
  }

  ignoreMutation({ type }: ViewMutationRecord): boolean {
    return type !== "selection";
  }
}

/** The source, which shows while the caret is in it, above the drawing. */
export class FormulaBlockView implements NodeView {
  readonly dom = element("div", { class: "markup-formula-block" });
  readonly contentDOM = document.createElement("code");
  private readonly holder = element("div", { class: "markup-typeset", contenteditable: "false" });
  private readonly drawing: Drawing;

  constructor(
    private node: Node,
    host: Host,
    view: EditorView,
    getPos: () => number | undefined,
  ) {
    this.dom
      .appendChild(element("pre", isMarkdownElement("formula", node) ? markedAs("formula") : {}))
      .append(this.contentDOM);
    this.dom.append(this.holder);
    this.drawing = new Drawing(host, view, getPos, (mathMl) => {
      this.holder.innerHTML = mathMl ?? "";
      this.dom.firstElementChild?.classList.toggle("markup-drawn", mathMl !== null);
    });
    this.holder.addEventListener(REDRAW, () => this.drawing.draw(this.node));
    this.holder.onmousedown = (event) => {
      if (!view.editable || event.shiftKey) return;
      event.preventDefault();
      const end = (getPos() ?? 0) + this.node.nodeSize - 1;
      view.dispatch(view.state.tr.setSelection(TextSelection.create(view.state.doc, end)));
      view.focus();
    };
    this.drawing.draw(node);
  }

  update(node: Node): boolean {
    if (!node.sameMarkup(this.node)) return false;
    const changed = !node.content.eq(this.node.content);
    this.node = node;
    if (changed) this.drawing.draw(node);
    return true;
  }

  stopEvent({ target, defaultPrevented }: Event): boolean {
    return defaultPrevented && this.holder.contains(target as globalThis.Node);
  }

  ignoreMutation({ type, target }: ViewMutationRecord): boolean {
    return type !== "selection" && !this.contentDOM.contains(target);
  }

  destroy(): void {
    numbered.delete(this.drawing);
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
