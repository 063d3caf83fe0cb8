import { Node } from "prosemirror-model";

/** As it is before the engine narrows it, so this must be loaded first. */
export const libraryReplace = Node.prototype.replace;
