// A model's settings in plain words. Those for a component come from its own description, which the record holds.

import {distinct, finite, groups, span} from './lists.js';
import {ageLabel, firstAge, record, rows} from './results.js';
import {listed} from './text.js';

/** @type {(setting: Setting) => string} */
export const typeOf = setting => typeof setting === 'object' ? setting?.type : String(setting ?? '');

/** @type {(setting: unknown) => boolean} */
export const isOn = setting => String(setting) === 'true';

/**
 * An option's value. A smoother within it is described too.
 * @type {(value: Setting) => string}
 */
function valueWords(value) {
  if (Array.isArray(value)) return `[${value.map(valueWords).join(', ')}]`;
  if (typeof value === 'object' && !value.type) return `{${optionWords(value).join(', ')}}`;
  return componentWords('age-smoother', value);
}

/** @type {(options: Settings) => string[]} */
const optionWords = options => Object.entries(options).filter(([key, value]) => key !== 'type' && value !== null && value !== false)
  .map(([key, value]) => value === true ? key : `${key}: ${valueWords(value)}`);

/**
 * A component's name, and then what it says of itself and the options that it was given.
 * @type {(kind: string, setting: Setting) => string}
 */
function componentWords(kind, setting) {
  const summary = record.components?.find(each => each.kind === kind && each.name === typeOf(setting))?.summary;
  const about = [summary?.replace(/^(A |\p{Lu}\p{Ll})/u, start => start.toLowerCase()), typeof setting === 'object' && optionWords(setting).join(', ')]
    .filter(Boolean);
  return typeOf(setting) + (about.length ? ` (${about.join('; ')})` : '');
}

/**
 * How an age smoother varies, as the end of a sentence.
 * @type {(setting: Setting) => string}
 */
function smootherWords(setting) {
  if (typeof setting !== 'object' && finite(Number(setting))) return `is fixed at ${setting}`;
  return typeof setting === 'object' && setting.sameAs ? `is that of ${setting.sameAs}` : `is ${componentWords('age-smoother', setting)}`;
}

/** @type {(quantity: string, setting?: Setting) => string} */
const driftWords = (quantity, setting) => setting && setting !== 'none' ? `${quantity} drifts as ${componentWords('drift', setting)}` : '';

/**
 * What the model's or one fleet's settings say of a fleet.
 * @type {(own: Settings) => string[]}
 */
function fleetWords(own) {
  if (String(own.use) === 'false') return ['it is left out'];
  const correlations = new Map([['ar1', 'are correlated, the more the closer the ages'], ['unstructured', 'are freely correlated between ages'],
    ['independent', 'are independent between ages']]);
  return [
    own.fishing && `the F process is ${componentWords('fishing-process', own.fishing)}`,
    own.measures && `it measures ${componentWords('index-measure', own.measures)}`,
    own.catchability && `catchability ${smootherWords(own.catchability)}`,
    own.absoluteAges && `catchability is 1 at ${own.absoluteAges === 'all' ? 'all ages' : `ages ${listed([own.absoluteAges].flat())}`}`,
    own.catchabilityCovariates && 'covariates act on catchability',
    driftWords('catchability', own.catchabilityDrift),
    driftWords('the observation sd', own.sdDrift),
    driftWords('the sd of the steps of F', own.fishing?.sdDrift),
    own.observationVariance && `the observation variance is ${componentWords('observation-variance', own.observationVariance)}`,
    own.sd && `the observation sd ${smootherWords(own.sd)}`,
    own.power && `the index follows a power of the stock, which ${smootherWords(own.power)}`,
    own.correlation && `a year's errors ${correlations.get(typeOf(own.correlation))}`,
    own.givenCorrelations && 'their correlations are given in some years',
    own.distribution === 'logistic-normal' ? 'its proportions at age are logistic-normal'
      : own.distribution && `its distribution is ${componentWords('observation-model', own.distribution)}`,
    own.detectionLimit && `a zero is a value below ${own.detectionLimit}`,
    own.ageingError && 'its ages are read with a given error',
    own.heavyTails && 'its errors have heavy tails',
    own.extraSd && 'its sd has an estimated factor in some years',
    own.weights && 'its observations are weighted',
    typeOf(own.catchWeightModel) === 'field' && 'catch weight is a random field'].filter(Boolean);
}

