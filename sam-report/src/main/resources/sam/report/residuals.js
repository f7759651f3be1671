// One-step-ahead and process residuals.

import {chart} from './charts.js';
import {fleetAges} from './fleets.js';
import {distinct, finite, groups, lastOf, least, most, required, span, spanLength} from './lists.js';
import {AGES, BLUE, bubbles, dots, guide, RED, YEARS} from './marks.js';
import {folded, table} from './page.js';
import {fleetName, rows, settings, stored} from './results.js';
import {brief, capital, fixed} from './text.js';
import {typeOf} from './words.js';

const FULL_RESIDUAL = 3;
const UNLIKELY = stored.verdict.unlikely;

/**
 * The standard normal quantile, to 4.5e-4 (Abramowitz and Stegun, formula 26.2.23).
 * @type {(p: number) => number}
 */
function normalQuantile(p) {
  const t = Math.sqrt(-2 * Math.log(Math.min(p, 1 - p)));
  return Math.sign(p - 0.5) * (t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))));
}

/** @type {(title: string, cells: Row[]) => Panel} */
function quantilePanel(title, cells) {
  const points = cells.map(row => row.residual).sort((a, b) => a - b)
    .map((y, i) => ({x: normalQuantile((i + 0.5) / cells.length), y}));
  const end = Math.max(1, lastOf(points).x);
  return {title, x: {name: 'Normal quantile', free: true}, y: {name: 'Residual (sds)', free: true},
    marks: [{kind: 'dots', name: 'Residual', colour: BLUE, size: 4, points}, guide(-end, -end, end, end)]};
}

/** @type {(fleet: number, cells: Row[]) => Panel} */
function predictionPanel(fleet, cells) {
  const classes = rows('residual-spread.csv').filter(row => row.fleet === fleet);
  const points = cells.map(row => ({x: Math.log10(row.predicted), y: row.residual,
    note: `${row.year}${finite(row.age) ? `, age ${row.age}` : ''}: ${brief(row.residual)} at ${brief(row.predicted)}`})).filter(point => finite(point.x));
  const [left, right] = span(points.map(point => point.x));
  /** @type {(sds: number) => Mark} */
  const spread = sds => ({kind: 'line', name: 'Twice the root mean square', colour: RED, guide: true,
    points: classes.flatMap(row => [row.predicted_from, row.predicted_to].map(at => ({x: Math.log10(at), y: sds * row.rms})))});
  return {title: fleetName(fleet), x: {name: 'log10 prediction', free: true}, y: {name: 'Residual (sds)', free: true, covers: [-2, 2]},
    marks: [{kind: 'dots', name: 'Residual', colour: BLUE, size: 4, points}, spread(2), spread(-2), guide(left, 0, right, 0)]};
}

/**
 * The file counts a fleet's F states from 1. Those of a random walk, if in order of age, go by their first ages, as their sds do.
 * @type {(state: string, all: string[]) => string}
 */
function stateName(state, all) {
  const [, number, fleet] = /^F state (\d+) of (.*)$/s.exec(state) ?? [];
  const sds = rows('age-parameters.csv').filter(row => row.quantity === 'fishing-sd' && row.fleet_name === fleet);
  const fishing = settings.fleets?.[fleet]?.fishing ?? settings.fishing;
  if (!number || typeOf(fishing) !== 'random-walk') return state;
  const firstAges = [fishing.states ?? []].flat().map(ages => least(required(String(ages).match(/\d+/g)).map(Number)));
  const byAge = firstAges.every((age, i) => i === 0 || age > firstAges[i - 1])
    && sds.length === all.filter(each => each.replace(/\d+/, number) === state).length;
  return byAge ? `F at age ${sds[Number(number) - 1].age}${rows('at-age-fleets.csv').length ? ` of ${fleet}` : ''}` : state;
}

