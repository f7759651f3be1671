// The ICES reference points, by the EqSim procedure.

import {chart} from './charts.js';
import {finite, most} from './lists.js';
import {COLOURS, dots, guide, INK, line, RED} from './marks.js';
import {table} from './page.js';
import {fbarName, rows, settings} from './results.js';
import {brief, capital} from './text.js';
import {headed, QUANTITIES} from './units.js';

/** @type {Record<string, Look>} */
const LOOKS = {
  Fmsy: {colour: COLOURS[2]}, 'Fmsy.uncapped': {colour: COLOURS[3]}, FmsyLower: {colour: COLOURS[2], dash: 'dotted'},
  FmsyUpper: {colour: COLOURS[2], dash: 'dotted'}, Fp05: {colour: COLOURS[4], dash: [10, 3, 2, 3]}, Flim: {colour: RED, dash: [10, 3, 2, 3]},
  Blim: {colour: RED, dash: 'solid'}, MSYBtrigger: {colour: INK, dash: 'dotted'}};

/** @type {(share: number) => string} */
const percent = share => share > 0 ? `${(100 * share).toFixed(1)}%` : '';

/**
 * Lines for some points, each placed by its value.
 * @type {(names: string[], place: (value: number) => [number, number, number, number]) => Mark[]}
 */
const marked = (names, place) => rows('ices-refpoints.csv').filter(row => names.includes(row.name))
  .map(row => ({name: row.name, value: row.name.startsWith('F') ? row.fbar : row.ssb})).filter(({value}) => finite(value))
  .map(({name, value}) => guide(...place(value), {name, width: 1.5, ...LOOKS[name]}));

/** @returns {Panel[]} */
function panels() {
  /** @type {(name: string) => Row[]} */
  const simulation = name => rows('ices-equilibrium.csv').filter(row => row.simulation === name);
  const [plain, ruled, broken] = ['no rule', 'rule', 'break at Blim'].map(simulation);
  const band = rows('ices-recruitment.csv');
  const pairs = rows('ices-pairs.csv');
  const [fmsy, uncapped] = ['Fmsy', 'Fmsy.uncapped'].map(name => rows('ices-refpoints.csv').find(row => row.name === name)?.fbar);
  const msy = ['Fmsy', 'FmsyLower', 'FmsyUpper', ...fmsy === uncapped ? [] : ['Fmsy.uncapped']];
  /** @type {(names: string[], top: number) => Mark[]} */
  const upright = (names, top) => marked(names, value => [value, 0, value, top]);
  const x = {name: `Target ${fbarName} (per year)`};
  const median = {name: 'Median and 90% band'};
  const taken = settings.referencePoints?.yield === 'landings' ? 'Landings' : 'Catch';
  return [
    {title: 'Recruitment', x: QUANTITIES.ssb.axis, y: QUANTITIES.recruitment.axis, marks: [
      line(band, 'ssb', 'recruitment', median), dots(pairs, 'ssb', 'recruitment', {name: 'Pairs'}),
      ...upright(['Blim', 'MSYBtrigger'], most([...band.map(row => row.recruitment_high), ...pairs.map(row => row.recruitment)]))]},
    {title: 'Yield', x, y: {name: taken, kind: 'biomass'}, marks: [
      line(plain, 'fbar', 'yield', median), ...upright(msy, most(plain.map(row => row.yield_high)))]},
    {title: 'SSB', x, y: QUANTITIES.ssb.axis, marks: [
      line(plain, 'fbar', 'ssb', median), ...upright(['Fmsy'], most(plain.map(row => row.ssb_high))),
      ...marked(['Blim', 'MSYBtrigger'], value => [0, value, most(plain.map(row => row.fbar)), value])]},
    {title: 'Risk', x, y: {name: 'P(SSB < Blim)', range: [0, 1]}, marks: [
      line(plain, 'fbar', 'risk', {name: 'No rule', colour: COLOURS[7]}), line(ruled, 'fbar', 'risk', {name: 'With the rule', colour: COLOURS[4]}),
      line(broken, 'fbar', 'risk', {name: 'Break at Blim, no advice error', colour: COLOURS[5]}), ...upright(['Fp05', 'Flim'], 1),
      guide(0, 0.05, most(rows('ices-equilibrium.csv').map(row => row.fbar)), 0.05, {name: '5% risk'})]}];
}

export function icesPoints() {
  const points = rows('ices-refpoints.csv');
  if (!points.length) return [];
  const ssb = headed('SSB', 'biomass');
  return [
    chart('The EqSim simulations', panels(), 'Yield and SSB are those of the long term, with advice error and without the advice rule.',
      {columns: 2, height: 280, narrowest: 300}),
    table('The points, step by step', points, [['Point', 'name'], [fbarName, 'fbar'], [ssb, 'ssb'], ['Monte Carlo error', 'mc_error', percent], ['Reason', 'reason']],
      'Each F is a target, and its SSB is the long-term median. The forecast takes these points where none are given.'),
    table('Candidates for Blim', rows('ices-blim.csv'),
      [['Candidate', row => capital(String(row.candidate))], ['Stock type', 'stock_type', String], [ssb, 'ssb'], ['Reason', 'reason']]),
    table('What the points rest on', rows('ices-basis.csv'), [['Item', row => capital(String(row.item))], ['Value', 'value']]),
    table('Sensitivity', rows('ices-sensitivity.csv'), [['Setting', 'setting'], ['Value', row => Number.isNaN(row.value) ? '' : String(row.value)],
      ...['Fmsy.uncapped', 'Fp05', 'Fmsy', 'FmsyLower', 'FmsyUpper', 'Flim', 'MSYBtrigger'].map(name => /** @type {Column<Row>} */ ([name, name, brief])),
      ['Largest Monte Carlo error', 'mc_error', percent]], 'Each row changes one setting.', row => row.setting === 'base')];
}
