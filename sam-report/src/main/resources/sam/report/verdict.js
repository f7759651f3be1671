// The verdict in words. Each finding is [level, text].

const UNLIKELY = 0.01;
const ENOUGH_RUNS = 20;
const WARNINGS_SHOWN = 4;
const LEVELS = {pass: 'Passed', check: 'Check', fail: 'Failed', note: 'Note'};

function convergence() {
  if (failed) return [['fail', `The fit did not converge, and its estimates must not be used. ${capital(record.failure ?? '')}.`]];
  if (record.converged) {
    const facts = [`objective ${fixed(record.objective, 2)}`, finite(record.parameters) && count(record.parameters, 'parameter'),
      finite(record.aic) && `AIC ${fixed(record.aic, 1)}`, finite(record.maxGradient) && `largest gradient ${brief(record.maxGradient)}`];
    return [['pass', `The fit converged: ${facts.filter(Boolean).join(', ')}.`]];
  }
  if (record.runs) {
    return [['note', `${count(record.runs, 'data set')}, simulated with seed ${record.seed} from a fit with objective ${fixed(record.objective, 2)}. `
      + (record.keepStates ? 'The stock is the estimated one, and only the observations are new.' : 'Each has a new stock and new observations.')]];
  }
  const models = rows('compare.csv');
  const lost = models.filter(row => !row.converged).map(row => shortName(row.model));
  if (lost.length) return [['fail', `These models did not converge, and are left out of the figures: ${listed(lost)}.`]];
  const fits = [...models, ...rows('folds.csv')];
  return fits.length && fits.every(row => row.converged) ? [['pass', `All ${fits.length} fits converged.`]] : [];
}

function stockStatus() {
  if (!record.converged) return [];
  const given = settings.referencePoints?.given ?? {};
  return [['ssb', rows('summary.csv').at(-1), ['MSYBtrigger', 'Bpa', 'Blim']],
    ['fbar', rows('summary.csv').find(row => row.year === lastCatchYear), ['Fmsy', 'Fpa', 'Flim']]].filter(([key, row]) => finite(row?.[key])).map(([key, row, points]) => {
    const sides = groups(points.filter(name => name in given), name => row[key] < Number(given[name]) ? 'below' : 'above')
      .map(([side, names]) => `${side} ${listed(names)}`);
    const limits = finite(row[`${key}_low`]) ? ` (${brief(row[`${key}_low`])} to ${brief(row[`${key}_high`])})` : '';
    return `${QUANTITIES[key].title} in ${row.year} is ${[amount(row[key], QUANTITIES[key].axis.kind) + limits, ...sides].join(', ')}.`;
  });
}

/** The catch of each row that the catch table gives as the basis of the advice. */
function adviceWords() {
  const [header = [], ...lines] = catchScenarios();
  return lines.filter(cells => isAdvised(cells) && cells[2])
    .map(cells => `${header[2]} under "${cells[1]}" is ${amount(Number(cells[2]), 'biomass')}.`);
}

/** The standard graphs draw the estimated Fmsy, so a doubt about it belongs above them. */
const fmsyFindings = () => rows('refpoints.csv').filter(row => row.name === 'Fmsy' && finite(row.fbar) && row.note)
  .map(row => ['check', `The estimated Fmsy is ${brief(row.fbar)}: ${row.note}.`]);

function validationFindings() {
  const scores = rows('scores.csv').filter(row => !row.fleet_name && finite(row.relative_rmse));
  const best = groups(scores, 'data').filter(([, own]) => own.length > 1).map(([data, own]) => {
    const [first, second] = own.sort((a, b) => a.relative_rmse - b.relative_rmse);
    return `${validatedName(first.model)} for the ${data} (${fixed(100 * (1 - first.relative_rmse / second.relative_rmse), 1)}% below the next)`;
  });
  return best.length ? [['note', `Over ${count(scores[0].compared, 'held-out year')}, the lowest prediction error is that of ${listed(best)}.`]] : [];
}

