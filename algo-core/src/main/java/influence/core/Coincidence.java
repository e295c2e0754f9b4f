package influence.core;

/** What learning does about those who act after a neighbour, and would have acted anyway. */
public enum Coincidence {
  /** People also act by themselves, and arcs get credit only for the rest. */
  REMOVE,

  /** Whoever acts after a neighbour was swayed. Spreads then include coincidence. */
  KEEP
}
