// The data, and the fit to them.

import {chart} from './charts.js';
import {distinct, finite, groups, least, most, required, span, spanLength} from './lists.js';
import {BLUE, COLOURS, dots, guide, INK, line, RED, YEARS} from './marks.js';
import {table} from './page.js';
import {ageLabel, fleetName, fleetOf, isCatch, rows, settings} from './results.js';
import {count} from './text.js';
import {QUANTITIES} from './units.js';
import {isOn} from './words.js';

export const observedCells = () => rows('observations.csv').filter(row => finite(row.observed));

/** @type {(age: number, label?: (age: number) => string) => string} */
export const ageTitle = (age, label = ageLabel) => finite(age) ? `Age ${label(age)}` : 'Not by age';

/**
 * Labels a fleet's ages. A survey's last may gather all older fish.
 * @type {(fleet: number) => (age: number) => string}
 */
export function fleetAges(fleet) {
  const gathers = fleetOf(fleet)?.kind === 'survey' && isOn(settings.fleets?.[fleetName(fleet)]?.plusGroup);
  const last = gathers && most(rows('observations.csv').filter(row => row.fleet === fleet).map(row => row.age));
  return age => age === last ? ageLabel(age, true) : ageLabel(age);
}

/** The years in which catches are scaled, with some on each side. */
function catchScaling() {
  const scaled = rows('catches.csv').filter(row => finite(row.scaled) && row.scaled !== row.reported);
  const [first, last] = span(scaled.map(row => row.year));
  const near = rows('catches.csv').filter(row => row.year >= first - 3 && row.year <= last + 3);
  const look = {name: 'Scaled', colour: RED, dots: true};
  return chart('Reported and scaled catch', [
    {title: 'Catch', x: YEARS, y: QUANTITIES.catch.axis,
      marks: [line(near, 'year', 'scaled', look), line(near, 'year', 'reported', {name: 'Reported', colour: INK, dash: 'dashed', dots: true})]},
    {title: 'Scale', x: YEARS, y: {name: 'Scaled / reported', free: true, covers: [0.9, 1.1]},
      marks: [line(near.map(row => ({year: row.year, scale: row.scaled / row.reported})), 'year', 'scale', look),
        guide(least(near.map(row => row.year)), 1, most(near.map(row => row.year)), 1)]}],
  'The model is fitted to the scaled catch. The limits of the factors are among the parameters.', {columns: 2, height: 240, narrowest: 300});
}

export function dataOverview() {
  const fleets = groups(observedCells(), 'fleet');
  const points = fleets.flatMap(([fleet, cells], y) => {
    const ages = distinct(cells.map(row => row.age)).length;
    return groups(cells, 'year').map(([x, own]) =>
      ({x, y, whole: distinct(own.map(row => row.age)).length === ages, note: `${fleetName(fleet)}: ${count(own.length, 'observation')}`}));
  });
  /** @type {Mark[]} */
  const marks = [
    {kind: 'cells', name: 'All the fleet\'s ages', colour: BLUE, fill: [0.75, 0.55], points: points.filter(point => point.whole)},
    {kind: 'cells', name: 'Some ages missing', colour: COLOURS[4], fill: [0.75, 0.3], points: points.filter(point => !point.whole)}];
  /** @type {(values: number[], label?: (value: number) => string) => string} */
  const range = (values, label = String) => values.some(finite) ? distinct(span(values)).map(value => label(value)).join('–') : '';
  /** @type {Record<string, string>} */
  const kinds = {catch: 'catch at age', 'catch-sum': 'sum of catch fleets', survey: 'survey at age', index: 'index, not by age'};
  return [
    chart('Data by fleet and year', [{x: YEARS, y: {names: fleets.map(([fleet]) => fleetName(fleet))}, marks}],
      'The observations that the fit used.', {columns: 1, height: 110 + 22 * fleets.length, hover: 'item'}),
    table('Fleets', fleets, [['Fleet', ([fleet]) => fleet], ['Name', ([fleet]) => fleetName(fleet)],
      ['Kind', ([fleet]) => kinds[fleetOf(fleet)?.kind ?? ''] ?? 'recaptures'], ['Years', ([, cells]) => range(cells.map(row => row.year))],
      ['Ages', ([fleet, cells]) => range(cells.map(row => row.age), fleetAges(fleet))],
      ['Observations', ([, cells]) => cells.length]]),
    catchScaling()];
}

/**
 * Where a zero is drawn on a log axis: at half the least of a panel's other values.
 * @type {(cells: Row[]) => number}
 */
const lowest = cells => Math.min(...cells.flatMap(row => [row.observed, row.predicted]).filter(value => value > 0)) / 2;

/**
 * A panel for each age of a fleet.
 * @type {(fleet: number, cells: Row[]) => (Panel & {title: string, age: number})[]}
 */
function fitPanels(fleet, cells) {
  const years = span(cells.filter(row => finite(row.observed)).map(row => row.year));
  const label = fleetAges(fleet);
  /** @type {Axis} */
  const y = isCatch(fleet) ? {name: 'Catch', kind: 'number', log: true} : {name: 'Index (own unit)', log: true};
  return groups(cells.filter(row => row.year >= years[0] && row.year <= years[1]), 'age').map(([age, own]) => ({
    title: ageTitle(age, label), age, x: {...YEARS, range: years}, y,
    marks: [
      line(own.map(row => ({...row, low: row.predicted * Math.exp(-2 * row.sd), high: row.predicted * Math.exp(2 * row.sd)})),
        'year', 'predicted', {name: 'Predicted', width: 1.5}),
      dots(own.filter(row => row.observed > 0), 'year', 'observed', {name: 'Observed', size: 4}),
      ...own.some(row => row.observed === 0)
        ? [dots(own.filter(row => row.observed === 0).map(row => ({...row, floor: lowest(own)})), 'year', 'floor',
          {name: 'Observed as 0', size: 6, colour: RED, symbol: 'triangle'})] : []]}));
}

function tagFit() {
  const seen = observedCells().filter(row => !fleetOf(row.fleet));
  const top = most(seen.map(row => Math.max(row.observed, row.predicted)));
  return chart('Fit to the tag recaptures', [{title: 'Recaptures', x: {name: 'Predicted (fish)'}, y: {name: 'Observed (fish)'},
    marks: [dots(seen, 'predicted', 'observed', {name: 'Observed'}), guide(0, 0, top, top)]}], 'The line is equality.', {hover: 'item', height: 300});
}

export function fleetFits() {
  const fleets = groups(rows('observations.csv').filter(row => fleetOf(row.fleet)), 'fleet')
    .map(([fleet, cells]) => ({name: fleetName(fleet), panels: fitPanels(fleet, cells)}));
  const caption = 'The axes are logarithmic. The band is two observation sds about the prediction, for a fleet that has sds at age.'
    + (observedCells().some(row => row.observed === 0 && fleetOf(row.fleet)) ? ' A zero is drawn at the foot of its panel.' : '');
  const single = fleets.filter(({panels}) => panels.length === 1)
    .map(({name, panels: [panel]}) => ({...panel, title: finite(panel.age) ? `${name}, ${panel.title.toLowerCase()}` : name}));
  return [
    ...fleets.filter(({panels}) => panels.length > 1).map(({name, panels}) =>
      chart(`Fit to ${name}`, panels, caption, {columns: spanLength(required(panels[0].x.range)) > 40 ? 3 : 4, height: 200})),
    chart('Fit to the fleets with one value a year', single, caption), tagFit()];
}
