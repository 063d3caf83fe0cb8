import { history, redo, redoDepth, undo, undoDepth } from "prosemirror-history";
import type { Feature } from "./feature";

const UNDO_STEPS = 1000;

/** editing/undo-steps.ts decides where one undo step ends and the next begins. */
export const undoHistory = {
  commands: { undo: () => undo, redo: () => redo },
  plugins: () => ({ history: [history({ depth: UNDO_STEPS })] }),
  selectionState: ({ state }) => ({ canUndo: undoDepth(state) > 0, canRedo: redoDepth(state) > 0 }),
} satisfies Feature;
