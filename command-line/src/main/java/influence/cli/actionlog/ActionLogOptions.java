package influence.cli.actionlog;

import influence.cli.table.DecimalMark;
import influence.cli.time.DateOrder;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The flags that hold for a log as for its edge list. What is null is inferred. */
public record ActionLogOptions(
    @Nullable Charset encoding,
    @Nullable String comment,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dateOrder,
    boolean keepOthers) {
  public static final ActionLogOptions INFERRED =
      new ActionLogOptions(null, null, null, null, false);
}
