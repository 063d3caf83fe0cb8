import type { Command } from "prosemirror-state";
import { command } from "../../editing/edit";
import { toJson } from "../../host/json";
import type { Feature } from "../feature";
import { drawnCaret, setReaderFocus } from "./caret";
import { attachReader, readerOf } from "./reader";
import { setText } from "./set-text";
import { surroundingsOf } from "./surroundings";

/** What a screen reader asks of a text area. Java's `ReaderCalls` describes the calls. */
export const screenReader = {
  commands: {
    readerSetText:
      (text: string): Command =>
      (state, dispatch, view) => {
        const now = readerOf(view)?.text();
        return now !== undefined && command(setText(now, text))(state, dispatch);
      },
  },
  calls(view, host) {
    const reader = attachReader(view, host);
    return {
      readerTextChange: () => toJson(reader.textChange()),
      readerSelection: () => toJson(reader.selection()),
      readerSelect: (anchor: number, head: number) => reader.select(anchor, head),
      readerLineAt: (offset: number) => reader.lines().indexAt(offset),
      readerLine(index: number) {
        const line = reader.lines().line(index);
        return line && toJson(line);
      },
      readerBounds(start: number, end: number) {
        const rects = reader.lines().rects(start, end);
        return toJson(
          rects.map(({ left, top, right, bottom }) => ({ x: left, y: top, width: right - left, height: bottom - top })),
        );
      },
      readerOffsetAt: (x: number, y: number) => reader.offsetAtPoint(x, y),
      readerReveal: (offset: number) => reader.reveal(offset),
      readerFont: () => toJson(reader.font()),
      readerSurroundings: () => toJson(surroundingsOf(view, host)),
      setReaderFocus: (hasFocus: boolean) => setReaderFocus(view, host, hasFocus),
    };
  },
  plugins: () => ({ display: [drawnCaret()] }),
} satisfies Feature;
