package influence.neo4j.oracle;

import influence.core.oracle.Sketch;
import influence.core.runtime.InfluenceException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** Jazzer's target: any value gives sketches that make sense, or one of our own errors. */
public final class SketchFuzzTarget {
  private static final byte[] HEADER = {'I', 'S', 'K', 1};

  private SketchFuzzTarget() {}

  /** Tries the input as it is, and as a body within a valid frame, in each form of argument. */
  public static void fuzzerTestOneInput(byte[] input) {
    check(new String(input, StandardCharsets.ISO_8859_1));
    for (byte[] bytes : List.of(input, framed(input))) {
      String text = Base64.getEncoder().encodeToString(bytes);
      List<Long> integers =
          IntStream.range(0, bytes.length).mapToObj(i -> (long) bytes[i]).toList();
      double expected = check(bytes);
      for (Object form :
          List.of(text, List.of('"' + text + '"', bytes), List.of(bytes, integers))) {
        if (Double.compare(check(form), expected) != 0) {
          throw new AssertionError("The forms of one sketch disagree");
        }
      }
    }
  }

  /** The spread, or -1 for a refusal. */
  private static double check(Object value) {
    try {
      List<Sketch> sketches = SketchArguments.read("`sketches`", value);
      double spread = Sketch.spread(sketches);
      double similarity = Sketch.similarity(sketches, sketches);
      if (!Double.isFinite(spread)
          || spread < 0
          || Sketch.gain(sketches, sketches) != 0
          || !(similarity >= 0 && similarity <= 1)) {
        throw new AssertionError(
            "A sketch gave the spread " + spread + " and similarity " + similarity);
      }
      return spread;
    } catch (InfluenceException refusal) {
      return -1;
    }
  }

  private static byte[] framed(byte[] body) {
    CRC32C checksum = new CRC32C();
    checksum.update(body);
    int length = HEADER.length + Integer.BYTES + body.length + Integer.BYTES;
    return ByteBuffer.allocate(length)
        .put(HEADER)
        .putInt(length)
        .put(body)
        .putInt((int) checksum.getValue())
        .array();
  }
}
