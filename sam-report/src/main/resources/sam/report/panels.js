// Turns panels of marks into the options of one ECharts chart.

/** A mark's limits: a band over each unbroken run of a line, and a bar for a point on its own. */
function limits(mark, axis, scale) {
  const within = value => Math.min(scale.max, Math.max(scale.min, position(axis, value)));
  const runs = [[]];
  for (const point of mark.points) {
    const ends = [point.x, within(point.low), within(point.high)];
    if (ends.every(finite)) runs.at(-1).push(ends);
    else runs.push([]);
  }
  const drawn = runs.filter(run => run.length);
  const renderItem = ({dataIndex}, api) => {
    const run = drawn[dataIndex];
    const side = i => run.map(ends => api.coord([ends[0], ends[i]]));
    const style = run.length > 1 ? {fill: mark.colour, opacity: 0.16} : {stroke: mark.colour, lineWidth: 1.5, opacity: 0.6};
    return {type: 'polygon', shape: {points: [...side(1), ...side(2).reverse()]}, style};
  };
  return drawn.length ? [{type: 'custom', silent: true, tooltip: {show: false}, z: 2, renderItem,
    itemStyle: {color: mark.colour}, data: drawn.map(run => run[0].slice(0, 2))}] : [];
}

/** `longest` is the most years in any of the figure's panels, so that all its bubbles have one scale. */
function series(mark, panel, {box, x, y}, longest) {
  const data = mark.points.map(point => [point.x, position(panel.y, point.y)]);
  // Without a zlevel, the library warns when it marks the point under the pointer.
  const base = {data, zlevel: 0, z: 3, itemStyle: {color: mark.colour}, emphasis: {disabled: true}};
  if (mark.kind === 'dots') return {...base, type: 'scatter', z: 4, symbol: mark.symbol ?? 'circle', symbolSize: mark.size ?? 5};
  if (mark.kind === 'cells') {
    const [across, down] = mark.fill ?? [1, 1];
    return {...base, type: 'scatter', symbol: 'rect', itemStyle: {color: mark.colour, opacity: 1},
      symbolSize: [across * box.width / (x.max - x.min) + 0.5, down * box.height / (y.max - y.min) + 0.5]};
  }
  if (mark.kind === 'bubbles') {
    const widest = Math.min(22, Math.max(11, 1.5 * box.width / longest));
    return {...base, type: 'scatter', itemStyle: {color: mark.colour, opacity: 0.7},
      symbolSize: (value, {dataIndex}) => widest * Math.sqrt(mark.points[dataIndex].size)};
  }
  const alone = i => !finite(data[i - 1]?.[1]) && !finite(data[i + 1]?.[1]);
  const dotted = data.map((value, i) => mark.dots || (finite(value[1]) && (alone(i) || (mark.end && i === data.length - 1))));
  return {...base, type: 'line', symbol: 'circle', showSymbol: dotted.includes(true), showAllSymbol: true,
    symbolSize: (value, {dataIndex}) => dotted[dataIndex] ? 5 : 0,
    lineStyle: {color: mark.colour, width: mark.width ?? 2, type: mark.dash ?? 'solid'}};
}

function describe({mark, panel}, index) {
  const point = mark.points[index];
  if (!point || mark.guide || !finite(point.y)) return [];
  const range = finite(point.low) ? ` (${brief(point.low)} to ${brief(point.high)})` : '';
  const where = `${panel.x.plain ?? panel.x.name} ${panel.x.whole ? Math.round(point.x) : amount(point.x, panel.x.kind)}`;
  return [{where, text: point.note ?? `${mark.name ?? panel.title}: ${amount(point.y, panel.y.kind)}${range}`}];
}

