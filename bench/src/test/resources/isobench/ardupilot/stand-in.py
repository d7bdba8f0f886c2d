#!/usr/bin/env python3
"""A scripted stand-in for ArduPlane's simulator, which is no ArduPlane and has no estimator.

It speaks both protocols, and has the real one's traps: boot text, repeated servo packets, a parser
that is not JSON's, a refusal to arm at first, one mask that works, and a bank that lapses after
3 s. Parameters named STANDIN_* script its mishaps, in seconds after the release.
"""

import argparse
import json
import math
import os
import signal
import socket
import struct
import sys
import time

# The bench knows a simulator's build of ArduPlane by these two texts.
VERSION = "ArduPlane V0-stand-in"
GREETING = "JSON control interface"

HEARTBEAT, PARAM_REQUEST, PARAM_VALUE, POSITION = 0, 20, 22, 33
COMMAND, ATTITUDE_TARGET, STATUSTEXT = 76, 82, 253
CRC_EXTRA = {0: 50, 20: 214, 22: 220, 33: 104, 76: 152, 82: 49, 253: 83}
MANUAL, RTL, GUIDED, INITIALISING = 0, 11, 15, 16
BOOTED, READY, LAPSE, GUIDED_BEFORE_RELEASE = 0.5, 2.0, 3.0, 1.5  # s
METRES_A_DEGREE = 111318.845


def checksum(data):
    crc = 0xFFFF
    for byte in data:
        byte ^= crc & 0xFF
        byte = (byte ^ (byte << 4)) & 0xFF
        crc = (crc >> 8) ^ (byte << 8) ^ (byte << 3) ^ (byte >> 4)
    return struct.pack("<H", crc)


def connect(port):
    link = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
    link.connect(("127.0.0.1", port))
    return link


class Port:
    """One MAVLink port."""

    def __init__(self, device):
        kind, host, port = device.split(":")
        assert (kind, host) == ("udpclient", "127.0.0.1"), device
        self.link = connect(int(port))
        self.link.setblocking(False)
        self.link.send(b"\n\nInit " + VERSION.encode() + b"\n\nFree RAM: \xfd\x09\n")

    def send(self, message, payload):
        payload = payload[:1] + payload[1:].rstrip(b"\0")
        body = struct.pack("<6BHB", len(payload), 0, 0, 0, 1, 1, message, 0) + payload
        self.link.send(b"\xfd" + body + checksum(body + bytes([CRC_EXTRA[message]])))

    def messages(self):
        while True:
            try:
                data = self.link.recv(2048)
            except BlockingIOError:
                return
            while data:
                end = 10 + data[1]
                message = int.from_bytes(data[7:10], "little")
                assert data[end:end + 2] == checksum(data[1:end] + bytes([CRC_EXTRA[message]]))
                yield message, data[10:end].ljust(64, b"\0")
                data = data[end + 2:]


