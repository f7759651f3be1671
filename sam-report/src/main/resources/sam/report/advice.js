// Forecasts, the catch table and reference points.

import {chart} from './charts.js';
import {finite, groups, lastOf, least, most, span} from './lists.js';
import {AGES, DASHES, dots, guide, INK, line, pen, seriesPanels} from './marks.js';
import {bullets, columnsIf, element, table} from './page.js';
import {fbarName, has, lastCatchYear, rows, settings, stored} from './results.js';
import {assumptions, catchScenarios, forecastRows, isAdvised, sheetTable, weightsUnit} from './sheet.js';
import {referenceLines} from './stock.js';
import {brief, capital, listed} from './text.js';
import {headed, QUANTITIES, quantityColumn} from './units.js';

export const HISTORY_YEARS = 8;
const PER_RECRUIT = /^F(max|0\.1|[\d.]+spr)$/;

/** The colours of the reference lines come last. */
const SCENARIO_PENS = [0, 3, 6, 5, 7, 1, 2, 4];

/**
 * Notes as a caption, each given once after the names that it applies to.
 * @type {(pairs: string[][]) => string}
 */
const notes = pairs => groups(pairs.filter(([, note]) => note), 1)
  .map(([note, own]) => `${own.map(([name]) => name).join(', ')}: ${note.replace(/\.$/, '')}.`).join('\n');

export function adviceChange() {
  const ratios = rows('advice-change-at-age.csv');
  const panels = groups(ratios, 'quantity').map(([quantity, own]) => ({title: capital(quantity), x: AGES, y: {name: 'Ratio to last year\'s', free: true, covers: [0.9, 1.1]}, marks: [
    guide(least(own.map(row => row.age)), 1, most(own.map(row => row.age)), 1),
    ...groups(own, 'year').map(([year, each], i) => line(each, 'age', 'ratio', {name: String(year), dots: true, ...pen(i)}))]}));
  return [
    sheetTable('Parts of the change', 'advice-change.csv',
      `${weightsUnit()} Each part is found with those above it already changed, so the parts sum to the whole.`, cells => cells[0].startsWith('Advice for')),
    chart('Ratios at age', panels, 'This year\'s estimate or assumption for each year, over last year\'s for the same year. Selectivity is F at age over Fbar.',
      {columns: 2, height: 240, narrowest: 300})];
}

function catchTable() {
  const [header = [], ...lines] = catchScenarios();
  /** @type {Column<string[]>[]} */
  const all = header.map((heading, i) => [heading, i, i > 1 ? String : undefined]);
  const columns = all.filter((column, i) => i > 0 && i < all.length - 1 && lines.some(cells => cells[i]));
  const advised = lines.filter(isAdvised).map(cells => [cells[1], 'the basis of the advice']);
  return table('Catch scenarios', lines, columns, `${weightsUnit()} The parts of the catch add up to the total.\n`
    + notes([...advised, ...lines.map(cells => [cells[1], lastOf(cells)])]), isAdvised);
}

