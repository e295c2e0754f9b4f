package influence.core.runtime;

/** A request that cannot be served. The message names the cause and the remedy, for users. */
public class InfluenceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InfluenceException(String message) {
    super(message);
  }

  public InfluenceException(String message, Throwable cause) {
    super(message, cause);
  }
}
