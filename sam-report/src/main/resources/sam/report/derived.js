// The latent series and fields, and the quantities that components report.

import {chart} from './charts.js';
import {finite, groups, groupsBy} from './lists.js';
import {line, YEARS} from './marks.js';
import {table} from './page.js';
import {ageLabel, failed, rows} from './results.js';
import {capital} from './text.js';

/** @type {(row: Row) => string} */
const quantity = row => capital(String(row.quantity).replaceAll('-', ' ').replaceAll('.', ', '));

export function derived() {
  const all = rows('derived.csv');
  const caption = failed ? '' : 'Bands are two standard errors, about 95%.';
  const own = groupsBy(all.filter(row => finite(row.year)), row => quantity(row) + (row.fleet_name ? `: ${row.fleet_name}` : ''));
  /** @type {(title: string, cells: Row[], shared?: boolean) => Panel} */
  const panel = (title, cells, shared = false) => ({title, x: YEARS, y: {name: 'Estimate', free: true, shared},
    marks: [line(cells, 'year', 'estimate', {name: 'Estimate'})]});
  /** @type {(cells: Row[]) => boolean} */
  const byAge = cells => groups(cells, 'year').some(([, year]) => year.some(row => row.estimate !== year[0].estimate));
  return [
    chart('By year', own.filter(([, cells]) => !byAge(cells)).map(([title, cells]) => panel(title, groups(cells, 'year').map(([, [row]]) => row))),
      `Each is the same at all its ages. ${caption}`, {columns: 2, height: 220}),
    ...own.filter(([, cells]) => byAge(cells)).map(([title, cells]) =>
      chart(title, groups(cells, 'age').map(([age, years]) => panel(`Age ${ageLabel(age)}`, years, true)), caption, {columns: 4, height: 190})),
    table('Derived quantities', all.filter(row => !finite(row.year)),
      [['Quantity', quantity], ['Fleet', 'fleet_name'], ['Estimate', 'estimate'], ['Standard error', 'se'], ['Low', 'low'], ['High', 'high']])];
}
