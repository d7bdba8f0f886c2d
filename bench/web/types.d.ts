// What the Java side writes into a page. The scripts share one scope, in the order that Page lists.

type Tone = "plain" | "good" | "bad" | "warn";
type Pair = [number, number];

/** West, east, south and north, in metres. */
type Box = [number, number, number, number];

/** Little-endian floats in base64, each to be added to the origin. */
interface Packed {
  origin: number;
  floats: string;
}

interface PackedSeries {
  x: Packed;
  y: Packed;
}

/** Values at equal steps over a map's box, in rows from the south-west corner. */
interface PackedGrid extends Packed {
  columns: number;
}

interface Points {
  x: number[];
  y: number[];
}

interface Look {
  name: string;
  style: "line" | "dashed" | "faint" | "points" | "dots" | "isoline";
  tone: Tone;
}

interface Line extends Look, Points {
  /** Its place in the palette. */
  colour: number;
  shown: boolean;
}

interface AxisSpec {
  label: string;
  unit: string;
  scale: "linear" | "log" | "percentile";
  low: number | null;
  high: number | null;
}

interface Level {
  name: string;
  y: number | null;
  tone: Tone;
  kept?: boolean;
  from?: number;
  to?: number;
}

/** Each stretch runs from an x to its y. */
interface SpansLook {
  name: string;
  tone: Tone;
  strip: boolean;
}

interface PlotSpec {
  kind: "plot";
  x: AxisSpec;
  y: AxisSpec;
  height: number;
  linked?: boolean;
  series: (Look & PackedSeries)[];
  levels: Level[];
  spans: (SpansLook & PackedSeries)[];
}

interface MapSpec {
  kind: "map";
  units: string;
  box: Box;
  field: PackedGrid;
  level?: number;
  lon?: PackedGrid;
  lat?: PackedGrid;
  series: (Look & PackedSeries)[];
  starts: { x: number; y: number; heading: number }[];
  events: { name: string; tone: Tone; seconds: number }[];
  timed?: { x: PackedSeries; y: PackedSeries };
}
