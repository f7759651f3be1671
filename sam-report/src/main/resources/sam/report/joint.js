// The page of several stocks in one model, and what each stock's own page says of the others.

import {chart} from './charts.js';
import {fleetFits} from './fleets.js';
import {derived, distinct, finite, groups, groupsBy, lastOf, required, sum} from './lists.js';
import {AGES, guide, INK, line, linesByAge, pen, seriesPanels, YEARS} from './marks.js';
import {element, paragraph, table} from './page.js';
import {failed, fleetName, has, record, rows, settings} from './results.js';
import {standardGraphs} from './stock.js';
import {brief, count, listed, three} from './text.js';
import {headed, QUANTITIES, REFITTED} from './units.js';

const stocks = record.stocks ?? [];

/** @type {(stock: Stock, file: string) => Row[]} */
const stockRows = (stock, file) => rows(`${stock.folder}/${file}`);

/** @type {(name: string) => Stock} */
const stockNamed = name => required(stocks.find(stock => stock.name === name));

/** @type {(name: string) => Look} */
const stockLook = name => ({name, ...pen(stocks.indexOf(stockNamed(name)))});

/** @type {(range: Span) => string} */
const rangeWords = ({first, last}) => distinct([first, last]).join('–');

/** @type {(href: string, text: string) => HTMLElement} */
const link = (href, text) => element('a', {href}, text);
const LIMITS_NOTE = failed ? '' : 'Bands are about 95% limits.';

/** What the numbers at the top of the page are of. */
export function jointLead() {
  if (record.partOf !== undefined) {
    const summed = required(record.summed).map(({fleet, years}) => `${fleetName(fleet)} (${rangeWords(years)})`);
    return [element('p', {}, 'This is one stock of the joint model ', link('../../report.html', record.partOf),
      '. The objective and the number of parameters are the whole model\'s.',
      summed.length ? ` The page of the whole has the fit to what is known only as a sum over stocks: ${listed(summed)}.` : '')];
  }
  if (!record.stocks || record.runs) return [];
  const links = stocks.flatMap((stock, i, all) =>
    [i === 0 ? '' : i < all.length - 1 ? ', ' : ' and ', link(`${stock.folder}/report.html`, stock.name)]);
  return [element('p', {}, 'A joint model of ', ...links, '. Unless a stock is named, a number is for the stocks together. ',
    'The checks below are of the total and the summed fleets: each stock\'s page has its own.')];
}

export function total() {
  /** @type {(quantity: string) => unknown} */
  const lacks = quantity => rows('summary.csv').length && !rows('summary.csv').some(row => finite(row[quantity]));
  const words = [
    distinct(stocks.map(stock => rangeWords(stock.years))).length > 1 && 'The total covers the years that all the stocks have.',
    lacks('recruitment') && 'It has no recruitment, since the stocks recruit at different ages.',
    lacks('fbar') ? 'It has no Fbar, since the stocks\' Fbar ages differ.' : 'Its F at each age is the mean over the stocks, weighted by their numbers.'];
  return has('summary.csv') ? [paragraph(words.filter(Boolean).join(' ')), standardGraphs()] : [];
}

/**
 * One stock's panels, titled by its own ages.
 * @type {(stock: Stock, quantities: string[], marks: (quantity: string) => Mark[]) => Panel[]}
 */
function stockPanels(stock, quantities, marks) {
  /** @type {Record<string, string>} */
  const titles = {recruitment: `Recruitment at age ${stock.ages.first}`, fbar: `Fbar ${rangeWords(stock.fbarAges)}`};
  return seriesPanels(quantities, marks).map((panel, i) => ({...panel, title: titles[quantities[i]] ?? panel.title}));
}

export function eachStock() {
  if (!has('summary.csv')) return [];
  /** @type {(stock: Stock) => Row} */
  const last = stock => lastOf(stockRows(stock, 'summary.csv'));
  /** @type {(stock: Stock) => Row | undefined} */
  const fished = stock => stockRows(stock, 'summary.csv').find(row => row.year === stock.lastCatchYear);
  return [
    table('The stocks', stocks, [['Stock', 'name'], ['Years', stock => rangeWords(stock.years)], ['Ages', stock => rangeWords(stock.ages)],
      [headed('Last SSB', 'biomass'), stock => last(stock).ssb], ['Low', stock => last(stock).ssb_low], ['High', stock => last(stock).ssb_high],
      ['Fbar ages', stock => rangeWords(stock.fbarAges)], ['Last catch year', 'lastCatchYear', String], ['Fbar then', stock => fished(stock)?.fbar]]),
    ...stocks.map(stock => [
      chart(`Standard graphs of ${stock.name}`, stockPanels(stock, Object.keys(QUANTITIES), quantity =>
        [line(stockRows(stock, 'summary.csv').filter(row => !['catch', 'fbar'].includes(quantity) || row.year <= stock.lastCatchYear),
          'year', quantity, stockLook(stock.name))]), LIMITS_NOTE, {columns: 4, height: 230}),
      element('p', {}, link(`${stock.folder}/report.html`, `The page of ${stock.name}`))])];
}

export function shares() {
  const byStock = groups(rows('shares.csv'), 'stock');
  const years = new Set(rows('shares.csv').map(row => row.year));
  /** @type {(name: string) => Row[]} */
  const ssb = name => stockRows(stockNamed(name), 'summary.csv').filter(row => years.has(row.year));
  return [chart('Shares of the SSB', [
    {title: 'SSB', x: YEARS, y: QUANTITIES.ssb.axis, marks: byStock.map(([name]) => line(ssb(name), 'year', 'ssb', stockLook(name)))},
    {title: 'Share of the total', x: YEARS, y: {name: 'Share'}, marks: byStock.map(([name, own]) => line(own, 'year', 'share', stockLook(name)))}],
  LIMITS_NOTE, {columns: 2, height: 270, narrowest: 300})];
}

