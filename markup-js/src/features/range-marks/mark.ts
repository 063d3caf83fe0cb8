import { Decoration } from "prosemirror-view";
import type { RangeMark } from "../../host/records";

export const MARKED = "markup-marked";

export function decorationOf({ from, to, styleClass, tooltip }: RangeMark): Decoration {
  return Decoration.inline(from, to, { class: `${MARKED} ${styleClass}`, ...(tooltip && { title: tooltip }) });
}

export function shifted(mark: RangeMark, by: number): RangeMark {
  return { ...mark, from: mark.from + by, to: mark.to + by };
}
