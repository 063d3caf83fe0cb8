// What RandomKeysTest compares before and after a key. A character of `text` lies in as many cells as `depths` says.
function snapshot() {
  const { doc, selection } = MU.view.state;
  doc.check();
  let [text, depths] = ["", ""];
  const positions = [];
  const tables = [];
  const walk = (parent, start, depth) =>
    parent.forEach((node, offset) => {
      const pos = start + offset;
      const own = node.text ?? (node.isLeaf ? (node.type.name === "hard_break" ? "\n" : "\ufffc") : "");
      for (let i = 0; i < own.length; i++) positions.push(pos + i);
      text += own;
      depths += String(depth).repeat(own.length);
      if (node.type.name === "table") {
        const shape = node.children.map((row) => row.children.map(({ attrs }) => attrs.colspan + "x" + attrs.rowspan));
        const isSelected = selection.ranges.some(({ $from, $to }) => $from.pos < pos + node.nodeSize && $to.pos > pos);
        tables.push({ shape: shape.join(";"), touched: isSelected && !selection.empty });
      }
      walk(node, pos + 1, depth + (node.type.name === "table" ? 1 : 0));
    });
  walk(doc, 0, 0);
  const index = (pos) => positions.filter((each) => each < pos).length;
  const { $head } = selection;
  const inText = $head.parent.isTextblock;
  return JSON.stringify({
    text,
    depths,
    tables,
    ranges: selection.ranges.map(({ $from, $to }) => [index($from.pos), index($to.pos)]).sort((a, b) => a[0] - b[0]),
    block: [index(inText ? $head.start() : $head.pos), index(inText ? $head.end() : $head.pos)],
    empty: selection.empty,
    kind: selection.toJSON().type,
    anchor: selection.anchor,
  });
}
