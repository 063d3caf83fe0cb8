// Temml leaves equation numbers to a CSS counter and references to a pass over the page. The page may hold only part of the
// document, so both are written into the MathML here.
import temml from "temml";

/** What a formula needs to know of the document around it. */
export interface Numbers {
  /** That of its first numbered line. */
  first: number;
  /** The number or tag that each of its references stands for; null where no formula has the label. */
  targets: (string | null)[];
}

export interface Typeset {
  mathMl: string;
  /** How many of its lines are numbered automatically. */
  count: number;
  /** Each label with its line's tag, or with the place of that line among the numbered ones. */
  labels: [string, string | number][];
  /** The labels that it refers to. */
  references: string[];
}

/** Comments, verbatim text and other commands are matched too, so that nothing is found inside them. */
const COMMANDS = /\\(label|ref|eqref)\s*\{([^{}]*)\}|%.*|\\verb\*?([^a-zA-Z]).*?\3|\\[^]/g;

function reference(command: string, target: string | null | undefined): string {
  const text = (target ?? "??").replace(/[\\{}$&#^_%~]/g, (sign) => `\\char${sign.charCodeAt(0)}{}`);
  return command === "eqref" ? `{\\text{(${text})}}` : `{\\text{${text}}}`;
}

function render(tex: string, displayMode: boolean): string | null {
  try {
    // Without `trust`, no command loads or sets attributes, and only a reference links.
    return temml.renderToString(tex, { displayMode, throwOnError: true, trust: false, maxSize: [50, 1000] });
  } catch {
    return null;
  }
}

/** Null for what is no valid TeX. */
export function typeset(tex: string, displayMode: boolean, numbers: Numbers): Typeset | null {
  const names: string[] = [];
  const references: string[] = [];
  const resolved = tex.replace(COMMANDS, (whole, command: string | undefined, name: string) => {
    if (command === undefined) return whole;
    if (command !== "label") return reference(command, numbers.targets[references.push(name.trim()) - 1]);
    // Temml would drop all but ASCII letters and digits from the name, so it is kept here.
    names.push(name.trim());
    return "\\label{}";
  });
  const mathMl = render(resolved, displayMode);
  if (mathMl === null) return null;
  if (!/tml-(eqn|tag|label|ref)/.test(mathMl)) return { mathMl, count: 0, labels: [], references };

  const holder = Object.assign(document.createElement("template"), { innerHTML: mathMl });
  // A reference without braces has become an empty link.
  if (holder.content.querySelector("[href]")) return null;
  holder.content.querySelectorAll("[id]").forEach((line) => line.removeAttribute("id"));
  if (/\\begin\s*\{multline\}/.test(tex)) keepOneNumber(holder.content);
  const lines = numberLines(holder.content, names, numbers.first);
  return { mathMl: holder.innerHTML, ...lines, references };
}

/** Temml numbers each line of a multline, which LaTeX counts as one equation. */
function keepOneNumber(formula: DocumentFragment): void {
  const numbers = [...formula.querySelectorAll(".tml-eqn")];
  if (!formula.querySelector(".tml-tag")) numbers.pop();
  for (const number of numbers) number.remove();
}

/** As in LaTeX, a label belongs to the next number or tag, which is usually that of its own line. */
function numberLines(formula: DocumentFragment, names: string[], first: number): Pick<Typeset, "count" | "labels"> {
  const labels: Typeset["labels"] = [];
  let count = 0;
  let seen = 0;
  for (const part of formula.querySelectorAll(".tml-label, .tml-eqn, .tml-tag")) {
    if (part.classList.contains("tml-label")) {
      seen++;
      continue;
    }
    // Left alone, WebKit centres it in the space that remains, and the numbers do not line up.
    part.closest("mtd")?.classList.add("tml-right");
    const target = part.classList.contains("tml-eqn") ? count++ : (part.textContent ?? "").replace(/^\((.*)\)$/, "$1");
    if (typeof target === "number") part.replaceWith(`(${first + target})`);
    for (const name of names.slice(labels.length, seen)) labels.push([name, target]);
  }
  return { count, labels };
}