/** @type {(model: Settings) => string[]} */
function populationWords(model) {
  const survival = model.survival ?? {};
  const changesM = model.naturalMortalityScale !== undefined || model.naturalMortalityDrift;
  const fields = [['stockWeightModel', 'stock weight'], ['maturityModel', 'maturity'], ['naturalMortalityModel', 'natural mortality']];
  /** @type {(modelled: boolean) => string[]} */
  const traits = modelled => fields.filter(([key]) => (typeOf(model[key]) === 'field') === modelled)
    .filter(([key]) => modelled || key !== 'naturalMortalityModel' || !changesM).map(([, name]) => name);
  /** @type {{years: string | number}[]} */
  const scalings = model.catchScaling ?? [];
  const scaled = scalings.flatMap(({years}) => String(years).split('-').map(Number));
  return [
    model.recruitment && `Recruitment is ${componentWords('recruitment', model.recruitment)}`
      + `${model.recruitmentCovariates ? ', with covariates' : ''}${model.recruitmentHeavyTails ? ', with heavy tails' : ''}.`,
    model.recruitmentErrors && `Its errors are ${componentWords('recruitment-errors', model.recruitmentErrors)}.`,
    survival.sd !== undefined && (Number(survival.sd) === 0 ? 'Survival has no process error.'
      : `Survival has a process error, whose sd ${smootherWords(survival.sd)}.`),
    survival.timing === 'within-year' && 'That error is part of the year\'s natural mortality.',
    isOn(survival.bounded) && 'That error is no larger than M.',
    survival.heavyTails && 'That error has heavy tails.',
    model.naturalMortalityScale !== undefined && `Natural mortality is multiplied by a scale, which ${smootherWords(model.naturalMortalityScale)}.`,
    ...[driftWords('Natural mortality', model.naturalMortalityDrift), driftWords('The recruitment sd', model.recruitmentSdDrift),
      driftWords('The survival sd', survival.sdDrift)].map(words => words && `${words}.`),
    model.initialStates === 'estimated-means' && 'The first year\'s states have estimated means.',
    model.closedYears && `The fishery was closed in ${listed([model.closedYears].flat())}.`,
    traits(true).length && `Modelled as random fields: ${listed(traits(true))}.`,
    traits(false).length && `Taken as known: ${listed(traits(false))}.`,
    scaled.length && `In years within ${distinct(span(scaled)).join('–')}, the true catch is the reported one times an estimated factor.`,
    model.observations === 'mean-unbiased' && 'A prediction is the mean of its observation, not the median.',
    model.parameters && `These parameters are fixed, bounded, or given a start or a prior: ${listed(Object.keys(model.parameters))}.`].filter(Boolean);
}

/** @type {(model: Settings) => string[]} */
export function modelWords(model) {
  const years = span([...rows('summary.csv'), ...rows('simulated.csv')].map(row => row.year));
  const fleets = Object.entries(model.fleets ?? {}).map(([name, own]) => ({name, words: fleetWords(own).join('; ')}));
  return [
    ...record.ages ? [`A state-space model of ages ${firstAge} to ${ageLabel(record.ages.last)} in the years ${years.join(' to ')}. `
      + 'Stock numbers and F are not observed, but estimated as random processes.'] : [],
    ...populationWords(model),
    ...fleetWords(model).map(words => `Unless a fleet says otherwise, ${words}.`),
    ...groups(fleets.filter(({words}) => words), 'words').map(([words, own]) => `${listed(own.map(({name}) => name))}: ${words}.`)];
}

/** @type {(model: Settings) => string[]} */
export function jointWords(model) {
  /** @type {(names?: string[]) => string} */
  const among = names => names ? listed(names) : 'the stocks';
  /** @type {(correlation: Settings) => string} */
  const correlated = ({type, stocks: names, by, ages, byAge}) => {
    if (type === 'recruitment') return `The recruitment errors of ${among(names)} in the same ${by.replace('-', ' ')} are correlated.`;
    return type === 'survival'
      ? `The survival errors of ${among(names)}${ages ? ` at ages ${ages}` : ''} are correlated. Over age, that correlation ${smootherWords(byAge)}.`
      : `The errors of ${listed(Object.entries(ages).map(([name, age]) => `${name} at age ${age}`))} are correlated.`;
  };
  /** @type {(scaling: Settings) => string} */
  const terms = ({byAge, byYear, trend, walk}) => listed([`a level by age (${typeOf(byAge)})`, byYear && `a curve over the years (${typeOf(byYear)})`,
    trend && `a trend by age (${typeOf(trend)})`, isOn(walk) && 'a random walk'].filter(Boolean));
  /** @type {(composition: Settings) => string} */
  const traits = ({loci, measurements}) => listed([loci.length && `${loci.length} ${loci.length === 1 ? 'locus' : 'loci'}`, ...measurements ?? []].filter(Boolean));
  /** @type {(parameter: Settings) => string} */
  const shared = ({names}) => `The parameters ${listed(Object.entries(names).map(([stock, name]) => `${name} of ${stock}`))} are the same.`;
  const links = [
    ...(model.correlations ?? []).map(correlated),
    ...(model.shared ?? []).map(shared),
    ...Object.entries(model.sums ?? {}).map(([fleet, {stocks: names, years}]) => `The fleet ${fleet} is known only as a sum over ${among(names)}${years ? ` in ${years}` : ''}.`),
    ...Object.entries(model.scaledFishing ?? {}).map(([name, own]) => `The F of ${name} is that of ${own.leader}, times a ratio with ${terms(own)}.`),
    ...model.composition ? [`Samples tell the stocks apart by ${traits(model.composition)}, ${isOn(model.composition.haulEffect) ? 'with a' : 'with no'} random effect `
      + `for each haul. The baseline's traits are ${isOn(model.composition.fixedBaseline) ? 'taken as known' : 'estimated with the rest'}.`] : []];
  return [`State-space models of ${listed(Object.keys(model.stocks))}, fitted together. Each has its own settings.`,
    ...links.length ? links : ['The stocks share nothing.']];
}
