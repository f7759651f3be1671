// The types that the page's modules share.

// What ResultJson.java writes.

interface Stored {
  record: ResultRecord;
  models: {text: string, settings: Settings}[];
  files: Record<string, string>;
  labels: {
    fbar: string;
    recruitmentAge?: number;
    lastCatchYear?: number;
    models: string[];
    validatedModels: Record<string, string>;
    /** For each kind of amount, names that rise by a factor of 1,000, and the place of the data's unit among them. */
    units?: Record<Kind, {names: string[], step: number}>;
  };
  verdict: {unlikely: number, status: string[], findings: {level: string, text: string, details: string[]}[]};
}

/** A `fit.json`, or the record of another kind of result. */
interface ResultRecord {
  name?: string;
  converged?: boolean;
  ages?: Span;
  fbarAges?: Span;
  plusGroup?: boolean;
  fleets?: {number: number, name: string, kind: string}[];
  components?: Component[];
  versions?: {sam: string | null, java: string};
  runs?: number;
  stocks?: Stock[];
  partOf?: string;
  summed?: {fleet: number, years: Span}[];
}

interface Span {first: number, last: number}
interface Stock {name: string, folder: string, years: Span, ages: Span, fbarAges: Span, lastCatchYear: number}
interface Component {name: string, citation: string, kind?: string, summary?: string}

/** A `model.yaml`, or a part of it. Plugins bring their own keys, so only the library's schema knows them all. */
type Settings = Record<string, any>;
type Setting = Settings | string | number | boolean;

/** A table's row. A column holds numbers unless it is named here, and an empty number is NaN. */
type Row = Record<TextColumn, string> & Record<'converged' | 'summed', boolean> & Record<string, number>;
type TextColumn = 'name' | 'fleet_name' | 'scenario' | 'model' | 'state' | 'note' | 'over' | 'warnings' | 'rule' | 'period' | 'setting'
  | 'stock' | 'other_stock' | 'haul' | 'group' | 'quantity' | 'trait' | 'test' | 'data' | 'input' | 'curve' | 'simulation' | 'scheme' | 'drawn' | 'variant';

/** A table's row, or values that were computed from some. */
type Cells = Readonly<Record<string, unknown>>;

// What the sections are built from.

type Tags = HTMLElementTagNameMap;

/** An element, or lists of them to any depth. An empty list shows nothing. */
type Part = HTMLElement | Part[];

/** A heading, the row's key or a function of the row, and how a number is written. */
type Column<T> = [string, string | number | ((row: T) => unknown), ((value: number) => string)?];

/** Numbers of fish, the weight of one, or the weight of many. */
type Kind = 'number' | 'weight' | 'biomass';

interface Axis {
  name?: string;
  /** That of an amount, which gives it its unit. */
  kind?: Kind;
  range?: number[];
  log?: boolean;
  whole?: boolean;
  /** It need not reach zero. */
  free?: boolean;
  /** Values that it must reach. */
  covers?: number[];
  /** It has one scale in all the panels. */
  shared?: boolean;
  /** The labels of the positions 0, 1, 2 and so on. */
  names?: string[];
  label?: (value: number) => string;
  /** The name without its unit, and what turns the data's unit into that one. */
  plain?: string;
  factor?: number;
}

interface Point {x: number, y: number, low?: number, high?: number, size?: number, note?: string}

interface Look {
  name?: string;
  colour?: string;
  dash?: string | number[];
  width?: number;
  symbol?: string;
  size?: number;
  /** The place in the legend. */
  rank?: number;
  /** A line may have no band, a dot at each point, or one at its end. */
  bare?: boolean;
  dots?: boolean;
  end?: boolean;
  /** It has no values to show on hover. */
  guide?: boolean;
  /** The shares of a cell's width and height. */
  fill?: number[];
}

interface Mark extends Look {kind: 'line' | 'dots' | 'cells' | 'bubbles', points: Point[]}
interface Panel {title?: string, x: Axis, y: Axis, marks: Mark[]}

interface FigureLook {
  columns?: number;
  /** A panel's height and least width. */
  height?: number;
  narrowest?: number;
  hover?: 'axis' | 'item';
  /** Even one name gets a legend. */
  legend?: boolean;
  /** With a symbol for each of so many years, the figure scrolls sideways where they would run together. */
  years?: number;
}

interface Figure extends FigureLook {panels: Panel[], drawnAt?: number}
interface Box {left: number, top: number, width: number, height: number, margin: number}

/** An axis's ends, with any further options for the chart library. */
interface Scale {min: number, max: number, [option: string]: unknown}

// The part of Apache ECharts that the page calls.

interface Hovered {seriesIndex: number, dataIndex: number}

declare const echarts: {
  version: string;
  init(holder: HTMLElement, theme: null, options: {renderer: 'svg', width: number, height: number}): {setOption(options: object): void};
  getInstanceByDom(holder: HTMLElement): {dispose(): void} | undefined;
  color: {lerp(share: number, colours: string[]): string};
  format: {truncateText(text: string, width: number, font: string): string};
};
