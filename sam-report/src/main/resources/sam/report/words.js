// A model's settings in plain words.

const typeOf = setting => typeof setting === 'object' && setting !== null ? setting.type : setting;
const isOn = setting => String(setting) === 'true';

/** How an age smoother varies, as the end of a sentence. */
function smootherWords(setting) {
  const words = new Map([['constant', 'is the same at all ages'], ['free', 'is free at each age'],
    ['cubic-regression', 'follows a cubic regression spline over age'], ['b-spline', 'follows a B-spline over age']]);
  if (typeof setting !== 'object' && finite(Number(setting))) return `is fixed at ${setting}`;
  if (setting.sameAs) return `is that of ${setting.sameAs}`;
  if (setting.type === 'groups') {
    return (setting.ages.length > 1 ? `has one value for each of the age groups ${listed(setting.ages)}` : 'has one value')
      + (setting.shared ? ', with values shared as the settings say' : '');
  }
  return words.get(typeOf(setting)) ?? `follows the smoother ${typeOf(setting)}`;
}

function fishingWords(fishing) {
  const correlations = new Map([['ar1', 'more alike the closer the ages'], ['independent', 'independent between ages'],
    ['compound', 'equally correlated between all ages']]);
  const alike = correlations.get(fishing.correlation) ?? (fishing.correlation === undefined ? '' : `correlated by ${fishing.correlation}`);
  const shared = (fishing.states ?? []).filter(ages => !finite(Number(ages)));
  return [
    typeOf(fishing) === 'random-walk' ? `log F at age is a random walk${alike && `, with steps that are ${alike}`}`
      : `F follows the ${typeOf(fishing)} model`,
    typeOf(fishing) === 'random-walk' && fishing.sd && `the sd of those steps ${smootherWords(fishing.sd)}`,
    shared.length && `F is shared within ages ${listed(shared)}`,
    fishing.breaks && `F is free of the year before in ${listed([fishing.breaks].flat())}`,
    fishing.heavyTails && 'its steps have heavy tails'];
}

/** What the model's or one fleet's settings say of a fleet. One with `byAge` false has a single value a year. */
function fleetWords(own, byAge = true) {
  if (String(own.use) === 'false') return ['it is left out'];
  const variance = typeOf(own.observationVariance);
  const sd = own.sd ?? own.observationVariance?.sd;
  const varies = setting => byAge || !['constant', 'free'].includes(setting) ? smootherWords(setting) : 'is estimated';
  const correlations = new Map([['ar1', 'are correlated, the more the closer the ages'], ['unstructured', 'are freely correlated between ages'],
    ['independent', 'are independent between ages']]);
  return [
    ...own.fishing ? fishingWords(own.fishing) : [],
    (own.measures || !byAge) && `it measures ${String(typeOf(own.measures) ?? 'ssb').replace('ssb', 'SSB').replace('-', ' ')}`,
    own.catchability && `catchability ${varies(own.catchability)}`,
    own.absoluteAges && `catchability is 1 at ${own.absoluteAges === 'all' ? 'all ages' : `ages ${listed([own.absoluteAges].flat())}`}`,
    own.catchabilityCovariates && 'covariates act on catchability',
    variance === 'prediction-link' ? 'the observation variance depends on the prediction'
      : variance && variance !== 'by-age' && `the observation variance follows the ${variance} model`,
    sd && `${variance === 'prediction-link' ? 'the variance\'s level' : 'the observation sd'} ${varies(sd)}`,
    own.power && `the index follows a power of the stock, which ${varies(own.power)}`,
    own.correlation && `a year's errors ${correlations.get(typeOf(own.correlation))}`,
    own.givenCorrelations && 'their correlations are given in some years',
    own.distribution === 'logistic-normal' && 'its proportions at age are logistic-normal',
    own.heavyTails && 'its errors have heavy tails',
    own.extraSd && 'its sd has an estimated factor in some years',
    own.weights && 'its observations are weighted',
    typeOf(own.catchWeightModel) === 'field' && 'catch weight is a random field'].filter(Boolean);
}

function populationWords(model) {
  const recruitment = typeOf(model.recruitment);
  const survival = model.survival ?? {};
  const fields = [['stockWeightModel', 'stock weight'], ['maturityModel', 'maturity'], ['naturalMortalityModel', 'natural mortality']];
  const traits = modelled => fields.filter(([key]) => (typeOf(model[key]) === 'field') === modelled).map(([, name]) => name);
  const scaled = (model.catchScaling ?? []).flatMap(({years}) => String(years).split('-').map(Number));
  const recruits = recruitment === 'random-walk' ? 'Log recruitment is a random walk' : `Recruitment follows the ${recruitment} model`;
  return [
    recruitment && `${recruits}${model.recruitmentCovariates ? ', with covariates' : ''}${model.recruitmentHeavyTails ? ', with heavy tails' : ''}.`,
    survival.sd !== undefined && (Number(survival.sd) === 0 ? 'Survival has no process error.'
      : `Survival has a process error, whose sd ${smootherWords(survival.sd)}.`),
    survival.timing === 'within-year' && 'That error is part of the year\'s natural mortality.',
    isOn(survival.bounded) && 'That error is no larger than M.',
    survival.heavyTails && 'That error has heavy tails.',
    model.initialStates === 'estimated-means' && 'The first year\'s states have estimated means.',
    traits(true).length && `Modelled as random fields: ${listed(traits(true))}.`,
    traits(false).length && `Taken as known: ${listed(traits(false))}.`,
    scaled.length && `In years within ${distinct(span(scaled)).join('–')}, the true catch is the reported one times an estimated factor.`,
    model.observations === 'mean-unbiased' && 'A prediction is the mean of its observation, not the median.',
    model.parameters && `These parameters are fixed, bounded or given a start: ${listed(Object.keys(model.parameters))}.`];
}

function modelWords(model) {
  const years = span([...rows('summary.csv'), ...rows('simulated.csv')].map(row => row.year));
  const common = fleetWords(model);
  const indices = new Set((record.fleets ?? []).filter(fleet => fleet.kind === 'index').map(fleet => fleet.name));
  const fleets = Object.entries(model.fleets ?? {}).map(([name, own]) => [name, fleetWords(own, !indices.has(name)).join('; ')]);
  return [
    record.ages && `A state-space model of ages ${firstAge} to ${ageLabel(record.ages.last)} in the years ${years.join(' to ')}. `
      + 'Stock numbers and F are not observed, but estimated as random processes.',
    ...populationWords(model),
    common.length && `Where they apply, and unless a fleet says otherwise: ${common.join('; ')}.`,
    ...groups(fleets.filter(([, words]) => words), 1).map(([words, own]) => `${listed(own.map(([name]) => name))}: ${words}.`)].filter(Boolean);
}
