package influence.formats.table;

import influence.formats.TableException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Undoes gzip and bzip2, within limits, and names the other kinds of binary file. It goes by the
 * bytes, and never by a file's name.
 */
final class Unpacked {
  /** A download may be packed again on its way. */
  private static final int MOST_LAYERS = 2;

  /** Real edge lists grow some tens of times at most. */
  private static final int MOST_GROWTH = 200;

  private static final long ALWAYS_ALLOWED = 16 << 20;
  private static final int TAR_MARK = 257;

  /** By their first bytes. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "504b0304|d0cf11e0",
          "a zip archive or a workbook. Unpack it, or save the sheet as CSV",
          "fd377a585a00",
          "packed with xz. Unpack it",
          "28b52ffd",
          "packed with Zstandard. Unpack it",
          "377abcaf271c",
          "a 7-Zip archive. Unpack it",
          "5041523115",
          "a Parquet file. Save it as CSV",
          "800[2-5]",
          "a Python pickle. Save the graph as an edge list or as GraphML",
          "(..){" + TAR_MARK + "}7573746172(00|2020)",
          "a tar archive. Unpack it, and pass the file of edges");

  private Unpacked() {}

  /** The stream supports marks. */
  static InputStream of(InputStream bytes) throws IOException {
    LongAdder packed = new LongAdder();
    InputStream in = new BufferedInputStream(counted(bytes, packed::add));
    for (int layers = 0; ; layers++) {
      String start = firstBytes(in, TAR_MARK + 7);
      boolean gzip = start.startsWith("1f8b");
      if (!gzip && !start.matches("425a683[1-9](314159265359|177245385090).*")) {
        REFUSED.forEach(
            (mark, kind) -> {
              if (start.matches("(" + mark + ").*")) {
                throw new TableException("this is " + kind + ".");
              }
            });
        return in;
      }
      if (layers == MOST_LAYERS) {
        throw new TableException("this is packed more than twice over. Unpack it.");
      }
      in =
          new BufferedInputStream(
              limited(
                  gzip
                      ? new GZIPInputStream(in, 1 << 16)
                      : new BZip2CompressorInputStream(in, true),
                  packed));
    }
  }

  /** Up to so many, in hexadecimal. They stay to be read. */
  static String firstBytes(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return HexFormat.of().formatHex(start);
  }

  private static InputStream limited(InputStream unpacked, LongAdder packed) {
    LongAdder size = new LongAdder();
    return counted(
        unpacked,
        count -> {
          size.add(count);
          if (size.sum() > ALWAYS_ALLOWED + MOST_GROWTH * packed.sum()) {
            throw new TableException(
                "this unpacks to more than "
                    + MOST_GROWTH
                    + " times its size. If you trust it, unpack it yourself.");
          }
        });
  }

  /** Spark 3.5 brings a Commons IO whose own counting streams differ from today's. */
  private static InputStream counted(InputStream in, IntConsumer counts) {
    return new ProxyInputStream(in) {
      @Override
      protected void afterRead(int count) {
        counts.accept(Math.max(0, count));
      }
    };
  }
}
