package influence.formats.actionlog;

import influence.formats.table.DecimalMark;
import influence.formats.time.DateOrder;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user settles about a log. What is null is inferred.
 *
 * @param columns those of the users, the items and the times, each by number or title
 */
public record ActionLogOptions(
    @Nullable Charset encoding,
    @Nullable String comment,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dateOrder,
    @Nullable List<String> columns,
    boolean keepOthers) {
  public static final ActionLogOptions INFERRED =
      new ActionLogOptions(null, null, null, null, null, false);
}
