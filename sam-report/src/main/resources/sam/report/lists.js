// Lists of numbers and of rows.

/** @type {(value: unknown) => boolean} */
export const finite = Number.isFinite;

/** @type {<T>(values: T[]) => T[]} */
export const distinct = values => [...new Set(values)];

/**
 * The last item of a list that has some.
 * @type {<T>(values: T[]) => T}
 */
export const lastOf = values => values[values.length - 1];

/**
 * What the browser or the result's other files make certain.
 * @type {<T>(value: T | null | undefined) => T}
 */
export function required(value) {
  if (value === null || value === undefined) throw new Error('a value is missing');
  return value;
}

/** @type {(values: number[]) => number} */
export const sum = values => values.reduce((a, b) => a + b, 0);

/** @type {(values: number[]) => number} */
export const least = values => values.reduce((a, b) => Math.min(a, b), Infinity);

/** @type {(values: number[]) => number} */
export const most = values => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** @type {(values: number[]) => number[]} */
export const span = values => [least(values), most(values)];

/** @type {(ends: number[]) => number} */
export const spanLength = ([first, last]) => last - first + 1;

/**
 * Pairs of a key and its rows, in rising order if the keys are numbers, and otherwise as they first appear.
 * @type {<T, K>(all: T[], key: (row: T) => K) => [K, T[]][]}
 */
export function groupsBy(all, key) {
  const found = new Map();
  for (const row of all) {
    const value = key(row);
    if (!found.has(value)) found.set(value, []);
    found.get(value).push(row);
  }
  return [...found].sort(([a], [b]) => typeof a === 'number' ? a - b || 0 : 0);
}

/** @type {<T, C extends keyof T>(all: T[], column: C) => [T[C], T[]][]} */
export const groups = (all, column) => groupsBy(all, row => row[column]);

/**
 * The rows with one more column of numbers.
 * @type {(all: Row[], column: string, value: (row: Row) => number) => Row[]}
 */
export const derived = (all, column, value) => all.map(row => Object.assign({}, row, {[column]: value(row)}));
