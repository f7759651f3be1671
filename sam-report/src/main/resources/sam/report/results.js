// The result folder's files, as the page carries them.

import {lastOf} from './lists.js';

/** @type {Stored} */
export const stored = JSON.parse(document.getElementById('results')?.textContent ?? '');
export const record = stored.record;
export const isEnsemble = 'ensemble.csv' in stored.files;
export const settings = stored.models.length === 1 || isEnsemble ? stored.models[0].settings : {};
export const failed = record.converged === false;
export const labels = stored.labels;
export const firstAge = labels.recruitmentAge ?? NaN;
export const fbarName = labels.fbar;

const TEXT_COLUMNS = new Set(['name', 'fleet_name', 'scenario', 'model', 'state', 'note', 'failure', 'parameter', 'over',
  'peels', 'years', 'option', 'setting', 'reason', 'warning', 'warnings', 'fbar_ages', 'rule', 'period', 'stock', 'other_stock', 'haul', 'group', 'variant']);

/**
 * The records of a CSV text, without the apostrophe that guards text from spreadsheets.
 * @type {(text: string) => string[][]}
 */
export function parseCsv(text) {
  /** @type {string[][]} */
  const records = [[]];
  for (const [, quoted, plain, end] of text.replace(/^\uFEFF/, '').matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n|$)/g)) {
    lastOf(records).push((quoted?.replaceAll('""', '"') ?? plain).replace(/^'(?=\s*[=+\-@])/, ''));
    if (end !== ',') records.push([]);
  }
  return records.filter(cells => cells.length > 1 || cells[0]);
}

/** @type {Map<string, Row[]>} */
const parsed = new Map();

/**
 * A file's rows as objects; none if the result lacks it. An empty number is NaN.
 * @type {(file: string) => Row[]}
 */
export function rows(file) {
  if (!parsed.has(file)) {
    const [header = [], ...lines] = parseCsv(stored.files[file] ?? '');
    /** @type {(cell: string, column: string) => string | number | boolean} */
    const value = (cell, column) => {
      if (TEXT_COLUMNS.has(column)) return cell;
      if (cell === 'true' || cell === 'false') return cell === 'true';
      if (cell === 'Inf' || cell === '-Inf') return Number(`${cell}inity`);
      return cell === '' ? NaN : Number.isNaN(Number(cell)) ? cell : Number(cell);
    };
    parsed.set(file, lines.map(cells => /** @type {Row} */ (Object.fromEntries(header.map((column, i) => [column, value(cells[i], column)])))));
  }
  return parsed.get(file) ?? [];
}

/** @type {(file: string) => boolean} */
export const has = file => file in stored.files;

/** @type {(number: number) => {name: string, kind: string} | undefined} */
export const fleetOf = number => record.fleets?.find(fleet => fleet.number === number);

/** @type {(number: number) => string} */
export const fleetName = number => fleetOf(number)?.name ?? rows('observations.csv').find(row => row.fleet === number)?.fleet_name ?? `Fleet ${number}`;

/** @type {(number: number) => boolean} */
export const isCatch = number => fleetOf(number)?.kind.startsWith('catch') ?? false;

/** @type {(model: string) => string} */
export const validatedName = model => Object.hasOwn(labels.validatedModels, model) ? labels.validatedModels[model] : model;

/** @type {(age: number, gathers?: boolean) => string} */
export const ageLabel = (age, gathers = record.plusGroup && age === record.ages?.last) => `${age}${gathers ? '+' : ''}`;

/** After this year, F rests on no catch data. */
export const lastCatchYear = labels.lastCatchYear ?? -Infinity;
