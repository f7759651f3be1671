// Several models side by side: comparison, validation and selection.

import {textWidth} from './axes.js';
import {chart} from './charts.js';
import {distinct, finite, groups, least, most, span} from './lists.js';
import {BLUE, COLOURS, guide, INK, line, pen, seriesPanels, YEARS} from './marks.js';
import {folded, table, troubles} from './page.js';
import {ageFigures, curvesAndSingles, PARAMETER_COLUMNS} from './parameters.js';
import {has, isEnsemble, labels, rows, stored, validatedName} from './results.js';
import {brief, capital, fixed, three} from './text.js';
import {QUANTITIES, REFITTED, UNITS_NOTE} from './units.js';

/** @typedef {{model: string, look: Look}[]} Models */

/** @type {(folder: string, models: Models) => Part} */
function selectivity(folder, models) {
  const cells = rows(`${folder}compare-selectivity.csv`).filter(row => finite(row.selectivity));
  const last = least(groups(cells, 'model').map(([, own]) => most(own.map(row => row.year))));
  const y = {name: 'F / highest F', covers: [1]};
  /** @type {(all: Row[], x: string) => Mark[]} */
  const lines = (all, x) => models.map(({model, look}) => line(all.filter(row => row.model === model), x, 'selectivity', look));
  return chart('Selectivity by model', [
    {title: `In ${last}`, x: {name: 'Age', whole: true}, y, marks: lines(cells.filter(row => row.year === last), 'age')},
    ...groups(cells, 'age').map(([age, own]) => ({title: `Age ${age}`, x: YEARS, y, marks: lines(own, 'year')}))],
  'F at age, summed over the catch fleets, as a share of the year\'s highest.', {columns: 4, height: 200});
}

/** @type {(folder: string, models: Models) => Part} */
function densities(folder, models) {
  const all = rows(`${folder}compare-density.csv`);
  const curves = [...models, {model: '', look: {name: 'Model average', colour: INK, dash: 'dashed'}}];
  return chart('Density of the model average', REFITTED.map(quantity => {
    const own = all.filter(row => row.quantity === quantity);
    const peak = most(own.map(row => row.density));
    return {title: `${QUANTITIES[quantity].title} in ${all[0]?.year}`, x: {...QUANTITIES[quantity].axis, free: true}, y: {name: 'Relative density'},
      marks: curves.map(({model, look}) => line(own.filter(row => row.model === model)
        .map(row => ({value: row.value, height: row.density / peak})), 'value', 'height', look))};
  }), 'The smoothed draws of each model that has a weight, and their weighted mixture. Two peaks mean that the average lies between two answers.', {height: 250});
}

export function comparison() {
  const models = rows('compare.csv').map((row, i) => Object.assign({column: `model${i + 1}`, look: {name: labels.models[i], ...pen(i)}}, row));
  const shown = models.filter(model => model.converged);
  /** @type {Column<Row>[]} */
  const byModel = shown.map(({column, look}) => [look.name, column]);
  /**
   * The tables at the top of the result, or in the folder of one stock of joint models.
   * @type {(folder: string) => Part}
   */
  const overlaid = folder => {
    const average = rows(`${folder}compare-average.csv`);
    const [curves, singles] = curvesAndSingles(rows(`${folder}compare-ages.csv`));
    const panels = seriesPanels(REFITTED, quantity => [
      ...shown.map(({model, look}) => line(rows(`${folder}compare-summary.csv`).filter(row => row.model === model), 'year', quantity, look)),
      ...average.length ? [line(average, 'year', quantity, {name: 'Model average', colour: INK, dash: 'dashed', bare: true})] : []]);
    return [
      chart('The stock by model', panels,
        `Bands are two standard errors on the log scale. ${average.length ? (isEnsemble ? 'The average is the ensemble. ' : 'The average is by Akaike weights, unless others were given. ') : ''}${UNITS_NOTE}`, {height: 270}),
      densities(folder, shown), selectivity(folder, shown),
      ageFigures(curves, cells => shown.map(({column, look}) => line(cells, 'age', column, {...look, dots: true})), {legend: true}),
      table('Parameters with one age or none, by model', singles, [...PARAMETER_COLUMNS, ['Age', 'age'], ...byModel])];
  };
  /** @type {(value: number) => string} */
  const one = value => fixed(value, 1);
  return [
    table('Models', models, [['Model', ({look}) => look.name], ['Converged', 'converged'], ['Objective', 'objective', value => fixed(value, 2)],
      ['Parameters', 'parameters'], ['AIC', 'aic', one], ['Difference', 'delta_aic', one], ['Akaike weight', 'weight', three],
      ['Fbar ages', 'fbar_ages'], ['Recruitment age', 'recruitment_age'],
      ['Note', 'note']], models.some(model => model.note) ? 'Objectives cannot be compared between models with other data or with penalties.' : ''),
    overlaid(''),
    Object.keys(stored.files).filter(file => file.endsWith('/compare-summary.csv')).map(file => file.replace(/[^/]+$/, ''))
      .map(folder => folded(`The stock ${folder.split('/')[1]}`, overlaid(folder)))];
}

