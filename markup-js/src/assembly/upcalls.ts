import type { Message } from "../host/messages";
import type { Bounds } from "../host/records";
import type { FEATURES } from "./features";
import type { Merged } from "./merge";

/** Follows every transaction. `size` is the document's last position. */
interface StateMessage {
  type: "state";
  edited: boolean;
  selectionChanged: boolean;
  modified: boolean;
  empty: boolean;
  editedRegions: string[];
  size: number;
  selection: Merged<typeof FEATURES, "selectionState"> & { caretBounds: Bounds };
  search: { index: number; count: number; active: boolean };
}

/** Every message to Java. A test compares these with the records of Java's `Upcall`. */
export type Upcall = Message | StateMessage;
