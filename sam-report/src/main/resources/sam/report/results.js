// The result folder's files, as the page carries them.

const stored = JSON.parse(document.getElementById('results').textContent);
const record = stored.record;
const settings = stored.models.length === 1 ? stored.models[0].settings : {};
const failed = record.converged === false;

const TEXT_COLUMNS = new Set(['name', 'fleet_name', 'scenario', 'model', 'state', 'note', 'failure', 'parameter', 'over',
  'peels', 'years', 'option', 'setting', 'reason', 'warning', 'warnings', 'fbar_ages', 'rule', 'period', 'stock', 'other_stock', 'haul', 'group']);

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

const has = file => file in stored.files;
const finite = Number.isFinite;
const distinct = values => [...new Set(values)];
const sum = values => values.reduce((a, b) => a + b, 0);
const least = values => values.reduce((a, b) => Math.min(a, b), Infinity);
const most = values => values.reduce((a, b) => Math.max(a, b), -Infinity);
const span = values => [least(values), most(values)];
const spanLength = ([first, last]) => last - first + 1;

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

const fleetOf = number => record.fleets?.find(fleet => fleet.number === number);
const fleetName = number => fleetOf(number)?.name ?? rows('observations.csv').find(row => row.fleet === number)?.fleet_name ?? `Fleet ${number}`;
const isCatch = number => fleetOf(number)?.kind.startsWith('catch');
const labels = stored.labels;
const validatedName = model => Object.hasOwn(labels.validatedModels, model) ? labels.validatedModels[model] : model;
const firstAge = labels.recruitmentAge ?? NaN;
const fbarName = labels.fbar;
const ageLabel = (age, gathers = record.plusGroup && age === record.ages.last) => `${age}${gathers ? '+' : ''}`;

/** After this year, F rests on no catch data. */
const lastCatchYear = labels.lastCatchYear ?? -Infinity;
