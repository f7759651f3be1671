// A panel's two axes: their ranges, ticks and labels.

import {finite, least, most, required, span} from './lists.js';
import {INK} from './marks.js';
import {brief} from './text.js';

export const FONT = 'sans-serif';
const COMPACT = new Intl.NumberFormat('en', {notation: 'compact', maximumSignificantDigits: 4});

/** @type {(value: number) => string} */
const tick = value => value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e15)
  ? Number(value.toPrecision(3)).toExponential() : COMPACT.format(value);

/** @type {(axis: Axis) => {color: string, formatter: (value: number) => string}} */
const ticksOf = ({factor}) => ({color: INK, formatter: factor ? value => brief(value * factor) : tick});

const ruler = required(document.createElement('canvas').getContext('2d'));
ruler.font = `12px ${FONT}`;

/** @type {(text: string) => number} */
export const textWidth = text => ruler.measureText(text).width;

/** @type {(axis: Axis, value?: number) => number} */
export const position = (axis, value = NaN) => !finite(value) ? NaN : !axis.log ? value : value > 0 ? Math.log10(value) : NaN;

/**
 * The range of positions to show. Limits far beyond the estimates are cut, or they would flatten all else.
 * @type {(panel: Panel) => {low: number, high: number, all: number[]}}
 */
export function extent(panel) {
  const points = panel.marks.flatMap(mark => mark.points);
  /** @type {(keys: ('y' | 'low' | 'high')[]) => number[]} */
  const at = keys => points.flatMap(point => keys.map(key => position(panel.y, point[key]))).filter(finite);
  const values = at(['y']);
  const all = at(['y', 'low', 'high']);
  const reach = panel.y.log ? 2 : panel.y.free ? Infinity : 2 * most(values.map(Math.abs));
  const [low, high] = span([Math.max(least(all), least(values) - reach), Math.min(most(all), most(values) + reach), ...panel.y.covers ?? []]);
  return {low, high, all};
}

/**
 * Round ends and a round step, with at most about this many steps.
 * @type {(low: number, high: number, steps: number, whole?: boolean) => Scale & {interval: number}}
 */
export function roundScale(low, high, steps, whole) {
  const length = high - low || Math.abs(high) || 1;
  const power = 10 ** Math.floor(Math.log10(length / steps));
  const interval = Math.max(whole ? 1 : 0, power * ([1, 2, 5].find(factor => factor * power * steps >= length) ?? 10));
  const min = Math.floor(low / interval + 1e-9) * interval;
  return {min, max: Math.max(Math.ceil(high / interval - 1e-9) * interval, min + interval), interval};
}

/**
 * Round values between two logs: the finest set that gives no more than five.
 * @type {(low: number, high: number) => number[]}
 */
function logTicks(low, high) {
  /** @type {number[]} */
  let inside = [];
  for (const factors of [[1, 1.5, 2, 3, 4, 5, 7], [1, 2, 5], [1, 3], [1]]) {
    const ticks = [];
    for (let power = Math.floor(low); power <= high; power++) ticks.push(...factors.map(factor => power + Math.log10(factor)));
    inside = ticks.filter(at => at >= low && at <= high);
    if (inside.length <= 5) return inside;
  }
  return inside.filter((at, i) => i % Math.ceil(inside.length / 5) === 0);
}

/**
 * An axis over whole numbers that ends half a step beyond the data, and labels round values only.
 * @type {(low: number, high: number, pixels: number, label: (value: number) => string) => Scale}
 */
function wholeScale(low, high, pixels, label) {
  const room = Math.max(2, pixels / (textWidth(String(high)) + 16));
  const step = [1, 2, 5, 10, 20, 50, 100].find(each => (high - low + 1) / each <= room) ?? 1000;
  /** @type {(value: number) => string} */
  const formatter = value => Number.isInteger(value) && value % step === 0 && value >= low && value <= high ? label(value) : '';
  const margin = Math.ceil((high - low + 1) / 50) / 2;
  return {min: low - margin, max: high + margin, interval: 0.5, axisLabel: {formatter, color: INK}};
}

/** @type {(panel: Panel, box: Box, gridIndex?: number) => {x: Scale, y: Scale}} */
export function axes(panel, box, gridIndex) {
  const common = {type: 'value', gridIndex, nameLocation: 'middle', nameTextStyle: {color: '#55616e'},
    axisTick: {show: false}, axisLine: {show: false}};
  const xs = panel.marks.flatMap(mark => mark.points.map(point => point.x)).filter(finite);
  const [left, right] = panel.x.range ?? [least(xs), most(xs)];
  const x = {...common, axisLabel: ticksOf(panel.x), name: panel.x.name, nameGap: 24, splitLine: {show: false},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#aab2bb'}},
    ...(panel.x.whole ? wholeScale(left, right, box.width, panel.x.label ?? String)
      : roundScale(panel.x.free ? left : Math.min(0, left), right, box.width / 70))};
  const y = {...common, axisLabel: ticksOf(panel.y), name: panel.y.name, nameGap: 50, splitLine: {lineStyle: {color: '#e8ebef'}},
    ...verticalScale(panel, box)};
  return {x, y};
}

/** @type {(panel: Panel, box: Box) => Scale} */
function verticalScale(panel, box) {
  const {low, high} = extent(panel);
  const {names} = panel.y;
  if (names) {
    return {min: -1, max: names.length, interval: 1, inverse: true,
      axisLabel: {color: INK, width: box.margin - 12, overflow: 'truncate', formatter: (/** @type {number} */ at) => names[at] ?? ''}};
  }
  if (panel.y.whole) return {...wholeScale(low, high, 2.5 * box.height, panel.y.label ?? String), nameGap: 30, splitLine: {show: false}};
  if (panel.y.log) {
    const margin = Math.max(0.05 * (high - low), 0.2 - (high - low) / 2);
    return {min: low - margin, max: high + margin, axisLabel: {show: false}, splitLine: {show: false}};
  }
  return roundScale(panel.y.free ? low : Math.min(0, low), high, Math.max(4, box.height / 28));
}

/**
 * The library's own log axis has ticks at powers of ten only, which leaves most panels with one or none.
 * @type {(axis: Scale, factor?: number) => object}
 */
export const logGrid = (axis, factor = 1) => ({type: 'line', data: [], markLine: {
  silent: true, symbol: 'none', precision: -1, lineStyle: {type: 'solid', color: 'rgba(0, 30, 70, 0.09)'},
  label: {position: 'start', distance: 8, color: INK, formatter: (/** @type {{value: number}} */ {value}) => tick(factor * 10 ** value)},
  data: logTicks(axis.min, axis.max).map(yAxis => ({yAxis}))}});
