// Harvest rules in a closed loop: their trade-offs, and the futures that they lead to.

import {HISTORY_YEARS} from './advice.js';
import {chart} from './charts.js';
import {distinct, finite, groups, most, span} from './lists.js';
import {COLOURS, guide, line, pen, seriesPanels, YEARS} from './marks.js';
import {columnsIf, folded, table} from './page.js';
import {fbarName, rows} from './results.js';
import {capital, count, fixed} from './text.js';
import {amount, QUANTITIES, quantityColumn} from './units.js';

const ACCEPTED_RISK = 5;
const RULES_IN_DETAIL = 30;
const RISK_LIMIT = {name: `Risk limit, ${ACCEPTED_RISK}%`};
const RISK_AXIS = {name: 'Risk of SSB below Blim (%)'};

/** @type {(share: number) => string} */
const asPercent = share => finite(share) ? `${fixed(100 * share, 1)}%` : '–';

/**
 * A line of medians, with the band from the 5% to the 95% quantile.
 * @type {(all: Row[], column: string, look?: Look) => Mark}
 */
const fan = (all, column, look) =>
  line(all.map(row => ({year: row.year, y: row[column], low: row[`${column}_p5`], high: row[`${column}_p95`]})), 'year', 'y', look);

/** Each rule's look. Where there are more rules than colours, those of one grid share theirs. */
function ruleLooks() {
  const rules = distinct(rows('mse.csv').map(row => row.rule));
  /** @type {(rule: string) => string} */
  const label = rule => rules.length > COLOURS.length ? rule.replace(/ \(.*\)$/s, '') : rule;
  const labels = distinct(rules.map(label));
  return new Map(rules.map(rule => [rule, {name: label(rule), ...pen(labels.indexOf(label(rule)))}]));
}

/**
 * The catch against a share, in a panel for each period. All panels have one scale.
 * @type {(looks: Map<string, Look>, column: string, x: Axis, guides: number[]) => Panel[]}
 */
function tradeOff(looks, column, x, guides) {
  const all = rows('mse.csv');
  const range = [0, most([2 * ACCEPTED_RISK, ...all.map(row => 100 * row[column]).filter(finite)])];
  const top = most(all.map(row => looks.size > COLOURS.length ? row.catch : row.catch_p95).filter(finite));
  /** @type {(row: Row) => Mark} */
  const dot = row => ({...looks.get(row.rule), kind: 'dots', size: 10, points: [{x: 100 * row[column], y: row.catch,
    ...looks.size > COLOURS.length ? {} : {low: row.catch_p5, high: row.catch_p95}, note: `${row.rule}: ${amount(row.catch, 'biomass')}`}]});
  return groups(all, 'period').map(([period, own]) => ({
    title: `${capital(period)}: ${distinct([own[0].first_year, own[0].last_year]).join('–')}`, x: {...x, range}, y: QUANTITIES.catch.axis,
    marks: [
      ...own.map(dot),
      guide(0, 0, 0, top, {width: 0}),
      ...guides.map(at => guide(at, 0, at, top, RISK_LIMIT))]}));
}

