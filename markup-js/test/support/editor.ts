import { EditorState } from "prosemirror-state";
import { FEATURES } from "../../src/assembly/features";
import { keysOf } from "../../src/assembly/keymap";
import { contextOf, pluginsOf } from "../../src/assembly/plugins";
import { parseHtml } from "../../src/document/parse";
import { toHtml } from "../../src/document/serialize";
import { command } from "../../src/editing/edit";
import { select } from "../../src/features/caret/commands";

export const limits = { characters: 1e6, blocks: 1000, elements: 1e4, nesting: 200, cells: 1000, columns: 100 };

/** Splits HTML with `|` markers into the HTML and the markers' positions. */
export function marked(text) {
  const positions = [];
  let pos = 0;
  for (const [token] of text.matchAll(/<[^>]*>|&\w+;|[^]/g)) {
    if (token === "|") positions.push(pos);
    else if (!/^<\/?(a|em|s|u|sub|sup|strong|code)[ >]/.test(token)) pos++;
  }
  return { html: text.replaceAll("|", ""), positions };
}

/** An editor without a view. */
export class TestEditor {
  posted = [];

  constructor(text, settings = {}, features = FEATURES) {
    const { html, positions } = marked(text);
    this.host = {
      settings: {
        leftOut: [],
        triggers: [],
        blockTriggers: [],
        unselectedAtoms: [],
        regionButtons: {},
        limits,
        ...settings,
      },
      post: (message) => this.posted.push(message),
    };
    const context = contextOf(features, this.host, (state) => state.doc);
    this.keys = keysOf(features, context);
    this.state = EditorState.create({ doc: parseHtml(html), plugins: pluginsOf(features, context) });
    if (positions.length) this.run(command(select(positions[0], positions.at(-1))));
  }

  get html() {
    return toHtml(this.state.doc.content);
  }

  run(editorCommand) {
    return editorCommand(this.state, (tr) => (this.state = this.state.apply(tr)));
  }
}
