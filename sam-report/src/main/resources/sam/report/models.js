// Several models side by side: comparison, validation and selection.

function comparison() {
  const models = rows('compare.csv').map((row, i) => ({...row, column: `model${i + 1}`, look: {name: row.model, ...pen(i)}}));
  const shown = models.filter(model => model.converged);
  const average = rows('compare-average.csv');
  const one = value => fixed(value, 1);
  return [
    table('Models', models, [['Model', 'model'], ['Converged', 'converged'], ['Objective', 'objective', value => fixed(value, 2)],
      ['Parameters', 'parameters'], ['AIC', 'aic', one], ['Difference', 'delta_aic', one], ['Akaike weight', 'weight', value => fixed(value, 3)],
      ['Fbar ages', 'fbar_ages'], ['Recruitment age', 'recruitment_age'],
      ['Note', 'note']]),
    chart('The stock by model', seriesPanels(REFITTED, quantity => [
      ...shown.map(({model, look}) => line(rows('compare-summary.csv').filter(row => row.model === model), 'year', quantity, look)),
      ...average.length ? [line(average, 'year', quantity, {name: 'Model average', colour: INK, dash: 'dashed', bare: true})] : []]),
    `Bands are two standard errors on the log scale. ${average.length ? 'The average is by Akaike weights, unless others were given. ' : ''}${UNITS_NOTE}`, {height: 270}),
    ...ageFigures(rows('compare-ages.csv'), cells => shown.map(({column, look}) => line(cells, 'age', column, {...look, dots: true})))];
}

function validation() {
  const scores = rows('scores.csv');
  const models = distinct(scores.map(row => row.model));
  const scheme = rows('folds.csv')[0]?.scheme === 'cross' ? 'cross-validation' : 'forward validation';
  // One scale for all panels, and a wide one, so that a small difference looks small.
  const range = span([0.9, 1.1, ...scores.map(row => row.relative_rmse).filter(finite)]);
  const panels = groups(scores, 'data').map(([data, own]) => {
    const points = all => all.map(row => ({x: row.relative_rmse, y: models.indexOf(row.model),
      note: `${row.model}, ${row.fleet_name || 'all fleets'}`})).filter(point => finite(point.x));
    return {title: capital(data), x: {name: 'Relative RMSE', free: true, range}, y: {names: models}, marks: [
      {kind: 'dots', name: 'All fleets', colour: BLUE, symbol: 'diamond', size: 14, points: points(own.filter(row => !row.fleet_name))},
      {kind: 'dots', name: 'One fleet', colour: COLOURS[4], size: 7, points: points(own.filter(row => row.fleet_name))},
      guide(1, -1, 1, models.length)]};
  });
  return [
    chart('Prediction error by model', panels, `The root mean square error of held-out data in ${scheme}, relative to the first model's. Lower is better.`,
      {narrowest: 500, height: 110 + 28 * models.length, hover: 'item'}),
    table('Validation scores', scores, [['Model', 'model'], ['Data', 'data'], ['Fleet', row => row.fleet_name || 'all'],
      ['Folds', 'folds'], ['Converged', 'converged'], ['Compared', 'compared'], ['RMSE', 'rmse'], ['Relative RMSE', 'relative_rmse'],
      ['Bias', 'bias'], ['Log score', 'log_score'], ['MASE', 'mase']]),
    table('Model selection', rows('selection.csv'), [['Setting', 'setting'], ['Option', 'option'], ['Gain', 'gain'],
      ['Standard error', 'se'], ['Adopted', 'adopted'], ['Reason', 'reason']])];
}
