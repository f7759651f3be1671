// The state of the stock: the standard graphs, fishing, recruitment and modelled biology.

/** The agreed reference points for a quantity, and the estimated Fmsy, as lines across these years. */
function referenceLines(quantity, [first, last]) {
  const given = settings.referencePoints?.given ?? {};
  const names = {fbar: ['Fmsy', 'Fpa', 'Flim'], ssb: ['MSYBtrigger', 'Bpa', 'Blim']}[quantity] ?? [];
  const looks = [{colour: COLOURS[2]}, {colour: COLOURS[4], dash: 'dotted', width: 2}, {colour: RED, dash: [10, 3, 2, 3]}];
  const lines = names.map((name, i) => ({name, value: Number(given[name]), ...looks[i]}));
  const estimated = rows('refpoints.csv').find(row => row.name === 'Fmsy');
  if (quantity === 'fbar' && estimated) lines.push({name: 'Estimated Fmsy', value: estimated.fbar, colour: COLOURS[3]});
  return lines.filter(({value}) => finite(value)).map(({name, value, ...look}) =>
    guide(first, value, last, value, {width: 1.5, ...look, name: `${name} ${brief(value)}`}));
}

function standardGraphs() {
  const summary = rows('summary.csv');
  const years = span(summary.map(row => row.year));
  const catches = rows('catches.csv');
  const observed = [
    dots(catches.filter(row => row.missing === 0), 'year', 'reported', {name: 'Reported catch'}),
    dots(catches.filter(row => row.missing > 0), 'year', 'reported', {name: 'Reported, without some ages', symbol: 'emptyCircle'}),
    dots(catches.filter(row => row.scaled !== row.reported), 'year', 'scaled', {name: 'Scaled catch', colour: RED, symbol: 'triangle', size: 7})];
  const panels = seriesPanels(Object.keys(QUANTITIES), quantity => [line(summary, 'year', quantity, {name: 'Estimate'}),
    ...quantity === 'catch' ? observed : [], ...referenceLines(quantity, years)]);
  const withLimits = quantity => [[QUANTITIES[quantity].title, quantity], ['low', `${quantity}_low`], ['high', `${quantity}_high`]];
  const lastCatch = catches.filter(row => finite(row.reported)).at(-1)?.year;
  const beyond = lastCatch < years[1] ? ` No total catch is reported after ${lastCatch}.` : '';
  return [
    chart('Standard graphs', panels.map(panel => ({...panel, x: {...YEARS, range: years}})),
      `${failed ? 'This is the last point that the fit reached.' : 'Bands are two standard errors on the log scale, about 95%.'}${beyond}`
      + ` Amounts are in the data's units: numbers in thousands `
      + 'and weights in kg give tonnes. On the axes, K is a thousand and M a million.', {columns: 2, height: 260, narrowest: 300}),
    folded('Summary table', table('Stock summary', summary, [['Year', 'year', String], ...Object.keys(QUANTITIES).flatMap(withLimits)]))];
}

/** A line for each age, from dark to light. */
function linesByAge(all, y, look = {}) {
  const ages = groups(all, 'age');
  return ages.map(([age, own], i) => line(own, 'year', y, {name: `Age ${age}`, colour: shade(i, ages.length), width: 1.5, ...look}));
}

function fishing() {
  const fbar = new Map(rows('summary.csv').map(row => [row.year, row.fbar]));
  const cells = rows('at-age.csv').map(row => ({...row, selectivity: row.f / fbar.get(row.year)}));
  const years = groups(cells, 'year');
  const step = Math.ceil(years.length / 7);
  const shown = years.filter((year, i) => (years.length - 1 - i) % step === 0);
  const relative = {name: `F / ${fbarName}`};
  return [
    chart('F and selectivity by year', [
      {title: 'F at age', x: YEARS, y: {name: 'F (per year)'}, marks: linesByAge(cells, 'f')},
      {title: 'Selectivity', x: YEARS, y: relative, marks: linesByAge(cells, 'selectivity')}],
    'F is summed over the catch fleets. Ages that share one F lie on one line.', {columns: 2, height: 290, narrowest: 300}),
    chart('F and selectivity by age', [['F at age', 'f', {name: 'F (per year)'}], ['Selectivity', 'selectivity', relative]]
      .map(([title, column, y]) => ({title, x: AGES, y, marks: shown.map(([year, own], i) =>
        line(own, 'age', column, {name: String(year), colour: shade(i, shown.length)}))})),
    step > 1 ? `One year in ${step}, counted from the last.` : '', {columns: 2, height: 260, narrowest: 300})];
}

function stockAndRecruitment() {
  const ssb = new Map(rows('summary.csv').map(row => [row.year, row.ssb]));
  const pairs = rows('summary.csv').filter(row => ssb.has(row.year - firstAge)).map(row => ({
    x: ssb.get(row.year - firstAge), y: row.recruitment, born: row.year - firstAge,
    note: `Year class ${row.year - firstAge}: ${brief(row.recruitment)} recruits`}));
  const decades = groups(pairs, pair => 10 * Math.floor(pair.born / 10));
  const marks = decades.map(([decade, points], i) => ({kind: 'dots', name: `${decade}s`, colour: shade(i, decades.length), size: 8, points}));
  const curve = rows('equilibrium.csv').filter(row => row.curve === 'deterministic' && row.ssb > 0 && row.ssb <= 1.1 * most([...ssb.values()]));
  marks.push(line(curve, 'ssb', 'recruitment', {name: 'Curve behind the reference points', colour: '#55616e'}));
  return [chart('Stock and recruitment', [{title: QUANTITIES.recruitment.title, x: {name: QUANTITIES.ssb.axis},
    y: {name: QUANTITIES.recruitment.axis}, marks}], 'Each year class against the SSB of the year in which it was spawned.',
  {columns: 1, height: 320, hover: 'item'})];
}

function biology() {
  const lastYear = most(rows('summary.csv').map(row => row.year));
  const units = {maturity: 'Proportion mature', 'natural-mortality': 'M (per year)'};
  const fields = groups(rows('fields.csv'), row => capital(row.trait.replace('-', ' ')) + (row.fleet_name ? `: ${row.fleet_name}` : ''));
  return fields.map(([title, cells]) => chart(title, groups(cells, 'age').map(([age, own]) => ({
    title: `Age ${age}`, x: YEARS, y: {name: units[cells[0].trait] ?? 'Weight (data\'s unit)', free: !units[cells[0].trait]},
    marks: [line(own.filter(row => row.year <= lastYear), 'year', 'estimate', {name: 'Estimate'}),
      ...own.at(-1).year > lastYear
        ? [line(own.filter(row => row.year >= lastYear), 'year', 'estimate', {name: 'Forecast', colour: RED, dash: 'dashed'})] : [],
      dots(own, 'year', 'observed', {name: 'Observed', size: 4})]})),
  'The modelled values, with two standard errors.', {columns: 4, height: 190}));
}
