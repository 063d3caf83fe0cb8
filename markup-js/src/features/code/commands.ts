import { isCode } from "../../document/nodes";
import type { Edit } from "../../editing/edit";
import { mapTextblocks } from "../../editing/textblocks";

export function setCodeLanguage(language: string | null): Edit {
  // The rest of a fence's line would read as a language if there were none before it.
  return mapTextblocks((block) => {
    if (!isCode(block) || block.attrs.kind || block.attrs.language === language) return block;
    const info: unknown = language && block.attrs.language ? block.attrs.info : null;
    return block.type.create({ language, info }, block.content);
  });
}
