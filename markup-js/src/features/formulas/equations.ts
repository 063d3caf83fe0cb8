// Numbers equations and resolves references through the whole document, whichever part of it is drawn.
import type { Node } from "prosemirror-model";
import { isMarkdownElement, isFormulaBlock } from "../../document/markdown-elements";
import type { ElementAttrs } from "../../document/elements";
import { isCode } from "../../document/nodes";
import type { Numbers, Typeset, typeset } from "./tex";

/** Within a line, the source has its dollar signs. */
export interface Formula {
  source: string;
  isBlock: boolean;
}

/** A longer one stays source: typesetting it would hold up each key. */
const MAX_TEX_LENGTH = 20_000;
const MAY_NUMBER = /\\(begin|label)/;
const ALONE: Numbers = { first: 1, targets: [] };

export function formulaOf(node: Node): Formula {
  const isBlock = isCode(node);
  return { source: isBlock ? node.textContent : ((node.attrs as ElementAttrs).text ?? ""), isBlock };
}

/** Null until the typesetter has loaded, and for what it cannot read. */
export function typesetFormula({ source, isBlock }: Formula, numbers = ALONE): Typeset | null {
  const loaded = Object.getOwnPropertyDescriptor(globalThis, "markupTypeset")?.value as typeof typeset | undefined;
  const tex = isBlock ? source : source.replace(/^\$\$?`?|`?\$\$?$/g, "");
  return loaded && tex.trim() && tex.length < MAX_TEX_LENGTH
    ? loaded(tex, isBlock || source.startsWith("$$"), numbers)
    : null;
}

export function dependsOnOthers({ count, references }: Typeset): boolean {
  return count > 0 || references.length > 0;
}

/** A formula with numbers or labels, and the range that it takes. */
interface Equation extends Pick<Typeset, "count" | "labels" | "references"> {
  from: number;
  to: number;
}

/** Stands in a tag for one of its formula's references, until the whole document's numbers are known. */
const PLACEHOLDER = /〖(\d+)〗/g;
/** Tags that each repeat the one before would grow without end. */
const MAX_TAG_LENGTH = 200;

/** The numbers and labels that a formula defines, and the labels that it refers to. Null if it is not valid TeX. */
function labelsOf(formula: Formula, alone = typesetFormula(formula)): Omit<Equation, "from" | "to"> | null {
  if (!alone) return null;
  const { count, labels, references } = alone;
  const mayHaveReferringTag = references.length > 0 && labels.some(([, line]) => typeof line === "string");
  const targets = references.map((_, at) => `〖${at}〗`);
  const open = mayHaveReferringTag ? typesetFormula(formula, { first: 1, targets }) : null;
  return { count, labels: open?.labels ?? labels, references };
}

class Numbering {
  private readonly firstNumbers = new Map<number, number>();
  private readonly targets = new Map<string, string>();

  constructor(readonly equations: Equation[]) {
    const referringTags = new Map<string, { tag: string; references: string[] }>();
    let next = 1;
    for (const { from, count, labels, references } of equations) {
      this.firstNumbers.set(from, next);
      // Of two equal labels the last counts, as in LaTeX.
      for (const [name, line] of labels) {
        referringTags.delete(name);
        this.targets.delete(name);
        if (typeof line === "number") this.targets.set(name, `${next + line}`);
        else if (line.search(PLACEHOLDER) < 0) this.targets.set(name, line);
        else referringTags.set(name, { tag: line, references });
      }
      next += count;
    }
    for (const [name, { tag, references }] of referringTags) {
      const text = tag.replace(PLACEHOLDER, (_, at: string) => this.targets.get(references[Number(at)] ?? "") ?? "??");
      this.targets.set(name, text.slice(0, MAX_TAG_LENGTH));
    }
  }

  numbersAt(pos: number, { references }: Typeset): Numbers {
    return {
      first: this.firstNumbers.get(pos) ?? 1,
      targets: references.map((name) => this.targets.get(name) ?? null),
    };
  }
}

function equationsIn(doc: Node, from: number, to: number): Equation[] {
  const found: Equation[] = [];
  doc.nodesBetween(from, to, (node, pos) => {
    if (node.isText || !(isFormulaBlock(node) || isMarkdownElement("formula", node))) return;
    const formula = formulaOf(node);
    const equation = MAY_NUMBER.test(formula.source) ? labelsOf(formula) : null;
    if (equation?.count || equation?.labels.length) found.push({ ...equation, from: pos, to: pos + node.nodeSize });
  });
  return found;
}

/** Reads only the part in which the documents differ. */
function equationsAfterChange(equations: Equation[], before: Node, after: Node): Equation[] {
  const start = before.content.findDiffStart(after.content);
  const ends = before.content.findDiffEnd(after.content);
  if (start === null || !ends) return equations;
  // Where content repeats, the equal start and the equal end overlap.
  const overlap = Math.max(0, start - Math.min(ends.a, ends.b));
  const shift = ends.b - ends.a;
  return [
    ...equations.filter(({ to }) => to <= start),
    ...equationsIn(after, start, ends.b + overlap),
    ...equations
      .filter(({ from }) => from >= ends.a + overlap)
      .map((equation) => ({ ...equation, from: equation.from + shift, to: equation.to + shift })),
  ];
}

/** Follows a document as it changes. It does no work until a formula asks, and so none before the typesetter has loaded. */
export class DocumentNumbers {
  private last: { doc: Node; numbering: Numbering } | null = null;

  of(doc: Node, pos: number, formula: Typeset): Numbers {
    if (this.last?.doc !== doc) {
      const equations = this.last
        ? equationsAfterChange(this.last.numbering.equations, this.last.doc, doc)
        : equationsIn(doc, 0, doc.content.size);
      this.last = { doc, numbering: new Numbering(equations) };
    }
    return this.last.numbering.numbersAt(pos, formula);
  }

  /** Lets go of the document. */
  forget(): void {
    this.last = null;
  }
}

/** The MathML of a document's formulas, given in order. It is empty for one that stays TeX. */
export function typesetAll(formulas: Formula[]): string[] {
  const alone = formulas.map((formula) => typesetFormula(formula));
  const numbering = new Numbering(
    formulas.flatMap((formula, at) => {
      const equation = labelsOf(formula, alone[at]);
      return equation ? { ...equation, from: at, to: at + 1 } : [];
    }),
  );
  return formulas.map((formula, at) => {
    const each = alone[at];
    return (
      (each && dependsOnOthers(each) ? typesetFormula(formula, numbering.numbersAt(at, each)) : each)?.mathMl ?? ""
    );
  });
}
