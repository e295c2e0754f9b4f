package influence.neo4j.catalog;

import influence.core.runtime.InfluenceException;
import influence.neo4j.text.Wording;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One database's named things of one kind. Each user has names of their own. */
public final class Catalog<T extends Shared> implements AutoCloseable {
  private final String noun;
  private final Map<Slot, Entry<T>> entries = new ConcurrentHashMap<>();
  private boolean closed;

  private record Slot(String user, String name) {}

  /** A thing with its name. */
  public record Entry<T>(String name, T value, ZonedDateTime creationTime) {}

  /** The noun is that of the procedures, as {@code graph} in {@code influence.graph.drop}. */
  public Catalog(String noun) {
    this.noun = noun;
  }

  /** Fails if the name is taken, so that no work is wasted on it. */
  public void requireFree(String user, String name) {
    if (contains(user, name)) {
      throw new InfluenceException(
          "The %s %s already exists. Choose another name, or drop it: CALL influence.%s.drop(%s)."
              .formatted(noun, Wording.show(name), noun, Wording.show(name)));
    }
  }

  /** Becomes one more holder of the value. */
  public synchronized void add(String user, String name, T value) {
    if (closed) {
      throw new InfluenceException("The database has stopped. Try again once it has started.");
    }
    requireFree(user, name);
    value.retain();
    entries.put(new Slot(user, name), new Entry<>(name, value, ZonedDateTime.now(ZoneOffset.UTC)));
  }

  public boolean contains(String user, String name) {
    return entries.containsKey(new Slot(user, name));
  }

  /** Makes the caller a holder of the named value, which it must close. */
  public synchronized T acquire(String user, String name) {
    Entry<T> entry = entries.get(new Slot(user, name));
    if (entry == null) {
      throw unknown(user, name);
    }
    entry.value().retain();
    return entry.value();
  }

  /** The user's entries, by name. */
  public List<Entry<T>> list(String user) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().user().equals(user))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparing(Entry::name))
        .toList();
  }

  /** Frees the name at once, and the memory when no job uses it any more. */
  public synchronized Optional<Entry<T>> drop(String user, String name, boolean failIfMissing) {
    Entry<T> entry = entries.remove(new Slot(user, name));
    if (entry != null) {
      entry.value().close();
    } else if (failIfMissing) {
      throw unknown(user, name);
    }
    return Optional.ofNullable(entry);
  }

  @Override
  public synchronized void close() {
    closed = true;
    entries.values().forEach(entry -> entry.value().close());
    entries.clear();
  }

  private InfluenceException unknown(String user, String name) {
    List<String> known = list(user).stream().map(Entry::name).toList();
    return new InfluenceException(
        "Unknown %s %s.%s Names belong to one user and database, and last until a restart."
            .formatted(noun, Wording.show(name), Wording.alternatives(name, known, noun + "s")));
  }
}