export function residuals() {
  /** @type {(file: string) => Row[]} */
  const known = file => rows(file).filter(row => finite(row.residual));
  const fleets = groups(known('residuals.csv'), 'fleet');
  const x = {...YEARS, range: span(rows('summary.csv').map(row => row.year))};
  /** @type {(all: Row[]) => string} */
  const areas = all => `A bubble's area is in proportion to the residual; the largest is ${fixed(most(all.map(row => Math.abs(row.residual))), 1)} sds.`;
  /** @type {(fleet: [number, Row[]]) => boolean} */
  const hasAges = ([, cells]) => distinct(cells.map(row => row.age)).length > 1;
  const byAge = fleets.filter(hasAges);
  const ages = most(byAge.map(([, cells]) => distinct(cells.map(row => row.age)).length));
  const years = spanLength(x.range);
  // Shared years line up the fleets, but on a narrow screen they would push a short series out of sight.
  /** @type {(cells: Row[]) => Axis} */
  const yearsOf = cells => innerWidth > 900 ? x : {...YEARS, range: span(cells.map(row => row.year))};
  const order = new Intl.Collator('en', {numeric: true}).compare;
  const states = distinct(known('process-residuals.csv').map(row => row.state))
    .sort((a, b) => order(a.replace(/\d+/, ''), b.replace(/\d+/, '')) || order(a, b));
  const names = states.map(state => stateName(state, states));
  /** @type {Column<[string, Row[]]>[]} */
  const tests = distinct(rows('residual-tests.csv').map(row => row.test)).map(test => [capital(test.replace('-', ' ')),
    ([, own]) => own.find(row => row.test === test)?.p ?? NaN,
    p => p < 0.001 ? '* <0.001' : `${p < UNLIKELY ? '* ' : ''}${fixed(p, 3)}`]);
  return [
    chart('One-step-ahead residuals', byAge.map(([fleet, cells]) => ({title: fleetName(fleet), y: {...AGES, label: fleetAges(fleet)}, x: yearsOf(cells),
      marks: bubbles(cells, row => row.age, 'residual', FULL_RESIDUAL, ['Above the prediction', 'Below the prediction'],
        row => `Age ${row.age}: ${brief(row.residual)}`)})),
    `If the model holds, these are independent and standard normal. Those of the model's first two years mostly reflect wide priors. ${areas(byAge.flatMap(([, cells]) => cells))}`,
    {columns: years > 35 ? 1 : 2, years, narrowest: 420, height: 100 + 15 * Math.max(ages, 6), hover: 'item'}),
    chart('Residuals of the fleets with one value a year', fleets.filter(fleet => !hasAges(fleet)).map(([fleet, cells]) => ({
      title: fleetName(fleet), x: YEARS, y: {name: 'Residual (sds)', free: true, covers: [-2, 2]},
      marks: [dots(cells, 'year', 'residual', {colour: BLUE}), guide(cells[0].year, 0, lastOf(cells).year, 0)]})), ''),
    chart('Residuals against the prediction', fleets.map(([fleet, cells]) => predictionPanel(fleet, cells)),
      'If the model holds, the steps lie near 2 and −2. A spread that narrows to the right calls for the prediction–variance link, or an sd by age. '
        + 'The steps leave out the model\'s first two years.', {columns: 2, narrowest: 320, hover: 'item'}),
    folded('The spread by class of prediction', table('Spread of the residuals', rows('residual-spread.csv'), [['Fleet', 'fleet_name'],
      ['Predictions from', 'predicted_from'], ['To', 'predicted_to'], ['Residuals', 'count'], ['Root mean square', 'rms', value => fixed(value, 2)]])),
    chart('Q-Q plots', fleets.map(([fleet, cells]) => quantilePanel(fleetName(fleet), cells)),
      'Standard normal residuals lie on the line.', {hover: 'item'}),
    table('Residual tests', groups(rows('residual-tests.csv'), 'fleet_name'), [['Fleet', ([name]) => name], ...tests],
    `The p of each test. A star marks p < ${UNLIKELY}.`),
    chart('Process residuals', [{x, y: {names}, marks: bubbles(known('process-residuals.csv'), row => states.indexOf(row.state),
      'residual', FULL_RESIDUAL, ['Positive', 'Negative'], row => `${names[states.indexOf(row.state)]}: ${brief(row.residual)}`)}],
    `The standardised steps of N, F and any other latent series, in one draw from the fit. Ages that share one F go by the first. ${areas(known('process-residuals.csv'))}`,
    {columns: 1, years: years + 5, height: 100 + 17 * states.length, hover: 'item'})];
}
