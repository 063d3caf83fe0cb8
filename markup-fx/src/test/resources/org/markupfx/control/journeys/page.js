// What the journeys ask of the page. Only `scrollTo` and `restore` change anything. Boxes are in CSS pixels.
window.journey = (() => {
  const { view } = MU;
  const root = document.documentElement;
  const plain = ({ left, top, right, bottom }) => ({ left, top, right, bottom });
  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const isEmpty = ({ left, top, right, bottom }) => right <= left || bottom <= top;
  const elementOf = (node) => (node instanceof Element ? node : node.parentElement);
  const ancestors = (element) => (element === document.body ? [] : [element, ...ancestors(element.parentElement)]);

  /** The view, less what a code block or a table that scrolls sideways cuts off. */
  const windowOn = (element) =>
    ancestors(element)
      .filter((each) => getComputedStyle(each).overflowX !== "visible")
      .map((each) => each.getBoundingClientRect())
      .reduce(common, { left: 0, top: 0, right: root.clientWidth, bottom: innerHeight });

  const isHidden = (element) =>
    getComputedStyle(element).visibility === "hidden" ||
    ancestors(element).some((each) => getComputedStyle(each).opacity === "0");

  const inView = (selector) =>
    [...view.dom.querySelectorAll(selector)]
      .map((element) => ({ element, box: plain(element.getBoundingClientRect()) }))
      .filter(({ box }) => box.bottom > 0 && box.top < innerHeight)
      .filter(({ element }) => !isHidden(element))
      .map(({ element, box }) => ({ element, box, seen: common(box, windowOn(element)) }))
      .filter(({ seen }) => !isEmpty(seen));

  const channels = (color) => color.match(/[\d.]+/g).map(Number);
  let watched;
  let remembered;

  return {
    formulas: () => [...view.dom.querySelectorAll("math")].map((formula) => formula.textContent),
    view: () => ({
      top: scrollY,
      height: innerHeight,
      width: root.clientWidth,
      documentHeight: Math.max(view.dom.offsetHeight, view.dom.scrollHeight),
      scrollBar: innerWidth - root.clientWidth,
    }),

    caret() {
      const { selection } = view.state;
      const node = selection.node ? view.nodeDOM(selection.from) : null;
      const cell = selection.$headCell ? view.nodeDOM(selection.$headCell.pos) : null;
      const shown = node ?? cell ?? view.dom.querySelector(".ProseMirror-gapcursor");
      const element = elementOf(shown ?? view.domAtPos(selection.head).node);
      return {
        box: plain(shown ? element.getBoundingClientRect() : view.coordsAtPos(selection.head)),
        window: windowOn(shown ? element.parentElement : element),
      };
    },

    pictures: () =>
      inView(".markup-image").map(({ element, box, seen }) => ({ name: element.dataset.label, box, seen })),

    emoji: () => inView(".markup-emoji").map(({ element, box, seen }) => ({ name: element.className, box, seen })),

    /** Of each run of text, the widest line that is wholly in view. */
    texts() {
      const found = [];
      const range = document.createRange();
      const walker = document.createTreeWalker(view.dom, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const { data, parentElement } = walker.currentNode;
        const around = parentElement.getBoundingClientRect();
        if (around.bottom < 0 || around.top > innerHeight || !/[\p{L}\p{N}]/u.test(data)) continue;
        if (isHidden(parentElement) || parentElement.closest(".markup-emoji")) continue;
        const limits = windowOn(parentElement);
        range.setStart(walker.currentNode, data.search(/\S/));
        range.setEnd(walker.currentNode, data.trimEnd().length);
        const [box] = [...range.getClientRects()]
          .filter((line) => line.top >= limits.top && line.bottom <= limits.bottom)
          .map((line) => ({ ...common(line, limits), whole: line.width }))
          .filter((line) => line.right - line.left >= Math.min(line.whole, 40) && !isEmpty(line))
          .sort((a, b) => b.whole - a.whole);
        if (box) found.push({ text: data.slice(0, 40), box: plain(box), color: channels(getComputedStyle(parentElement).color) });
      }
      return found;
    },

    /** Where the first such text starts and ends, or null. */
    find(text) {
      let found = null;
      view.state.doc.descendants((node, pos) => {
        if (found || !node.isTextblock) return !found;
        const index = node.textBetween(0, node.content.size, "", "\ufffc").indexOf(text);
        if (index >= 0) found = [pos + 1 + index, pos + 1 + index + text.length];
        return false;
      });
      return found;
    },

    boxAt: (position, side) => plain(view.coordsAtPos(position, side)),

    boxOf(selector) {
      const element = document.querySelector(selector);
      return element && plain(element.getBoundingClientRect());
    },

    /** Picks something in view to measure scrolling by, as `scrollY` also changes when a spacer is replaced. */
    watch() {
      const element = inView("p, h1, h2, h3, h4, h5, h6, pre, hr, .markup-line").at(0)?.element;
      watched = { element, top: element?.getBoundingClientRect().top, scrollY };
    },

    scrolled: () =>
      watched.element?.isConnected ? watched.top - watched.element.getBoundingClientRect().top : scrollY - watched.scrollY,

    scrollTo: (top) => scrollTo(0, top),

    selection: () => JSON.stringify(view.state.selection),

    storedMarks: () => JSON.stringify(view.state.storedMarks),

    remember() {
      const { selection, storedMarks } = view.state;
      // An empty line keeps its formats until it is given none.
      const none = selection.$head.parent.content.size ? null : [];
      remembered = { selection: selection.toJSON(), marks: storedMarks ?? none };
    },

    /** By way of another place, so that the column that Up and Down aim for is forgotten. */
    restore() {
      const { AllSelection, Selection } = MU.prosemirror.state;
      view.dispatch(view.state.tr.setSelection(new AllSelection(view.state.doc)));
      const selection = Selection.fromJSON(view.state.doc, remembered.selection);
      view.dispatch(view.state.tr.setSelection(selection).setStoredMarks(remembered.marks));
    },
  };
})();