export function forecast() {
  const all = forecastRows();
  const tabled = new Set(catchScenarios().slice(1).map(cells => cells[1]));
  const scenarios = groups(all, 'scenario');
  const own = scenarios.filter(([name]) => !name.endsWith(' (catch table)')
    && (!tabled.has(name) || scenarios.some(([other]) => other === `${name} (catch table)`)));
  const drawn = own.length ? own : scenarios.slice(0, 1);
  const first = least(all.map(row => row.year));
  const history = rows('summary.csv').filter(row => row.year >= first - HISTORY_YEARS);
  const years = span([...history, ...drawn.flatMap(([, each]) => each)].map(row => row.year));
  const panels = all.length ? seriesPanels(Object.keys(QUANTITIES), quantity => [
    line(history, 'year', quantity, {name: 'Assessment', colour: '#55616e'}),
    ...drawn.map(([name, each], i) => line(each, 'year', quantity, {name: `Scenario: ${name}`, dots: true, ...pen(SCENARIO_PENS[i] ?? i)})),
    ...referenceLines(quantity, years)]) : [];
  const limited = all.some(row => finite(row.ssb_low));
  /** @type {Column<Row>[]} */
  const taken = [[fbarName, 'fbar'], quantityColumn('catch'),
    ...columnsIf(all.some(row => row.discards > 0 || finite(row.ibc)), [headed('Landings', 'biomass'), 'landings'], [headed('Discards', 'biomass'), 'discards']),
    ...columnsIf(all.some(row => finite(row.ibc)), [headed('BMS landings', 'biomass'), 'bms'], [headed('Industrial bycatch', 'biomass'), 'ibc'])];
  /** @type {Column<Row>[]} */
  const which = [['Scenario', 'scenario'], ['Year', 'year', String]];
  return [
    chart('Forecast', panels, limited ? 'Medians of the draws, with fans from the 2.5% to the 97.5% point.'
      + (has('forecast-base-year.csv') ? ' The first year is the assessment\'s own estimate, unless the forecast changes it.' : ' In the first year, they can differ a little from the assessment.')
      : 'The forecast is deterministic, and has no fans.', {columns: 2, height: 260, narrowest: 300}),
    rows('forecast-notes.csv').length ? bullets(rows('forecast-notes.csv').map(row => row.note)) : [],
    sheetTable('Stock status', 'stock-status.csv', 'Where the estimate lies against each given reference point.'),
    has('catch-scenarios.csv') ? [] : assumptions('Assumptions'),
    catchTable(),
    sheetTable('History of advice', 'advice-history.csv', weightsUnit()),
    table('Forecast by scenario', drawn.flatMap(([, each]) => each), [...which, ...taken,
      ...['recruitment', 'ssb'].map(quantityColumn), ...columnsIf(limited, ['SSB low', 'ssb_low'], ['SSB high', 'ssb_high']),
      ...columnsIf(all.some(row => finite(row.p_below_blim)), ['P(SSB < Blim)', 'p_below_blim']), ['Status', 'status']]),
    table('Forecast by fleet', rows('forecast-fleets.csv').filter(row => drawn.some(([name]) => name === row.scenario)),
      [...which, ['Fleet', 'fleet_name'], ...taken], limited ? 'These are medians, and so need not add up to the total.' : '')];
}

export function ensemblePoints() {
  return [table('Reference points by model', rows('ensemble-refpoints.csv'), [['Point', 'name'], ['Model', row => row.model || 'Ensemble'],
    [fbarName, 'fbar'], ['Low', 'fbar_low'], ['High', 'fbar_high'], quantityColumn('ssb'), ['Note', 'note']],
  'The ensemble has the weighted mean of its models, and the outermost of their limits. The advice rests on the given points.', row => !row.model)];
}

