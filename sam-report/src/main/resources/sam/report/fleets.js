// The data, the fit to them, and the parameters that vary by age.

const observedCells = () => rows('observations.csv').filter(row => finite(row.observed));
const ageTitle = (age, label = ageLabel) => finite(age) ? `Age ${label(age)}` : 'Not by age';

/** Labels a fleet's ages. A survey's last may gather all older fish. */
function fleetAges(fleet) {
  const gathers = fleetOf(fleet)?.kind === 'survey' && isOn(settings.fleets?.[fleetName(fleet)]?.plusGroup);
  const last = gathers && most(rows('observations.csv').filter(row => row.fleet === fleet).map(row => row.age));
  return age => age === last ? ageLabel(age, true) : ageLabel(age);
}

/** The years in which catches are scaled, with some on each side. */
function catchScaling() {
  const scaled = rows('catches.csv').filter(row => finite(row.scaled) && row.scaled !== row.reported);
  const [first, last] = span(scaled.map(row => row.year));
  const near = rows('catches.csv').filter(row => row.year >= first - 3 && row.year <= last + 3);
  const look = {name: 'Scaled', colour: RED, dots: true};
  return chart('Reported and scaled catch', [
    {title: 'Catch', x: YEARS, y: QUANTITIES.catch.axis,
      marks: [line(near, 'year', 'scaled', look), line(near, 'year', 'reported', {name: 'Reported', colour: INK, dash: 'dashed', dots: true})]},
    {title: 'Scale', x: YEARS, y: {name: 'Scaled / reported', free: true, covers: [0.9, 1.1]},
      marks: [line(near.map(row => ({year: row.year, scale: row.scaled / row.reported})), 'year', 'scale', look),
        guide(near[0]?.year, 1, near.at(-1)?.year, 1)]}],
  'The model is fitted to the scaled catch. The limits of the factors are among the parameters.', {columns: 2, height: 240, narrowest: 300});
}

function dataOverview() {
  const fleets = groups(observedCells(), 'fleet');
  const points = fleets.flatMap(([fleet, cells], y) => {
    const ages = distinct(cells.map(row => row.age)).length;
    return groups(cells, 'year').map(([x, own]) =>
      ({x, y, whole: distinct(own.map(row => row.age)).length === ages, note: `${fleetName(fleet)}: ${count(own.length, 'observation')}`}));
  });
  const marks = [
    {kind: 'cells', name: 'All the fleet\'s ages', colour: BLUE, fill: [0.75, 0.55], points: points.filter(point => point.whole)},
    {kind: 'cells', name: 'Some ages missing', colour: COLOURS[4], fill: [0.75, 0.3], points: points.filter(point => !point.whole)}];
  const range = (values, label = String) => values.some(finite) ? distinct(span(values)).map(value => label(value)).join('–') : '';
  const kinds = {catch: 'catch at age', 'catch-sum': 'sum of catch fleets', survey: 'survey at age', index: 'index, not by age'};
  return [
    chart('Data by fleet and year', [{x: YEARS, y: {names: fleets.map(([fleet]) => fleetName(fleet))}, marks}],
      'The observations that the fit used.', {columns: 1, height: 110 + 22 * fleets.length, hover: 'item'}),
    table('Fleets', fleets, [['Fleet', ([fleet]) => fleet], ['Name', ([fleet]) => fleetName(fleet)],
      ['Kind', ([fleet]) => kinds[fleetOf(fleet)?.kind] ?? 'recaptures'], ['Years', ([, cells]) => range(cells.map(row => row.year))],
      ['Ages', ([fleet, cells]) => range(cells.map(row => row.age), fleetAges(fleet))],
      ['Observations', ([, cells]) => cells.length]]),
    catchScaling()];
}

/** A panel for each age of a fleet. */
function fitPanels(fleet, cells) {
  const years = span(cells.filter(row => finite(row.observed)).map(row => row.year));
  const label = fleetAges(fleet);
  const y = isCatch(fleet) ? {name: 'Catch', kind: 'number', log: true} : {name: 'Index (own unit)', log: true};
  return groups(cells.filter(row => row.year >= years[0] && row.year <= years[1]), 'age').map(([age, own]) => ({
    title: ageTitle(age, label), age, x: {...YEARS, range: years}, y,
    marks: [
      line(own.map(row => ({...row, low: row.predicted * Math.exp(-2 * row.sd), high: row.predicted * Math.exp(2 * row.sd)})),
        'year', 'predicted', {name: 'Predicted', width: 1.5}),
      dots(own, 'year', 'observed', {name: 'Observed', size: 4})]}));
}

function tagFit() {
  const seen = observedCells().filter(row => !fleetOf(row.fleet));
  const top = most(seen.map(row => Math.max(row.observed, row.predicted)));
  return chart('Fit to the tag recaptures', [{title: 'Recaptures', x: {name: 'Predicted (fish)'}, y: {name: 'Observed (fish)'},
    marks: [dots(seen, 'predicted', 'observed', {name: 'Observed'}), guide(0, 0, top, top)]}], 'The line is equality.', {hover: 'item', height: 300});
}

