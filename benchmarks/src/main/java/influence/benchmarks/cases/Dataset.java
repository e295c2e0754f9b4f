package influence.benchmarks.cases;

import influence.fixtures.data.RealLog;
import influence.fixtures.data.RealNetwork;
import influence.fixtures.graph.Generators;
import influence.formats.network.ArcSink;
import influence.formats.network.Network;
import java.nio.file.Files;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A named graph, whose arcs point the way that influence flows. */
public record Dataset(String name, Supplier<Graph> source) {
  public static final Dataset EPINIONS = real(RealNetwork.EPINIONS);
  public static final Dataset SLASHDOT = real(RealNetwork.SLASHDOT);
  public static final Dataset ASTRO_PH = real(RealNetwork.ASTRO_PH);
  public static final Dataset NET_HEPT = real(RealNetwork.NET_HEPT);
  public static final Dataset NET_PHY = real(RealNetwork.NET_PHY);

  public static final Dataset FACEBOOK = real(RealNetwork.FACEBOOK);

  public static Dataset real(RealNetwork network) {
    String name = network.name().toLowerCase(Locale.ROOT).replace("_", "");
    return new Dataset(name, () -> read(network));
  }

  /** The network of a log, without its actions. */
  public static Dataset of(RealLog log) {
    return new Dataset(
        log.name().toLowerCase(Locale.ROOT),
        () -> {
          requireData();
          Network network = log.network();
          return new Graph(network.nodeCount(), network::forEachArc);
        });
  }

  /** An undirected random graph of 20,000 nodes and mean degree 6. */
  public static Dataset random() {
    return new Dataset(
        "random", () -> oriented(Generators.uniform(20_000, 60_000, 1), "UNDIRECTED"));
  }

  /** 500 channels, each with about 200 of 20,000 listeners: the first hop decides all. */
  public static Dataset channels() {
    Consumer<ArcSink> arcs =
        sink -> {
          var random = new SplittableRandom(1);
          for (int arc = 0; arc < 500 * 200; arc++) {
            sink.accept(random.nextInt(500), 500 + random.nextInt(20_000));
          }
        };
    return new Dataset("channels", () -> new Graph(20_500, arcs));
  }

  private static void requireData() {
    if (!RealNetwork.available()) {
      throw new IllegalArgumentException("Name the folder of real networks with --data.");
    }
  }

  private static Graph read(RealNetwork real) {
    requireData();
    if (!Files.exists(real.file())) {
      throw new IllegalArgumentException(
          real.file() + " is missing. Put it there, or leave its cases out with --cases.");
    }
    return oriented(real.read(), real.orientation());
  }

  private static Graph oriented(Network network, String orientation) {
    return new Graph(
        network.nodeCount(),
        sink -> {
          if (!orientation.equals("REVERSE")) {
            network.forEachArc(sink);
          }
          if (!orientation.equals("NATURAL")) {
            network.forEachArc((source, target) -> sink.accept(target, source));
          }
        });
  }
}
