package org.mesoplex.formats.internal.mat;

import java.util.List;
import java.util.Set;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.Format.Ability;
import org.mesoplex.core.io.Match;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.internal.text.TextInput;
import org.mesoplex.formats.internal.text.Zips;

/** NumPy's arrays, which are read as the variables of a MAT file are. */
@Plugin(
    name = "numpy",
    description =
        "NumPy's .npy and .npz: matrices, stacks with the layers first, SciPy's sparse files, and"
            + " labels.")
public record NumpyFormat() implements Format {
  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.READ_NETWORK, Ability.READ_PARTITION);
  }

  @Override
  public Match recognize(Source source, List<String> head) {
    return TextInput.signature(source, NumpyParser.MAGIC.length()).equals(NumpyParser.MAGIC)
            || Zips.kindOf(source) == Zips.Kind.ARRAYS
        ? Match.certain("NumPy's arrays")
        : Match.NONE;
  }

  @Override
  public Match recognizePartition(Source source, List<String> head) {
    return recognize(source, head);
  }

  @Override
  public Network read(Source source) {
    return reader(source).network();
  }

  @Override
  public StoredPartition readPartition(Source source) {
    return reader(source).partition();
  }

  private static MatReader reader(Source source) {
    return new MatReader(new MatVariables(source, NumpyParser.read(source)), true);
  }
}
