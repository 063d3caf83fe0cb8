import { withoutArguments } from "../../editing/edit";
import type { Feature } from "../feature";
import { moveBlocks } from "./move";

/** Move Up and Move Down. The editor itself holds the `BlockHandle`, which drags blocks. */
export const blockMoving = {
  commands: { moveUp: withoutArguments(moveBlocks(-1)), moveDown: withoutArguments(moveBlocks(1)) },
} satisfies Feature;
