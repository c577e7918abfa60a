package org.bmgsh.graph.internal.work;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Collections whose elements are made as they are read. */
public final class Views {
  private Views() {}

  /** The elements of an iterable whose length is known. */
  public static <T> Collection<T> of(long size, Iterable<T> elements) {
    return new AbstractCollection<>() {
      @Override
      public Iterator<T> iterator() {
        return elements.iterator();
      }

      @Override
      public int size() {
        return (int) Math.min(size, Integer.MAX_VALUE);
      }
    };
  }

  /** A list whose elements are made from their positions. */
  public static <T> List<T> list(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** The elements of a collection, each turned into another. */
  public static <S, T> Collection<T> map(Collection<S> source, Function<S, T> change) {
    return of(
        source.size(),
        () -> {
          Iterator<S> next = source.iterator();
          return new Iterator<T>() {
            @Override
            public boolean hasNext() {
              return next.hasNext();
            }

            @Override
            public T next() {
              return change.apply(next.next());
            }
          };
        });
  }

  /** The batches 0 to count - 1, one after the other. Only one is held at a time. */
  public static <T> Iterable<T> batches(int count, IntFunction<? extends Iterable<T>> batch) {
    return () ->
        new Iterator<>() {
          private int index;
          private Iterator<T> current = Collections.emptyIterator();

          @Override
          public boolean hasNext() {
            while (!current.hasNext() && index < count) {
              Work.checkpoint();
              current = batch.apply(index++).iterator();
            }
            return current.hasNext();
          }

          @Override
          public T next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return current.next();
          }
        };
  }
}
