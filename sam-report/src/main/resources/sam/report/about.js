// The models, their settings, and what to cite.

import {distinct, groups} from './lists.js';
import {bullets, element, folded, paragraph, table} from './page.js';
import {has, labels, record, rows, stored} from './results.js';
import {listed} from './text.js';
import {isOn, jointWords, modelWords} from './words.js';

/**
 * The papers behind what is no component, each with what it is for and whether this result uses it.
 * @type {() => Component[]}
 */
function methods() {
  const all = stored.models.map(model => model.settings);
  const fleets = all.flatMap(model => Object.values(model.fleets ?? {}));
  /** @type {[string, string, unknown][]} */
  const papers = [
    ['Nielsen and Berg (2014), Fisheries Research 158: 96-101', 'the model', all.length],
    ['Berg and Nielsen (2016), ICES Journal of Marine Science 73: 1788-1797', 'correlated observations',
      fleets.some(fleet => fleet.correlation && fleet.correlation !== 'independent')],
    ['Aldrin, Tvete, Aanes and Subbey (2020), Fisheries Research, article 105585', 'the form of the errors',
      all.some(model => model.observations === 'mean-unbiased' || model.survival?.timing === 'within-year' || isOn(model.survival?.bounded))],
    ['Albertsen, Nielsen and Thygesen (2018), ICES Journal of Marine Science 75: 235-244', 'several stocks in one model', record.stocks || record.partOf],
    ['Nishijima and Ichinokawa (2023)', 'breaks in F', [...all, ...fleets].some(each => each.fishing?.breaks)],
    ['Thygesen, Albertsen, Berg, Kristensen and Nielsen (2017), Environmental and Ecological Statistics 24: 317-339', 'residuals',
      has('residuals.csv')],
    ['The report of the ICES Methods Working Group (2022)', 'random fields', rows('fields.csv').length],
    ['The report of the ICES Methods Working Group (2022)', 'the limits of rho', has('mohn.csv')],
    ['The report of the ICES Methods Working Group (2022)', 'reference points', has('refpoints.csv')],
    ['Vandeskog, Aldrin, Howell and Fuglebakk, Adding smoothing splines to the SAM model improves stock assessment', 'validation', has('folds.csv')],
  ];
  return papers.filter(([, , used]) => used).map(([citation, name]) => ({citation, name}));
}

/**
 * What a paper is cited for, such as "the age smoothers constant and free".
 * @type {(components: Component[]) => string}
 */
const uses = components => groups(components, 'kind').map(([kind, own]) => {
  const names = distinct(own.map(component => component.name));
  const noun = kind?.replace('-', ' ').replace(/^recruitment$/, 'recruitment model').replace('errors', 'error model');
  return noun ? `the ${noun}${names.length > 1 ? noun.endsWith('s') ? 'es' : 's' : ''} ${listed(names)}` : listed(names);
}).join('; ');

export function about() {
  const cited = groups([...methods(), ...record.components ?? []].filter(component => component.citation), 'citation')
    .map(([citation, own]) => `${citation}. For ${uses(own)}.`);
  return [
    ...stored.models.map((model, i) => [stored.models.length > 1 ? [element('h3', {}, labels.models[i] ?? `Model ${i + 1}`)] : [],
      bullets((model.settings.stocks ? jointWords : modelWords)(model.settings)), folded('Resolved settings', element('pre', {}, model.text))]),
    folded('Parameters', table('Parameter estimates', rows('parameters.csv'),
      [['Name', 'name'], ['Estimate', 'estimate'], ['Low', 'low'], ['High', 'high'], ['Status', 'status']])),
    element('h3', {}, 'Papers to cite'), bullets(cited),
    paragraph(`Computed by SAM for Java ${record.versions?.sam ?? '(version unknown)'} on Java ${record.versions?.java}. `
      + `Charts by Apache ECharts ${echarts.version}.`)];
}
