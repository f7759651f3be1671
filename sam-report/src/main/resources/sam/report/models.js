// Several models side by side: comparison, validation and selection.

import {textWidth} from './axes.js';
import {chart} from './charts.js';
import {distinct, finite, groups, most, span} from './lists.js';
import {BLUE, COLOURS, guide, INK, line, pen, seriesPanels} from './marks.js';
import {folded, table, troubles} from './page.js';
import {ageFigures, curvesAndSingles, PARAMETER_COLUMNS} from './parameters.js';
import {labels, rows, stored, validatedName} from './results.js';
import {capital, fixed, three} from './text.js';
import {REFITTED, UNITS_NOTE} from './units.js';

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
        `Bands are two standard errors on the log scale. ${average.length ? 'The average is by Akaike weights, unless others were given. ' : ''}${UNITS_NOTE}`, {height: 270}),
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
    chart('Prediction error by model', panels, `The root mean square error of held-out data in ${scheme}, relative to the first model's. Lower is better.`,
      {narrowest: 240 + most(models.map(textWidth)), height: 110 + 28 * models.length, hover: 'item'}),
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