export function referencePoints() {
  const points = rows('refpoints.csv');
  if (!points.length) return [];
  const curves = groups(rows('equilibrium.csv'), 'curve');
  const reach = most(rows('equilibrium.csv').map(row => row.fbar));
  const found = points.filter(row => row.fbar <= reach);
  const beyond = points.filter(row => row.fbar > reach).map(row => row.name);
  const latest = rows('summary.csv').filter(row => row.year === lastCatchYear);
  const present = latest.filter(row => row.fbar <= reach);
  // Past the F that empties the stock, the equilibrium is only a line along zero.
  const emptied = least(groups(rows('equilibrium.csv'), 'fbar').filter(([, own]) => own.every(row => row.ssb === 0)).map(([fbar]) => fbar));
  /** @type {(all: Row[], column: string) => Row[]} */
  const within = (all, column) => column.endsWith('_per_recruit') ? all : all.filter(row => row.fbar <= 1.2 * emptied);
  const symbols = ['circle', 'diamond', 'triangle', 'rect'];
  const taken = settings.referencePoints?.yield === 'landings' ? 'Landings' : 'Catch';
  /** @type {[string, string, Axis][]} */
  const amounts = [['Equilibrium yield', 'yield', {name: taken, kind: 'biomass'}], ['Equilibrium SSB', 'ssb', QUANTITIES.ssb.axis],
    ['Yield per recruit', 'yield_per_recruit', {name: taken, kind: 'weight'}], ['SSB per recruit', 'ssb_per_recruit', {name: 'SSB', kind: 'weight'}]];
  /** @type {typeof amounts} */
  const tabled = [...amounts, ['Recruitment', 'recruitment', QUANTITIES.recruitment.axis]];
  /** @type {Record<string, string>} */
  const basis = JSON.parse(stored.files['refpoints.json']);
  const panels = amounts.map(([title, column, y]) => ({title, x: {name: `${fbarName} (per year)`}, y, marks: [
      ...curves.map(([curve, own], i) => line(within(own, column), 'fbar', column, {name: `${capital(curve)} curve`, colour: '#55616e', dash: DASHES[i % 3]})),
      ...present.map(({fbar}) => guide(fbar, 0, fbar, most(rows('equilibrium.csv').map(row => row[column]).filter(finite)),
        {name: `${fbarName} in ${lastCatchYear}`, colour: INK, dash: 'dotted'})),
      ...found.map((row, i) => dots([row], 'fbar', column, {name: row.name, colour: pen(i).colour, symbol: i ? symbols[i % 4] : 'emptyCircle', size: i ? 10 : 16}))
        .filter(({name}) => PER_RECRUIT.test(name ?? '') === column.endsWith('_per_recruit'))]}));
  return [
    chart('Yield curves', panels, `The long-term state under a constant F, with the biology of ${basis.averageYears} and the selectivity of ${basis.selectivityYears}.`
      + (beyond.length ? ` Beyond the curves, and only in the table: ${listed(beyond)}.` : '')
      + latest.filter(row => row.fbar > reach).map(row => ` ${fbarName} in ${row.year}, ${brief(row.fbar)}, lies beyond the curves.`).join(''),
      {columns: 2, height: 260, narrowest: 300}),
    table('Estimated reference points', points.filter(row => finite(row.fbar) || finite(row.ssb)), [['Point', 'name'], [fbarName, 'fbar'],
      ['Fbar low', 'fbar_low'], ['Fbar high', 'fbar_high'],
      ...tabled.flatMap(([title, column, {kind}]) => columnsIf(points.some(row => finite(row[column])),
        [headed(title.replace('Equilibrium y', 'Y').replace('Equilibrium ', ''), kind), column]))],
    'These follow from the fitted model\'s own recruitment. They are not the ICES reference points.'),
    table('Each stock at these points', rows('refpoints-stocks.csv'), [['Point', 'name'], ['Stock', 'stock'], ['Times recent F', 'multiplier'], ['Its Fbar', 'fbar'],
      ...columnsIf(rows('refpoints-stocks.csv').some(row => finite(row.ssb)), [headed('Yield', 'biomass'), 'yield'], [headed('SSB', 'biomass'), 'ssb'])],
    'One multiplier acts on the recent F of all the stocks.'
      + (basis.fbarAges ? '' : ' Their Fbar ages differ, so the total\'s Fbar here is the plain mean of theirs.')),
    element('p', {className: 'notes'}, notes(points.map(row => [row.name, row.note]))),
    table('Given reference points', Object.entries(settings.referencePoints?.given ?? {}), [['Point', 0],
      [fbarName, ([name, value]) => name.startsWith('F') ? Number(value) : NaN],
      [headed('SSB', 'biomass'), ([name, value]) => name.startsWith('F') ? NaN : Number(value)]],
    'The stock\'s status and the advice rest on these, and not on the estimated ones.' + (settings.referencePoints?.ices ? ' The ICES points stand in for any others.' : ''))];
}
