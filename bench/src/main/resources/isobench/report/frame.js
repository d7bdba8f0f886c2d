/* exported Frame, child */

/**
 * Appends an element.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent
 * @param {Tag} tag
 */
function child(parent, tag, className = "", textContent = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
}

/**
 * What plots and maps share. uPlot gives the scales, axes, cursor and selection. The lines are drawn
 * here, since each has x values of its own, which need not rise.
 */
class Frame {
  /**
   * @param {HTMLElement} figure
   * @param {Line[]} lines
   */
  constructor(figure, lines) {
    this.figure = figure;
    this.lines = lines;
    this.holder = document.createElement("div");
    figure.children[0].after(this.holder);
    this.legend = child(figure.children[0], "div", "legend");
    this.width = 0;
    /** @type {uPlot | undefined} */
    this.chart = undefined;
    /** @type {(() => void)[]} */
    this.swatches = [];
    this.tip = Object.assign(document.createElement("div"), { className: "tip", hidden: true });
  }

  /**
   * Adds a line to the legend, where a click hides or shows it.
   * @param {Line} line
   */
  key(line) {
    const key = child(this.legend, "button", "key");
    const swatch = Object.assign(child(key, "canvas"), { width: 44, height: 20 });
    const context = /** @type {CanvasRenderingContext2D} */ (swatch.getContext("2d"));
    const x = line.style === "points" || line.style === "dots" ? [11] : [1, 21];
    this.swatches.push(() => {
      context.reset();
      context.scale(2, 2);
      new Pen(context, (left) => left, (top) => top).line({ ...line, x, y: [5, 5] }, 2);
    });
    key.append(line.name);
    key.onclick = () => {
      line.shown = !line.shown;
      key.ariaPressed = String(line.shown);
      this.refresh();
    };
  }

  /**
   * Makes the chart, and keeps it as wide as its figure.
   * @param {Partial<uPlot.Options>} options
   * @param {(width: number) => number} heightFor
   */
  open(options, heightFor) {
    const size = () => {
      this.width = Math.max(240, this.holder.clientWidth);
      return { width: this.width, height: heightFor(this.width) };
    };
    const chart = new uPlot(
      {
        ...size(),
        series: [{}, { paths: () => null, points: { show: false } }],
        legend: { show: false },
        hooks: {
          draw: [(drawn) => this.paint(drawn)],
          setCursor: [(pointed) => this.tell(pointed)],
          setSelect: [(selected) => this.select(selected)],
        },
        ...options,
      },
      [[1, 2], [1, 2]],
      this.holder,
    );
    this.chart = chart;
    chart.over.append(this.tip);
    chart.over.addEventListener("dblclick", () => this.zoom(null, null));
    new ResizeObserver(() => {
      if (Math.max(240, this.holder.clientWidth) !== this.width) requestAnimationFrame(() => chart.setSize(size()));
    }).observe(this.holder);
    this.refresh();
  }

  /** Draws it all again, as after a change of view, data or theme. */
  refresh() {
    const [x, y] = this.view();
    this.swatches.forEach((draw) => draw());
    this.chart?.batch(() => {
      this.chart?.setScale("x", { min: x[0], max: x[1] });
      this.chart?.setScale("y", { min: y[0], max: y[1] });
      this.chart?.redraw(false, true);
    });
    this.figure.dataset.view = [...x, ...y].join(" ");
  }

  /** @param {uPlot} chart */
  paint(chart) {
    if (chart.scales.x.min == null || chart.scales.y.min == null) return;
    const { ctx: context, bbox } = chart;
    const [width, height] = [bbox.width / uPlot.pxRatio, bbox.height / uPlot.pxRatio];
    context.save();
    context.setTransform(uPlot.pxRatio, 0, 0, uPlot.pxRatio, bbox.left, bbox.top);
    // uPlot would put what a logarithmic scale cannot show at its foot, and so draw a spike for a gap.
    /** @type {(scale: string) => (value: number) => number} */
    const along = (scale) => (value) => (value > 0 || chart.scales[scale].distr === 1 ? chart.valToPos(value, scale) : NaN);
    const pen = new Pen(context, along("x"), along("y"));
    this.drawAround(pen, width, height);
    context.beginPath();
    context.rect(0, -1, width, height + 2);
    context.clip();
    this.draw(pen, width, height);
    context.restore();
  }

  /**
   * Says what lies under the cursor, on the side of it that has more room.
   * @param {uPlot} chart
   */
  tell(chart) {
    const { left = -1, top = -1 } = chart.cursor;
    const lines = this.describe(chart, left < 0 ? NaN : left, top);
    const width = chart.bbox.width / uPlot.pxRatio;
    this.tip.hidden = left < 0;
    this.tip.textContent = lines.join("\n");
    this.tip.style.left = left < width / 2 ? `${left + 10}px` : "";
    this.tip.style.right = left < width / 2 ? "" : `${width - left + 10}px`;
  }

  /** @param {uPlot} chart */
  select(chart) {
    const { left, top, width, height } = chart.select;
    if (width < 4 || height < 4) return;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    this.zoom(
      [chart.posToVal(left, "x"), chart.posToVal(left + width, "x")],
      [chart.posToVal(top + height, "y"), chart.posToVal(top, "y")],
    );
  }

  /** @type {() => [Pair, Pair]} The ends of the x and y axes. */
  view() {
    return [[0, 1], [0, 1]];
  }

  /** @type {(x: Pair | null, y: Pair | null) => void} Shows a selection, or everything. */
  zoom() {}

  /** @type {(pen: Pen, width: number, height: number) => void} Draws between the axes. */
  draw() {}

  /** @type {(pen: Pen, width: number, height: number) => void} Draws outside them. */
  drawAround() {}

  /** @type {(chart: uPlot, left: number, top: number) => string[]} Left is NaN off the chart. */
  describe() {
    return [];
  }
}
