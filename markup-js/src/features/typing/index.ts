import { withArguments } from "../../editing/edit";
import { insertText } from "../../editing/insert-text";
import type { Feature } from "../feature";
import { composition } from "./composition";
import { textInput } from "./input";

/** Typed characters and input methods. */
export const typing = {
  commands: { insertText: withArguments(insertText) },
  plugins: ({ drawn }) => ({ input: [textInput()], display: [composition(drawn)] }),
} satisfies Feature;
