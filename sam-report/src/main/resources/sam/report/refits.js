// The analyses that fit the model again: retrospective, leave-out, jitter, self-test and profile.

import {chart} from './charts.js';
import {ageTitle, fleetAges} from './fleets.js';
import {finite, groups, groupsBy, lastOf, most, span, spanLength, sum} from './lists.js';
import {AGES, bubbles, guide, line, pen, seriesPanels, YEARS} from './marks.js';
import {folded, table, troubles} from './page.js';
import {fleetName, lastCatchYear, rows, stored} from './results.js';
import {brief, capital, count, fixed, three} from './text.js';
import {headed, QUANTITIES, REFITTED} from './units.js';

/**
 * The full fit with its band, under a line for each refit.
 * @type {(title: string, refits: [number, Row[]][], look: (key: number, i: number) => Look, caption: string, from?: number) => Part}
 */
function overFit(title, refits, look, caption, from = -Infinity) {
  /** @type {(all: Row[]) => Row[]} */
  const recent = all => all.filter(row => row.year >= from);
  return refits.length ? chart(title, seriesPanels(REFITTED, quantity => [
    line(recent(rows('summary.csv')), 'year', quantity, {name: 'Full fit', colour: '#55616e', width: 2.5}),
    ...refits.map(([key, own], i) => line(recent(own), 'year', quantity, {width: 1.5, bare: true, ...look(key, i)}))]),
  caption, {height: 270}) : [];
}

/** @type {(title: string, file: string) => Part} */
function rhoTable(title, file) {
  /** @type {Column<Row>[]} */
  const bootstrap = rows(file).some(row => finite(row.bootstrap_p))
    ? [['By chance: low', 'bootstrap_low', three], ['By chance: high', 'bootstrap_high', three], ['p', 'bootstrap_p', three]] : [];
  return table(title, rows(file), [['Quantity', row => QUANTITIES[row.quantity].title], ['Rho', 'rho', three],
    ['Low', 'low', three], ['High', 'high', three], ...bootstrap, ['Years', 'years']],
  'Low and high are two standard errors from rho. They take the peels as independent, and so are wide.'
    + (bootstrap.length ? ' By chance, 95% of data sets simulated from the fit give a rho within the other limits.' : ''));
}

const MAPPED_YEARS = 25;

/** @type {(quantity: string) => string} */
const rhoName = quantity => quantity === 'recruitment' ? 'recruitment' : QUANTITIES[quantity].title;

/** @type {(quantity: string) => Part} */
function rhoMap(quantity) {
  const slopes = rows('rho-slopes.csv').filter(row => finite(row[quantity]));
  /** @type {(row: Row) => number} */
  const size = row => Math.abs(row[quantity]);
  const [first, last] = span(slopes.map(row => row.year));
  const x = {...YEARS, range: [Math.max(first, last - MAPPED_YEARS + 1), last]};
  const recent = slopes.filter(row => row.year >= x.range[0]);
  const full = most(recent.map(size));
  /** @type {(row: Row) => string} */
  const fleet = row => row.stock ? row.fleet_name || 'Tags' : fleetName(row.fleet);
  /** @type {(row: Row) => string} */
  const source = row => (row.stock ? `${row.stock}: ` : '') + (row.input === 'observation' ? fleet(row)
    : capital(row.input.replace('-', ' ')) + (finite(row.fleet) ? `: ${fleet(row)}` : ''));
  const panels = groupsBy(recent.filter(row => size(row) >= full / 200), source).map(([title, cells]) => ({title, x,
    y: finite(cells[0].age) ? {...AGES, ...cells[0].stock ? {} : {label: fleetAges(cells[0].fleet)}} : {names: ['All']},
    marks: bubbles(cells, row => finite(row.age) ? row.age : 0, quantity, full, ['A higher value raises rho', 'A higher value lowers rho'],
      row => `${ageTitle(row.age)}: ${brief(row[quantity])}`)}));
  const earlier = first < x.range[0]
    ? ` The years before ${x.range[0]} hold ${fixed(100 * (1 - sum(recent.map(size)) / sum(slopes.map(size))), 0)}% of the summed sizes.` : '';
  return chart(`Which data drive rho for ${rhoName(quantity)}`, panels, 'The derivative of rho, in each peel\'s last year, in the log of each '
    + `datum: a datum 10% higher changes rho by about a tenth of it. Areas are in proportion; the largest is ${brief(full)}, and those under `
    + `0.5% of that are left out.${earlier}`,
  {columns: 2, narrowest: 420, height: 110 + 13 * Math.max(6, spanLength(span(recent.map(row => row.age).filter(finite)))), hover: 'item'});
}

