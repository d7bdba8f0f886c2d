/* exported Pen, FONT, themed, linesOf */

const FONT = '11px system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif';

/**
 * A colour of the theme that is in force, or a list of them.
 * @param {string} name
 */
function themed(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/**
 * Unpacks series, and gives the next colour to each that has none by its meaning.
 * @param {(Look & PackedSeries)[]} series
 * @returns {Line[]}
 */
function linesOf(series) {
  let next = 0;
  return series.map((each) => {
    const own = each.tone !== "plain" || ["isoline", "faint", "dots"].includes(each.style);
    return { ...each, ...unpackSeries(each), colour: own ? -1 : next++, shown: true };
  });
}

/** Draws on a canvas in CSS pixels. */
class Pen {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {(x: number) => number} across from data to pixels
   * @param {(y: number) => number} down
   */
  constructor(context, across, down) {
    this.context = context;
    this.across = across;
    this.down = down;
  }

  /** @param {Line} line */
  static colourOf(line) {
    const palette = themed("series").split(" ");
    if (line.colour >= 0) return palette[line.colour % palette.length];
    return themed(line.style === "isoline" || line.style === "dots" ? "ink" : line.tone);
  }

  /**
   * @param {Path2D} path
   * @param {string} colour
   * @param {number} width
   * @param {number[]} dashes
   */
  stroke(path, colour, width, dashes = []) {
    const lineCap = dashes.length ? "butt" : "round";
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width, lineJoin: "round", lineCap });
    this.context.setLineDash(dashes);
    this.context.stroke(path);
  }

  /**
   * Joins points, leaving a gap at each that is not finite. A lone point shows as a dot.
   * @param {Points} points
   */
  path(points) {
    const path = new Path2D();
    let joined = false;
    points.x.forEach((x, i) => {
      const [left, top] = [this.across(x), this.down(points.y[i])];
      const finite = Number.isFinite(left + top);
      if (finite && !joined) path.moveTo(left - 0.01, top);
      if (finite) path.lineTo(left, top);
      joined = finite;
    });
    return path;
  }

  /** @param {Line} line */
  line(line, width = 1.4) {
    const colour = Pen.colourOf(line);
    if (line.style === "points" || line.style === "dots") {
      const usual = line.x.length > 2000 ? 1.2 : line.x.length > 200 ? 2.2 : 3.2;
      const radius = line.style === "dots" ? Math.max(0.7, 0.4 * usual) : usual;
      line.x.forEach((x, i) => this.point(this.across(x), this.down(line.y[i]), radius, line.tone, colour));
      return;
    }
    const dashes = line.style === "dashed" ? [6, 4] : line.style === "isoline" ? [4, 4] : [];
    const thin = line.style === "faint" || line.style === "isoline";
    this.context.globalAlpha = line.style === "faint" ? 0.45 : 1;
    this.stroke(this.path(line), colour, thin ? 1 : width, dashes);
    this.context.globalAlpha = 1;
  }

  /**
   * @param {number} left
   * @param {number} top
   * @param {number} radius
   * @param {Tone} tone
   * @param {string} colour
   */
  point(left, top, radius, tone, colour) {
    if (!Number.isFinite(left + top)) return;
    const size = 2 * radius;
    const corner = `M${left - radius} ${top + radius}`;
    if (tone === "bad") {
      this.stroke(new Path2D(`${corner}l${size} ${-size}m${-size} 0l${size} ${size}`), colour, 1.5);
    } else if (tone === "warn") {
      this.stroke(new Path2D(`${corner}h${size}l${-radius} ${-size}z`), colour, 1.3);
    } else {
      this.context.fillStyle = colour;
      this.context.beginPath();
      this.context.arc(left, top, radius, 0, 2 * Math.PI);
      this.context.fill();
    }
  }

  /**
   * An arrowhead with a rim, so that it shows on any ground.
   * @param {number} x
   * @param {number} y
   * @param {number} heading radians counter-clockwise from east
   * @param {number} size pixels from its middle to its tip
   * @param {string} colour
   */
  arrow(x, y, heading, size, colour) {
    const place = new DOMMatrix().translate(this.across(x), this.down(y));
    const head = new Path2D();
    head.addPath(new Path2D("M1 0L-.8 .7L-.4 0L-.8 -.7z"), place.rotate((-heading * 180) / Math.PI).scale(size));
    this.stroke(head, themed("paper"), 2);
    this.context.fillStyle = colour;
    this.context.fill(head);
  }

  /**
   * Words with a rim of the page's colour.
   * @param {string} text
   * @param {number} left
   * @param {number} top of their middle
   * @param {string} colour
   * @param {CanvasTextAlign} textAlign
   */
  label(text, left, top, colour, textAlign = "left") {
    Object.assign(this.context, { font: FONT, textAlign, textBaseline: "middle", lineJoin: "round" });
    Object.assign(this.context, { fillStyle: colour, strokeStyle: themed("paper"), lineWidth: 4 });
    this.context.setLineDash([]);
    this.context.strokeText(text, left, top);
    this.context.fillText(text, left, top);
  }
}
