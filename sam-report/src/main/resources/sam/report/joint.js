// The page of several stocks in one model, and what each stock's own page says of the others.

const stockRows = (stock, file) => rows(`${stock.folder}/${file}`);
const stockNamed = name => record.stocks.find(stock => stock.name === name);
const stockLook = name => ({name, ...pen(record.stocks.indexOf(stockNamed(name)))});
const rangeWords = ({first, last}) => distinct([first, last]).join('–');
const link = (href, text) => element('a', {href}, text);
const LIMITS_NOTE = failed ? '' : 'Bands are about 95% limits.';

/** What the numbers at the top of the page are of. */
function jointLead() {
  if (record.partOf !== undefined) {
    const summed = record.summed.map(({fleet, years}) => `${fleetName(fleet)} (${rangeWords(years)})`);
    return [element('p', {}, 'This is one stock of the joint model ', link('../../report.html', record.partOf),
      '. The objective and the number of parameters are the whole model\'s.',
      summed.length ? ` The page of the whole has the fit to what is known only as a sum over stocks: ${listed(summed)}.` : '')];
  }
  if (!record.stocks || record.runs) return [];
  const links = record.stocks.flatMap((stock, i, all) =>
    [i === 0 ? '' : i < all.length - 1 ? ', ' : ' and ', link(`${stock.folder}/report.html`, stock.name)]);
  return [element('p', {}, 'A joint model of ', ...links, '. Unless a stock is named, a number is for the stocks together. ',
    'The checks below are of the total and the summed fleets: each stock\'s page has its own.')];
}

function total() {
  const lacks = quantity => rows('summary.csv').length && !rows('summary.csv').some(row => finite(row[quantity]));
  const words = [
    distinct(record.stocks.map(stock => rangeWords(stock.years))).length > 1 && 'The total covers the years that all the stocks have.',
    lacks('recruitment') && 'It has no recruitment, since the stocks recruit at different ages.',
    lacks('fbar') ? 'It has no Fbar, since the stocks\' Fbar ages differ.' : 'Its F at each age is the mean over the stocks, weighted by their numbers.'];
  return has('summary.csv') ? [paragraph(words.filter(Boolean).join(' ')), standardGraphs()] : [];
}

/** One stock's panels, titled by its own ages. */
function stockPanels(stock, quantities, marks) {
  const titles = {recruitment: `Recruitment at age ${stock.ages.first}`, fbar: `Fbar ${rangeWords(stock.fbarAges)}`};
  return seriesPanels(quantities, marks).map((panel, i) => ({...panel, title: titles[quantities[i]] ?? panel.title}));
}

function eachStock() {
  if (!has('summary.csv')) return [];
  const last = stock => stockRows(stock, 'summary.csv').at(-1);
  const fished = stock => stockRows(stock, 'summary.csv').find(row => row.year === stock.lastCatchYear);
  return [
    table('The stocks', record.stocks, [['Stock', 'name'], ['Years', stock => rangeWords(stock.years)], ['Ages', stock => rangeWords(stock.ages)],
      [headed('Last SSB', 'biomass'), stock => last(stock).ssb], ['Low', stock => last(stock).ssb_low], ['High', stock => last(stock).ssb_high],
      ['Fbar ages', stock => rangeWords(stock.fbarAges)], ['Last catch year', 'lastCatchYear', String], ['Fbar then', stock => fished(stock)?.fbar]]),
    ...record.stocks.map(stock => [
      chart(`Standard graphs of ${stock.name}`, stockPanels(stock, Object.keys(QUANTITIES), quantity =>
        [line(stockRows(stock, 'summary.csv').filter(row => !['catch', 'fbar'].includes(quantity) || row.year <= stock.lastCatchYear),
          'year', quantity, stockLook(stock.name))]), LIMITS_NOTE, {columns: 4, height: 230}),
      element('p', {}, link(`${stock.folder}/report.html`, `The page of ${stock.name}`))])];
}

function shares() {
  const byStock = groups(rows('shares.csv'), 'stock');
  const years = new Set(rows('shares.csv').map(row => row.year));
  const ssb = name => stockRows(stockNamed(name), 'summary.csv').filter(row => years.has(row.year));
  return [chart('Shares of the SSB', [
    {title: 'SSB', x: YEARS, y: QUANTITIES.ssb.axis, marks: byStock.map(([name]) => line(ssb(name), 'year', 'ssb', stockLook(name)))},
    {title: 'Share of the total', x: YEARS, y: {name: 'Share'}, marks: byStock.map(([name, own]) => line(own, 'year', 'share', stockLook(name)))}],
  LIMITS_NOTE, {columns: 2, height: 270, narrowest: 300})];
}

function correlations() {
  const all = rows('correlations.csv');
  const survivors = all.filter(row => row.age === row.other_age && row.age > stockNamed(row.stock).ages.first);
  const panels = groups(survivors, row => `${row.stock} with ${row.other_stock}`).filter(([, own]) => own.length > 1).map(([title, own]) =>
    ({title, x: AGES, y: {name: 'Correlation', free: true},
      marks: [line(own, 'age', 'estimate', {name: 'Estimate', dots: true}), guide(own[0].age, 0, own.at(-1).age, 0)]}));
  return [chart('Correlation of survival by age', panels, LIMITS_NOTE),
    table('Correlations between stocks', all, [['Stock', 'stock'], ['Age', 'age'], ['Other stock', 'other_stock'], ['Its age', 'other_age'],
      ['Correlation', 'estimate', three], ['Low', 'low', three], ['High', 'high', three]], 'Between the process errors in log N.')];
}

