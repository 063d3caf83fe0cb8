// Which folder of src may import which, as options for ESLint's no-restricted-imports. Type imports count too.

/** From the bottom up. Each may import those before it. Features come next, and assembly, at the top, may import all. */
const LOWER_LAYERS = ["host", "document", "windowing", "shaping", "drawing", "editing"];

/** A feature imports no other, unless this says so. To rule out cycles, none may use one that has a later row. */
const FEATURE_USES = {
  caret: ["tables"],
  "text-styles": ["tables"],
  "screen-reader": ["caret", "regions"],
  "read-only-keys": ["caret", "tables"],
  deletion: ["caret", "lists"],
  boxes: ["deletion"],
  "marker-lines": ["deletion", "paragraphs"],
  "block-moving": ["tables"],
  layout: ["deletion", "images", "lists", "tables"],
  markdown: ["extensions"],
  links: ["footnotes", "headings"],
  clipboard: ["block-moving", "boxes", "footnotes", "links", "tables"],
  "input-rules": ["code", "footnotes", "formats", "formulas", "links"],
  suggestions: ["extensions", "input-rules"],
  typing: ["input-rules"],
  activation: ["deletion", "extensions", "footnotes", "range-marks", "regions"],
};

Object.entries(FEATURE_USES).forEach(([feature, uses], row) => {
  const later = uses.find((used) => Object.keys(FEATURE_USES).indexOf(used) >= row);
  if (later) throw new Error(`layers.js: "${feature}" uses "${later}", whose row must then come first`);
});

/** Refuses every relative import but those of these modules, and of the files directly in these folders. */
function allowOnly(files, paths) {
  const allowed = paths.map((path) => path.replaceAll(".", "\\.")).join("|");
  const pattern = {
    regex: `^(?!(${allowed})(/[\\w-]+)?$)\\.`,
    message: "This folder may not import that one: see layers.js.",
  };
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
}

const under = (parent, folders) => folders.map((folder) => `${parent}/${folder}`);

function featureFolder(name, uses) {
  return allowOnly(`src/features/${name}/**/*.ts`, [
    ".",
    ...under("..", ["feature", ...uses]),
    ...under("../..", LOWER_LAYERS),
  ]);
}

// Where several entries match a file, the last one counts. The first keeps a new folder from importing anything unseen.
export const layers = [
  allowOnly("src/*/**/*.ts", ["."]),
  ...LOWER_LAYERS.map((layer, index) =>
    allowOnly(`src/${layer}/**/*.ts`, [".", ...under("..", LOWER_LAYERS.slice(0, index))]),
  ),
  allowOnly("src/features/*.ts", ["./feature", ...under("..", LOWER_LAYERS)]),
  featureFolder("*", []),
  ...Object.entries(FEATURE_USES).map(([name, uses]) => featureFolder(name, uses)),
  { files: ["src/assembly/**/*.ts"], rules: { "no-restricted-imports": "off" } },
];
