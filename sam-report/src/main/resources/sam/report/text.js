// Numbers and lists as text.

import {finite} from './lists.js';

const PLAIN = new Intl.NumberFormat('en', {maximumSignificantDigits: 4});
const WHOLE = new Intl.NumberFormat('en', {maximumFractionDigits: 0});

/**
 * Four significant digits, and all those before the point.
 * @type {(value?: number) => string}
 */
export function brief(value = NaN) {
  if (!finite(value)) return '–';
  const size = Math.abs(value);
  if (size >= 1e13 || (size > 0 && size < 1e-4)) return value.toExponential(2);
  return (size >= 1000 ? WHOLE : PLAIN).format(value);
}

/** @type {(value: number, digits: number) => string} */
export const fixed = (value, digits) => finite(value) ? value.toFixed(digits) : '–';

/** @type {(value: number) => string} */
export const three = value => fixed(value, 3);

/** @type {(n: number, noun: string) => string} */
export const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** @type {(text: string) => string} */
export const capital = text => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(items: string[]) => string} */
export const listed = items => items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
