package influence.formats.network;

import java.util.List;
import java.util.stream.IntStream;

/** The network that the demo uses when given none: accounts with readable handles. */
public final class Followers {
  private static final int ACCOUNTS = 5_000;
  private static final int FOLLOWS = 20_000;
  private static final List<String> COLOURS =
      List.of(
          "red", "blue", "gold", "jade", "grey", "pink", "teal", "plum", "rust", "lime", "ivory");
  private static final List<String> ANIMALS =
      List.of(
          "fox", "owl", "elk", "bee", "yak", "cat", "ram", "eel", "jay", "hare", "wolf", "lynx",
          "seal");

  private Followers() {}

  public static Network generate() {
    List<String> handles = IntStream.range(0, ACCOUNTS).mapToObj(Followers::handle).toList();
    return Network.collect(ACCOUNTS, sink -> RandomArcs.powerLaw(ACCOUNTS, FOLLOWS, 1, sink))
        .named(handles);
  }

  private static String handle(int account) {
    int pair = account / COLOURS.size();
    return COLOURS.get(account % COLOURS.size())
        + ANIMALS.get(pair % ANIMALS.size())
        + (pair / ANIMALS.size() + 1);
  }
}
