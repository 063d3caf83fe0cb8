/** JSON text whose type says what it holds, so that the test of the calls can compare it with Java's records. */
export type Json<T> = string & { readonly holds: T };

export function fromJson<T>(json: Json<T>): T {
  return JSON.parse(json) as T;
}

export function toJson<T>(value: T): Json<T> {
  return JSON.stringify(value) as Json<T>;
}

/** A name as the constant of a Java enum. */
export function asConstant<Name extends string>(name: Name): Uppercase<Name> {
  return name.toUpperCase() as Uppercase<Name>;
}
