package isobench.wire.mavlink;

import org.jspecify.annotations.Nullable;

/** The messages that are known here, with the numbers of MAVLink's common dialect. */
public enum MavlinkMessage {
  HEARTBEAT(0, 50),
  PARAM_REQUEST_READ(20, 214),
  PARAM_VALUE(22, 220),
  COMMAND_LONG(76, 152),

  SET_ATTITUDE_TARGET(82, 49),
  NAMED_VALUE_FLOAT(251, 170),
  STATUSTEXT(253, 83);

  private static final MavlinkMessage[] ALL = values();

  final int id;

  /** A digest of the message's fields, which both ends add to the checksum. */
  final int crcExtra;

  MavlinkMessage(int id, int crcExtra) {
    this.id = id;
    this.crcExtra = crcExtra;
  }

  static @Nullable MavlinkMessage withId(int id) {
    for (MavlinkMessage message : ALL) {
      if (message.id == id) {
        return message;
      }
    }
    return null;
  }
}