export function retrospective() {
  const peels = groups(rows('retro.csv'), 'peel');
  const from = most(rows('summary.csv').map(row => row.year)) - most(peels.map(([peel]) => peel)) - 15;
  return [
    overFit('Retrospective peels', peels, (peel, i) => ({name: `To ${lastOf(peels[i][1]).year}`, end: true, ...pen(i)}),
      'Each peel leaves out one more year. Only the recent years are shown; the band is the full fit\'s.', from),
    troubles('Peels', 'retro-peels.csv', ['Peel', 'peel']),
    rhoTable('Mohn\'s rho in each peel\'s last year', 'mohn.csv'),
    stored.files['mohn.csv'] === stored.files['mohn-catch-year.csv']
      ? [] : rhoTable('Mohn\'s rho in each peel\'s last catch year', 'mohn-catch-year.csv'),
    rhoMap('ssb'), ...['fbar', 'recruitment'].map(quantity => folded(`The same for ${rhoName(quantity)}`, rhoMap(quantity)))];
}

const LEAVE_OUT_YEARS = 20;

/**
 * The relative change in a refit's last SSB or recruitment, or in its last Fbar with catches.
 * @type {(own: Row[], quantity: string) => number}
 */
function lastShift(own, quantity) {
  const row = quantity === 'fbar' ? own.findLast(each => each.year <= lastCatchYear) : own.at(-1);
  const full = rows('summary.csv').find(each => each.year === row?.year);
  return row && full ? row[quantity] / full[quantity] - 1 : NaN;
}

export function leaveOut() {
  const fits = groups(rows('leaveout.csv'), 'fleet');
  const names = new Map(rows('leaveout-fleets.csv').map(row => [row.fleet, row.fleet_name]));
  /** @type {(fleet: number, i: number) => Look} */
  const look = (fleet, i) => ({name: `Without ${names.get(fleet)}`, ...pen(i)});
  const [first, last] = span(rows('summary.csv').map(row => row.year));
  const from = last - LEAVE_OUT_YEARS + 1;
  /** @type {(quantity: string) => Column<[number, Row[]]>} */
  const change = quantity => [`${QUANTITIES[quantity].title} (%)`, ([, own]) => 100 * lastShift(own, quantity), value => fixed(value, 1)];
  return [
    overFit('Fits without each survey', fits, look, `${from > first ? 'Only the recent years are shown. ' : ''}The band is the full fit's.`, from),
    from > first ? folded('The same for all years', overFit('Fits without each survey, in all years', fits, look, '')) : [],
    table('Change from the full fit', fits, [['Without', ([fleet]) => names.get(fleet)], ['Last year', ([, own]) => lastOf(own).year, String],
      ...REFITTED.map(change)], 'In each refit\'s last year, and for Fbar in its last year with catches.'),
    troubles('Leave-out fits', 'leaveout-fleets.csv', ['Without', 'fleet_name'])];
}

export function jitter() {
  const optima = groups(rows('jitter.csv').filter(row => row.converged), 'optimum');
  return [
    overFit('Optima from jittered starts', groups(rows('jitter-optima.csv'), 'optimum'), (optimum, i) => ({name: `Optimum ${optimum}`, ...pen(i)}),
      'An optimum that is the fit\'s own lies on the fit\'s line.'),
    table('Optima', optima, [['Optimum', ([optimum]) => optimum], ['Runs', ([, runs]) => runs.length],
      ['Objective', ([, runs]) => runs[0].objective, value => fixed(value, 4)], [headed('Last SSB', 'biomass'), ([, runs]) => runs[0].ssb]]),
    troubles('Jittered starts', 'jitter.csv', ['Run', 'run'])];
}

