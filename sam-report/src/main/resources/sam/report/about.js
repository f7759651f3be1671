// The model in words, its settings, and what to cite.

const SAM = {name: 'the model', citation: 'Nielsen and Berg (2014), Fisheries Research 158: 96-101'};

const typeOf = setting => typeof setting === 'object' && setting !== null ? setting.type : setting;

/** How an age smoother varies, as the end of a sentence. */
function smootherWords(setting) {
  const words = new Map([['constant', 'is the same at all ages'], ['free', 'is free at each age'],
    ['cubic-regression', 'follows a cubic regression spline over age'], ['b-spline', 'follows a B-spline over age']]);
  if (finite(Number(setting))) return `is fixed at ${setting}`;
  if (setting.sameAs) return `is that of ${setting.sameAs}`;
  if (setting.type === 'groups') return `has one value for each of the ages ${listed(setting.ages)}`;
  return words.get(typeOf(setting)) ?? `follows the smoother ${typeOf(setting)}`;
}

/** What the model's or one fleet's settings say of the observations. */
function observationWords(own) {
  if (String(own.use) === 'false') return ['it is left out'];
  const variance = typeOf(own.observationVariance);
  const sd = own.sd ?? own.observationVariance?.sd;
  return [
    own.measures && `it measures ${own.measures}`,
    own.catchability && `catchability ${smootherWords(own.catchability)}`,
    variance && variance !== 'by-age' && `the variance follows the component ${variance}`,
    sd && `${variance === 'prediction-link' ? 'the variance\'s level' : 'the observation sd'} ${smootherWords(sd)}`,
    own.power && `the index follows a power of the stock, which ${smootherWords(own.power)}`,
    typeOf(own.correlation) && `the correlation of ages within a year is ${typeOf(own.correlation)}`].filter(Boolean);
}

function modelWords() {
  const [years, ages] = ['year', 'age'].map(column => span(rows('at-age.csv').map(row => row[column])).join(' to '));
  const recruitment = typeOf(settings.recruitment);
  const correlations = new Map([['ar1', 'more alike the closer the ages'], ['independent', 'independent between ages'],
    ['compound', 'equally correlated between all ages']]);
  const fishing = settings.fishing ?? {};
  const steps = correlations.has(fishing.correlation) ? `, with steps that are ${correlations.get(fishing.correlation)}` : '';
  const common = observationWords(settings);
  const traits = distinct(rows('fields.csv').map(row => row.trait.replace('-', ' ')));
  return [
    `A state-space model of ages ${ages} in the years ${years}. Stock numbers and F are unobserved, and survival has process error.`,
    recruitment === 'random-walk' ? 'Log recruitment is a random walk.' : recruitment && `Recruitment follows the component ${recruitment}.`,
    typeOf(fishing) === 'random-walk' ? `Log F at age is a random walk${steps}.` : typeOf(fishing) && `F follows the component ${typeOf(fishing)}.`,
    settings.catchScaling && 'In some years the reported catch is multiplied by an estimated factor.',
    traits.length && `These are modelled as random fields: ${listed(traits)}.`,
    common.length && `Unless a fleet says otherwise, ${common.join('; ')}.`,
    ...Object.entries(settings.fleets ?? {}).map(([name, own]) => [name, observationWords(own)])
      .filter(([, words]) => words.length).map(([name, words]) => `${name}: ${words.join('; ')}.`)].filter(Boolean);
}

function about() {
  const cited = groups([SAM, ...record.components ?? []].filter(component => component.citation), 'citation')
    .map(([citation, own]) => `${citation} (${distinct(own.map(component => component.name)).join(', ')})`);
  const yaml = stored.files['model.yaml'];
  return [
    yaml ? [bullets(modelWords()), folded('Resolved settings', element('pre', {}, yaml))] : [],
    folded('Parameters', table('Parameter estimates', rows('parameters.csv'),
      [['Name', 'name'], ['Estimate', 'estimate'], ['Low', 'low'], ['High', 'high'], ['Status', 'status']])),
    element('h3', {}, 'Papers to cite'), bullets(cited),
    paragraph(`Computed by SAM for Java ${record.versions?.sam ?? '(version unknown)'} on Java ${record.versions?.java}. `
      + `Charts by Apache ECharts ${echarts.version}.`)];
}
