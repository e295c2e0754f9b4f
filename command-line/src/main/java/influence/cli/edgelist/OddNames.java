package influence.cli.edgelist;

import influence.cli.table.Line;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names are taken as they are written. This warns where that is unlikely to be meant. */
final class OddNames {
  private static final Pattern MISSING = Pattern.compile("NA|NaN|nan|NULL|null|None|N/A|n/a|<NA>");
  private static final Pattern ADDRESSES = Pattern.compile("[^@]++@[^;,@]++[;,][^@]++@.*");

  private OddNames() {}

  static void warn(Set<String> names, Consumer<String> notes) {
    first(names, MISSING.asMatchPredicate())
        .ifPresent(
            name ->
                notes.accept(
                    "Warning: "
                        + name
                        + " counts as one node. If it stands for a missing value, remove those lines."));
    first(names, ADDRESSES.asMatchPredicate())
        .ifPresent(
            name ->
                notes.accept(
                    "Warning: "
                        + name
                        + " counts as one node. For several recipients, write a line for each."));
    first(names, name -> !plain(name).equals(name) && names.contains(plain(name)))
        .ifPresent(
            name ->
                notes.accept(
                    "Warning: "
                        + name
                        + " differs from another node only in its case or a final .0. If they are one, spell them alike."));
  }

  private static String plain(String name) {
    return (name.endsWith(".0") ? name.substring(0, name.length() - 2) : name)
        .toLowerCase(Locale.ROOT);
  }

  private static Optional<String> first(Set<String> names, Predicate<String> test) {
    return names.stream().filter(test).min(Comparator.naturalOrder()).map(Line::quote);
  }
}