/**
 * The bias and the coverage by year, with a line for each model if the file has several.
 * @type {(test: string, file: string, source: string) => Part}
 */
function recoveryCharts(test, file, source) {
  const quantities = groups(rows(file), 'quantity').sort(([a], [b]) => REFITTED.indexOf(a) - REFITTED.indexOf(b));
  const [first, last] = span(rows(file).map(row => row.year));
  /** @type {(y: Axis, level: number, points: (row: Row) => Point) => Panel[]} */
  const panels = (y, level, points) => quantities.map(([quantity, all]) => ({title: QUANTITIES[quantity].title, x: YEARS, y,
    marks: [...groups(all, 'model').map(([name, own], i) => /** @type {Mark} */ ({kind: 'line', name, ...pen(i), points: own.map(points)})),
      guide(first, level, last, level)]}));
  return [
    chart(`${test} bias`, panels({name: 'Mean log(estimate / truth)', free: true}, 0,
      row => ({x: row.year, y: row.bias, low: row.bias - 2 * row.bias_se, high: row.bias + 2 * row.bias_se})),
    `From ${source}. The band is two standard errors of the mean.`, {height: 250}),
    chart(`${test} coverage`, panels({name: 'Coverage (%)'}, 95, row => ({x: row.year, y: 100 * row.coverage})),
      'The share of fits whose limits hold the truth. The dashed line is 95%.')];
}

export const crossTest = () => [
  table('Accuracy by model', rows('crosstest.csv'), [['Model', 'model'], ['Quantity', row => capital(row.quantity).replace('Ssb', 'SSB')],
    ['Runs', 'compared'], ['Bias', 'bias', three], ['Its standard error', 'bias_se', three], ['Absolute error', 'absolute_error', three],
    ['Estimated sd', 'sd', three], ['Coverage (%)', row => 100 * row.coverage, value => fixed(value, 1)]],
  'The first model simulates the data. The figures are means on the log scale, over the years and the runs in which every model has limits.'),
  recoveryCharts('Cross-test', 'crosstest-years.csv', 'each model\'s fits that converged. Each has Fbar over its own ages'),
  troubles('Cross-test fits', 'crosstest-runs.csv', ['Model', 'model'], ['Run', 'run'])];

export function selfTest() {
  const runs = count(rows('selftest-runs.csv').filter(row => row.converged).length, 'fit');
  return [
    recoveryCharts('Self-test', 'selftest.csv', `${runs} to data simulated from the model`),
    folded('The self-test by parameter', table('Self-test of the parameters', rows('selftest-parameters.csv'), [['Parameter', 'parameter'],
      ['Bias', 'bias'], ['Standard error', 'bias_se'], ['Coverage (%)', row => 100 * row.coverage], ['Fits with limits', 'runs_with_limits']],
    'The bias is on each parameter\'s working scale, which for an sd is the log.')),
    troubles('Self-test fits', 'selftest-runs.csv', ['Run', 'run'])];
}

const profileFigures = () => groups(rows('profile.csv').filter(row => row.converged), 'over').map(([over, all]) => {
  const points = [...all].sort((a, b) => a.value - b.value);
  const x = {name: over, free: true};
  return chart(`Profile over ${over}`, [
    {title: 'Objective', x, y: {name: 'Rise above the lowest'},
      marks: [line(points, 'value', 'rise', {dots: true}), guide(points[0].value, 1.92, lastOf(points).value, 1.92)]},
    ...['fbar', 'ssb'].map(quantity => ({title: `Last ${QUANTITIES[quantity].title}`, x, y: QUANTITIES[quantity].axis,
      marks: [line(points, 'value', quantity, {dots: true})]}))],
  'The values at which the objective lies below the dashed line, a rise of 1.92, form a 95% interval.', {height: 250});
});

export const profiles = () => [profileFigures(),
  table('Profile limits', rows('profile-limits.csv'), [['Over', 'over'], ['Best point', 'best'], ['Low', 'low'], ['High', 'high']],
    'Limits are interpolated along a parabola, and not along the figure\'s straight lines. One beyond the grid is empty.'),
  troubles('Profile points', 'profile.csv', ['Value', 'value'])];
