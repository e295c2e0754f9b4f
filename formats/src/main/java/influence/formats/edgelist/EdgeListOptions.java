package influence.formats.edgelist;

import influence.formats.TableException;
import influence.formats.table.DecimalMark;
import influence.formats.table.Separator;
import influence.formats.table.TableOptions;
import influence.formats.time.DateOrder;
import influence.formats.time.TimeFields;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user settles instead of the reader. Each setter stands for one flag of the demo. */
public final class EdgeListOptions {
  @Nullable Charset encoding;
  @Nullable Separator separator;
  @Nullable Integer skip;
  @Nullable String comment;
  @Nullable List<String> columns;
  @Nullable DecimalMark decimal;
  @Nullable String weightColumn;
  double maxWeight;
  double minWeight = Double.NEGATIVE_INFINITY;
  @Nullable String timeColumn;
  @Nullable Flow flow;
  boolean adjacency;
  boolean keepOthers;
  @Nullable DateOrder dateOrder;

  /** For files without a byte-order mark. The default is UTF-8. */
  public EdgeListOptions encoding(@Nullable Charset value) {
    encoding = value;
    return this;
  }

  public EdgeListOptions separator(@Nullable Separator value) {
    separator = value;
    return this;
  }

  /** The number of lines before the edges. No title, header or counts are looked for after them. */
  public EdgeListOptions skip(@Nullable Integer lines) {
    if (lines != null && lines < 0) {
      throw new TableException("--skip must be 0 or more, but is " + lines + ".");
    }
    skip = lines;
    return this;
  }

  /** What starts a comment line, or {@code none}. The default is any of #, % and //. */
  public EdgeListOptions comment(@Nullable String marker) {
    comment = marker;
    return this;
  }

  /** The columns of the two nodes. A column is given by its number, from 1, or by its title. */
  public EdgeListOptions columns(String source, String target) {
    columns = List.of(source, target);
    return this;
  }

  public EdgeListOptions decimal(@Nullable DecimalMark value) {
    decimal = value;
    return this;
  }

  /** Reads a weight from 0 to {@code max} from this column; any number if that is NaN. */
  public EdgeListOptions weights(String column, double max) {
    weightColumn = column;
    maxWeight = max;
    return this;
  }

  /** Leaves out the edges of a lower weight, as if their lines were not there. */
  public EdgeListOptions minWeight(double least) {
    minWeight = least;
    return this;
  }

  /** Reads each line as a contact at the time in this column, or in several joined by +. */
  public EdgeListOptions times(String column) {
    timeColumn = column;
    return this;
  }

  /** Overrides what the file says of its direction. */
  public EdgeListOptions flow(@Nullable Flow value) {
    flow = value;
    return this;
  }

  /** Reads each line as a node and then those that it influences. */
  public EdgeListOptions adjacency(boolean value) {
    adjacency = value;
    return this;
  }

  /** Keeps the columns that are not used, as the network's properties. */
  public EdgeListOptions keepOthers(boolean value) {
    keepOthers = value;
    return this;
  }

  public EdgeListOptions dateOrder(@Nullable DateOrder value) {
    dateOrder = value;
    return this;
  }

  /** The titles among the columns that were given. */
  List<String> titles() {
    return Stream.concat(
            columns == null ? Stream.empty() : columns.stream(),
            Stream.concat(
                Stream.of(weightColumn, timeColumn),
                timeColumn == null ? Stream.empty() : TimeFields.partsOf(timeColumn).stream()))
        .filter(column -> column != null && !column.matches("[-+\\d ]*"))
        .toList();
  }

  TableOptions table() {
    return new TableOptions(
        separator, skip, comment, !adjacency && (skip == null || !titles().isEmpty()));
  }
}
