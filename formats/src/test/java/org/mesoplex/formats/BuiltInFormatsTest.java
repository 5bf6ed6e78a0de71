package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.testkit.FormatContract;

/** Every built-in format inherits the contract. */
class BuiltInFormatsTest {
  private static final Catalog CATALOG = Catalog.discover();

  /** The contract, for the format that the class is named after. */
  abstract static class BuiltIn extends FormatContract {
    String name() {
      return getClass().getSimpleName().replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    private final Format format = CATALOG.create(Format.class, name(), Map.of());

    @Override
    protected Format format() {
      return format;
    }
  }

  abstract static class ReadOnly extends BuiltIn {
    private final String text;

    ReadOnly(String text) {
      this.text = text;
    }

    @Override
    protected Path sample(Path folder) throws IOException {
      return Files.writeString(folder.resolve("sample.txt"), text);
    }

    @Override
    protected ReadOptions options() {
      return ReadOptions.DEFAULT.withWindow(1e8);
    }
  }

  /** A format of text that needs no window. */
  abstract static class Plain extends ReadOnly {
    Plain(String text) {
      super(text);
    }

    @Override
    protected ReadOptions options() {
      return ReadOptions.DEFAULT;
    }
  }

  @Test
  void noneIsLeftOut() {
    assertThat(
            Arrays.stream(getClass().getDeclaredClasses())
                .filter(type -> type.isAnnotationPresent(Nested.class)))
        .hasSameSizeAs(CATALOG.plugins(Format.class));
  }

  @Nested
  class Csv extends BuiltIn {}

  @Nested
  class Mpx extends BuiltIn {}

  @Nested
  class MultiplexEdges extends BuiltIn {}

  @Nested
  class Muxviz extends BuiltIn {}

  @Nested
  class MuxvizConfig extends BuiltIn {}

  @Nested
  class Infomap extends BuiltIn {}

  @Nested
  class InfomapMultilayer extends BuiltIn {}

  @Nested
  class Mat extends BuiltIn {}

  @Nested
  class MultilayergmMat extends BuiltIn {}

  @Nested
  class MultilayergmJson extends BuiltIn {}

  @Nested
  class Graphml extends BuiltIn {}

  @Nested
  class Sociopatterns extends ReadOnly {
    Sociopatterns() {
      super("31220 15 17 3B 3B\n31240 15 18 3B 4A\n231260 17 18 3B 4A\n");
    }
  }

  @Nested
  class Snap extends ReadOnly {
    Snap() {
      super("# events\n1 2 1082040961\n3 1 1082155839\n1 2 1082414391\n");
    }
  }

  @Nested
  class EdgeList extends ReadOnly {
    EdgeList() {
      super("a b 0.5\nb c 2\nc a\n");
    }
  }

  @Nested
  class Matrix extends ReadOnly {
    Matrix() {
      super("node,2012,2013\na,1,1\nb,1,NA\nc,2,2\n");
    }
  }

  @Nested
  class Folder extends BuiltIn {
    @Override
    protected Path sample(Path folder) throws IOException {
      Files.writeString(folder.resolve("work.txt"), "a b\nb c\n");
      Files.writeString(folder.resolve("lunch.csv"), "from,to,weight\na,c,2\n");
      return folder;
    }
  }

  @Nested
  class Dense extends Plain {
    Dense() {
      super(",a,b,c\na,0,1,2.5\nb,1,0,0\nc,2.5,0,1\n");
    }
  }

  @Nested
  class MatrixMarket extends Plain {
    MatrixMarket() {
      super("%%MatrixMarket matrix coordinate real symmetric\n% made up\n4 4 2\n2 1 0.5\n4 3 2\n");
    }
  }

  @Nested
  class LayerColumns extends Plain {
    LayerColumns() {
      super("E a b 1 0\nE b c 2 1\nE c a 0 1\n");
    }
  }

  @Nested
  class Konect extends Plain {
    Konect() {
      super("% bip positive\n% 3 2 2\n1 1 2 1082040961\n1 2 1 1082155839\n2 1 1 1082414391\n");
    }
  }

  @Nested
  class Mabcd extends Plain {
    Mabcd() {
      super("1\t2\t1\n2\t3\t1\n1\t3\t2\n");
    }
  }

  @Nested
  class Communities extends Plain {
    Communities() {
      super("a b c\nd e f g\n");
    }
  }

  @Nested
  class Gml extends Plain {
    Gml() {
      super(
          "graph [ directed 1 node [ id 0 label \"a &amp; b\" ] node [ id 1 graphics [ x 1.5 ] ]\n"
              + "edge [ source 0 target 1 weight 2 layer \"x\" ] ]\n");
    }
  }

  @Nested
  class NodeLink extends Plain {
    NodeLink() {
      super(
          "{\"directed\": false, \"nodes\": [{\"id\": \"a\", \"age\": 3}, {\"id\": 2}],\n"
              + "\"links\": [{\"source\": \"a\", \"target\": 2, \"weight\": 0.5, \"layer\":"
              + " \"x\"}]}");
    }
  }

  @Nested
  class Gexf extends BuiltIn {}

  @Nested
  class Parquet extends BuiltIn {}

  @Nested
  class Numpy extends BuiltIn {
    @Override
    protected Path sample(Path folder) {
      return new Scratch(folder).fixture("stack.npy");
    }
  }

  @Nested
  class Xlsx extends BuiltIn {
    @Override
    protected Path sample(Path folder) {
      return new Scratch(folder).fixture("dates.xlsx");
    }
  }

  @Nested
  class Archive extends BuiltIn {
    @Override
    protected Path sample(Path folder) {
      return new Scratch(folder)
          .file("data.zip", Scratch.zip("d/work.txt", "a b\nb c\n", "d/home.txt", "a c\n"));
    }
  }
}
