import type { Plugin } from "prosemirror-state";
import type { Host } from "../host/messages";

type Hook = (...args: unknown[]) => unknown;

/** Changes a user's plugin so that when one of its functions throws, that is reported and editing goes on. */
export function catchPluginErrors(plugin: Plugin, script: string, host: Host): Plugin {
  const wrap = (owner: unknown, fallbacks: Record<string, Hook> = {}): void => {
    if (typeof owner !== "object" || owner === null) return;
    const hooks = owner as Record<string, unknown>;
    for (const name of new Set([...Object.keys(hooks), ...Object.keys(fallbacks)])) {
      const hook = hooks[name];
      if (typeof hook !== "function") continue;
      hooks[name] = function (this: unknown, ...args: unknown[]): unknown {
        try {
          const result: unknown = hook.apply(this, args);
          if (name === "view") wrap(result, { update: () => undefined, destroy: () => undefined });
          return result;
        } catch (error) {
          host.post({ type: "scriptError", message: `A plugin of ${script} failed in ${name}: ${String(error)}` });
          return fallbacks[name]?.(...args);
        }
      };
    }
  };
  wrap(plugin.spec, { filterTransaction: () => true, view: () => ({}) });
  wrap(plugin.spec.state, { apply: (_, previous) => previous });
  wrap(plugin.props, { editable: () => true });
  wrap(plugin.props.handleDOMEvents);
  return plugin;
}
