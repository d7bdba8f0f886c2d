// Reads each output folder's run.mcap with MCAP's own library, decodes every message by the schemas
// inside the file, and holds what comes out against the same run's trace.csv and summary.json.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import console from "node:console";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { McapIndexedReader, McapStreamReader } from "@mcap/core";
import { loadDecompressHandlers } from "@mcap/support";
import protobuf from "protobufjs";
import "protobufjs/ext/descriptor/index.js";

/** @typedef {{topics: Map<string, Record<string, number>[]>, metadata: Map<string, Map<string, string>>, messages: string[], whole: boolean}} Log */

/** The extension adds this method, but not to the library's own declarations. */
const Root = /** @type {{fromDescriptor(set: Uint8Array): protobuf.Root}} */ (
  /** @type {unknown} */ (protobuf.Root)
);

const decompressHandlers = await loadDecompressHandlers();

/** @param {{channelId: number, sequence: number, logTime: bigint, data: Uint8Array}} message */
const spell = ({ channelId, sequence, logTime, data }) =>
  `${logTime} ${channelId} ${sequence} ${Buffer.from(data).toString("hex")}`;

/**
 * @param {Uint8Array} bytes
 * @returns {Log}
 */
function stream(bytes) {
  const reader = new McapStreamReader({ validateCrcs: true, decompressHandlers });
  reader.append(bytes);
  /** @type {Map<number, protobuf.Type>} */
  const types = new Map();
  /** @type {Map<number, {topic: string, schemaId: number}>} */
  const channels = new Map();
  /** @type {Log} */
  const log = { topics: new Map(), metadata: new Map(), messages: [], whole: false };
  for (let record; (record = reader.nextRecord()); ) {
    if (record.type === "Schema") {
      assert.equal(record.encoding, "protobuf");
      types.set(record.id, Root.fromDescriptor(record.data).lookupType(record.name));
    } else if (record.type === "Channel" && !channels.has(record.id)) {
      assert.equal(record.messageEncoding, "protobuf");
      channels.set(record.id, record);
      log.topics.set(record.topic, []);
    } else if (record.type === "Metadata") {
      log.metadata.set(record.name, record.metadata);
    } else if (record.type === "Message") {
      const channel = channels.get(record.channelId) ?? assert.fail("no channel");
      const type = types.get(channel.schemaId) ?? assert.fail("no schema");
      const message = type.toObject(type.decode(record.data), { defaults: true, longs: Number });
      assert.equal(Number(record.logTime), message.time_ns ?? message.arrival_ns);
      log.topics.get(channel.topic)?.push(message);
      log.messages.push(spell(record));
    }
  }
  log.whole = reader.done();
  return log;
}

/**
 * The summary section and the indexes, by which a viewer reads, must agree with the records.
 * @param {Uint8Array} bytes
 * @param {Log} log
 */
async function checkSummary(bytes, log) {
  const indexed = await McapIndexedReader.Initialize({
    decompressHandlers,
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
    },
  });
  assert.equal(indexed.channelsById.size, log.topics.size);
  for (const [id, { topic }] of indexed.channelsById) {
    const count = indexed.statistics?.channelMessageCounts.get(id);
    assert.equal(Number(count), log.topics.get(topic)?.length, topic);
  }
  const found = new Map();
  for await (const { name, metadata } of indexed.readMetadata()) {
    found.set(name, metadata);
  }
  assert.deepEqual(found, log.metadata);

  /** @param {Parameters<McapIndexedReader["readMessages"]>[0]} selection */
  const select = async (selection) => {
    const messages = [];
    for await (const message of indexed.readMessages({ ...selection, validateCrcs: true })) {
      messages.push(spell(message));
    }
    return messages;
  };
  assert.equal(indexed.statistics?.chunkCount, indexed.chunkIndexes.length);
  assert.deepEqual((await select({})).sort(), [...log.messages].sort());
  const endTime = (indexed.statistics?.messageEndTime ?? 0n) / 2n;
  const startTime = endTime / 2n;
  const wanted = log.messages.filter((message) => {
    const [time, channel] = message.split(" ");
    const topic = indexed.channelsById.get(Number(channel))?.topic;
    return topic === "/state" && BigInt(time) >= startTime && BigInt(time) <= endTime;
  });
  assert.ok(wanted.length > 0);
  assert.deepEqual(await select({ topics: ["/state"], startTime, endTime }), wanted);
  return indexed.chunkIndexes;
}

/**
 * @param {string} trace
 * @param {Record<string, number>[]} states
 */
function checkTrace(trace, states) {
  const [header, ...rows] = trace.trimEnd().split("\n").map((line) => line.split(","));
  assert.equal(states.length, rows.length);
  for (const name of ["x", "y", "altitude", "roll", "pitch", "value", "error", "turn_rate"]) {
    rows.forEach((row, i) => {
      const written = Number(row[header.indexOf(name)]); // to 12 digits
      assert.ok(Math.abs(states[i][name] - written) <= 1e-11 * Math.abs(written), `${name}[${i}]`);
    });
  }
}

const folders = process.argv.slice(2);
assert.ok(folders.length > 0, "give the output folders of some runs");
for (const folder of folders) {
  const bytes = new Uint8Array(readFileSync(join(folder, "run.mcap")));
  const summary = JSON.parse(readFileSync(join(folder, "summary.json"), "utf8"));
  const log = stream(bytes);
  const states = log.topics.get("/state") ?? [];
  assert.ok(log.whole);
  const chunks = await checkSummary(bytes, log);
  checkTrace(readFileSync(join(folder, "trace.csv"), "utf8"), states);
  assert.equal(log.topics.get("/sample")?.length, summary.samples);
  assert.ok(log.topics.get("/command")?.some((command) => command.applied));
  assert.equal(log.metadata.get("isobench.run")?.get("format"), "2");
  assert.equal(log.metadata.get("isobench.run")?.get("seed"), String(summary.seed));
  assert.equal(log.metadata.get("isobench.end")?.get("verdict"), summary.verdict);

  // Cut one byte before a chunk's end, it still gives all that came before that chunk.
  const lost = chunks[Math.floor(chunks.length / 2)];
  const cut = stream(bytes.subarray(0, Number(lost.chunkStartOffset + lost.chunkLength) - 1));
  const early = cut.topics.get("/state") ?? [];
  assert.ok(!cut.whole && early.length > 0);
  assert.ok(early.length >= states.filter((state) => state.time_ns < lost.messageStartTime).length);
  assert.deepEqual(early, states.slice(0, early.length));
  console.log(`${summary.name}: ${states.length} states read, and ${early.length} from a cut copy`);
}