/** The curves whose names start so, each as a panel. */
function curvePanels(quantity, title, x, y) {
  return groups(rows('curves.csv').filter(row => row.name.startsWith(`${quantity}.`)), 'name').map(([name, own]) =>
    ({title: `${title}: ${name.slice(quantity.length + 1)}`, x, y: {name: y}, marks: [line(own, 'at', 'estimate', {name: 'Estimate', dots: x === AGES})]}));
}

function scaledFishing() {
  const panels = Object.entries(settings.scaledFishing ?? {}).filter(() => has('summary.csv')).map(([name, {leader}]) => {
    const lead = new Map(stockRows(stockNamed(leader), 'at-age.csv').map(row => [`${row.year} ${row.age}`, row.f]));
    const cells = stockRows(stockNamed(name), 'at-age.csv').map(row => ({...row, ratio: row.f / lead.get(`${row.year} ${row.age}`)}));
    return {title: `${name} / ${leader}`, x: YEARS, y: {name: 'Ratio of F'}, marks: linesByAge(cells, 'ratio')};
  });
  return [
    chart('Ratio of F between stocks', panels, 'Each stock\'s F is summed over its catch fleets. Ages with one ratio lie on one line.',
      {columns: 2, height: 270, narrowest: 300}),
    chart('Terms of the ratio', [...curvePanels('fishing-ratio', 'First year', AGES, 'Ratio of F'),
      ...curvePanels('fishing-ratio-by-year', 'By year', YEARS, 'Factor'), ...curvePanels('fishing-ratio-trend', 'Trend', AGES, 'Factor in a decade')],
    LIMITS_NOTE)];
}

function sums() {
  return [fleetFits(), chart('Availability to the summed surveys', curvePanels('availability', 'Survey and stock', AGES, 'Relative catchability'),
    `A stock's catchability, relative to that of the first stock in the sum. ${LIMITS_NOTE}`)];
}

function samples() {
  return groups(rows('haul-shares.csv'), 'fleet_name').map(([fleet, all]) => {
    const found = groups(all, 'group');
    const note = row => `Haul ${row.haul}, ${row.fish} fish: assigned ${brief(row.assigned)}, predicted ${brief(row.predicted)}`;
    const hauls = (own, x) => ({kind: 'dots', name: 'A haul', colour: INK, size: 4, points: own.map(row => ({x: row[x], y: row.assigned, note: note(row)}))});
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

function jointSimulations() {
  return groups(rows('simulated.csv'), 'stock').map(([name, own]) => chart(`Simulations of ${name}`, stockPanels(stockNamed(name), REFITTED, quantity => [
    line(own, 'year', quantity, {name: 'Median of the runs'}), line(own, 'year', `${quantity}_fit`, {name: 'The fit', colour: INK, dash: 'dashed', width: 1.5})]),
  `The true states behind the simulated data. Bands are from the 2.5% to the 97.5% point of the ${count(record.runs, 'run')}.`, {height: 270}));
}

function jointWords(model) {
  const among = names => names ? listed(names) : 'the stocks';
  const correlated = ({type, stocks, by, ages, byAge}) => ({
    recruitment: () => `The recruitment errors of ${among(stocks)} in the same ${by.replace('-', ' ')} are correlated.`,
    survival: () => `The survival errors of ${among(stocks)}${ages ? ` at ages ${ages}` : ''} are correlated, with the smoother ${typeOf(byAge)} over age.`,
    between: () => `The errors of ${listed(Object.entries(ages).map(([name, age]) => `${name} at age ${age}`))} are correlated.`})[type]();
  const terms = ({byAge, byYear, trend, walk}) => listed([`a level by age (${typeOf(byAge) ?? byAge})`, byYear && `a curve over the years (${typeOf(byYear)})`,
    trend && `a trend by age (${typeOf(trend)})`, isOn(walk) && 'a random walk'].filter(Boolean));
  const traits = ({loci, measurements}) => listed([loci.length && `${loci.length} ${loci.length === 1 ? 'locus' : 'loci'}`, ...measurements ?? []].filter(Boolean));
  const links = [
    ...(model.correlations ?? []).map(correlated),
    ...(model.shared ?? []).map(({names}) => `${listed(Object.entries(names).map(([stock, name]) => `${name} of ${stock}`))} are the same.`).map(text => `The parameters ${text}`),
    ...Object.entries(model.sums ?? {}).map(([fleet, {stocks, years}]) => `The fleet ${fleet} is known only as a sum over ${among(stocks)}${years ? ` in ${years}` : ''}.`),
    ...Object.entries(model.scaledFishing ?? {}).map(([name, own]) => `The F of ${name} is that of ${own.leader}, times a ratio with ${terms(own)}.`),
    ...model.composition ? [`Samples tell the stocks apart by ${traits(model.composition)}, ${isOn(model.composition.haulEffect) ? 'with a' : 'with no'} random effect `
      + `for each haul. The baseline's traits are ${isOn(model.composition.fixedBaseline) ? 'taken as known' : 'estimated with the rest'}.`] : []];
  return [`State-space models of ${listed(record.stocks.map(stock => stock.name))}, fitted together. Each has its own settings.`,
    ...links.length ? links : ['The stocks share nothing.']];
}

function jointSections() {
  section('Total', total);
  section('Stocks', eachStock);
  section('Simulations', jointSimulations);
  section('Shares', shares);
  section('Correlations', correlations);
  section('Scaled F', scaledFishing);
  section('Fit to the sums', sums);
  section('Samples', samples);
  section('Residuals', residuals);
  section('Retrospective', retrospective);
  section('Jitter', jitter);
  section('Self-test', selfTest);
  section('Forecast', forecast);
  section('Reference points', referencePoints);
  section('Model', () => about(jointWords));
}
