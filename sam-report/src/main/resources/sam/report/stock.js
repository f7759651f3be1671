// The state of the stock: the standard graphs, simulations, recruitment and modelled biology.

import {chart} from './charts.js';
import {distinct, finite, groups, groupsBy, lastOf, most, required, span} from './lists.js';
import {COLOURS, dots, guide, INK, line, RED, seriesPanels, shade, YEARS} from './marks.js';
import {folded, table} from './page.js';
import {ageLabel, failed, firstAge, has, isEnsemble, lastCatchYear, record, rows, settings} from './results.js';
import {adviceBasis, advisedLine, assumptions} from './sheet.js';
import {capital, count, three} from './text.js';
import {amount, headed, QUANTITIES, quantityColumn, REFITTED, UNITS_NOTE} from './units.js';
import {typeOf} from './words.js';

/**
 * The agreed reference points, or else the ICES ones, for a quantity, and the estimated Fmsy, as lines across these years.
 * @type {(quantity: string, years: number[]) => Mark[]}
 */
export function referenceLines(quantity, [first, last]) {
  const given = settings.referencePoints?.given ?? {};
  const names = {fbar: ['Fmsy', 'Fpa', 'Flim'], ssb: ['MSYBtrigger', 'Bpa', 'Blim']}[quantity] ?? [];
  const looks = [{colour: COLOURS[2]}, {colour: COLOURS[4], dash: 'dotted', width: 2}, {colour: RED, dash: [10, 3, 2, 3]}];
  const lines = names.map((name, i) => ({name, value: Number(given[name] ?? rows('ices-refpoints.csv').find(row => row.name === name)?.[quantity]), ...looks[i]}));
  const estimated = rows('refpoints.csv').find(row => row.name === 'Fmsy');
  if (quantity === 'fbar' && estimated) lines.push({name: 'Estimated Fmsy', value: estimated.fbar, colour: COLOURS[3]});
  return groups(lines.filter(({value}) => finite(value)), 'value').map(([value, same]) => guide(first, value, last, value,
    {width: 1.5, ...same[0], name: `${same.map(({name}) => name).join(' = ')} ${amount(value, QUANTITIES[quantity].axis.kind)}`}));
}

export function standardGraphs() {
  const summary = rows('summary.csv');
  const years = span([...summary.map(row => row.year), ...advisedLine('ssb').flatMap(mark => mark.points.map(point => point.x))]);
  const catches = rows('catches.csv');
  /** @type {(name: string, keep: (row: Row) => boolean, look?: Look) => Mark} */
  const reported = (name, keep, look) => dots(catches.filter(keep), 'year', 'reported', {name, ...look});
  const observed = [
    reported('Reported catch', row => !row.missing && !row.summed),
    reported('Reported, without some ages', row => row.missing > 0 && !row.summed, {symbol: 'emptyCircle'}),
    reported('Reported for a sum of fleets', row => row.summed, {symbol: 'emptyDiamond', size: 7}),
    dots(catches.filter(row => row.scaled !== row.reported), 'year', 'scaled', {name: 'Scaled catch', colour: RED, symbol: 'triangle', size: 7})];
  /** @type {(quantity: string) => Mark[]} */
  const estimates = quantity => {
    const later = ['catch', 'fbar'].includes(quantity) && summary.some(row => row.year > lastCatchYear && finite(row[quantity]));
    return later ? [line(summary.filter(row => row.year <= lastCatchYear), 'year', quantity, {name: 'Estimate'}),
      line(summary.filter(row => row.year >= lastCatchYear), 'year', quantity, {name: `No catch data after ${lastCatchYear}`, colour: COLOURS[7], dash: 'dotted'})]
      : [line(summary, 'year', quantity, {name: 'Estimate'})];
  };
  const panels = seriesPanels(Object.keys(QUANTITIES), quantity =>
    [...estimates(quantity), ...quantity === 'catch' ? observed : [], ...advisedLine(quantity), ...referenceLines(quantity, years)]);
  /** @type {(column: [string, string], name: string) => Column<Row>[]} */
  const withLimits = ([heading, key], name) => [[heading, key], [`${name} low`, `${key}_low`], [`${name} high`, `${key}_high`]];
  const caption = [failed ? 'This is the last point that the fit reached.'
    : isEnsemble ? 'Medians of the models\' draws by their weights, with the 2.5% and 97.5% points.' : 'Bands are two standard errors on the log scale, about 95%.',
    adviceBasis() && 'The advice goes on from the assessment\'s own estimate, with the assumptions below. Any fan is from the 2.5% to the 97.5% point of the draws.',
    catches.some(row => row.summed) && 'A sum of fleets has no weights, so it takes those of its fleets by their estimated shares.',
    catches.some(row => row.summed && row.missing > 0) && 'Some of those sums lack ages.', UNITS_NOTE];
  return [
    chart('Standard graphs', panels.map(panel => ({...panel, x: {...YEARS, range: years}})), caption.filter(Boolean).join(' '),
      {columns: 2, height: 260, narrowest: 300}),
    adviceBasis() ? assumptions('Assumptions of the advice') : [],
    folded('Summary table', table('Stock summary', summary, [['Year', 'year', String],
      ...Object.keys(QUANTITIES).flatMap(quantity => withLimits(quantityColumn(quantity), QUANTITIES[quantity].title.split(' ')[0]))])),
    folded('Numbers and F at age', ageTable(headed('Stock numbers at the start of the year', 'number'), 'n'),
      ageTable('F at age (per year)', 'f', three))];
}

