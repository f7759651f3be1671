// The data, the fit to them, and the parameters that vary by age.

const observedCells = () => rows('observations.csv').filter(row => finite(row.observed));
const ageTitle = age => finite(age) ? `Age ${age}` : 'Not by age';

function dataOverview() {
  const fleets = groups(observedCells(), 'fleet');
  const points = fleets.flatMap(([fleet, cells], y) => {
    const ages = distinct(cells.map(row => row.age)).length;
    return groups(cells, 'year').map(([x, own]) =>
      ({x, y, whole: distinct(own.map(row => row.age)).length === ages, note: `${fleetName(fleet)}: ${count(own.length, 'observation')}`}));
  });
  const marks = [
    {kind: 'dots', name: 'All the fleet\'s ages', colour: BLUE, symbol: 'rect', size: [7, 13], points: points.filter(point => point.whole)},
    {kind: 'dots', name: 'Some ages missing', colour: COLOURS[4], symbol: 'rect', size: [7, 7], points: points.filter(point => !point.whole)}];
  const range = values => values.some(finite) ? distinct(span(values)).join('–') : '';
  return [
    chart('Data by fleet and year', [{x: YEARS, y: {names: fleets.map(([fleet]) => fleetName(fleet))}, marks}],
      'The observations that the fit used.', {columns: 1, height: 100 + 22 * fleets.length, hover: 'item'}),
    table('Fleets', fleets, [['Fleet', ([fleet]) => fleet], ['Name', ([fleet]) => fleetName(fleet)],
      ['Years', ([, cells]) => range(cells.map(row => row.year))], ['Ages', ([, cells]) => range(cells.map(row => row.age))],
      ['Observations', ([, cells]) => cells.length]])];
}

function fleetFits() {
  return groups(rows('observations.csv'), 'fleet').map(([fleet, cells]) => {
    const seen = cells.filter(row => finite(row.observed));
    const years = span(seen.map(row => row.year));
    if (!cells.some(row => finite(row.sd)) && fleetName(fleet) === 'Tags') {
      const top = most(seen.map(row => Math.max(row.observed, row.predicted)));
      return chart('Fit to the tag recaptures', [{title: 'Recaptures', x: {name: 'Predicted (number)'}, y: {name: 'Observed (number)'},
        marks: [dots(seen, 'predicted', 'observed'), guide(0, 0, top, top)]}], 'The line is equality.', {hover: 'item', height: 300});
    }
    const panels = groups(cells.filter(row => row.year >= years[0] && row.year <= years[1]), 'age').map(([age, own]) => ({
      title: ageTitle(age), x: {...YEARS, range: years}, y: {name: 'Data\'s unit (log axis)', log: true},
      marks: [
        line(own.map(row => ({...row, low: row.predicted * Math.exp(-2 * row.sd), high: row.predicted * Math.exp(2 * row.sd)})),
          'year', 'predicted', {name: 'Predicted', width: 1.5}),
        dots(own, 'year', 'observed', {name: 'Observed', size: 4})]}));
    return chart(`Fit to ${fleetName(fleet)}`, panels, 'The band is two observation sds about the prediction.', {columns: 4, height: 190});
  });
}

const AGE_QUANTITIES = new Map([
  ['catchability', {title: 'Catchability', y: {name: 'Index / stock (log axis)', log: true}}],
  ['observation-sd', {title: 'Observation sd', y: {name: 'Sd of log observation'}}],
  ['link-alpha', {title: 'The link\'s alpha', y: {name: 'Alpha (log axis)', log: true}}],
  ['link-beta', {title: 'The link\'s beta', y: {name: 'Beta'}}],
  ['power', {title: 'Power of the index', y: {name: 'Power'}}]]);

/** A figure for each quantity, with a panel for each fleet. `marks` draws one fleet's rows. */
function ageFigures(all, marks) {
  const byAge = all.filter(row => finite(row.age));
  const caption = 'Bands are two standard errors on the working scale.';
  const own = [...AGE_QUANTITIES].map(([quantity, {title, y}]) => chart(`${title} by age`,
    groups(byAge.filter(row => row.quantity === quantity), 'fleet_name')
      .map(([name, cells]) => ({title: name, x: AGES, y, marks: marks(cells)})), caption));
  const others = groups(byAge.filter(row => !AGE_QUANTITIES.has(row.quantity)), row => `${row.quantity}\n${row.fleet_name}`)
    .map(([, cells]) => ({title: cells[0].fleet_name || 'The stock', x: AGES,
      y: {name: capital(cells[0].quantity.replaceAll('-', ' '))}, marks: marks(cells)}));
  return [...own, chart('Other parameters by age', others, caption, {columns: 4, height: 210})];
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

function ageParameters() {
  const all = rows('age-parameters.csv');
  return [...ageFigures(all, cells => [line(cells, 'age', 'estimate', {name: 'Estimate', dots: true})]), linkVariance(),
    table('Parameters of the indices that are not by age', all.filter(row => !finite(row.age)),
      [['Quantity', 'quantity'], ['Fleet', 'fleet_name'], ['Estimate', 'estimate'], ['Low', 'low'], ['High', 'high']])];
}
