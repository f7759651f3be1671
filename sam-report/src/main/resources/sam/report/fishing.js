// F and selectivity, by year, age and fleet.

import {roundScale} from './axes.js';
import {chart} from './charts.js';
import {derived, distinct, finite, groups, groupsBy, most, required, sum} from './lists.js';
import {AGES, line, linesByAge, pen, shade, YEARS} from './marks.js';
import {ageLabel, fbarName, fleetName, lastCatchYear, record, rows} from './results.js';
import {brief} from './text.js';

function fishingByFleet() {
  const fleets = groups(rows('at-age-fleets.csv'), 'fleet');
  /** @type {(cells: Row[]) => Cells[]} */
  const fbar = cells => groups(cells.filter(row => row.age >= required(record.fbarAges).first && row.age <= required(record.fbarAges).last), 'year')
    .map(([year, own]) => ({year, f: sum(own.map(row => row.f)) / own.length}));
  const y = {name: 'F (per year)'};
  /** @type {(cells: Row[]) => Row[]} */
  const recent = cells => cells.filter(row => row.year === lastCatchYear);
  /** @type {(x: string, pick: (cells: Row[]) => Cells[]) => Mark[]} */
  const each = (x, pick) => fleets.map(([fleet, cells], i) => line(pick(cells), x, 'f', {name: fleetName(fleet), ...pen(i)}));
  return [
    chart('F by catch fleet', [{title: fbarName, x: YEARS, y, marks: each('year', fbar)},
      {title: `F at age in ${lastCatchYear}`, x: AGES, y, marks: each('age', recent)}],
    rows('catches.csv').some(row => row.summed) ? 'In years with only a sum of fleets, no data tell their shares apart.' : '',
    {columns: 2, height: 260, narrowest: 300}),
    chart('F at age of each catch fleet', fleets.map(([fleet, cells]) =>
      ({title: fleetName(fleet), x: YEARS, y, marks: linesByAge(cells, 'f')})), '', {columns: 2, height: 240, narrowest: 300})];
}

/**
 * F by year and age in classes of colour, which stay clear where many lines would not.
 * @type {(cells: Row[]) => Part}
 */
function fishingMap(cells) {
  const known = cells.filter(row => finite(row.f));
  const {max, interval} = roundScale(0, most(known.map(row => row.f)), 12);
  const classes = Math.round(max / interval);
  /** @type {Mark[]} */
  const marks = groupsBy(known, row => Math.min(classes - 1, Math.floor(row.f / interval))).map(([i, own]) => ({
    kind: 'cells', name: `${brief(i * interval)}–${brief((i + 1) * interval)}`, colour: shade(i, classes),
    points: own.map(row => ({x: row.year, y: row.age, note: `Age ${ageLabel(row.age)}: F ${brief(row.f)}`}))}));
  return chart('F by year and age', [{title: 'F (per year)', x: YEARS, y: AGES, marks}], '',
    {columns: 1, height: 90 + 16 * distinct(known.map(row => row.age)).length, hover: 'item'});
}

export const exploitation = () => chart('Exploitation rate', [{x: YEARS, y: {name: 'Catch / biomass'},
  marks: [line(rows('exploitation.csv').filter(row => record.stocks || row.year <= lastCatchYear), 'year', 'exploitation', {name: 'Exploitation rate'})]}],
'The estimated catch in weight over the biomass of all ages on 1 January, with two standard errors on the log scale.', {columns: 1, height: 240});

export function fishing() {
  const fbar = new Map(rows('summary.csv').map(row => [row.year, row.fbar]));
  const cells = derived(rows('at-age.csv'), 'selectivity', row => row.f / (fbar.get(row.year) ?? NaN));
  const years = groups(cells.filter(row => row.year <= lastCatchYear), 'year');
  const step = Math.ceil(years.length / 7);
  const shown = years.filter((year, i) => (years.length - 1 - i) % step === 0);
  const relative = {name: `F / ${fbarName}`};
  /** @type {(title: string, column: string, y: Axis) => Panel} */
  const byAge = (title, column, y) => ({title, x: AGES, y, marks: shown.map(([year, own], i) =>
    line(own, 'age', column, {name: String(year), colour: shade(i, shown.length)}))});
  return [
    chart('F and selectivity by year', [
      {title: 'F at age', x: YEARS, y: {name: 'F (per year)'}, marks: linesByAge(cells, 'f')},
      {title: 'Selectivity', x: YEARS, y: relative, marks: linesByAge(cells, 'selectivity')}],
    `${rows('at-age-fleets.csv').length ? 'F is summed over the catch fleets. ' : ''}Ages that share one F lie on one line.`, {columns: 2, height: 290, narrowest: 300}),
    chart('F and selectivity by age', [byAge('F at age', 'f', {name: 'F (per year)'}), byAge('Selectivity', 'selectivity', relative)],
    step > 1 ? `One year in ${step}, counted from the last with catches.` : '', {columns: 2, height: 260, narrowest: 300}),
    fishingMap(cells), exploitation(), fishingByFleet()];
}
