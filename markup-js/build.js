// Bundles the engine and gathers the licence of every package that ended up in the bundle.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { EMOJI_NOTICE, writeEmoji } from "./build-emoji.js";

const root = "target/generated-resources";
const page = `${root}/org/markupfx/js`;

// WebView cannot read the one font that this asks for.
const temml = readFileSync("node_modules/temml/dist/Temml-Local.css", "utf8").replace(/@font-face \{[^}]*\}/, "");

const { metafile } = await build({
  entryPoints: {
    markup: "src/main.ts",
    highlighter: "src/features/code/highlighter.ts",
    typesetter: "src/features/formulas/typesetter.ts",
  },
  outdir: page,
  bundle: true,
  minify: true,
  // Java runs each as a plain script.
  format: "iife",
  target: "safari16.4",
  define: { TYPESETTER_CSS: JSON.stringify(temml) },
  metafile: true,
});
cpSync("src/page", page, { recursive: true });
writeEmoji(page);
writeFileSync(`${page}/typesetter.css`, temml);

// The page is copied out of the jar by itself, so it can link to nothing.
const inlined = readFileSync(`${page}/markup.html`, "utf8").replace(
  /<link rel="stylesheet" href="(.*?)" \/>/g,
  (_, sheet) => `<style>${readFileSync(`${page}/${sheet}`, "utf8")}</style>`,
);
const [, announcement] = /<script>(.*?)<\/script>/s.exec(inlined);
const hash = createHash("sha256").update(announcement).digest("base64");
writeFileSync(`${page}/markup.html`, inlined.replace("sha256-HASH", `sha256-${hash}`));

const folders = Object.keys(metafile.inputs).flatMap(
  (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
);
const notices = [...new Set(folders)].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled but has no licence file`);
  return `== ${name} ${version} ==\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
});
writeFileSync(
  `${page}/THIRD-PARTY-NOTICES.txt`,
  `markup.js, highlighter.js and typesetter.js contain these packages.\n\n${notices.join("\n")}\n${EMOJI_NOTICE}`,
);
