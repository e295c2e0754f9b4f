package influence.formats.edgelist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import influence.formats.network.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;

/** Reads a text, and shows the result in few characters. */
final class Reading {
  private Reading() {}

  static EdgeList of(String text, EdgeListOptions options) {
    return of(text.getBytes(UTF_8), options);
  }

  static EdgeList of(byte[] bytes, EdgeListOptions options) {
    try {
      return EdgeListReader.read(new ByteArrayInputStream(bytes), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String flows(String text) {
    return flows(of(text, new EdgeListOptions()));
  }

  /** Such as {@code a>b b=c:0.5}: as influence flows, with = for both ways, and with any weight. */
  static String flows(EdgeList list) {
    Network network = list.network();
    return IntStream.range(0, network.arcCount())
        .mapToObj(
            arc -> {
              String first = network.name(network.source(arc));
              String second = network.name(network.target(arc));
              return switch (list.flow()) {
                    case NATURAL -> first + ">" + second;
                    case REVERSE -> second + ">" + first;
                    case UNDIRECTED -> first + "=" + second;
                  }
                  + (network.weighted() ? ":" + network.weight(arc) : "");
            })
        .collect(joining(" "));
  }
}
