import { styleOfElement } from "../../document/attributes";
import { withArguments } from "../../editing/edit";
import type { Feature } from "../feature";
import { describeStyles, setCellBackground, setTextStyle } from "./commands";
import { withDarkForm } from "./dark";
import { styleMark } from "./specs";

/** Fonts, sizes and colours, and the background of table cells. */
export const textStyles = {
  marks: {
    font_family: styleMark("font-family"),
    font_size: styleMark("font-size"),
    font_weight: styleMark("font-weight"),
    highlight: styleMark("background-color"),
    color: styleMark("color"),
  },
  attributes: {
    background: {
      nodes: ["table_cell", "table_header"],
      isFormatting: false,
      parse: (cell) => styleOfElement(cell, "background-color"),
      save: (color: string) => ({ style: `background-color: ${color}` }),
      draw: (color: string) => ({ style: withDarkForm("background-color", color) }),
    },
  },
  commands: { setTextStyle: withArguments(setTextStyle), setCellBackground: withArguments(setCellBackground) },
  selectionState: ({ state }) => ({ styles: describeStyles(state) }),
} satisfies Feature;