class StandIn:
    def __init__(self, options):
        with open(options.defaults, encoding="ascii") as lines:
            self.values = {name: float(value) for name, value in map(str.split, lines)}
        self.values = {name: v for name, v in self.values.items() if "TYPO" not in name}
        self.values["THR_MAX"] = (self.values["THR_MAX"] + 128) % 256 - 128  # it is one byte
        devices = [getattr(options, f"serial{port}") for port in (0, 1, 2, 5, 6, 7, 8)]
        assert "tcp" not in devices, "a serial port would listen on every interface"
        assert self.values["RC_PROTOCOLS"] == 0, "it would obey any radio"
        self.ports = [Port(device) for device in devices if device != "none"]
        self.home = [float(number) for number in options.home.split(",")]
        self.mode, self.armed = INITIALISING, False
        self.now = self.beat_due = self.bank = self.height = self.pitch_integral = 0.0
        self.bank_time, self.release = 0.0, math.inf
        self.state, self.banks = {}, []

    def tell(self, message, payload):
        for port in self.ports:
            port.send(message, payload)

    def say(self, severity, text):
        self.tell(STATUSTEXT, struct.pack("<B50s", severity, text.encode()))

    def change(self, mode, armed):
        self.mode, self.armed, self.beat_due = mode, armed, 0

    def is_due(self, mishap):
        if self.now - self.release < self.values.get("STANDIN_" + mishap, math.inf):
            return False
        del self.values["STANDIN_" + mishap]
        return True

    def obey(self, port, message, payload):
        if message == PARAM_REQUEST:
            name = payload[4:20].rstrip(b"\0")
            if name.decode() in self.values:
                value = self.values[name.decode()]
                port.send(PARAM_VALUE, struct.pack("<fHH16sB", value, 1, 0, name, 9))
        elif message == ATTITUDE_TARGET and self.mode == GUIDED and payload[38] == 0xFE:
            scalar, roll = struct.unpack_from("<2f", payload, 4)
            due = self.now + self.values.get("STANDIN_DELAY", 0) - 1e-6
            self.banks.append((due, 2 * math.atan2(roll, scalar)))
        elif message == COMMAND:
            _, second, command = struct.unpack_from("<2f20xH", payload)
            if command == 176:
                self.change(int(second), self.armed)
                self.height = -self.state["position"][2]
                self.release = min(self.release, self.now + GUIDED_BEFORE_RELEASE)
            elif command == 400 and "STANDIN_REFUSE" in self.values:
                self.say(2, "Arm: Compass not healthy")
            elif command == 400 and self.now < READY:
                self.say(2, "Arm: Waiting for the estimator")
            elif command == 400:
                self.change(self.mode, True)

    def misbehave(self):
        if self.mode == GUIDED and self.now > self.release and "STANDIN_DAWDLE" in self.values:
            time.sleep(self.values["STANDIN_DAWDLE"])  # a tick, until it is ordered elsewhere
        if self.is_due("DIE"):
            sys.exit("PANIC: as scripted")
        if self.is_due("STALL"):
            os.kill(os.getpid(), signal.SIGSTOP)
        if self.is_due("MUTE"):
            self.beat_due = math.inf
        if self.is_due("RTL"):
            self.say(2, "Fence <b>breached</b>")
            self.change(RTL, True)
        if self.is_due("DISARM"):
            self.change(self.mode, False)

    def report(self):
        self.beat_due = self.now + 1
        self.tell(HEARTBEAT, struct.pack("<I5B", self.mode, 1, 3, 128 * self.armed, 4, 3))
        north, east, _ = self.state["position"]
        latitude = self.home[0] + north / METRES_A_DEGREE
        middle = math.radians((latitude + self.home[0]) / 2)
        longitude = self.home[1] + east / METRES_A_DEGREE / math.cos(middle)
        place = round(1e3 * self.now), round(1e7 * latitude), round(1e7 * longitude)
        self.tell(POSITION, struct.pack("<I2i", *place))

    def step(self, state):
        self.state, self.now = state, state["timestamp"]
        if self.mode == INITIALISING and self.now >= BOOTED:
            self.change(MANUAL, False)
        for port in self.ports:
            for message, payload in port.messages():
                self.obey(port, message, payload)
        while self.banks and self.banks[0][0] <= self.now:
            self.bank, self.bank_time = self.banks.pop(0)[1], self.now
        self.misbehave()
        if self.now >= self.beat_due:
            self.report()

    def surface(self, axis, error, rate):
        """The share of a surface's travel, by the gains that the bench worked out."""
        wanted = error / self.values[axis + "2SRV_TCONST"]
        forward = self.values[axis + "_RATE_FF"] * wanted
        return (forward + self.values[axis + "_RATE_P"] * (wanted - rate)) / math.radians(45)

    def widths(self):
        if self.mode in (INITIALISING, MANUAL):
            return [1500, 1500, 1000, 1500]
        values, state = self.values, self.state
        w, x, y, z = state["quaternion"]
        roll = math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y))
        pitch = math.asin(max(-1, min(1, 2 * (w * y - x * z))))
        limit = math.radians(values["ROLL_LIMIT_DEG"])
        steered = self.mode == GUIDED and self.now - self.bank_time < LAPSE
        bank = max(-limit, min(limit, self.bank)) if steered else limit
        low = self.height + state["position"][2]
        self.pitch_integral += 2e-5 * low
        climb = max(-0.2, min(0.2, 0.02 * low + 0.01 * state["velocity"][2] + self.pitch_integral))
        gyro = state["imu"]["gyro"]
        right = self.surface("RLL", bank - roll, gyro[0])
        up = self.surface("PTCH", math.radians(values["PTCH_TRIM_DEG"]) + climb - pitch, gyro[1])
        first, second = (up - right, up + right) if values["SERVO1_FUNCTION"] == 77 else (right, up)
        slow = values["AIRSPEED_CRUISE"] - state["airspeed"]
        throttle = values["TRIM_THROTTLE"] / 100 + 0.05 * slow if self.armed else 0
        widths = (
            values["SERVO1_TRIM"] + 500 * first,
            values["SERVO2_TRIM"] + 500 * second,
            1000 + 1000 * throttle,
            values["SERVO4_TRIM"],
        )
        return [max(1000, min(2000, round(width))) for width in widths]


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--wipe", action="store_true")
    for option in ("model", "sim-port-out", "rate", "home", "defaults", "rc-in-port"):
        parser.add_argument("--" + option, required=True)
    for port in (0, 1, 2, 5, 6, 7, 8):
        parser.add_argument(f"--serial{port}", default="tcp")
    options = parser.parse_args()
    print(GREETING, flush=True)
    plane = StandIn(options)
    physics = connect(int(options.sim_port_out))
    widths = plane.widths()
    for frame in range(2**32):
        packet = struct.pack("<2HI4H24x", 18458, 1200, frame, *widths)
        for _ in range(2 if frame % 7 == 0 else 1):
            physics.send(packet)
        text = physics.recv(2048)
        assert text[:1] == text[-1:] == b"\n" and b": " not in text and b"true" not in text, text
        plane.step(json.loads(text))
        if frame % 2 == 0:
            widths = plane.widths()


main()
