import { styleOfElement } from "../../document/attributes";
import { drawnColor, drawnFill } from "../../drawing/colors";
import { drawnFont } from "../../drawing/fonts";
import { withArguments } from "../../editing/edit";
import type { Feature } from "../feature";
import { describeStyles, setCellBackground, setTextStyle } from "./commands";
import { fontReporter } from "./shown-font";
import { styleMark } from "./specs";

/** Fonts, sizes and colours, and the background of table cells. */
export const textStyles = {
  marks: {
    font_family: styleMark("font-family", drawnFont),
    font_size: styleMark("font-size"),
    font_weight: styleMark("font-weight"),
    highlight: styleMark("background-color", drawnFill),
    color: styleMark("color", drawnColor),
  },
  attributes: {
    background: {
      nodes: ["table_cell", "table_header"],
      isFormatting: false,
      parse: (cell) => styleOfElement(cell, "background-color"),
      save: (color: string) => ({ style: `background-color: ${color}` }),
      draw: drawnFill,
    },
  },
  commands: { setTextStyle: withArguments(setTextStyle), setCellBackground: withArguments(setCellBackground) },
  plugins: ({ host }) => ({ display: [fontReporter(host)] }),
  selectionState: ({ state }) => ({ styles: describeStyles(state) }),
} satisfies Feature;
