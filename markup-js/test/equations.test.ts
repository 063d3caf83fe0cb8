import assert from "node:assert/strict";
import { it } from "node:test";
import { Transform } from "prosemirror-transform";
import { isFormulaBlock } from "../src/document/markdown-elements";
import { parseHtml } from "../src/document/parse";
import { DocumentNumbers, formulaOf, typesetAll, typesetFormula } from "../src/features/formulas/equations";
import { typeset } from "../src/features/formulas/tex";

Object.assign(globalThis, { markupTypeset: typeset });

const tex = String.raw;
const inside = (name, body) => tex`\begin{${name}}${body}\end{${name}}`;
const equation = (body) => inside("equation", body);

/** The text of each formula, or null where it stays TeX. */
function drawn(sources) {
  return typesetAll(sources.map((source) => ({ source, isBlock: !source.startsWith("$") }))).map((innerHTML) => {
    const holder = Object.assign(document.createElement("div"), { innerHTML });
    assert.equal(holder.querySelector("a, [href], [id], .tml-eqn"), null);
    return innerHTML ? holder.textContent.replaceAll("\u00a0", " ") : null;
  });
}

for (const [name, sources, expected] of [
  ["forwards and back", [tex`$\eqref{a}$`, equation(tex`x\label{a}`), tex`$\ref{a}$`], ["(1)", "x(1)", "1"]],
  ["to a label that no formula has", [tex`\eqref{a}+\ref{b}`], ["(??)+??"]],
  ["to a label with no number", [tex`x\label{a}`, tex`\ref{a}`], ["x", "??"]],
  [
    "past lines without a number",
    [inside("align*", "w"), inside("align", tex`x\\y\notag\\z\label{a}`), tex`\ref{a}`],
    ["w", "x(1)yz(2)", "2"],
  ],
  ["to a tag", [tex`x\tag{A}\label{a}`, tex`y\tag*{B}\label{b}`, tex`\ref{a}\eqref{b}`], ["x(A)", "yB", "A(B)"]],
  [
    "to a tag among numbers",
    [inside("gather", tex`x\tag{T}\label{a}\\y\label{b}`), tex`\eqref{a}\eqref{b}`],
    ["x(T)y(1)", "(T)(1)"],
  ],
  ["to a tag with signs", [tex`x\tag{<b>\%\_\}\&1}\label{a}`, tex`\ref{a}`], ["x(<b>%_}&1)", "<b>%_}&1"]],
  [
    "to a tag that refers",
    [tex`\eqref{b}\eqref{c}`, tex`y\tag{\ref{a}'}\label{b}`, tex`z\tag{\ref{b}b}\label{c}`, equation(tex`x\label{a}`)],
    ["(1’)(1’b)", "y(1’)", "z(1’b)", "x(1)"],
  ],
  ["to a tag that refers to itself", [tex`x\tag{\ref{a}b}\label{a}`, tex`\ref{a}`], ["x(??bb)", "??b"]],
  ["into a split", [equation(inside("split", tex`x\label{a}\\y`)), tex`\ref{a}`], ["xy(1)", "1"]],
  ["into a multline", [inside("multline", tex`x\label{a}\\y`), tex`\ref{a}`], ["xy(1)", "1"]],
  [
    "to labels that differ only beyond ASCII letters",
    [inside("gather", tex`w\label{e:1.1}\\x\label{e11}\\y\label{сила}\\z\label{путь}`), tex`\ref{e:1.1},\ref{ сила }`],
    ["w(1)x(2)y(3)z(4)", "1,3"],
  ],
  ["to the last of equal labels", [inside("gather", tex`x\label{a}\\y\label{a}`), tex`\ref{a}`], ["x(1)y(2)", "2"]],
  ["within text", [equation(tex`x\label{a}\text{ by \eqref{a}}`)], ["x by (1)(1)"]],
  ["as a superscript", [equation(tex`x^\ref{a}\label{a}`)], ["x1(1)"]],
  ["past a comment", [equation("%\\label{b}\nx\\label{a}"), tex`\ref{a},\ref{b}`], ["x(1)", "1,??"]],
  ["past invalid TeX", [equation(tex`\nonsense`), equation(tex`x\label{a}`), tex`\ref{a}`], [null, "x(1)", "1"]],
  ["without braces, as TeX", [equation(tex`x\label a`), tex`\ref a`], ["x(1)", null]],
])
  it(`a formula refers ${name}`, () => assert.deepEqual(drawn(sources), expected));

it("a macro holds only within its own formula", () => {
  const defining = tex`\newcommand{\mine}{v}\gdef\yours{w}\mine\yours`;
  assert.deepEqual(drawn([defining, tex`\mine`, tex`\yours`]), ["vw", null, null]);
});

it("numbers that follow edits are those of the document read anew", () => {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const fence = (source) => `<pre><code class="language-math">${source}</code></pre>`;
  const blocks = parseHtml(
    `<p>a</p>${fence(equation("x"))}${fence(equation(tex`x\label{a}\ref{a}`))}` +
      `<blockquote>${fence(inside("gather", tex`x\\y\ref{a}`))}</blockquote>`,
  );
  const following = new DocumentNumbers();
  let doc = blocks;
  let compared = 0;
  for (let round = 0; round < 120; round++) {
    const tr = new Transform(doc);
    const pos = below(doc.content.size);
    const $pos = doc.resolve(pos);
    if (round % 3 === 0) tr.delete(pos, Math.min(doc.content.size, pos + below(60)));
    else tr.insert($pos.depth ? $pos.before(1) : pos, blocks.child(below(4)));
    doc = tr.doc;
    const fresh = new DocumentNumbers();
    const asked = { references: ["a"] };
    doc.descendants((node, at) => {
      if (!isFormulaBlock(node)) return;
      assert.deepEqual(following.of(doc, at, asked), fresh.of(doc, at, asked));
      if (round === 119 && typesetFormula(formulaOf(node))?.count) compared++;
    });
  }
  assert.ok(compared > 10);
});
