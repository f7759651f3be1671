// What a section builds its figures from: colours, marks and panels.
//
// A panel is {title, x, y, marks}. An axis is {name, kind, range, log, whole, free, covers, shared, names}: the `kind` of an amount
// gives it its unit, `free` need not reach zero, `covers` lists values that it must reach, `shared` has one scale in all the panels,
// and `names` labels the positions 0, 1, 2 and so on.
// A mark is {kind, name, colour, points}, and a point {x, y, low, high, size, note}. `cells` may `fill` only a share of their width and height.

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000', '#999999'];
const [BLUE, RED] = COLOURS;
const INK = '#1c2530';
const DASHES = ['solid', 'dashed', 'dotted'];

/** The look of the i-th of several unordered lines. */
const pen = i => ({colour: COLOURS[i % COLOURS.length], dash: DASHES[Math.floor(i / COLOURS.length) % DASHES.length]});

/** The i-th of n ordered colours, from dark to light, as in viridis. */
const shade = (i, n) => echarts.color.lerp(n > 1 ? i / (n - 1) : 0, ['#440154', '#3b528b', '#21918c', '#5ec962', '#d8c700']);

const YEARS = {name: 'Year', whole: true};
const AGES = {name: 'Age', whole: true, label: age => ageLabel(age)};

/** A line through a column, with the band of its `_low` and `_high` columns if it has them. */
const line = (all, x, y, look = {}) => ({kind: 'line', colour: BLUE, ...look, points: all.map(row => ({
  x: row[x], y: row[y], ...(look.bare ? {} : {low: row[`${y}_low`] ?? row.low, high: row[`${y}_high`] ?? row.high})}))});

const dots = (all, x, y, look = {}) => ({...line(all, x, y, {colour: INK, bare: true, ...look}), kind: 'dots'});

/** A straight line to judge by, which has no values to show on hover. */
const guide = (x0, y0, x1, y1, look = {}) =>
  ({kind: 'line', guide: true, colour: '#55616e', width: 1.2, dash: 'dashed', ...look, points: [{x: x0, y: y0}, {x: x1, y: y1}]});

/** Bubbles whose area is in proportion to a value, and is full at `full`. */
function bubbles(all, y, value, full, names, note) {
  return [1, -1].map((sign, i) => ({kind: 'bubbles', name: names[i], colour: [BLUE, RED][i],
    points: all.filter(row => sign * row[value] > 0)
      .map(row => ({x: row.year, y: y(row), size: Math.abs(row[value]) / full, note: note(row)}))}));
}

/** A line for each age, from dark to light. */
function linesByAge(all, y, look = {}) {
  const ages = groups(all, 'age');
  return ages.map(([age, own], i) => line(own, 'year', y, {name: `Age ${ageLabel(age)}`, colour: shade(i, ages.length), width: 1.5, ...look}));
}

/** A panel over the years for each of these quantities. */
const seriesPanels = (quantities, marks) => quantities.map(quantity =>
  ({title: QUANTITIES[quantity].title, x: YEARS, y: QUANTITIES[quantity].axis, marks: marks(quantity)}));
