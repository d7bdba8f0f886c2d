// Decodes one frame of each kind that the bench sends. The splitter drops any with a wrong checksum.
import assert from "node:assert/strict";
import { createReadStream } from "node:fs";
import { MavLinkPacketParser, MavLinkPacketSplitter, common, minimal } from "node-mavlink";

const target = { targetSystem: 1, targetComponent: 1 };
const expected = [
  [minimal.Heartbeat, { type: minimal.MavType.ONBOARD_CONTROLLER, mavlinkVersion: 3 }],
  [common.CommandLong, { ...target, command: common.MavCmd.DO_SET_MODE, _param1: 1, _param2: 15 }],
  [
    common.SetAttitudeTarget,
    { ...target, timeBootMs: 1234, typeMask: 0xfe, q: [Math.fround(Math.sqrt(0.75)), -0.5, 0, 0] },
  ],
  [common.NamedValueFloat, { timeBootMs: 5, name: "reading", value: 35.25 }],
  [common.ParamRequestRead, { ...target, paramId: "SIXTEEN_LETTERS_", paramIndex: -1 }],
];

const packets = await createReadStream(process.argv[2])
  .pipe(new MavLinkPacketSplitter())
  .pipe(new MavLinkPacketParser())
  .toArray();
assert.equal(packets.length, expected.length);
expected.forEach(([kind, fields], index) => {
  const { header, protocol, payload } = packets[index];
  assert.deepEqual(
    [header.msgid, header.seq, header.sysid, header.compid],
    [kind.MSG_ID, index, 1, minimal.MavComponent.ONBOARD_COMPUTER],
  );
  const message = protocol.data(payload, kind);
  for (const [name, value] of Object.entries(fields)) {
    assert.deepEqual(message[name], value, `${kind.MSG_NAME}.${name}`);
  }
});
console.log(`node-mavlink reads all ${packets.length} frames`);