/** The usual ranges of rho (Hurtado-Ferro et al. 2015). */
const LONG_LIVED = [-0.15, 0.2];
const SHORT_LIVED = [-0.22, 0.3];
const rangeText = ends => ends.map(end => fixed(end, 2)).join(' to ');

const rhoName = quantity => quantity === 'recruitment' ? 'recruitment' : QUANTITIES[quantity].title;

/** As in ICES's record, F is compared in the last year with catches, and the others in the last year. */
function rhoFindings() {
  const of = (file, quantity) => rows(file).filter(row => row.quantity === quantity && finite(row.rho));
  const rhos = [...of('mohn.csv', 'ssb'), ...of('mohn-catch-year.csv', 'fbar'), ...of('mohn.csv', 'recruitment')];
  return rhos.map(({quantity, rho, low, high, years, bootstrap_p: p}) => {
    const guided = quantity !== 'recruitment';
    const beyond = ([lowest, highest]) => rho < lowest || rho > highest;
    const outside = guided && beyond(LONG_LIVED);
    const systematic = low > 0 || high < 0;
    const compared = years.split(' ').map(Number);
    const limits = finite(low) ? `Its limits, ${fixed(low, 3)} to ${fixed(high, 3)}, ${systematic ? 'exclude' : 'include'} zero.` : 'It has no limits.';
    const range = !guided ? '' : `, ${outside ? 'outside' : 'within'} the range for long-lived stocks, ${rangeText(LONG_LIVED)}`
      + (outside ? `, ${beyond(SHORT_LIVED) ? 'and outside' : 'but within'} that for short-lived ones, ${rangeText(SHORT_LIVED)}` : '');
    return [outside || systematic || p < 0.05 ? 'check' : guided ? 'pass' : 'note',
      `Mohn's rho for ${rhoName(quantity)} is ${fixed(rho, 3)} over ${count(compared.length, 'peel')} (${distinct(span(compared)).join('–')})${range}. `
      + limits + (finite(p) ? ` Against simulated data, p is ${fixed(p, 3)}.` : '')];
  });
}

function residualFindings() {
  const tests = rows('residual-tests.csv').filter(row => finite(row.p));
  const bad = tests.filter(row => row.p < UNLIKELY);
  const named = groups(bad, 'fleet_name').map(([name, own]) => `${name} (${own.map(row => row.test.replace('-', ' ')).join(', ')})`);
  if (bad.length) return [['check', `${bad.length} of ${tests.length} residual tests failed at p < ${UNLIKELY}: ${named.join('; ')}.`]];
  return tests.length ? [['pass', `None of ${tests.length} residual tests failed at p < ${UNLIKELY}.`]] : [];
}

const percent = share => `${fixed(100 * Math.abs(share), 0)}% ${share < 0 ? 'lower' : 'higher'}`;

/** Whether the last SSB, or the last Fbar with catches, leaves the full fit's band without a survey. */
function leaveOutFindings() {
  const fits = groups(rows('leaveout.csv'), 'fleet');
  const moved = fits.flatMap(([fleet, own]) => {
    const shifts = ['ssb', 'fbar'].map(quantity => ({quantity, ...lastShift(own, quantity)})).filter(shift => shift.outside)
      .map(({quantity, year, share}) => `${QUANTITIES[quantity].title} in ${year} is ${percent(share)}`);
    return shifts.length ? [['check', `Without ${fleetName(fleet)}, ${listed(shifts)}, outside the full fit's band.`]] : [];
  });
  return moved.length || !fits.length ? moved
    : [['pass', `In ${count(fits.length, 'fit')} without one survey, the last SSB and Fbar stay within the full fit's band.`]];
}