function fleetFits() {
  const fleets = groups(rows('observations.csv').filter(row => fleetOf(row.fleet)), 'fleet')
    .map(([fleet, cells]) => [fleetName(fleet), fitPanels(fleet, cells)]);
  const caption = 'The axes are logarithmic. The band is two observation sds about the prediction.';
  const single = fleets.filter(([, panels]) => panels.length === 1)
    .map(([name, [panel]]) => ({...panel, title: finite(panel.age) ? `${name}, ${panel.title.toLowerCase()}` : name}));
  return [
    ...fleets.filter(([, panels]) => panels.length > 1).map(([name, panels]) =>
      chart(`Fit to ${name}`, panels, caption, {columns: spanLength(panels[0].x.range) > 40 ? 3 : 4, height: 200})),
    chart('Fit to the fleets with one value a year', single, caption), tagFit()];
}

const AGE_QUANTITIES = new Map([
  ['catchability', {title: 'Catchability', y: {name: 'Index / stock (log axis)', log: true}}],
  ['observation-sd', {title: 'Observation sd', y: {name: 'Sd of log observation', shared: true}}],
  ['link-alpha', {title: 'The link\'s alpha', y: {name: 'Alpha (log axis)', log: true},
    note: 'An observation with the prediction mu has the variance alpha × mu^beta.'}],
  ['link-beta', {title: 'The link\'s beta', y: {name: 'Beta'}, note: 'At 2, the sd of the log observation is constant.'}],
  ['power', {title: 'Power of the index', y: {name: 'Power'}}]]);

/** A figure for each quantity, with a panel for each fleet. `marks` draws one fleet's rows. */
function ageFigures(all, marks, look = {}) {
  const byAge = all.filter(row => finite(row.age));
  const caption = failed ? '' : 'Bands are about 95% limits. A value that is fixed, or at a boundary, has none.';
  const linked = all.some(row => row.quantity === 'link-beta') ? 'Ages under the link have no one sd, and are left out.' : '';
  const own = [...AGE_QUANTITIES].map(([quantity, {title, y, note = quantity === 'observation-sd' ? linked : ''}]) => chart(`${title} by age`,
    groups(byAge.filter(row => row.quantity === quantity), 'fleet_name')
      .map(([name, cells]) => ({title: name, x: {...AGES, label: fleetAges(cells[0].fleet)}, y, marks: marks(cells)})), `${note} ${caption}`.trim(), look));
  const others = groups(byAge.filter(row => !AGE_QUANTITIES.has(row.quantity)), row => `${row.quantity}\n${row.fleet_name}`)
    .map(([, cells]) => ({title: cells[0].fleet_name || 'The stock', x: AGES,
      y: {name: capital(cells[0].quantity.replaceAll('-', ' ')), covers: cells[0].quantity.endsWith('-sd') ? [0.1] : []}, marks: marks(cells)}));
  return [...own, chart('Other parameters by age', others, caption, {...look, columns: 4, height: 210})];
}

function linkVariance() {
  const linked = groups(rows('age-parameters.csv').filter(row => row.quantity === 'link-beta'), 'fleet');
  const ages = distinct(linked.flatMap(([, own]) => own.map(row => row.age))).sort((a, b) => a - b);
  const panels = linked.map(([fleet, own]) => ({
    title: fleetName(fleet), x: {name: 'Log10 of prediction', free: true}, y: {name: 'Variance of log observation'},
    marks: own.map(({age}) => ({kind: 'dots', name: ageTitle(age), rank: age, colour: shade(ages.indexOf(age), ages.length),
      points: observedCells().filter(row => row.fleet === fleet && row.age === age).map(row => ({x: Math.log10(row.predicted),
        y: row.sd ** 2, note: `${row.year}, age ${age}: prediction ${brief(row.predicted)}, variance ${brief(row.sd ** 2)}`}))}))}));
  return chart('Variance against prediction', panels, 'Each observation under the prediction-variance link.', {hover: 'item', height: 250});
}

/** The rows of parameters that form curves over age, and those that stand alone. */
function curvesAndSingles(all) {
  const own = groups(all, row => `${row.quantity}\n${row.fleet_name}`).map(([, cells]) => cells);
  return [own.filter(cells => cells.length > 1).flat(), own.filter(cells => cells.length === 1).flat()];
}

const PARAMETER_COLUMNS = [['Quantity', row => capital(row.quantity.replaceAll('-', ' '))], ['Fleet', 'fleet_name']];

function ageParameters() {
  const [curves, singles] = curvesAndSingles(rows('age-parameters.csv'));
  return [...ageFigures(curves, cells => [line(cells, 'age', 'estimate', {name: 'Estimate', dots: true})]), linkVariance(),
    table('Parameters with one age or none', singles, [...PARAMETER_COLUMNS, ['Age', 'age'], ['Estimate', 'estimate'], ['Low', 'low'], ['High', 'high']]),
    table('Penalised curves', rows('smoothers.csv').filter(row => row.penalty === 1), [...PARAMETER_COLUMNS, ['Smoother', 'smoother'],
      ['Coefficients', 'coefficients'], ['Effective degrees of freedom', 'edf', value => fixed(value, 1)]])];
}
