// What amounts are called, in the units that the settings give. Without them, nothing is assumed.

import {finite} from './lists.js';
import {fbarName, firstAge, labels} from './results.js';
import {brief} from './text.js';

export const NO_UNIT = 'data\'s unit';

const UNITS = labels.units;

/**
 * The unit of the files' values of a kind: `number`, `weight` (of one fish) or `biomass`. It is undefined if unknown.
 * @type {(kind?: Kind) => string | undefined}
 */
export const unitOf = kind => kind && UNITS?.[kind].names[UNITS[kind].step];

/** @type {(value: number, kind?: Kind) => string} */
export const amount = (value, kind) => brief(value) + (unitOf(kind) ? ` ${unitOf(kind)}` : '');

/** @type {(heading: string, kind?: Kind) => string} */
export const headed = (heading, kind) => heading + (unitOf(kind) ? ` (${unitOf(kind)})` : '');

/**
 * An axis `{name, kind}` in the unit that keeps its labels short, such as thousand tonnes. Other axes stay as they are.
 * @type {(axis: Axis, largest: number) => Axis}
 */
export function inUnits(axis, largest) {
  if (!axis.kind) return axis;
  if (!UNITS) return {...axis, plain: axis.name, name: `${axis.name} (${NO_UNIT})`};
  const {names, step} = UNITS[axis.kind];
  const rise = axis.kind === 'weight' || !(largest > 0) ? 0 : Math.floor(Math.log10(largest / 3) / 3);
  // A log axis spans too much for one multiple, and has K, M and B on its labels.
  const shown = axis.log ? 0 : Math.min(names.length - 1, Math.max(0, step + rise));
  return {...axis, plain: axis.name, name: `${axis.name} (${names[shown]})`, factor: 1000 ** (step - shown)};
}

export const UNITS_NOTE = UNITS ? '' : 'The model gives no units, so amounts are in those of the data, and K and M on an axis are a thousand and a '
  + 'million of them. A line such as "units: {numbers: thousands, weights: kg}" in model.yaml names them.';

/** @type {Record<string, {title: string, axis: Axis}>} */
export const QUANTITIES = {
  catch: {title: 'Catch', axis: {name: 'Catch', kind: 'biomass'}},
  recruitment: {title: finite(firstAge) ? `Recruitment at age ${firstAge}` : 'Recruitment', axis: {name: 'Recruits', kind: 'number'}},
  fbar: {title: fbarName, axis: {name: 'F (per year)'}},
  ssb: {title: 'SSB', axis: {name: 'SSB', kind: 'biomass'}},
};
export const REFITTED = ['recruitment', 'fbar', 'ssb'];

/**
 * A table's column of one of the quantities.
 * @type {(quantity: string) => [string, string]}
 */
export const quantityColumn = quantity => [headed(QUANTITIES[quantity].title, QUANTITIES[quantity].axis.kind), quantity];