export function correlations() {
  const all = rows('correlations.csv');
  const survivors = all.filter(row => row.age === row.other_age && row.age > stockNamed(row.stock).ages.first);
  const panels = groupsBy(survivors, row => `${row.stock} with ${row.other_stock}`).filter(([, own]) => own.length > 1).map(([title, own]) =>
    ({title, x: AGES, y: {name: 'Correlation', free: true},
      marks: [line(own, 'age', 'estimate', {name: 'Estimate', dots: true}), guide(own[0].age, 0, lastOf(own).age, 0)]}));
  return [chart('Correlation of survival by age', panels, LIMITS_NOTE),
    table('Correlations between stocks', all, [['Stock', 'stock'], ['Age', 'age'], ['Other stock', 'other_stock'], ['Its age', 'other_age'],
      ['Correlation', 'estimate', three], ['Low', 'low', three], ['High', 'high', three]], 'Between the process errors in log N.')];
}

/**
 * The curves whose names start so, each as a panel.
 * @type {(quantity: string, title: string, x: Axis, y: string) => Panel[]}
 */
function curvePanels(quantity, title, x, y) {
  return groups(rows('curves.csv').filter(row => row.name.startsWith(`${quantity}.`)), 'name').map(([name, own]) =>
    ({title: `${title}: ${name.slice(quantity.length + 1)}`, x, y: {name: y}, marks: [line(own, 'at', 'estimate', {name: 'Estimate', dots: x === AGES})]}));
}

export function scaledFishing() {
  const panels = Object.entries(settings.scaledFishing ?? {}).filter(() => has('summary.csv')).map(([name, {leader}]) => {
    const lead = new Map(stockRows(stockNamed(leader), 'at-age.csv').map(row => [`${row.year} ${row.age}`, row.f]));
    const cells = derived(stockRows(stockNamed(name), 'at-age.csv'), 'ratio', row => row.f / (lead.get(`${row.year} ${row.age}`) ?? NaN));
    return {title: `${name} / ${leader}`, x: YEARS, y: {name: 'Ratio of F'}, marks: linesByAge(cells, 'ratio')};
  });
  return [
    chart('Ratio of F between stocks', panels, 'Each stock\'s F is summed over its catch fleets. Ages with one ratio lie on one line.',
      {columns: 2, height: 270, narrowest: 300}),
    chart('Terms of the ratio', [...curvePanels('fishing-ratio', 'First year', AGES, 'Ratio of F'),
      ...curvePanels('fishing-ratio-by-year', 'By year', YEARS, 'Factor'), ...curvePanels('fishing-ratio-trend', 'Trend', AGES, 'Factor in a decade')],
    LIMITS_NOTE)];
}

export function sums() {
  return [fleetFits(), chart('Availability to the summed surveys', curvePanels('availability', 'Survey and stock', AGES, 'Relative catchability'),
    `A stock's catchability, relative to that of the first stock in the sum. ${LIMITS_NOTE}`)];
}

export function samples() {
  return groups(rows('haul-shares.csv'), 'fleet_name').map(([fleet, all]) => {
    const found = groups(all, 'group');
    /** @type {(row: Row) => string} */
    const note = row => `Haul ${row.haul}, ${row.fish} fish: assigned ${brief(row.assigned)}, predicted ${brief(row.predicted)}`;
    /** @type {(own: Row[], x: string) => Mark} */
    const hauls = (own, x) => ({kind: 'dots', name: 'A haul', colour: INK, size: 4, points: own.map(row => ({x: row[x], y: row.assigned, note: note(row)}))});
    /** @type {(own: Row[]) => Cells[]} */
    const yearly = own => groups(own, 'year').map(([year, each]) =>
      ({year, predicted: sum(each.map(row => row.fish * row.predicted)) / sum(each.map(row => row.fish))}));
    const panels = found.slice(0, found.length === 2 ? 1 : undefined).flatMap(([group, own]) => [
      {title: `${group}, by year`, x: YEARS, y: {name: 'Share of the haul'}, marks: [line(yearly(own), 'year', 'predicted', {name: 'Predicted'}), hauls(own, 'year')]},
      {title: `${group}, against the prediction`, x: {name: 'Predicted share'}, y: {name: 'Assigned share'}, marks: [hauls(own, 'predicted'), guide(0, 0, 1, 1)]}]);
    return chart(`Hauls from ${fleet}`, panels, 'A haul\'s assigned share is the mean chance that its fish are of the group, given their traits and the fit. '
      + 'Weak traits draw it towards the prediction. The line by year is the mean prediction over that year\'s fish.'
      + (found.length === 2 ? ` The rest is ${found[1][0]}.` : ''), {columns: 2, height: 270, narrowest: 300, hover: 'item'});
  });
}

export function jointSimulations() {
  return groups(rows('simulated.csv'), 'stock').map(([name, own]) => chart(`Simulations of ${name}`, stockPanels(stockNamed(name), REFITTED, quantity => [
    line(own, 'year', quantity, {name: 'Median of the runs'}), line(own, 'year', `${quantity}_fit`, {name: 'The fit', colour: INK, dash: 'dashed', width: 1.5})]),
  `The true states behind the simulated data. Bands are from the 2.5% to the 97.5% point of the ${count(record.runs ?? 0, 'run')}.`, {height: 270}));
}
