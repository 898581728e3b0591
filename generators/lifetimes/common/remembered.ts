/** `f`, computed once for each argument. One draw is solved, verified and explained many times over. */
export function remembered<Key extends object, Value>(f: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, { readonly value: Value }>();
  return (key) => {
    const entry = known.get(key) ?? { value: f(key) };
    known.set(key, entry);
    return entry.value;
  };
}
