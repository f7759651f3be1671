// The result folder's files, as the page carries them.

const stored = JSON.parse(document.getElementById('results').textContent);
const record = stored.record;
const settings = stored.settings ?? {};
const failed = record.converged === false;

const TEXT_COLUMNS = new Set(['name', 'fleet_name', 'scenario', 'model', 'state', 'note', 'failure', 'parameter', 'over',
  'peels', 'years', 'option', 'setting', 'reason']);

/** The records of a CSV text, without the apostrophe that guards text from spreadsheets. */
function parseCsv(text) {
  const records = [[]];
  for (const [, quoted, plain, end] of text.replace(/^\uFEFF/, '').matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n|$)/g)) {
    records.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/^'(?=\s*[=+\-@])/, ''));
    if (end !== ',') records.push([]);
  }
  return records.filter(cells => cells.length > 1 || cells[0]);
}

const parsed = new Map();

/** A file's rows as objects; none if the result lacks it. An empty number is NaN. */
function rows(file) {
  if (!parsed.has(file)) {
    const [header = [], ...lines] = parseCsv(stored.files[file] ?? '');
    const value = (cell, column) => {
      if (TEXT_COLUMNS.has(column)) return cell;
      if (cell === 'true' || cell === 'false') return cell === 'true';
      if (cell === 'Inf' || cell === '-Inf') return Number(`${cell}inity`);
      return cell === '' ? NaN : Number.isNaN(Number(cell)) ? cell : Number(cell);
    };
    parsed.set(file, lines.map(cells => Object.fromEntries(header.map((column, i) => [column, value(cells[i], column)]))));
  }
  return parsed.get(file);
}

const finite = Number.isFinite;
const distinct = values => [...new Set(values)];
const least = values => values.reduce((a, b) => Math.min(a, b), Infinity);
const most = values => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** Pairs of a key and its rows, in rising order if the keys are numbers, and otherwise as they first appear. */
function groups(all, key) {
  const found = new Map();
  for (const row of all) {
    const value = typeof key === 'function' ? key(row) : row[key];
    if (!found.has(value)) found.set(value, []);
    found.get(value).push(row);
  }
  return [...found].sort(([a], [b]) => typeof a === 'number' ? a - b || 0 : 0);
}

const fleetNames = new Map(rows('observations.csv').map(row => [row.fleet, row.fleet_name]));
const fleetName = number => fleetNames.get(number) ?? `Fleet ${number}`;
const firstAge = least(rows('at-age.csv').map(row => row.age));
const fbarName = record.fbarAges ? `Fbar ${record.fbarAges.first}–${record.fbarAges.last}` : 'Fbar';

/** Data files state no units, so an amount is named by what it is made of. */
const QUANTITIES = {
  catch: {title: 'Catch', axis: 'Catch (number × weight)'},
  recruitment: {title: finite(firstAge) ? `Recruitment at age ${firstAge}` : 'Recruitment', axis: 'Recruits (number)'},
  fbar: {title: fbarName, axis: 'F (per year)'},
  ssb: {title: 'SSB', axis: 'SSB (number × weight)'},
};
const REFITTED = ['recruitment', 'fbar', 'ssb'];
