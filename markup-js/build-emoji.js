// Packs the emoji pictures for EmojiPictures: a line for each, in a file that follows from its first code point.
import { readFileSync, writeFileSync } from "node:fs";

import { gemoji } from "gemoji";

const FILES = 64;

export const EMOJI_NOTICE = `== Twemoji ==

The emoji-*.txt files hold the Twemoji graphics, https://github.com/jdecked/twemoji, copyright Twitter, Inc. and other
contributors, as optimised by Iconify. They are licensed under CC BY 4.0, https://creativecommons.org/licenses/by/4.0/.

== gemoji ==

The names in emoji-names.txt are from the gemoji package.

${readFileSync("node_modules/gemoji/license", "utf8")}`;

export function writeEmoji(folder) {
  const read = (file) => JSON.parse(readFileSync(`node_modules/@iconify-json/twemoji/${file}`, "utf8"));
  const { icons, width, height } = read("icons.json");
  const files = Array.from({ length: FILES }, () => []);
  for (const [characters, name] of Object.entries(read("chars.json"))) {
    const codes = characters
      .split("-")
      .map((code) => parseInt(code, 16))
      .filter((code) => code !== 0xfe0f);
    const icon = { width, height, ...icons[name] };
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${icon.width} ${icon.height}">${icon.body}</svg>`;
    files[codes[0] % FILES].push(`${codes.map((code) => code.toString(16)).join("-")} ${svg}\n`);
  }
  files.forEach((lines, index) => writeFileSync(`${folder}/emoji-${index}.txt`, lines.join("")));
  const names = gemoji.map(
    ({ emoji, names, tags, description }) =>
      `${emoji} ${[names.join(), ...tags, description].join(" ").toLowerCase()}\n`,
  );
  writeFileSync(`${folder}/emoji-names.txt`, names.join(""));
}
