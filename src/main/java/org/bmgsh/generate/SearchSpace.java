package org.bmgsh.generate;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.bmgsh.generate.internal.enumerate.Growth;
import org.bmgsh.generate.internal.enumerate.Workload;
import org.bmgsh.graph.Coloring;
import org.bmgsh.graph.Network;
import org.bmgsh.graph.Structure;
import org.bmgsh.recognize.NetworkClass;
import org.bmgsh.recognize.NetworkRule;

/** The candidates of a {@link Search}, by their coloring and their number of inner vertices. */
interface SearchSpace<T extends Structure> {
  /** The candidates of one coloring and size within one shard, one of each isomorphism class. */
  record Batch(Coloring genes, int inner, int shard, int shards) {}

  /** No candidate on a coloring has more inner vertices. */
  int mostInner(Coloring genes);

  /** Whether a candidate on a coloring can have so many inner vertices. */
  boolean hasSize(Coloring genes, int inner);

  /** The steps that a batch takes; none if that shows only as it is listed. */
  Workload workload(Coloring genes, int inner);

  /** The candidates with a property, by their edges. Those that it lists are told to the growth. */
  List<T> all(Batch batch, Predicate<? super T> property, Growth growth);

  /** The first of those with fewer edges than a bound. */
  Optional<T> sparsest(Batch batch, Predicate<? super T> property, long bound, Growth growth);

  /** Whether an object of the right kind, of any size, is of the class that is searched. */
  boolean admits(T value);

  /** The members of {@link Family families}, whose candidates are known beforehand. */
  record OfFamilies<T extends Structure>(
      BiFunction<Coloring, Integer, Family<? extends T>> families, boolean networks)
      implements SearchSpace<T> {
    @Override
    public int mostInner(Coloring genes) {
      return networks ? Integer.MAX_VALUE : 0;
    }

    @Override
    public boolean hasSize(Coloring genes, int inner) {
      return networks ? inner > 0 : inner == 0;
    }

    @Override
    public Workload workload(Coloring genes, int inner) {
      return Workload.of(families.apply(genes, inner).bits());
    }

    @Override
    public List<T> all(Batch batch, Predicate<? super T> property, Growth growth) {
      return List.copyOf(family(batch, property).members());
    }

    @Override
    public Optional<T> sparsest(
        Batch batch, Predicate<? super T> property, long bound, Growth growth) {
      return family(batch, property).sparsest(bound).map(found -> found);
    }

    @Override
    public boolean admits(T value) {
      return networks || families.apply(value.coloring(), 0).admits(value);
    }

    private Family<? extends T> family(Batch batch, Predicate<? super T> property) {
      return families
          .apply(batch.genes, batch.inner)
          .upToIsomorphism()
          .shard(batch.shard, batch.shards)
          .filter(property);
    }
  }

  /** The networks of a class, as a {@link NetworkFamily} lists them. */
  record OfNetworks(NetworkRule within, int mostReticulations) implements SearchSpace<Network> {
    @Override
    public int mostInner(Coloring genes) {
      return family(genes).mostInner();
    }

    @Override
    public boolean hasSize(Coloring genes, int inner) {
      return inner >= (within.liesIn(NetworkClass.BINARY) ? genes.size() - 1 : 1)
          && inner <= mostInner(genes);
    }

    @Override
    public Workload workload(Coloring genes, int inner) {
      return Workload.NONE;
    }

    @Override
    public List<Network> all(Batch batch, Predicate<? super Network> property, Growth growth) {
      return family(batch.genes)
          .upToIsomorphism()
          .shard(batch.shard, batch.shards)
          .members(batch.inner, property, growth);
    }

    @Override
    public Optional<Network> sparsest(
        Batch batch, Predicate<? super Network> property, long bound, Growth growth) {
      AtomicLong most = new AtomicLong(bound - 1);
      Predicate<Network> amongSparsest =
          network ->
              network.edgeCount() <= most.get()
                  && property.test(network)
                  && most.accumulateAndGet(network.edgeCount(), Math::min) == network.edgeCount();
      return all(batch, amongSparsest, growth).stream().findFirst();
    }

    @Override
    public boolean admits(Network value) {
      return within.contains(value);
    }

    private NetworkFamily family(Coloring genes) {
      return NetworkFamily.of(genes, within).withMaxReticulations(mostReticulations);
    }
  }
}
