package influence.core.runtime;

/** Work that does not fit in the memory budget. */
public final class MemoryRefusedException extends InfluenceException {
  private static final long serialVersionUID = 1;

  MemoryRefusedException(String what, long needed, long free, long limit) {
    super(
        "Not enough memory for "
            + what
            + ": the call needs at least "
            + MemoryBudget.format(needed)
            + ", and "
            + MemoryBudget.format(free)
            + " of the budget's "
            + MemoryBudget.format(limit)
            + " is free. Ask for less work or accuracy, drop projections and oracles that are not"
            + " in use, or raise the heap and the setting server.memory.influence.limit.");
  }
}
