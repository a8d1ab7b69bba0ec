// Seeded inputs, so that every contender's process sees the same data, and checksums of the results.

/** A xorshift generator of fractions in [0, 1), with all 53 bits random. */
export function seededRandom(seed = 1) {
  let state = Math.imul(seed, 0x9e3779b1);
  const word = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  };
  return () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
}

/** Goes through `concat`, so that V8 stores the numbers as it would in a program that had made only this array. */
export function build(size, itemAt) {
  const items = [].concat();
  for (let i = 0; i < size; i++) items.push(itemAt(i));
  return items;
}

export const counting = (size) => build(size, (i) => i);
export const fractions = (size, random) => build(size, () => random());
export const integers = (size, random, limit = 2 ** 30) => build(size, () => Math.floor(random() * limit));
export const records = (size, random) => build(size, (id) => ({ id, key: random() }));

/** Joined, so that V8 holds it flat, as it does a string that was read from a file. */
export const text = (length, random, alphabet = 'etaoinshrdlucmfwypvbgkqjxz', skew = 1.5) =>
  build(length, () => alphabet[Math.floor(random() ** skew * alphabet.length)]).join('');
export const words = (size, random) => build(size, () => text(3 + Math.floor(random() * 8), random));

/** Depends on every item and on their order. Records count as their `key`. */
export function checksum(result) {
  let sum = 0;
  for (const item of typeof result === 'number' ? [result] : result) {
    const key = item.key ?? item;
    const value =
      typeof key === 'string' ? key.length + key.charCodeAt(key.length >> 1) + key.charCodeAt(key.length - 1) : key;
    sum = (Math.imul(sum, 31) + (value | 0) + (((value % 1) * 2 ** 30) | 0)) | 0;
  }
  return sum;
}
