import type { Feature } from "../features/feature";

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** What a part of a feature gives: its result if it is a function, and otherwise the part itself. */
type Given<Part> = Part extends (...args: never[]) => infer Result ? Result : Part;

type PartOf<F, Name extends keyof Feature> = F extends Record<Name, infer Part> ? Given<Part> : never;

/** One type with the members of that part of every feature, so that a table stays typed when it is assembled. */
export type Merged<Features extends readonly Feature[], Name extends keyof Feature> = Intersection<
  PartOf<Features[number], Name>
>;

/** Joins tables, and refuses a name that is in two of them, because one feature would silently replace another's. */
export function merge<T>(tables: readonly (object | undefined)[]): T {
  const all: Record<string, unknown> = {};
  for (const table of tables) {
    for (const [name, value] of Object.entries(table ?? {})) {
      if (Object.hasOwn(all, name)) throw new Error(`Two features declare "${name}"`);
      all[name] = value;
    }
  }
  return all as T;
}
