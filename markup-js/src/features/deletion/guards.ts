import type { Direction } from "../../document/positions";
import type { Edit } from "../../editing/edit";
import { wholeStep } from "../../editing/undo-steps";
import { type Settings, wordModifier } from "../../host/settings";
import type { Keys } from "../feature";

/** Binds all the deleting keys of index.ts, for a feature that must keep them from joining something. */
export function onDeletingKeys(settings: Settings, guard: (direction: Direction) => Edit): Keys {
  const [word, isMac] = [wordModifier(settings), settings.system === "MAC"];
  const backward = ["Backspace", "Shift-Backspace", `${word}-Backspace`, `${word}-Shift-Backspace`];
  const forward = ["Delete", `${word}-Delete`];
  const keys: Keys = {};
  for (const key of isMac ? [...backward, "Meta-Backspace", "Ctrl-h"] : backward) keys[key] = wholeStep(guard(-1));
  for (const key of isMac ? [...forward, "Meta-Delete", "Ctrl-d", "Ctrl-k"] : forward) keys[key] = wholeStep(guard(1));
  return keys;
}
