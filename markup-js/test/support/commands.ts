import { editingCommandsOf, readingCommandsOf } from "../../src/assembly/commands";
import { FEATURES } from "../../src/assembly/features";

export const editingCommands = editingCommandsOf(FEATURES);
export const nonEditingCommands = readingCommandsOf(FEATURES);
