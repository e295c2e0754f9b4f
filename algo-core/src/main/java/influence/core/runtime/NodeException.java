package influence.core.runtime;

/** A fault at one node, which the caller can name better than its ordinal does. */
public final class NodeException extends InfluenceException {
  private static final long serialVersionUID = 1;

  private final int node;
  private final String before;
  private final String after;

  /** The message is {@code before}, the node's name, then {@code after}. */
  public NodeException(String before, int node, String after) {
    super(before + "node " + node + after);
    this.node = node;
    this.before = before;
    this.after = after;
  }

  public int node() {
    return node;
  }

  /** The same fault, at a node of another numbering. */
  public NodeException at(int other) {
    return new NodeException(before, other, after);
  }

  public String describe(String nodeName) {
    return before + nodeName + after;
  }
}
