import { byMode } from "../../editing/markdown-mode";
import type { Feature } from "../feature";
import { moveBlocks } from "./move";

/** Move Up and Move Down. The editor itself holds the `BlockHandle`, which drags blocks. */
export const blockMoving = {
  commands: {
    moveUp: () => byMode(moveBlocks(-1), moveBlocks(-1, true)),
    moveDown: () => byMode(moveBlocks(1), moveBlocks(1, true)),
  },
} satisfies Feature;
