package isobench.plants;

/** How a vehicle turns: by leaning its lift, or as a point that has no attitude. */
public enum Lean {
  NONE,
  BANK,
  TILT
}
