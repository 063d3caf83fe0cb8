import { DOMParser as SchemaParser, type Node } from "prosemirror-model";
import { EditorState } from "prosemirror-state";
import { fixTables } from "prosemirror-tables";
import { schema } from "./schema";

/** Parses HTML that the Java cleaner wrote, where every space is content. Nothing in it runs or loads. */
export function parseHtml(html: string): Node {
  const inert = new DOMParser().parseFromString(`<!doctype html><body>${html}`, "text/html");
  const doc = SchemaParser.fromSchema(schema).parse(inert.body, { preserveWhitespace: true });
  return fixTables(EditorState.create({ doc }))?.doc ?? doc;
}
