// The parameters that vary by age.

import {chart} from './charts.js';
import {ageTitle, fleetAges, observedCells} from './fleets.js';
import {distinct, finite, groups, groupsBy} from './lists.js';
import {AGES, line, shade} from './marks.js';
import {table} from './page.js';
import {failed, fleetName, rows} from './results.js';
import {brief, capital, fixed} from './text.js';

/** @type {Map<string, {title: string, y: Axis, note?: string}>} */
const AGE_QUANTITIES = new Map([
  ['catchability', {title: 'Catchability', y: {name: 'Index / stock (log axis)', log: true}}],
  ['observation-sd', {title: 'Observation sd', y: {name: 'Sd of log observation', shared: true}}],
  ['link-alpha', {title: 'The link\'s alpha', y: {name: 'Alpha (log axis)', log: true},
    note: 'An observation with the prediction mu has the variance alpha × mu^beta.'}],
  ['link-beta', {title: 'The link\'s beta', y: {name: 'Beta'}, note: 'At 2, the sd of the log observation is constant.'}],
  ['power', {title: 'Power of the index', y: {name: 'Power'}}]]);

/**
 * A figure for each quantity, with a panel for each fleet. `marks` draws one fleet's rows.
 * @type {(all: Row[], marks: (cells: Row[]) => Mark[], look?: FigureLook) => Part[]}
 */
export function ageFigures(all, marks, look = {}) {
  const byAge = all.filter(row => finite(row.age));
  const caption = failed ? '' : 'Bands are about 95% limits. A value that is fixed, or at a boundary, has none.';
  const linked = all.some(row => row.quantity === 'link-beta') ? 'Ages under the link have no one sd, and are left out.' : '';
  const own = [...AGE_QUANTITIES].map(([quantity, {title, y, note = quantity === 'observation-sd' ? linked : ''}]) => chart(`${title} by age`,
    groups(byAge.filter(row => row.quantity === quantity), 'fleet_name')
      .map(([name, cells]) => ({title: name, x: {...AGES, label: fleetAges(cells[0].fleet)}, y, marks: marks(cells)})), `${note} ${caption}`.trim(), look));
  const others = groupsBy(byAge.filter(row => !AGE_QUANTITIES.has(row.quantity)), row => `${row.quantity}\n${row.fleet_name}`)
    .map(([, cells]) => ({title: cells[0].fleet_name || 'The stock', x: AGES,
      y: {name: capital(cells[0].quantity.replaceAll('-', ' ')), covers: cells[0].quantity.endsWith('-sd') ? [0.1] : []}, marks: marks(cells)}));
  return [...own, chart('Other parameters by age', others, caption, {...look, columns: 4, height: 210})];
}

function linkVariance() {
  const linked = groups(rows('age-parameters.csv').filter(row => row.quantity === 'link-beta'), 'fleet');
  const ages = distinct(linked.flatMap(([, own]) => own.map(row => row.age))).sort((a, b) => a - b);
  /** @type {Panel[]} */
  const panels = linked.map(([fleet, own]) => ({
    title: fleetName(fleet), x: {name: 'Log10 of prediction', free: true}, y: {name: 'Variance of log observation'},
    marks: own.map(({age}) => ({kind: 'dots', name: ageTitle(age), rank: age, colour: shade(ages.indexOf(age), ages.length),
      points: observedCells().filter(row => row.fleet === fleet && row.age === age).map(row => ({x: Math.log10(row.predicted),
        y: row.sd ** 2, note: `${row.year}, age ${age}: prediction ${brief(row.predicted)}, variance ${brief(row.sd ** 2)}`}))}))}));
  return chart('Variance against prediction', panels, 'Each observation under the prediction-variance link.', {hover: 'item', height: 250});
}

/**
 * The rows of parameters that form curves over age, and those that stand alone.
 * @type {(all: Row[]) => Row[][]}
 */
export function curvesAndSingles(all) {
  const own = groupsBy(all, row => `${row.quantity}\n${row.fleet_name}`).map(([, cells]) => cells);
  return [own.filter(cells => cells.length > 1).flat(), own.filter(cells => cells.length === 1).flat()];
}

/** @type {Column<Row>[]} */
export const PARAMETER_COLUMNS = [['Quantity', row => capital(row.quantity.replaceAll('-', ' '))], ['Fleet', 'fleet_name']];

export function ageParameters() {
  const [curves, singles] = curvesAndSingles(rows('age-parameters.csv'));
  return [...ageFigures(curves, cells => [line(cells, 'age', 'estimate', {name: 'Estimate', dots: true})]), linkVariance(),
    table('Parameters with one age or none', singles, [...PARAMETER_COLUMNS, ['Age', 'age'], ['Estimate', 'estimate'], ['Low', 'low'], ['High', 'high']]),
    table('Penalised curves', rows('smoothers.csv').filter(row => row.penalty === 1), [...PARAMETER_COLUMNS, ['Smoother', 'smoother'],
      ['Coefficients', 'coefficients'], ['Effective degrees of freedom', 'edf', value => fixed(value, 1)]])];
}
