/** Java's handle keeps the DOM node alive but not its script wrapper, which holds the slots. This keeps the wrapper. */
const kept: object[] = [];

/**
 * What Java calls: it puts the arguments in numbered slots, and then calls `invoke`. `EnginePage.invoke` says why.
 *
 * It is a DOM node. JavaFX knows any other object only by its address, and releases what is there when the JVM collects
 * a handle with that address, even one from a page that has long been closed.
 */
export function receiver<A extends unknown[]>(run: (...args: A) => unknown): object {
  const node = document.createComment("");
  kept.push(node);
  const invoke = (): unknown => {
    const args: unknown[] = [];
    for (let slot = 0; slot in node; slot++) {
      args.push(Reflect.get(node, slot));
      Reflect.deleteProperty(node, slot);
    }
    return run(...(args as A));
  };
  return Object.assign(node, { invoke });
}