export function catalogue() {
  const all = rows('catalogue.csv');
  return [
    table('Fits', all, [['Model', 'model'], ['Stock', 'stock'], ['Status', 'status'], ['Parameters', 'parameters'],
      ['Objective', 'objective', value => fixed(value, 2)], ['AIC', 'aic', value => fixed(value, 1)], ['Recruitment sd', 'recruitment_sd', three]],
    'AIC does not compare models of different data.'),
    table('Settings', all.filter(row => row.stock), [['Stock', 'stock'], ['First age', 'min_age'], ['Recruitment', 'recruitment'], ['F', 'fishing'],
      ['Correlation of F', 'fishing_correlation'], ['Correlation of observations', 'observation_correlation'], ['Other settings', 'other_settings']],
    'The couplings are in catalogue.csv.'),
    table('Failures', all.filter(row => row.reason), [['Model', 'model'], ['Reason', 'reason']])];
}

/**
 * Each left-out observation against its prediction, with a panel for each fleet.
 * @type {(models: string[]) => Part}
 */
function predictedAgainstObserved(models) {
  const cells = rows('predictions.csv').filter(row => row.observed > 0 && row.predicted > 0);
  return chart('Predicted against observed', groups(cells, 'fleet_name').map(([title, own]) => {
    const [low, high] = span(own.map(row => Math.log10(row.observed)));
    return {title, x: {name: 'log10 observation', free: true}, y: {name: 'log10 prediction', free: true}, marks: [
      ...models.map((name, i) => /** @type {Mark} */ ({kind: 'dots', name, colour: pen(i).colour, size: 4,
        points: own.filter(row => validatedName(row.model) === name).map(row => ({x: Math.log10(row.observed), y: Math.log10(row.predicted),
          note: `${name}, ${row.year}${finite(row.age) ? `, age ${row.age}` : ''}: ${brief(row.predicted)} for ${brief(row.observed)}`}))})),
      guide(low, low, high, high)]};
  }), 'Each dot is an observation that the fit was not given. A perfect prediction lies on the line.', {height: 290, narrowest: 280, hover: 'item'});
}

/**
 * A box plot of the stocks' relative errors.
 * @type {(scores: Row[], scheme: string) => Part}
 */
