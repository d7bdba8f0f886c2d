/** @type {{ names: string[] }} The numbers in a frame, in SI units. */
const { names: FIELDS } = JSON.parse(document.querySelector("#frames script")?.textContent ?? "");
const FRAME_BYTES = 8 * FIELDS.length;
const PLOTTED_FRAMES = 1200;
const MOST_PATH_POINTS = 20000;
const DEGREES = 180 / Math.PI;

/** @typedef {Record<string, number>} Moment */

/** Shows the frames that come: the whole path on the map, and the newest in the plots. */
class Cockpit {
  constructor() {
    this.map = maps[0];
    this.error = plots[0];
    this.latency = plots[1];
    this.path = this.map.lines[this.map.lines.length - 1];
    this.banner = /** @type {HTMLElement} */ (document.querySelector(".verdict"));
    /** @type {Moment[]} */
    this.recent = [];
    this.drawing = false;
    this.over = false;

    const column = child(this.map.figure.parentElement ?? document.body, "div");
    const panel = child(column, "div", "instruments");
    this.horizon = new Horizon(panel);
    const list = child(panel, "dl", "facts");
    this.readings = this.instruments().map(([name, read]) => {
      const item = child(list, "div");
      child(item, "dt", "", name);
      return { read, item, value: child(item, "dd", "", "–") };
    });
    column.append(this.error.figure, this.latency.figure);
  }

  /** @returns {[string, (now: Moment) => string][]} */
  instruments() {
    const angle = (/** @type {number} */ radians) => `${written(Number((radians * DEGREES).toFixed(1)))} deg`;
    const percent = (/** @type {number} */ share) => Math.round(100 * share);
    // What the vehicle does not have is NaN, and is not shown.
    const own = (/** @type {number} */ value, /** @type {string} */ text) => (Number.isNaN(value) ? "" : text);
    return [
      ["time", (now) => `${now.time.toFixed(1)} s`],
      ["error", (now) => `${written(now.error, 3)} ${this.map.spec.units}`],
      ["command", (now) => `${written(now.turn_rate, 3)} rad/s`],
      ["roll", (now) => angle(now.roll)],
      ["pitch", (now) => angle(now.pitch)],
      ["heading from east", (now) => angle(Math.atan2(now.velocity_y, now.velocity_x))],
      ["ground speed", (now) => `${written(Math.hypot(now.velocity_x, now.velocity_y), 3)} m/s`],
      ["altitude", (now) => `${written(now.altitude)} m`],
      ["airspeed", (now) => own(now.airspeed, `${written(now.airspeed, 3)} m/s`)],
      ["alpha", (now) => own(now.alpha, angle(now.alpha))],
      ["elevator", (now) => own(now.elevator, angle(now.elevator))],
      ["aileron", (now) => own(now.aileron, angle(now.aileron))],
      ["rudder", (now) => own(now.rudder, angle(now.rudder))],
      ["throttle", (now) => own(now.throttle, `${percent(now.throttle)}%`)],
      ["rotors", (now) => own(now.rotor1, `${[1, 2, 3, 4].map((n) => percent(now[`rotor${n}`])).join(" ")}%`)],
      ["round trip", (now) => `${written(1e3 * now.round_trip, 3)} ms`],
      ["lateness", (now) => `${written(1e3 * now.longest_lateness, 3)} ms`],
      ["overruns", (now) => String(now.overruns)],
    ];
  }

  /** @param {Moment} now */
  take(now) {
    this.recent.push(now);
    if (this.recent.length > PLOTTED_FRAMES) this.recent.shift();
    if (this.path.x.length === MOST_PATH_POINTS) {
      // The oldest part goes whole, since thinning it would cut the corners.
      [this.path.x, this.path.y].forEach((values) => values.splice(0, MOST_PATH_POINTS / 10));
    }
    this.path.x.push(now.x);
    this.path.y.push(now.y);
    if (!this.drawing) requestAnimationFrame(() => this.draw());
    this.drawing = true;
  }

  draw() {
    const { recent, error, latency, map } = this;
    const now = recent[recent.length - 1];
    this.drawing = false;
    if (!this.over && now.failsafe) this.say("warn", "FAILSAFE", "commands have stopped");
    else if (!this.over) this.say("plain", "FLYING", "the verdict comes when the flight ends");
    for (const { read, item, value } of this.readings) {
      value.textContent = read(now);
      item.style.display = value.textContent ? "" : "none";
    }
    this.horizon.show(now.roll * DEGREES, now.pitch * DEGREES);
    map.vehicle = { x: now.x, y: now.y, heading: Math.atan2(now.velocity_y, now.velocity_x) };

    const x = recent.map((each) => each.time);
    error.lines[0].x = x.flatMap((time) => [time, time]);
    error.lines[0].y = recent.flatMap(({ lowest_error: low, highest_error: high, error: last }) =>
      last - low < high - last ? [high, low] : [low, high],
    );
    Object.assign(latency.lines[0], { x, y: recent.map((each) => 1e3 * each.round_trip) });
    Object.assign(latency.lines[1], { x, y: recent.map((each) => 1e3 * each.longest_lateness) });
    const held = recent.flatMap((each, i) => (each.failsafe ? [[x[Math.max(0, i - 1)], each.time]] : []));
    const starts = held.filter(([from], i) => from !== held[i - 1]?.[1]).map(([from]) => from);
    const ends = held.filter(([, to], i) => to !== held[i + 1]?.[0]).map(([, to]) => to);
    error.spans = latency.spans = [{ name: "failsafe", tone: "bad", strip: false, x: starts, y: ends }];
    charts.forEach((chart) => chart.refresh());
  }

  /**
   * @param {Tone} tone
   * @param {string} word
   * @param {string} reason
   */
  say(tone, word, reason) {
    if (this.banner.children[0].textContent === word) return;
    this.banner.className = `verdict ${tone}`;
    this.banner.children[0].textContent = word;
    this.banner.children[1].textContent = reason;
  }
}

/**
 * Hands over each frame until the stream ends.
 * @param {(now: Moment) => void} take
 * @returns {Promise<{ word: string, reason: string }>} the verdict; it fails if none came
 */
async function listen(take) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ ((await fetch("events")).body).getReader();
  let waiting = new Uint8Array(0);
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const bytes = new Uint8Array(waiting.length + read.value.length);
    bytes.set(waiting);
    bytes.set(read.value, waiting.length);
    const view = new DataView(bytes.buffer);
    let at = 0;
    for (; at + FRAME_BYTES <= bytes.length && !Number.isNaN(view.getFloat64(at, true)); at += FRAME_BYTES) {
      const numbers = FIELDS.map((name, i) => [name, view.getFloat64(at + 8 * i, true)]);
      take(Object.fromEntries(numbers));
    }
    waiting = bytes.slice(at);
  }
  return JSON.parse(new TextDecoder().decode(waiting.slice(8)));
}

const cockpit = new Cockpit();
listen((now) => cockpit.take(now))
  .then(({ word, reason }) => cockpit.say(word === "PASS" ? "good" : "bad", word, reason))
  .catch(() => cockpit.say("warn", "DISCONNECTED", "the bench went away before it gave a verdict"))
  .finally(() => (cockpit.over = true));
