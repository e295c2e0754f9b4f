package influence.neo4j.catalog;

import influence.core.runtime.InfluenceException;
import influence.neo4j.config.ValueTypes;
import influence.neo4j.text.Wording;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One database's named things of one kind. Each user has names of their own. */
public final class Catalog<T extends Shared> implements AutoCloseable {
  private final String noun;
  private final String maker;
  private final String argument;
  private final Map<Slot, Entry<T>> entries = new ConcurrentHashMap<>();
  private boolean closed;

  private record Slot(String user, String name) {}

  /** A thing with its name. */
  public record Entry<T>(String name, T value, ZonedDateTime creationTime) {}

  /**
   * Both words are those of the procedures, for messages.
   *
   * @param noun such as {@code graph} in {@code influence.graph.project}
   * @param verb such as {@code project}
   */
  public Catalog(String noun, String verb) {
    this.noun = noun;
    this.maker = "influence." + noun + "." + verb;
    this.argument = "`" + noun + "Name`";
  }

  public Names namesOf(String user) {
    return new Names(user);
  }

  @Override
  public synchronized void close() {
    closed = true;
    entries.values().forEach(entry -> entry.value().close());
    entries.clear();
  }

  /** One user's part of the catalog. It takes names as the user wrote them. */
  public final class Names {
    private final String user;

    private Names(String user) {
      this.user = user;
    }

    /** Fails if the name is taken, so that no work is wasted on it. */
    public void requireFree(String name) {
      if (contains(ValueTypes.NAME.read(argument, name))) {
        throw new InfluenceException(
            "The %s %s already exists. Choose another name, or drop it: CALL influence.%s.drop(%s)."
                .formatted(noun, Wording.show(name), noun, Wording.show(name)));
      }
    }

    /** Makes the catalog one more holder of the value. */
    public void add(String name, T value) {
      synchronized (Catalog.this) {
        if (closed) {
          throw new InfluenceException("The database has stopped. Try again once it has started.");
        }
        requireFree(name);
        value.retain();
        entries.put(slot(name), new Entry<>(name, value, ZonedDateTime.now(ZoneOffset.UTC)));
      }
    }

    public boolean contains(String name) {
      return entries.containsKey(slot(name));
    }

    /** The value for a moment's use, with no lock taken. A drop meanwhile leaves it readable. */
    public T peek(String name) {
      Entry<T> entry = entries.get(slot(name));
      if (entry == null) {
        throw unknown(ValueTypes.NAME.read(argument, name));
      }
      return entry.value();
    }

    /** Makes the caller a holder of the value, which it must close. */
    public T acquire(String name) {
      synchronized (Catalog.this) {
        T value = peek(name);
        value.retain();
        return value;
      }
    }

    /** The entry with this name, or all of them for null. */
    public Stream<Entry<T>> list(@Nullable Object name) {
      Predicate<String> wanted = ValueTypes.nameFilter(argument, name);
      return entries.entrySet().stream()
          .filter(entry -> entry.getKey().user().equals(user) && wanted.test(entry.getKey().name()))
          .map(Map.Entry::getValue)
          .sorted(Comparator.comparing(Entry::name));
    }

    /** Frees the name at once, and the memory when no job uses it any more. */
    public Stream<Entry<T>> drop(String name, @Nullable Boolean failIfMissing) {
      synchronized (Catalog.this) {
        Entry<T> entry = entries.remove(slot(ValueTypes.NAME.read(argument, name)));
        if (entry != null) {
          entry.value().close();
        } else if (Objects.requireNonNullElse(failIfMissing, true)) {
          throw unknown(name);
        }
        return Stream.ofNullable(entry);
      }
    }

    private Slot slot(String name) {
      return new Slot(user, name);
    }

    private InfluenceException unknown(String name) {
      List<String> known = list(null).map(Entry::name).toList();
      return new InfluenceException(
          "Unknown %s %s.%s Make one with %s; it is yours in this database until a restart."
              .formatted(
                  noun, Wording.show(name), Wording.alternatives(name, known, noun + "s"), maker));
    }
  }
}
