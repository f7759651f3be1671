// The posterior beside the Laplace approximation, and the check of that by importance sampling.

import {chart} from './charts.js';
import {finite, groups} from './lists.js';
import {line, RED, seriesPanels} from './marks.js';
import {folded, table} from './page.js';
import {rows} from './results.js';
import {capital, fixed} from './text.js';
import {REFITTED} from './units.js';

/** @type {(value: number) => string} */
const whole = value => fixed(value, 0);

export function posterior() {
  const all = rows('posterior.csv');
  const checks = rows('posterior-checks.csv');
  const mark = checks.every(row => row.passed) ? '' : ' (chains not converged: do not use)';
  const figures = groups(all.filter(row => finite(row.year)), 'stock').map(([stock, own]) =>
    chart(`Posterior and Laplace limits${stock ? `: ${stock}` : ''}${mark}`, seriesPanels(REFITTED, quantity => {
      const series = own.filter(row => row.name === quantity);
      return [line(series, 'year', 'median', {name: 'Posterior'}),
        line(series, 'year', 'laplace', {name: 'Laplace', colour: RED, width: 1.2, bare: true}),
        ...['laplace_low', 'laplace_high'].map(limit => line(series, 'year', limit,
          {name: 'Laplace limits', colour: RED, width: 1, dash: 'dashed', bare: true}))];
    }), 'The line and band are the posterior\'s median and limits. Both kinds of limits are meant to hold about 95%.', {height: 290}));
  return [figures,
    table(`Parameters in the posterior${mark}`, all.filter(row => !finite(row.year)), [
      ['Parameter', row => row.stock ? `${row.stock}: ${row.name}` : row.name], ['Median', 'median'], ['Low', 'low'], ['High', 'high'],
      ['Laplace', 'laplace'], ['Low', 'laplace_low'], ['High', 'laplace_high'], ['R-hat', 'rhat', value => fixed(value, 3)],
      ['Bulk size', 'ess_bulk', whole], ['Tail size', 'ess_tail', whole]]),
    table('Default priors', rows('posterior-priors.csv'), [['Not held by the data', 'name'], ['Prior', 'prior']],
      'The fit and its Laplace limits have none of these. Whatever has no prior is flat on its working scale.'),
    checks.length ? folded('The chains', table('Chains', rows('posterior-chains.csv'), [['Chain', 'chain'], ['Warm-up', 'warmup'],
      ['Draws', 'draws'], ['Step', 'step_size'], ['Gradients', 'gradients'], ['Divergent', 'divergent'], ['Cut short', 'cut_short']])) : [],
    table('The approximation by importance sampling', rows('laplace-check.csv'), [['Drawn', row => capital(row.drawn)],
      ['Pareto k', 'pareto_k', value => fixed(value, 2)], ['Effective draws', 'effective_size', whole], ['Of', 'draws'],
      ['Objective', 'objective', value => fixed(value, 2)]], 'Above a k of 0.7, the approximation is not confirmed.'),
    table('Reference points in the posterior', rows('refpoints-drawn.csv').filter(row => row.exists > 0), [['Point', 'name'],
      ['Exists (%)', row => 100 * row.exists, whole], ['Fbar', 'fbar'], ['Low', 'fbar_low'], ['High', 'fbar_high'],
      ['Last Fbar above (%)', row => 100 * row.p_fbar_above, whole], ['Last SSB below (%)', row => 100 * row.p_ssb_below, whole]],
    'Each point is found anew in each draw.')];
}
