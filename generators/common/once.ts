/** Works a thing out once for each draw. The working, the mistakes and the texts all ask for it. */
export function once<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, { readonly value: Value }>();
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) };
    known.set(key, entry);
    return entry.value;
  };
}

/** The same for a function of a few numbers that recur from draw to draw, such as a quantile's. */
export function remembered<Numbers extends readonly number[], Value>(
  compute: (...numbers: Numbers) => Value,
): (...numbers: Numbers) => Value {
  const known = new Map<string, Value>();
  return (...numbers) => {
    const key = numbers.join();
    const value = known.get(key) ?? compute(...numbers);
    known.set(key, value);
    return value;
  };
}