/**
 * A column of the stock at age, with years down and ages across.
 * @type {(title: string, column: string, format?: (value: number) => string) => Part}
 */
function ageTable(title, column, format) {
  /** @type {Column<[number, Row[]]>[]} */
  const ages = distinct(rows('at-age.csv').map(row => row.age)).map(age => [ageLabel(age), ([, own]) => own.find(row => row.age === age)?.[column], format]);
  return table(title, groups(rows('at-age.csv'), 'year'), [['Year', ([year]) => year, String], ...ages]);
}

export function simulations() {
  const all = rows('simulated.csv');
  return [chart('Simulated stocks', seriesPanels(REFITTED, quantity => [line(all, 'year', quantity, {name: 'Median of the runs'}),
    line(all, 'year', `${quantity}_fit`, {name: 'The fit', colour: INK, dash: 'dashed', width: 1.5})]),
  `The true states behind the simulated data. Bands are from the 2.5% to the 97.5% point of the ${count(record.runs ?? 0, 'run')}. ${UNITS_NOTE}`,
  {height: 270})];
}

export function stockAndRecruitment() {
  const ssb = new Map(rows('summary.csv').map(row => [row.year, row.ssb]));
  const pairs = rows('summary.csv').filter(row => ssb.has(row.year - firstAge)).map(row => ({
    x: required(ssb.get(row.year - firstAge)), y: row.recruitment, born: row.year - firstAge,
    note: `Year class ${row.year - firstAge}: ${amount(row.recruitment, 'number')}`}));
  const decades = groupsBy(pairs, pair => 10 * Math.floor(pair.born / 10));
  /** @type {Mark[]} */
  const marks = decades.map(([decade, points], i) => ({kind: 'dots', name: `${decade}s`, colour: shade(i, decades.length), size: 8, points}));
  const curve = rows('stock-recruitment.csv');
  marks.push(line(curve, 'ssb', 'recruitment', {name: `Fitted ${typeOf(settings.recruitment)} curve`, colour: '#55616e'}));
  /** @type {(level: Mark) => Mark} */
  const upright = ({points: [{y: level}], ...look}) => ({...look, points: [{x: level, y: 0}, {x: level, y: most(pairs.map(pair => pair.y))}]});
  marks.push(...referenceLines('ssb', []).map(upright));
  const fitted = curve.length
    ? ` The curve is the ${settings.recruitmentCentre ?? 'median'} of recruitment, as it stands in the last year`
      + `${settings.recruitmentCovariates ? ' with the covariates at their mean' : ''}. Its band is two standard errors of the curve, not of one year's recruits.`
    : failed || isEnsemble ? '' : ' There is no curve, since this model\'s recruits depend on those of the year before.';
  return [chart('Stock and recruitment', [{title: QUANTITIES.recruitment.title, x: QUANTITIES.ssb.axis, y: QUANTITIES.recruitment.axis, marks}],
    `Each year class against the SSB of the year in which it was spawned.${fitted}`, {columns: 1, height: 320, hover: 'item'})];
}

export function biology() {
  const known = has('summary.csv') ? rows('summary.csv') : rows('fields.csv').filter(row => finite(row.observed));
  const lastYear = most(known.map(row => row.year));
  /** @type {Record<string, string>} */
  const units = {maturity: 'Proportion mature', 'natural-mortality': 'M (per year)'};
  const fields = groupsBy(rows('fields.csv'), row => capital(row.trait.replace('-', ' ')) + (row.fleet_name ? `: ${row.fleet_name}` : ''));
  return fields.map(([title, cells]) => chart(title, groups(cells, 'age').map(([age, own]) => ({
    title: `Age ${ageLabel(age)}`, x: YEARS, y: units[cells[0].trait] ? {name: units[cells[0].trait]} : {name: 'Weight', kind: 'weight', free: true},
    marks: [line(own.filter(row => row.year <= lastYear), 'year', 'estimate', {name: 'Estimate'}),
      ...lastOf(own).year > lastYear
        ? [line(own.filter(row => row.year >= lastYear), 'year', 'estimate', {name: 'Forecast', colour: RED, dash: 'dashed'})] : [],
      dots(own, 'year', 'observed', {name: 'Observed', size: 4})]})),
  'The modelled values, with two standard errors.', {columns: 4, height: 190}));
}
