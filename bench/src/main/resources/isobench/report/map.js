/* exported FieldMap */

/** Pixels round the map itself. They are fixed so that its height can follow from its width. */
const MAP_MARGINS = { left: 60, right: 12, top: 8, bottom: 38, degreesRight: 68, degreesTop: 22, bar: 34 };
const TALLEST_MAP = 520;

/** A field from above, a metre being as long northwards as eastwards. */
class FieldMap extends Frame {
  /**
   * @param {HTMLElement} figure
   * @param {MapSpec} spec
   */
  constructor(figure, spec) {
    super(figure, linesOf(spec.series));
    this.spec = spec;
    this.box = spec.box;
    this.raster = new Raster(new Grid(spec.field, spec.box));
    this.degrees = spec.lon && spec.lat && [new Grid(spec.lon, spec.box), new Grid(spec.lat, spec.box)];
    this.timed = spec.timed && [unpackSeries(spec.timed.x), unpackSeries(spec.timed.y)];
    this.metres = spec.box[1] - spec.box[0] > 5000 ? 1000 : 1;
    this.unit = this.metres === 1 ? "m" : "km";
    /** @type {{ x: number, y: number, heading: number } | null} */
    this.vehicle = null;
    this.dot = Object.assign(document.createElement("div"), { className: "dot", hidden: true });
    const isolines = this.lines.filter((line) => line.style === "isoline");
    if (isolines.length === 1) isolines[0].name += ` ${written(spec.level ?? NaN, 6)} ${spec.units}`;
    this.lines.filter((line) => !isolines.slice(1).includes(line)).forEach((line) => this.key(line));
  }

  show() {
    const { left, bottom, bar } = MAP_MARGINS;
    const right = this.degrees ? MAP_MARGINS.degreesRight : MAP_MARGINS.right;
    const top = this.degrees ? MAP_MARGINS.degreesTop : MAP_MARGINS.top;
    const [west, east, south, north] = this.spec.box;
    /** @type {uPlot.Scale} */
    const scale = { time: false, auto: false, range: (_, low, high) => [low, high] };
    /** @type {uPlot.Axis} */
    const axis = { grid: { show: false }, values: (_, ticks) => ticks.map((tick) => written(tick / this.metres, 10)) };
    this.figure.style.maxWidth = `${left + right + (TALLEST_MAP * (east - west)) / (north - south)}px`;
    this.open(
      {
        scales: { x: scale, y: { ...scale } },
        axes: [
          axisOf(`east (${this.unit})`, { ...axis, size: bottom - 16, space: 60 }),
          axisOf(`north (${this.unit})`, { ...axis, size: left - 16, space: 60 }),
        ],
        cursor: { points: { show: false }, drag: { x: true, y: true, setScale: false }, bind: { dblclick: () => null } },
        padding: [top, right, bar, 0],
      },
      (width) => Math.round(((width - left - right) * (north - south)) / (east - west)) + top + bottom + bar,
    );
    this.chart?.over.append(this.dot);
  }

  /** @returns {[Pair, Pair]} */
  view() {
    return [[this.box[0], this.box[1]], [this.box[2], this.box[3]]];
  }

  /**
   * Widens a selection to the map's proportions, and keeps it inside the map.
   * @param {Pair | null} x
   * @param {Pair | null} y
   */
  zoom(x, y) {
    const [west, east, south, north] = this.spec.box;
    const share = x && y ? Math.max((x[1] - x[0]) / (east - west), (y[1] - y[0]) / (north - south), 1e-5) : 1;
    /** @type {(chosen: Pair | null, low: number, high: number) => Pair} */
    const ends = (chosen, low, high) => {
      const span = share * (high - low);
      const from = Math.max(low, Math.min(high - span, chosen ? (chosen[0] + chosen[1] - span) / 2 : low));
      return [from, from + span];
    };
    this.box = /** @type {Box} */ ([...ends(x, west, east), ...ends(y, south, north)]);
    this.refresh();
  }

  /**
   * @param {Pen} pen
   * @param {number} width
   * @param {number} height
   */
  draw(pen, width, height) {
    const picture = this.raster.picture(this.box, Math.ceil(width * uPlot.pxRatio), Math.ceil(height * uPlot.pxRatio));
    pen.context.drawImage(picture, 0, 0, width, height);
    const shown = this.lines.filter((line) => line.shown);
    shown.filter((line) => line.style === "dots").forEach((line) => pen.line(line));
    const paths = shown.filter((line) => line.style === "line");
    paths.forEach((line) => pen.stroke(pen.path(line), themed("paper") + "b0", 5));
    // Each path is thinner than the one before, so that one which repeats another leaves it in sight.
    paths.forEach((line, index) => pen.line(line, paths.length === 2 ? 3.4 - 2 * index : paths.length > 2 ? 1.6 : 2.6));
    shown.filter((line) => line.style === "isoline").forEach((line) => pen.line(line));
    paths.forEach((line) => this.arrows(pen, line));
    for (const { x, y, heading } of this.spec.starts) {
      pen.arrow(x, y, heading, 8, themed("ink"));
      if (this.spec.starts.length === 1) this.name(pen, "start", x, y, themed("ink"));
    }
    for (const { name, tone, seconds } of this.spec.events) {
      const [x, y] = this.timed?.map((signal) => interpolate(signal, seconds)) ?? [];
      pen.point(pen.across(x), pen.down(y), 4.5, tone, themed(tone));
      this.name(pen, name, x, y, themed(tone));
    }
    if (this.vehicle) {
      const x = Math.max(this.box[0], Math.min(this.box[1], this.vehicle.x));
      const y = Math.max(this.box[2], Math.min(this.box[3], this.vehicle.y));
      pen.arrow(x, y, this.vehicle.heading, 12, themed("bad"));
      if (x !== this.vehicle.x || y !== this.vehicle.y) this.name(pen, "out of view", x, y, themed("bad"));
    }
  }

