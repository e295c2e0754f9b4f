package influence.formats.table;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a reader expects of a table, which helps to find it in a file.
 *
 * @param rowNoun what a row is, for messages, such as "an edge"
 * @param knownHeader whether a row has the usual titles
 * @param phrase matches values other than numbers, which may hold spaces and commas without quotes
 * @param separatorsByFlag whether {@code --separator} applies to this file
 */
public record Schema(
    String rowNoun,
    Predicate<Row> knownHeader,
    @Nullable Pattern phrase,
    boolean separatorsByFlag) {

  /** Whether the field is something that no title would be. */
  public boolean isValue(String field) {
    return Row.isNumber(field) || (phrase != null && phrase.matcher(field).matches());
  }
}
