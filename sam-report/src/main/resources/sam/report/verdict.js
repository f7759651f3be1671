// The verdict in words. Each finding is [level, text].

const UNLIKELY = 0.01;
const RHO_GUIDE = [-0.15, 0.2];
const LEVELS = {pass: 'Passed', check: 'Check', fail: 'Failed', note: 'Note'};

function convergence() {
  if (failed) return [['fail', `The fit did not converge, and its estimates must not be used. ${capital(record.failure ?? '')}`]];
  if (record.converged) {
    const aic = finite(record.aic) ? `, AIC ${fixed(record.aic, 1)}` : '';
    return [['pass', `The fit converged: objective ${fixed(record.objective, 2)}, ${count(record.parameters, 'parameter')}${aic}, `
      + `largest gradient ${brief(record.maxGradient)}.`]];
  }
  const models = rows('compare.csv');
  const lost = models.filter(row => !row.converged).map(row => row.model);
  if (lost.length) return [['fail', `These models did not converge, and are left out of the figures: ${listed(lost)}.`]];
  const fits = [...models, ...rows('folds.csv')];
  return fits.length && fits.every(row => row.converged) ? [['pass', `All ${fits.length} fits converged.`]] : [];
}

function rhoFindings() {
  const rhos = rows('mohn.csv').filter(row => finite(row.rho));
  return rhos.map(({quantity, rho, low, high, peels, bootstrap_p: p}) => {
    const guided = quantity !== 'recruitment';
    const outside = guided && (rho < RHO_GUIDE[0] || rho > RHO_GUIDE[1]);
    const systematic = low > 0 || high < 0;
    const limits = finite(low)
      ? `; its limits, ${fixed(low, 3)} to ${fixed(high, 3)}, ${systematic ? 'exclude' : 'include'} zero` : '; it has no limits';
    const guide = guided ? ` It is ${outside ? 'outside' : 'within'} -0.15 to 0.20, the range for long-lived stocks.` : '';
    return [outside || systematic || p < 0.05 ? 'check' : guided ? 'pass' : 'note',
      `Mohn's rho for ${QUANTITIES[quantity].title.replace('Rec', 'rec')} is ${fixed(rho, 3)} over ${count(peels.split(' ').length, 'peel')}${limits}.${guide}`
      + (finite(p) ? ` Against simulated data, p is ${fixed(p, 3)}.` : '')];
  });
}

function residualFindings() {
  const tests = rows('residual-tests.csv').filter(row => finite(row.p));
  const bad = tests.filter(row => row.p < UNLIKELY);
  const named = groups(bad, 'fleet_name').map(([name, own]) => `${name} (${own.map(row => row.test.replace('-', ' ')).join(', ')})`);
  if (bad.length) return [['check', `${bad.length} of ${tests.length} residual tests failed at p < ${UNLIKELY}: ${named.join('; ')}.`]];
  return tests.length ? [['pass', `None of ${tests.length} residual tests failed at p < ${UNLIKELY}.`]] : [];
}

function lostResiduals() {
  const lost = rows('residuals.csv').filter(row => !finite(row.residual)).length;
  return lost ? [['check', `${lost} of ${rows('residuals.csv').length} observations have no residual, and are in no test.`]] : [];
}

function jitterFindings() {
  const runs = rows('jitter.csv').filter(row => row.converged);
  if (!runs.length) return [];
  const gain = record.objective - least(runs.map(row => row.objective));
  const optima = distinct(runs.map(row => row.optimum)).length;
  const found = `${count(runs.length, 'jittered start')} reached ${optima === 1 ? 'one optimum' : `${optima} optima`}`;
  if (failed) return [['note', `${found}.`]];
  if (gain > 0.001) return [['check', `${found}; the best has an objective ${brief(gain)} below the fit's.`]];
  return [[optima === 1 && gain > -0.001 ? 'pass' : 'note', `${found}, and none improves on the fit.`]];
}

function refitFindings() {
  const batches = {'retro-peels.csv': 'retrospective peels', 'leaveout-fleets.csv': 'leave-out fits', 'jitter.csv': 'jittered starts',
    'selftest-runs.csv': 'self-test fits', 'profile.csv': 'profile points', 'folds.csv': 'validation folds'};
  return Object.entries(batches).flatMap(([file, noun]) => {
    const lost = rows(file).filter(row => row.converged === false).length;
    return lost ? [['check', `${lost} of ${rows(file).length} ${noun} did not converge, and are left out.`]] : [];
  });
}

function notRun() {
  const checks = {'mohn.csv': 'retrospective', 'residuals.csv': 'residuals', 'leaveout-fleets.csv': 'leave-out', 'jitter.csv': 'jitter'};
  const missing = Object.keys(checks).filter(file => !(file in stored.files)).map(file => checks[file]);
  return record.converged && missing.length ? [['note', `Not in this result: ${listed(missing)}.`]] : [];
}

function verdict() {
  const skipped = Object.keys(stored.files).filter(file => file.endsWith('-skipped.csv')).flatMap(rows);
  const warnings = [...(record.warnings ?? []).map(capital), ...skipped.map(row => `The step ${row.step} was skipped: ${row.reason}`)];
  const findings = [...convergence(), ...warnings.map(warning => ['check', warning]), ...rhoFindings(),
    ...residualFindings(), ...lostResiduals(), ...jitterFindings(), ...refitFindings(), ...notRun()];
  return element('ul', {className: 'verdict'}, ...findings.map(([level, text]) =>
    element('li', {className: level}, element('b', {}, LEVELS[level]), element('span', {}, text))));
}
