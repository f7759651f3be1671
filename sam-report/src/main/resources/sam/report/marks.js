// What a section builds its figures from: colours, marks and panels.

import {groups} from './lists.js';
import {ageLabel} from './results.js';
import {QUANTITIES} from './units.js';

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
export const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#999999'];
export const BLUE = COLOURS[0];
export const RED = COLOURS[1];
export const INK = '#1c2530';
export const DASHES = ['solid', 'dashed', 'dotted'];

/**
 * The look of the i-th of several unordered lines.
 * @type {(i: number) => Look}
 */
export const pen = i => ({colour: COLOURS[i % COLOURS.length], dash: DASHES[Math.floor(i / COLOURS.length) % DASHES.length]});

/**
 * The i-th of n ordered colours, from dark to light, as in viridis.
 * @type {(i: number, n: number) => string}
 */
export const shade = (i, n) => echarts.color.lerp(n > 1 ? i / (n - 1) : 0, ['#440154', '#3b528b', '#21918c', '#5ec962', '#d8c700']);

/** @type {Axis} */
export const YEARS = {name: 'Year', whole: true};

/** @type {Axis} */
export const AGES = {name: 'Age', whole: true, label: age => ageLabel(age)};

/**
 * A line through a column, with the band of its `_low` and `_high` columns if it has them.
 * @type {(all: Cells[], x: string, y: string, look?: Look) => Mark}
 */
export function line(all, x, y, look = {}) {
  const numbers = /** @type {Record<string, number>[]} */ (all);
  return {kind: 'line', colour: BLUE, ...look, points: numbers.map(row => ({
    x: row[x], y: row[y], ...(look.bare ? {} : {low: row[`${y}_low`] ?? row.low, high: row[`${y}_high`] ?? row.high})}))};
}

/** @type {typeof line} */
export const dots = (all, x, y, look = {}) => ({...line(all, x, y, {colour: INK, bare: true, ...look}), kind: 'dots'});

/**
 * A straight line to judge by, which has no values to show on hover.
 * @type {(x0: number, y0: number, x1: number, y1: number, look?: Look) => Mark}
 */
export const guide = (x0, y0, x1, y1, look = {}) =>
  ({kind: 'line', guide: true, colour: '#55616e', width: 1.2, dash: 'dashed', ...look, points: [{x: x0, y: y0}, {x: x1, y: y1}]});

/**
 * Bubbles whose area is in proportion to a value, and is full at `full`.
 * @type {(all: Row[], y: (row: Row) => number, value: string, full: number, names: string[], note: (row: Row) => string) => Mark[]}
 */
export function bubbles(all, y, value, full, names, note) {
  return [1, -1].map((sign, i) => ({kind: 'bubbles', name: names[i], colour: [BLUE, RED][i],
    points: all.filter(row => sign * row[value] > 0)
      .map(row => ({x: row.year, y: y(row), size: Math.abs(row[value]) / full, note: note(row)}))}));
}

/**
 * A line for each age, from dark to light.
 * @type {(all: Row[], y: string, look?: Look) => Mark[]}
 */
export function linesByAge(all, y, look = {}) {
  const ages = groups(all, 'age');
  return ages.map(([age, own], i) => line(own, 'year', y, {name: `Age ${ageLabel(age)}`, colour: shade(i, ages.length), width: 1.5, ...look}));
}

/**
 * A panel over the years for each of these quantities.
 * @type {(quantities: string[], marks: (quantity: string) => Mark[]) => Panel[]}
 */
export const seriesPanels = (quantities, marks) => quantities.map(quantity =>
  ({title: QUANTITIES[quantity].title, x: YEARS, y: QUANTITIES[quantity].axis, marks: marks(quantity)}));
