#!/bin/bash
# Times JSBSim's Cessna 172 under its autopilot beside the fixed-wing's whole closed loop, turn
# about, and prints the median steps a second of each. Exits 1 if ours is under 40 times JSBSim's
# with ideal parts, or under 25 times with servos, instruments and turbulence.
# JSBSim's model is the heavier one: it has an engine, landing gear and a round Earth.
set -euo pipefail
export LC_ALL=C

if [ $# -ne 1 ] || [ ! -x "$1/src/JSBSim" ] || [ ! -f "$1/CMakeCache.txt" ]; then
  echo "usage: $0 BUILD, the CMake build folder of a JSBSim that is already built" >&2
  exit 2
fi
build=$(cd "$1" && pwd)
jsbsim_source=$(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$build/CMakeCache.txt")
project=$(cd "$(dirname "$0")/../.." && pwd)
rounds=${ROUNDS:-3}
jsbsim_seconds=2000
jsbsim_rate=120

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A copy of the aircraft that writes no log and opens no socket.
mkdir "$work/aircraft"
cp -r "$jsbsim_source/aircraft/c172x" "$work/aircraft"
ln -s "$jsbsim_source/engine" "$jsbsim_source/systems" "$work"
sed -i -e '/<output name=/,/<\/output>/d' -e '/<input port=/d' "$work/aircraft/c172x/c172x.xml"

cat >"$work/circle.yaml" <<'YAML'
name: circle
duration: 100000
field: {type: circular, peak: 150, decay: 0.001, center: [0, 0]}
plant: {type: fixed-wing, speed: 30, start: {x: 1600, y: 0, heading: -90deg}}
sensor: {rate: 1}
controller: {level: 35, gains: {c1: 0.4, c2: 0.015, c3: 0.2, c4: 2}}
require: {after: 300, max_abs_error: 0.01}
YAML

cat >"$work/real.yaml" <<'YAML'
extends: circle.yaml
field: {turbulence: {intensity: 0.1%, length: 500m, time: 60s}}
plant:
  servos: {lag: 30ms, delay: 20ms, rate_limit: 200deg/s}
  instruments: {delay: 40ms, attitude_noise: 0.5deg, airspeed_noise: 0.3, velocity_noise: 0.05}
require: {max_abs_error: 1}
YAML

# The wall time (ns) of a JSBSim flight of so many seconds.
fly_jsbsim() {
  local start
  sed -e '/log_rate_hz/d' -e '/write-state-file/d' -e "/<run /s/end=\"[0-9.]*\"/end=\"$1\"/" \
    "$jsbsim_source/scripts/c1723.xml" >"$work/script.xml"
  start=$(date +%s%N)
  "$build/src/JSBSim" --root="$work" --script=script.xml >"$work/jsbsim.log" 2>&1
  echo $(($(date +%s%N) - start))
}

# Start-up is taken off, since our figure is of the loop alone too.
jsbsim_steps_per_second() {
  local startup flight minutes
  startup=$(fly_jsbsim 0.01)
  flight=$(fly_jsbsim $jsbsim_seconds)
  minutes=$(grep -c 'Time Notify.*executed' "$work/jsbsim.log" || true)
  if [ "$minutes" -lt $((jsbsim_seconds / 60)) ]; then
    echo "JSBSim stopped after $minutes minutes of its flight:" >&2
    tail "$work/jsbsim.log" >&2
    exit 3
  fi
  echo $((jsbsim_seconds * jsbsim_rate * 1000000000 / (flight - startup)))
}

isobench_steps_per_second() {
  "$project/isobench" run "$work/$1.yaml" --json --out "$work/out" |
    python3 -c 'import json, sys; s = json.load(sys.stdin); print(int(s["steps"] / s["wall_time"]))'
}

median() {
  sort -n "$1" | sed -n "$(((rounds + 1) / 2))p"
}

for _ in $(seq "$rounds"); do
  jsbsim_steps_per_second >>"$work/theirs"
  isobench_steps_per_second circle >>"$work/ideal"
  isobench_steps_per_second real >>"$work/real"
done
awk -v theirs="$(median "$work/theirs")" -v ideal="$(median "$work/ideal")" \
  -v real="$(median "$work/real")" 'BEGIN {
  printf "JSBSim c172x, 120 Hz          %9d steps/s\n", theirs
  printf "isobench, ideal parts, 100 Hz %9d steps/s, %.1f times (target 40)\n", ideal, ideal / theirs
  printf "isobench, real parts, 100 Hz  %9d steps/s, %.1f times (target 25)\n", real, real / theirs
  exit ideal < 40 * theirs || real < 25 * theirs
}'
