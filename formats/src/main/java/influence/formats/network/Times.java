package influence.formats.network;

import java.util.List;
import java.util.Locale;

/**
 * Times of one type.
 *
 * @param values Long, Double, LocalDate, LocalDateTime or OffsetDateTime, as the type says
 */
public record Times(Type type, List<?> values) {
  /** Named as Neo4j's importer names them. */
  public enum Type {
    LONG,
    DOUBLE,
    DATE,
    LOCALDATETIME,
    DATETIME;

    public String importName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