/** Where the legend and the panels go in a figure of this width. */
function layout(figure, width) {
  const named = groups(figure.panels.flatMap(panel => panel.marks).filter(mark => mark.name !== undefined), 'name');
  const legend = named.length > (figure.legend ? 0 : 1) ? named.map(([name, marks]) => ({name, mark: marks[0]})) : [];
  legend.sort((a, b) => a.mark.rank - b.mark.rank || 0);
  let lines = legend.length ? 1 : 0;
  let used = 0;
  for (const {name} of legend) {
    const item = Math.min(textWidth(name), width - 60) + 42;
    if (used + item > width - 10) [lines, used] = [lines + 1, 0];
    used += item;
  }
  const top = 4 + 26 * lines + (failed ? 20 : 0);
  const fit = Math.max(1, Math.min(figure.columns ?? 3, Math.floor(width / (figure.narrowest ?? 220))));
  const even = Math.ceil(figure.panels.length / Math.ceil(figure.panels.length / fit));
  const columns = Math.min(fit, Math.max(even, 2));
  const height = figure.height ?? 230;
  const labels = figure.panels.flatMap(panel => panel.y.names ?? []);
  const margin = labels.length ? Math.max(48, Math.min(most(labels.map(textWidth)) + 16, 0.4 * width / columns)) : 68;
  const boxes = figure.panels.map((panel, i) => ({margin, width: width / columns - margin - 18, height: height - 76,
    left: (i % columns) * width / columns + margin, top: top + Math.floor(i / columns) * height + 30}));
  return {legend, boxes, height: top + Math.ceil(boxes.length / columns) * height};
}

/** Whether any limit lies beyond its axis. The vertical axes do not depend on the figure's width. */
const cutsLimits = figure => figure.panels.some((panel, i) => {
  if (!panel.marks.some(mark => mark.points.some(point => finite(point.low)))) return false;
  const {low, high, all} = extent(panel);
  const beyond = ({min, max}) => all.some(at => at < min || at > max);
  return beyond({min: low, max: high}) && beyond(axes(panel, layout(figure, PRINT_WIDTH).boxes[i]).y);
});

function chartOptions(figure, width) {
  const {legend, boxes} = layout(figure, width);
  const options = {animation: false, backgroundColor: '#fff', textStyle: {fontFamily: FONT}, title: [], grid: [],
    xAxis: [], yAxis: [], series: []};
  const sources = [];
  const longest = most(figure.panels.map(({x}) => x.range ? x.range[1] - x.range[0] + 1 : 1));
  // The library keys its legend by name, so it gets numbers for names, and users' text only to show.
  const key = mark => `mark ${legend.findIndex(({name}) => name === mark.name)}`;
  figure.panels.forEach((panel, i) => {
    const {margin, ...box} = boxes[i];
    const {x, y} = axes(panel, boxes[i], i);
    options.grid.push(box);
    options.xAxis.push(x);
    options.yAxis.push(y);
    const overhang = 1.25 * textWidth(panel.title ?? '') > box.width ? margin - 8 : 0;
    options.title.push({text: panel.title ?? '', left: box.left - overhang, top: box.top - 26, padding: 0,
      textStyle: {fontSize: 13, color: INK, width: box.width + overhang + 14, overflow: 'truncate'}});
    const add = (made, source) => {
      options.series.push({...made, xAxisIndex: i, yAxisIndex: i});
      sources.push(source);
    };
    if (panel.y.log) add(logGrid(y, panel.y.factor));
    for (const mark of panel.marks) {
      add({...series(mark, panel, {box, x, y}, longest), name: key(mark)}, {mark, panel});
      limits(mark, panel.y, y).forEach(band => add({...band, name: key(mark)}));
    }
  });
  if (failed) options.title.push({text: UNUSABLE, left: 0, top: 0, textStyle: {fontSize: 12, color: '#b34700'}});
  options.legend = {show: legend.length > 0, left: 0, top: failed ? 22 : 2, itemGap: 16, itemWidth: 20, itemHeight: 10,
    data: legend.map(({mark}) => ({name: key(mark), ...(mark.kind === 'line' && !mark.dots ? {itemStyle: {opacity: 0}} : {})})),
    formatter: name => echarts.format.truncateText(legend[name.slice(5)]?.name ?? '', width - 60, `12px ${FONT}`)};
  options.tooltip = {trigger: figure.hover ?? 'axis', confine: true, transitionDuration: 0, formatter: hovered => {
    const lines = [hovered].flat().filter(each => sources[each.seriesIndex])
      .flatMap(each => describe(sources[each.seriesIndex], each.dataIndex));
    return lines.length ? element('div', {className: 'tip'}, element('b', {}, lines[0].where),
      ...lines.map(({text}) => element('div', {}, text))) : '';
  }};
  return options;
}