/** @type {(looks: Map<string, Look>) => Part[]} */
function ruleFutures(looks) {
  const all = rows('mse-years.csv');
  const rules = groups(all, 'rule');
  const history = rows('summary.csv').filter(row => row.year >= all[0].year - HISTORY_YEARS && row.year < all[0].year);
  const [first, last] = span([...history, ...all].map(row => row.year));
  const {blim} = rows('mse.csv')[0];
  /** @type {(quantity: string) => Mark[]} */
  const past = quantity => [line(history, 'year', quantity, {name: 'Assessment', colour: '#55616e', bare: true}),
    ...quantity === 'ssb' ? [guide(first, blim, last, blim, {name: `Blim ${amount(blim, 'biomass')}`, dash: [10, 3, 2, 3]})] : []];
  /** @type {(column: string) => Mark[]} */
  const medians = column => rules.map(([rule, own]) => fan(own, column, {...looks.get(rule), bare: true}));
  /** @type {(value: number, look?: Look) => Mark} */
  const level = (value, look) => guide(all[0].year, value, last, value, look);
  const risks = rules.map(([rule, own]) => line(own.map(row => ({year: row.year, y: 100 * row.risk})), 'year', 'y', looks.get(rule)));
  /** @type {(rule: [string, Row[]]) => Part} */
  const single = ([rule, own]) => chart(`Futures under ${rule}`, seriesPanels(['catch', 'fbar', 'ssb'], quantity => [
    ...past(quantity), fan(own, quantity, {name: 'Median, 5% to 95%'}),
    ...groups(rows('mse-replicates.csv').filter(row => row.rule === rule), 'replicate').slice(0, 5).map(([, run]) =>
      line(run, 'year', quantity, {name: 'Single replicates', colour: COLOURS[4], width: 1}))]), '');
  return [
    chart('Futures by rule', [
      ...seriesPanels(Object.keys(QUANTITIES), quantity => [...past(quantity), ...medians(quantity)]),
      {title: 'Risk of SSB below Blim', x: YEARS, y: {name: 'Replicates (%)'}, marks: [...risks, level(ACCEPTED_RISK, RISK_LIMIT)]},
      {title: 'Error of the assessment', x: YEARS, y: {name: 'Forecast SSB / true SSB', free: true}, marks: [...medians('ssb_ratio'), level(1)]}],
    'Medians of the true stocks, from the first intermediate year, whose quota is already set. The catch includes any that is unreported.',
    {columns: 2, height: 260, narrowest: 300}),
    folded(rules.length > RULES_IN_DETAIL ? `The first ${RULES_IN_DETAIL} rules one by one` : 'The rules one by one',
      rules.slice(0, RULES_IN_DETAIL).map(single))];
}

export function harvestRules() {
  const all = rows('mse.csv');
  if (!all.length) return [];
  const looks = ruleLooks();
  /** @type {FigureLook} */
  const look = {hover: 'item', height: 280, narrowest: 280};
  const lost = all.some(row => row.lost_replicates > 0);
  return [
    chart('Catch against risk', tradeOff(looks, 'risk', RISK_AXIS, [ACCEPTED_RISK]),
      `The median over ${count(all[0].replicates + all[0].lost_replicates, 'replicate')} of a period's mean catch`
      + `${looks.size > COLOURS.length ? '' : ', with bars from 5% to 95%'}. Risk is that of the period's worst year, and the dashed line is at ${ACCEPTED_RISK}%.`, look),
    chart('Catch against its variability', tradeOff(looks, 'catch_variability', {name: 'Yearly change in catch (%)'}, []),
      'The summed changes from the year before, up or down, over the summed catch.', look),
    ...ruleFutures(looks),
    table('Performance of the rules', groups(all, 'period').flatMap(([, own]) => own), [['Rule', 'rule'], ['Period', 'period'],
      quantityColumn('catch'), ['Change in catch', 'catch_variability', asPercent], quantityColumn('ssb'), [fbarName, 'fbar'],
      ['Risk', 'risk', asPercent], ['Risk low', 'risk_low', asPercent], ['Risk high', 'risk_high', asPercent],
      ['Assessments', 'assessments'], ['Failed', 'failed_assessments'], ['Years at the limit of F', 'capped'],
      ...columnsIf(lost, ['Lost replicates', 'lost_replicates'])],
    'Medians over the replicates. The 95% limits of the risk come from their number. After a failed assessment, the quota stays as it was.'),
    folded('The rules\' options', table('Options of the rules', rows('mse-rules.csv'),
      [['Rule', 'rule'], ['Type', 'type'], ['Option', 'option'], ['Value', row => row.setting || 'not set']],
      'In the standard rules, an F or an SSB that is not set is the given reference point.'))];
}
