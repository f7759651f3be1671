// Turns panels of marks into the options of one ECharts chart.

import {axes, extent, FONT, logGrid, position, textWidth} from './axes.js';
import {finite, groupsBy, lastOf, most} from './lists.js';
import {INK} from './marks.js';
import {element, UNUSABLE} from './page.js';
import {failed} from './results.js';
import {brief} from './text.js';
import {amount} from './units.js';

export const PRINT_WIDTH = 680;

/**
 * A mark's limits: a band over each unbroken run of a line, and a bar for a point on its own.
 * @type {(mark: Mark, axis: Axis, scale: Scale) => object[]}
 */
function limits(mark, axis, scale) {
  /** @type {(value?: number) => number} */
  const within = value => Math.min(scale.max, Math.max(scale.min, position(axis, value)));
  /** @type {number[][][]} */
  const runs = [[]];
  for (const point of mark.points) {
    const ends = [point.x, within(point.low), within(point.high)];
    if (ends.every(finite)) lastOf(runs).push(ends);
    else runs.push([]);
  }
  const drawn = runs.filter(run => run.length);
  /** @type {(item: Hovered, api: {coord(point: number[]): number[]}) => object} */
  const renderItem = ({dataIndex}, api) => {
    const run = drawn[dataIndex];
    /** @type {(i: number) => number[][]} */
    const side = i => run.map(ends => api.coord([ends[0], ends[i]]));
    const style = run.length > 1 ? {fill: mark.colour, opacity: 0.16} : {stroke: mark.colour, lineWidth: 1.5, opacity: 0.6};
    return {type: 'polygon', shape: {points: [...side(1), ...side(2).reverse()]}, style};
  };
  return drawn.length ? [{type: 'custom', silent: true, tooltip: {show: false}, z: 2, renderItem,
    itemStyle: {color: mark.colour}, data: drawn.map(run => run[0].slice(0, 2))}] : [];
}

/**
 * `longest` is the most years in any of the figure's panels, so that all its bubbles have one scale.
 * @type {(mark: Mark, panel: Panel, frame: {box: Omit<Box, 'margin'>, x: Scale, y: Scale}, longest: number) => object}
 */
function series(mark, panel, {box, x, y}, longest) {
  const data = mark.points.map(point => [point.x, position(panel.y, point.y)]);
  // Without a zlevel, the library warns when it marks the point under the pointer.
  const base = {data, zlevel: 0, z: 3, itemStyle: {color: mark.colour}, emphasis: {disabled: true}};
  if (mark.kind === 'dots') return {...base, type: 'scatter', z: 4, symbol: mark.symbol ?? 'circle', symbolSize: mark.size ?? 5};
  if (mark.kind === 'cells') {
    const [across, down] = mark.fill ?? [1, 1];
    return {...base, type: 'scatter', symbol: 'rect', itemStyle: {color: mark.colour, opacity: 1},
      symbolSize: [across * box.width / (x.max - x.min) + 0.5, down * box.height / (y.max - y.min) + 0.5]};
  }
  if (mark.kind === 'bubbles') {
    const widest = Math.min(22, Math.max(11, 1.5 * box.width / longest));
    return {...base, type: 'scatter', itemStyle: {color: mark.colour, opacity: 0.7},
      symbolSize: (/** @type {unknown} */ value, /** @type {Hovered} */ {dataIndex}) => widest * Math.sqrt(mark.points[dataIndex].size ?? 0)};
  }
  /** @type {(i: number) => boolean} */
  const alone = i => !finite(data[i - 1]?.[1]) && !finite(data[i + 1]?.[1]);
  const dotted = data.map((value, i) => mark.dots || (finite(value[1]) && (alone(i) || (mark.end && i === data.length - 1))));
  return {...base, type: 'line', symbol: 'circle', showSymbol: dotted.includes(true), showAllSymbol: true,
    symbolSize: (/** @type {unknown} */ value, /** @type {Hovered} */ {dataIndex}) => dotted[dataIndex] ? 5 : 0,
    lineStyle: {color: mark.colour, width: mark.width ?? 2, type: mark.dash ?? 'solid'}};
}

/** @type {(source: {mark: Mark, panel: Panel} | undefined, index: number) => {where: string, text: string}[]} */
function describe(source, index) {
  if (!source) return [];
  const {mark, panel} = source;
  const point = mark.points[index];
  if (!point || mark.guide || !finite(point.y)) return [];
  const range = finite(point.low) ? ` (${brief(point.low)} to ${brief(point.high)})` : '';
  const where = `${panel.x.plain ?? panel.x.name} ${panel.x.whole ? Math.round(point.x) : amount(point.x, panel.x.kind)}`;
  return [{where, text: point.note ?? `${mark.name ?? panel.title}: ${amount(point.y, panel.y.kind)}${range}`}];
}

/**
 * Where the legend and the panels go in a figure of this width.
 * @type {(figure: Figure, width: number) => {legend: {name: string, mark: Mark}[], boxes: Box[], height: number}}
 */