function acrossStocks(scores, scheme) {
  const boxes = rows('scores-across-stocks.csv');
  const variants = distinct(boxes.map(box => box.variant));
  const range = span([0.9, 1.1, ...boxes.flatMap(box => [box.min, box.max])]);
  /** @type {(box: Row) => Mark[]} */
  const marks = box => {
    const y = variants.indexOf(box.variant);
    const [top, bottom] = [y - 0.3, y + 0.3];
    return [
      ...[[box.q25, top, box.q75, top], [box.q25, bottom, box.q75, bottom], [box.q25, top, box.q25, bottom], [box.q75, top, box.q75, bottom],
        [box.min, y, box.q25, y], [box.q75, y, box.max, y]].map(([x0, y0, x1, y1]) => guide(x0, y0, x1, y1, {dash: 'solid'})),
      guide(box.median, top, box.median, bottom, {dash: 'solid', colour: INK, width: 3}),
      {kind: 'dots', colour: BLUE, size: 7, points: scores
        .filter(row => row.data === box.data && row.variant === box.variant && !row.fleet_name && finite(row.relative_rmse))
        .map(row => ({x: row.relative_rmse, y, note: `${row.model}: ${three(row.relative_rmse)}`}))}];
  };
  return [
    chart('Prediction error across the stocks', groups(boxes, 'data').map(([data, own]) => ({title: capital(data),
      x: {name: 'Relative RMSE', free: true, range}, y: {names: variants}, marks: [...own.flatMap(marks), guide(1, -1, 1, variants.length)]})),
    `Each dot is a stock's root mean square error in ${scheme}, relative to its first model's. A box spans the quartiles, and its bar is the median.`,
    {narrowest: 240 + most(variants.map(textWidth)), height: 130 + 40 * variants.length, hover: 'item'}),
    table('Relative RMSE across the stocks', boxes, [['Model', 'variant'], ['Data', 'data'], ['Stocks', 'stocks'], ['Better in', 'better'],
      ['Lower quartile', 'q25', three], ['Median', 'median', three], ['Upper quartile', 'q75', three], ['Geometric mean', 'geometric_mean', three]])];
}

export function validation() {
  const scores = rows('scores.csv').map(row => Object.assign({}, row, {model: validatedName(row.model)}));
  const models = distinct(scores.map(row => row.model));
  const scheme = rows('folds.csv')[0]?.scheme === 'cross' ? 'cross-validation' : 'forward validation';
  // One scale for all panels, and a wide one, so that a small difference looks small.
  const range = span([0.9, 1.1, ...scores.map(row => row.relative_rmse).filter(finite)]);
  /** @type {Panel[]} */
  const panels = groups(scores, 'data').map(([data, own]) => {
    /** @type {(all: Row[]) => Point[]} */
    const points = all => all.map(row => ({x: row.relative_rmse, y: models.indexOf(row.model),
      note: `${row.model}, ${row.fleet_name || 'all fleets'}`})).filter(point => finite(point.x));
    return {title: capital(data), x: {name: 'Relative RMSE', free: true, range}, y: {names: models}, marks: [
      {kind: 'dots', name: 'All fleets', colour: BLUE, symbol: 'diamond', size: 14, points: points(own.filter(row => !row.fleet_name))},
      {kind: 'dots', name: 'One fleet', colour: COLOURS[4], size: 7, points: points(own.filter(row => row.fleet_name))},
      guide(1, -1, 1, models.length)]};
  });
  return [
    has('scores-across-stocks.csv') ? acrossStocks(scores, scheme) : [
      chart('Prediction error by model', panels, `The root mean square error of held-out data in ${scheme}, relative to the first model's. Lower is better.`,
        {narrowest: 240 + most(models.map(textWidth)), height: 110 + 28 * models.length, hover: 'item'}),
      predictedAgainstObserved(models)],
    table('Validation scores', scores, [['Model', 'model'], ['Data', 'data'], ['Fleet', row => row.fleet_name || 'all'],
      ['Folds', 'folds'], ['Converged', 'converged'], ['Compared', 'compared'], ['RMSE', 'rmse'], ['Relative RMSE', 'relative_rmse', three],
      ['RMSE of sums', 'total_rmse'], ['Relative RMSE of sums', 'relative_total_rmse', three],
      ['Bias', 'bias', three], ['Log score', 'log_score', three], ['MASE', 'mase', three]],
    'The sums are over ages. Bias is the sum of the predictions over that of the data, less 1. '
      + 'A lower log score is better, and a MASE below 1 beats last year\'s value.'),
    troubles('Folds', 'folds.csv', ['Model', row => validatedName(row.model)], ['Year', 'year', String]),
    table('Model selection', rows('selection.csv'), [['Setting', 'setting'], ['Option', 'option'], ['Gain', 'gain'],
      ['Standard error', 'se'], ['Adopted', 'adopted'], ['Reason', 'reason']])];
}
