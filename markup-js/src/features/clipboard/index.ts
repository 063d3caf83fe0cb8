import { fromJson, type Json, toJson } from "../../host/json";
import type { Feature } from "../feature";
import { copy } from "./copy";
import { inserting } from "./markdown";
import { drop, type PasteContent, paste } from "./paste";
import { Pointer } from "./pointer";

/** Copy, paste, and drag and drop. Java reads and writes the clipboard, and cleans what comes in. */
export const clipboard = {
  commands: {
    paste: (incoming: Json<PasteContent>, linksOffered: boolean) =>
      inserting(fromJson(incoming), (content, markdown) => paste(content, linksOffered, markdown)),
    drop: (incoming: Json<PasteContent>, pos: number, move: boolean, linksOffered: boolean) =>
      inserting(fromJson(incoming), (content, markdown) => drop(pos, move, paste(content, linksOffered, markdown))),
  },
  calls(view, host) {
    const pointer = new Pointer(view, host);
    return {
      copy: () => (view.state.selection.empty ? null : toJson(copy(view.state.selection, host.settings.markdownMode))),
      positionAt: (x: number, y: number) => pointer.positionAt(x, y),
      grab: (x: number, y: number) => pointer.grab(x, y),
      aim: (x: number, y: number) => pointer.aim(x, y),
      showDropCaret: (x: number, y: number) => pointer.showDropCaret(x, y),
      hideDropCaret: () => pointer.hideDropCaret(),
    };
  },
} satisfies Feature;
