"""The paper's law behind the isobench protocol: a starting point for a controller of your own.

It has all three outputs, and refuses the options for flight. See docs/hardware.md to run it.
"""

import argparse
import math
import socket
import sys
import time

from google.protobuf.message import DecodeError
from isobench.v1 import frames_pb2 as pb

LARGEST_FRAME = 1024  # bytes
LARGEST_READING = 1e30
MOST_RUNS = 256
KINDS = (pb.COMMAND_KIND_TURN_RATE, pb.COMMAND_KIND_VELOCITY, pb.COMMAND_KIND_ACCELERATION)


def sign(value: float) -> float:
    return float((value > 0) - (value < 0))


class Law:
    """e = d(error)/dt + c3 tanh(error / c4), and the turn rate is c1 e + c2 integral(e dt)."""

    def __init__(self, setup: pb.Setup) -> None:
        """Raises ValueError, with the reason, for a set-up that it cannot fly."""
        if setup.law not in ("", "pi-like") or setup.parameters:
            raise ValueError("the only law here is pi-like, which takes no parameters")
        if (setup.filter or setup.turn_rate_limit or setup.counter_clockwise or setup.logarithm
                or setup.boundary_layer or setup.drag_feed_forward):
            raise ValueError("this example has none of the options for flight")
        if setup.kind not in KINDS:
            raise ValueError("the kind of command is unknown here")
        if not (math.isfinite(setup.level) and math.isfinite(setup.heading)):
            raise ValueError("the level and the heading must be finite")
        if not (0 < setup.speed < math.inf and setup.sample_period_ns > 0):
            raise ValueError("the speed and the sample period must be above 0")
        gains = setup.gains
        if not (0 < gains.c4 < math.inf
                and all(0 <= gain < math.inf for gain in (gains.c1, gains.c2, gains.c3, gains.c5))):
            raise ValueError("c4 must be above 0, and the other gains 0 or more")
        self.setup = setup
        self.sampled_at_ns: int | None = None
        self.last_reading: tuple[int, float] | None = None  # its time and its error
        self.integral = 0.0
        self.turn_rate = 0.0  # rad/s; it holds through a dropout
        self.heading = setup.heading  # rad, of velocity commands

    def step(self, sample: pb.Sample) -> pb.Command:
        if self.sampled_at_ns is None or sample.time_ns > self.sampled_at_ns:
            dt = 0.0 if self.sampled_at_ns is None else (sample.time_ns - self.sampled_at_ns) / 1e9
            self.sampled_at_ns = sample.time_ns
            if sample.HasField("value") and abs(sample.value) <= LARGEST_READING:
                self.follow(sample.value - self.setup.level, sample.time_ns, dt)
            self.heading = (self.heading + self.turn_rate * dt) % math.tau
        return self.steer(sample.velocity.x, sample.velocity.y)

    def follow(self, error: float, time_ns: int, dt: float) -> None:
        then_ns, before = self.last_reading or (time_ns, error)
        rate = (error - before) / ((time_ns - then_ns) / 1e9) if self.last_reading else 0.0
        self.last_reading = (time_ns, error)
        gains = self.setup.gains
        surface = rate + gains.c3 * math.tanh(error / gains.c4)
        self.integral += surface * dt
        self.turn_rate = gains.c1 * surface + gains.c2 * self.integral

    def steer(self, east: float, north: float) -> pb.Command:
        speed, c5 = self.setup.speed, self.setup.gains.c5
        if self.setup.kind == pb.COMMAND_KIND_VELOCITY:
            return pb.Command(velocity=pb.Vector(
                x=speed * math.cos(self.heading), y=speed * math.sin(self.heading)))
        if self.setup.kind == pb.COMMAND_KIND_ACCELERATION:
            course = math.atan2(north, east)
            return pb.Command(acceleration=pb.Vector(
                x=-self.turn_rate * north + c5 * sign(speed * math.cos(course) - east),
                y=self.turn_rate * east + c5 * sign(speed * math.sin(course) - north)))
        return pb.Command(turn_rate=self.turn_rate)


class Run:
    """Steps the law once for each new sample, however often that is sent."""

    def __init__(self, setup: pb.Setup) -> None:
        self.law = Law(setup)
        self.newest_seq = -1
        self.command = pb.Command()

    def answer(self, sample: pb.Sample) -> pb.Command:
        if sample.seq > self.newest_seq:
            self.newest_seq = sample.seq
            start_ns = time.perf_counter_ns()
            self.command = self.law.step(sample)
            self.command.compute_ns = time.perf_counter_ns() - start_ns
        self.command.seq = sample.seq
        return self.command


def answer(frame: pb.Frame, plant: object, runs: dict[object, Run]) -> pb.Frame | None:
    key = (plant, frame.run)
    if frame.HasField("sample"):
        if key not in runs:
            return pb.Frame(run=frame.run, unknown_run=pb.UnknownRun())
        return pb.Frame(run=frame.run, command=runs[key].answer(frame.sample))
    if frame.HasField("setup"):
        try:
            if key not in runs:  # a repeat must not reset the run
                runs[key] = Run(frame.setup)
        except ValueError as reason:
            return pb.Frame(run=frame.run, ready=pb.Ready(refusal=str(reason)))
        if len(runs) > MOST_RUNS:  # a plant that is killed sends no Stop
            del runs[next(iter(runs))]
        return pb.Frame(run=frame.run, ready=pb.Ready())
    if frame.HasField("stop"):
        runs.pop(key, None)
    return None


def serve(udp: socket.socket) -> None:
    runs: dict[object, Run] = {}
    while True:
        datagram, plant = udp.recvfrom(LARGEST_FRAME + 1)
        try:
            frame = pb.Frame.FromString(datagram)
        except DecodeError:
            continue
        if frame.run and len(datagram) <= LARGEST_FRAME and (reply := answer(frame, plant, runs)):
            udp.sendto(reply.SerializeToString(), plant)


def main() -> int:
    parser = argparse.ArgumentParser(description="Serve the isoline law over UDP.",
                                     epilog="Example: %(prog)s --listen 127.0.0.1:9000")
    parser.add_argument("--listen", metavar="HOST:PORT", default="127.0.0.1:9000")
    where = parser.parse_args().listen
    host, _, port = where.rpartition(":")
    if not port.isdecimal() or int(port) > 65535:
        parser.error(f"{where}: expected HOST:PORT")
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as udp:
        try:
            udp.bind((host or "127.0.0.1", int(port)))
        except OSError as error:
            print(f"cannot listen on udp://{where}: {error.strerror}", file=sys.stderr)
            return 3
        print("listening on udp://%s:%d" % udp.getsockname(), flush=True)
        try:
            serve(udp)
        except KeyboardInterrupt:
            pass
    return 0


if __name__ == "__main__":
    sys.exit(main())