  /**
   * Writes beside a place, towards the middle of the map so that the words are not cut off.
   * @param {Pen} pen
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {string} colour
   */
  name(pen, text, x, y, colour) {
    const western = 2 * x < this.box[0] + this.box[1];
    pen.label(text, pen.across(x) + (western ? 10 : -10), Math.max(8, pen.down(y) - 13), colour, western ? "left" : "right");
  }

  /**
   * Shows a path's direction, at intervals and never twice in one place.
   * @param {Pen} pen
   * @param {Line} line
   */
  arrows(pen, line) {
    const drawn = [[line.x[0], line.y[0]]];
    const apart = (this.box[1] - this.box[0]) / 4;
    for (let i = 4; i < line.x.length && drawn.length < 200; i++) {
      const [x, y] = [line.x[i], line.y[i]];
      const inside = x > this.box[0] && x < this.box[1] && y > this.box[2] && y < this.box[3];
      if (!inside || drawn.some((other) => (other[0] - x) ** 2 + (other[1] - y) ** 2 < apart ** 2)) continue;
      if (line.x.slice(i - 4, i).some(Number.isNaN)) continue;
      drawn.push([x, y]);
      pen.arrow(x, y, Math.atan2(y - line.y[i - 4], x - line.x[i - 4]), 7, Pen.colourOf(line));
    }
  }

  /**
   * @param {Pen} pen
   * @param {number} width
   * @param {number} height
   */
  drawAround(pen, width, height) {
    this.raster.bar(pen, height + MAP_MARGINS.bottom + 6, width, this.spec.units, this.spec.level ?? NaN);
    if (!this.degrees) return;
    const [lon, lat] = this.degrees;
    const [west, east, south, north] = this.box;
    this.graduate((share) => lon.at(west + share * (east - west), north), width / 80, "EW", (share, text) => {
      pen.stroke(new Path2D(`M${share * width} 0v-4`), themed("soft"), 1);
      pen.label(text, share * width, -11, themed("soft"), "center");
    });
    this.graduate((share) => lat.at(east, north + share * (south - north)), height / 60, "NS", (share, text) => {
      pen.stroke(new Path2D(`M${width} ${share * height}h4`), themed("soft"), 1);
      pen.label(text, width + 6, share * height, themed("soft"));
    });
  }

  /**
   * Finds the round degrees along an edge.
   * @param {(share: number) => number} degreesAt
   * @param {number} most
   * @param {string} letters for positive and for negative degrees
   * @param {(share: number, text: string) => void} tick
   */
  graduate(degreesAt, most, letters, tick) {
    const shares = Array.from({ length: 33 }, (_, i) => i / 32).sort((a, b) => degreesAt(a) - degreesAt(b));
    const edge = { x: shares.map(degreesAt), y: shares };
    const [low, high] = extent(edge.x);
    const step = roundStep((high - low) / most);
    for (const degrees of multiples(step < 20 ? step : 30 * Math.ceil(step / 60), low, high)) {
      if (letters === "NS" && Math.abs(degrees) > 90) continue;
      tick(interpolate(edge, degrees), FieldMap.inDegrees(degrees, letters, 9));
    }
  }

  /**
   * @param {number} degrees
   * @param {string} letters
   * @param {number} digits
   */
  static inDegrees(degrees, letters, digits) {
    const wrapped = degrees - 360 * Math.round(degrees / 360);
    return `${written(Math.abs(wrapped), digits)}°${letters[wrapped < 0 ? 1 : 0]}`;
  }

  /**
   * @param {uPlot} chart
   * @param {number} left
   * @param {number} top
   */
  describe(chart, left, top) {
    const [x, y] = [chart.posToVal(left, "x"), chart.posToVal(top, "y")];
    const value = this.raster.grid.at(x, y);
    const degrees = this.degrees?.map((grid, i) => FieldMap.inDegrees(grid.at(x, y), i ? "NS" : "EW", 7 - i));
    return [
      `${written(x / this.metres, 5)}, ${written(y / this.metres, 5)} ${this.unit}`,
      ...(degrees ? [degrees.join(", ")] : []),
      Number.isNaN(value) ? "no data" : `about ${written(value, 3)} ${this.spec.units}`,
    ];
  }

  /**
   * Shows where the vehicle was.
   * @param {number} seconds NaN to show nothing
   */
  follow(seconds) {
    if (!this.timed || !this.chart) return;
    const [x, y] = this.timed.map((signal) => interpolate(signal, seconds));
    this.dot.hidden = !(x >= this.box[0] && x <= this.box[1] && y >= this.box[2] && y <= this.box[3]);
    this.dot.style.left = `${this.chart.valToPos(x, "x")}px`;
    this.dot.style.top = `${this.chart.valToPos(y, "y")}px`;
  }
}