function selfTestFindings() {
  const runs = rows('selftest-runs.csv').filter(row => row.converged).length;
  const last = ['ssb', 'fbar'].map(quantity => rows('selftest.csv').findLast(row => row.quantity === quantity)).filter(row => finite(row?.bias));
  const biased = last.some(row => Math.abs(row.bias) > 2 * row.bias_se);
  const words = last.map(row => `${QUANTITIES[row.quantity].title} in ${row.year} is ${percent(Math.expm1(row.bias))}`);
  const judged = runs < ENOUGH_RUNS ? ['note', 'These are too few to judge by.']
    : biased ? ['check', 'That is more than two standard errors.'] : ['pass', 'That is within two standard errors.'];
  return last.length ? [[judged[0], `On average over ${count(runs, 'self-test fit')}, ${listed(words)} than the truth. ${judged[1]}`]] : [];
}

function jitterFindings() {
  const runs = rows('jitter.csv').filter(row => row.converged);
  if (!runs.length) return [];
  const gain = record.objective - least(runs.map(row => row.objective));
  const optima = distinct(runs.map(row => row.optimum)).length;
  const found = `${count(runs.length, 'jittered start')} reached ${optima === 1 ? 'one optimum' : `${optima} optima`}`;
  // The command's own warning tells of a better optimum.
  if (failed || gain > 0.001) return [['note', `${found}; the best has the objective ${fixed(least(runs.map(row => row.objective)), 2)}.`]];
  return [[optima === 1 && gain > -0.001 ? 'pass' : 'note', `${found}, and none improves on the fit.`]];
}

function comparisonFindings() {
  const differ = [['fbar_ages', 'Fbar'], ['recruitment_age', 'recruitment']].filter(([column]) => has('compare.csv') && agreed(column) === undefined);
  return [
    ...differ.map(([, name]) => ['check', `The models have ${name} at different ages, so its lines are not of the same thing.`]),
    ...mixedUnits ? [['check', 'The models give different units, and their amounts are drawn as they are.']] : []];
}

/**
 * The fit's warnings, and then each command's. Past the first few of each, they are folded. The fit's come last first, since
 * those of fitting follow those of reading, and matter more. A warning that several commands gave stands once.
 */
function warningFindings() {
  const given = Object.keys(stored.files).filter(file => file.endsWith('-warnings.csv'))
    .flatMap(file => rows(file).map(({warning}) => ({warning, command: file.replace('-warnings.csv', '')})));
  const merged = groups(given, 'warning').map(([warning, own]) => ({warning, by: listed(distinct(own.map(({command}) => command)))}));
  const commands = groups(merged, 'by').map(([by, own]) => own.map(({warning}) => `sam ${by}: ${warning}`));
  return [(record.warnings ?? []).map(capital).reverse(), ...commands].flatMap(all => {
    const sentences = all.map(text => text.replace(/\.?$/, '.'));
    const rest = sentences.splice(all.length > WARNINGS_SHOWN + 1 ? WARNINGS_SHOWN : Infinity);
    return [...sentences, ...rest.length ? [folded(`${rest.length} more warnings`, bullets(rest))] : []].map(text => ['check', text]);
  });
}

function notRun() {
  const checks = {'mohn.csv': 'retrospective', 'residuals.csv': 'residuals', 'leaveout-fleets.csv': 'leave-out', 'jitter.csv': 'jitter'};
  const missing = Object.keys(checks).slice(0, record.stocks || record.partOf ? 1 : undefined).filter(file => !has(file)).map(file => checks[file]);
  return record.converged && has('summary.csv') && missing.length ? [['note', `Not in this result: ${listed(missing)}.`]] : [];
}

function verdict() {
  const order = ['fail', 'check', 'pass', 'note'];
  const findings = [...rhoFindings(), ...residualFindings(), ...leaveOutFindings(), ...jitterFindings(), ...selfTestFindings(),
    ...fmsyFindings(), ...comparisonFindings(), ...validationFindings(), ...warningFindings(), ...notRun()].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  return element('div', {}, paragraph([...stockStatus(), ...adviceWords()].join(' ')), element('ul', {className: 'verdict'}, ...[...convergence(), ...findings]
    .map(([level, text]) => element('li', {className: level}, element('b', {}, LEVELS[level]), element('span', {}, text)))));
}
