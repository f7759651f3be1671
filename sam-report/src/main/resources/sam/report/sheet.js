// The advice sheet's tables and the advised scenario, which several sections show.

import {least} from './lists.js';
import {line, RED} from './marks.js';
import {table} from './page.js';
import {lastCatchYear, parseCsv, rows, stored} from './results.js';
import {NO_UNIT, unitOf} from './units.js';

/** The file's columns are the block, the basis, the values and a note. Values stay text, as ICES's rounding keeps zeros. */
export const catchScenarios = () => parseCsv(stored.files['catch-scenarios.csv'] ?? '');

/** @type {(cells: string[]) => boolean} */
export const isAdvised = cells => cells[0] === 'ICES advice basis';

export const weightsUnit = () => `Weights are in ${unitOf('biomass') ?? `the ${NO_UNIT}`}.`;

/**
 * One of the advice sheet's tables, as its file has it, but for empty columns.
 * @type {(title: string, file: string, caption: string, chosen?: (cells: string[]) => boolean) => Part}
 */
export function sheetTable(title, file, caption, chosen) {
  const [header = [], ...lines] = parseCsv(stored.files[file] ?? '');
  /** @type {Column<string[]>[]} */
  const all = header.map((heading, i) => [heading, i, lines.every(cells => !Number.isNaN(Number(cells[i]))) ? String : undefined]);
  return table(title, lines, all.filter((column, i) => lines.some(cells => cells[i])), caption, chosen);
}

/** @type {(title: string) => Part} */
export const assumptions = title => sheetTable(title, 'advice-assumptions.csv',
  weightsUnit() + (unitOf('number') ? ` Recruitment is in ${unitOf('number')}.` : ''));

/** The forecast's years, with the base year as advice shows it. */
export const forecastRows = () => rows('forecast.csv')
  .map(row => rows('forecast-base-year.csv').find(start => start.scenario === row.scenario && start.year === row.year) ?? row);

/** The name of the catch table's first row, if there is one. */
export const adviceBasis = () => catchScenarios()[1]?.[1];

/**
 * The advised scenario, from the assessment's own last estimate to the advice year, or for SSB to the year after.
 * @type {(quantity: string) => Mark[]}
 */
export function advisedLine(quantity) {
  const basis = adviceBasis();
  const all = forecastRows();
  const scenario = [`${basis} (catch table)`, basis].find(name => all.some(row => row.scenario === name));
  const years = all.filter(row => row.scenario === scenario).slice(0, quantity === 'ssb' ? undefined : -1);
  if (!basis || !years.length) return [];
  const start = least([years[0].year, ...['catch', 'fbar'].includes(quantity) ? [lastCatchYear] : []]);
  return [line([...rows('summary.csv').filter(row => row.year === start), ...years.filter(row => row.year > start)], 'year', quantity,
    {name: `Advice: ${basis}`, colour: RED, dots: true})];
}