export function layout(figure, width) {
  const named = groupsBy(figure.panels.flatMap(panel => panel.marks).filter(mark => mark.name !== undefined), mark => String(mark.name));
  const legend = named.length > (figure.legend ? 0 : 1) ? named.map(([name, marks]) => ({name, mark: marks[0]})) : [];
  legend.sort((a, b) => Number(a.mark.rank) - Number(b.mark.rank) || 0);
  let lines = legend.length ? 1 : 0;
  let used = 0;
  for (const {name} of legend) {
    const item = Math.min(textWidth(name), width - 60) + 42;
    if (used + item > width - 10) [lines, used] = [lines + 1, 0];
    used += item;
  }
  const top = 4 + 26 * lines + (failed ? 20 : 0);
  const fit = Math.max(1, Math.min(figure.columns ?? 3, Math.floor(width / (figure.narrowest ?? 220))));
  const even = Math.ceil(figure.panels.length / Math.ceil(figure.panels.length / fit));
  const columns = Math.min(fit, Math.max(even, 2));
  const height = figure.height ?? 230;
  const labels = figure.panels.flatMap(panel => panel.y.names ?? []);
  const margin = labels.length ? Math.max(48, Math.min(most(labels.map(textWidth)) + 16, 0.4 * width / columns)) : 68;
  const boxes = figure.panels.map((panel, i) => ({margin, width: width / columns - margin - 18, height: height - 76,
    left: (i % columns) * width / columns + margin, top: top + Math.floor(i / columns) * height + 30}));
  return {legend, boxes, height: top + Math.ceil(boxes.length / columns) * height};
}

/**
 * Whether any limit lies beyond its axis. The vertical axes do not depend on the figure's width.
 * @type {(figure: Figure) => boolean}
 */
export const cutsLimits = figure => figure.panels.some((panel, i) => {
  if (!panel.marks.some(mark => mark.points.some(point => finite(point.low)))) return false;
  const {low, high, all} = extent(panel);
  /** @type {(scale: Scale) => boolean} */
  const beyond = ({min, max}) => all.some(at => at < min || at > max);
  return beyond({min: low, max: high}) && beyond(axes(panel, layout(figure, PRINT_WIDTH).boxes[i]).y);
});

/** @type {(figure: Figure, width: number) => object} */
export function chartOptions(figure, width) {
  const {legend, boxes} = layout(figure, width);
  /** @type {Record<'title' | 'grid' | 'xAxis' | 'yAxis' | 'series', object[]>} */
  const options = {title: [], grid: [], xAxis: [], yAxis: [], series: []};
  /** @type {({mark: Mark, panel: Panel} | undefined)[]} */
  const sources = [];
  const longest = most(figure.panels.map(({x}) => x.range ? x.range[1] - x.range[0] + 1 : 1));
  // The library keys its legend by name, so it gets numbers for names, and users' text only to show.
  /** @type {(mark: Mark) => string} */
  const key = mark => `mark ${legend.findIndex(({name}) => name === mark.name)}`;
  figure.panels.forEach((panel, i) => {
    const {margin, ...box} = boxes[i];
    const {x, y} = axes(panel, boxes[i], i);
    options.grid.push(box);
    options.xAxis.push(x);
    options.yAxis.push(y);
    const overhang = 1.25 * textWidth(panel.title ?? '') > box.width ? margin - 8 : 0;
    options.title.push({text: panel.title ?? '', left: box.left - overhang, top: box.top - 26, padding: 0,
      textStyle: {fontSize: 13, color: INK, width: box.width + overhang + 14, overflow: 'truncate'}});
    /** @type {(made: object, source?: {mark: Mark, panel: Panel}) => void} */
    const add = (made, source) => {
      options.series.push({...made, xAxisIndex: i, yAxisIndex: i});
      sources.push(source);
    };
    if (panel.y.log) add(logGrid(y, panel.y.factor));
    for (const mark of panel.marks) {
      add({...series(mark, panel, {box, x, y}, longest), name: key(mark)}, {mark, panel});
      limits(mark, panel.y, y).forEach(band => add({...band, name: key(mark)}));
    }
  });
  if (failed) options.title.push({text: UNUSABLE, left: 0, top: 0, textStyle: {fontSize: 12, color: '#b34700'}});
  const shownLegend = {show: legend.length > 0, left: 0, top: failed ? 22 : 2, itemGap: 16, itemWidth: 20, itemHeight: 10,
    data: legend.map(({mark}) => ({name: key(mark), ...(mark.kind === 'line' && !mark.dots ? {itemStyle: {opacity: 0}} : {})})),
    formatter: (/** @type {string} */ name) => echarts.format.truncateText(legend[Number(name.slice(5))]?.name ?? '', width - 60, `12px ${FONT}`)};
  /** @type {(hovered: Hovered | Hovered[]) => HTMLElement | string} */
  const tip = hovered => {
    const lines = [hovered].flat().flatMap(each => describe(sources[each.seriesIndex], each.dataIndex));
    return lines.length ? element('div', {className: 'tip'}, element('b', {}, lines[0].where),
      ...lines.map(({text}) => element('div', {}, text))) : '';
  };
  return {...options, animation: false, backgroundColor: '#fff', textStyle: {fontFamily: FONT}, legend: shownLegend,
    tooltip: {trigger: figure.hover ?? 'axis', confine: true, transitionDuration: 0, formatter: tip}};
}
