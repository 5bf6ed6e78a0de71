package org.mesoplex.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mesoplex.formats.Scratch.FORMATS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.NetworkFacts;

/** Other programs load our files, and we load theirs. Each test is skipped without its program. */
class PeersTest {
  private static final String PYTHON =
      Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");

  @TempDir Path folder;

  private Network network() {
    return new Scratch(folder)
        .read(
            "in.csv",
            "source,target,layer,weight,directed\n"
                + "\"a,1\",Zoé,x,2.5,false\n"
                + "Zoé,b,x,1,false\n"
                + "b,\"a,1\",y,3,true\n");
  }

  private void write(Network network, String name) {
    FORMATS.write(
        network,
        Partition.of(network.nodes(), network.layers(), new int[][] {{0, 0, 1}, {0, 1, 1}}),
        Destination.of(folder.resolve(name)));
  }

  private List<String> run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("PYTHONIOENCODING", "utf-8");
    Process process;
    try {
      process = builder.start();
    } catch (IOException missing) {
      return Assumptions.abort(command[0] + " is not installed");
    }
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assumeTrue(!lines.contains("missing"), "a Python package is not installed");
    assertThat(process.waitFor()).isZero();
    return lines;
  }

  @Test
  void octave() throws IOException, InterruptedException {
    write(network(), "n.mat");
    Network empty = new Network(network().stateNodes(), List.of());
    write(empty, "empty.mat");
    assertThat(
            run(
                "octave-cli",
                "--norc",
                "--eval",
                """
                load n.mat; printf('%d %d %s\\n', iscell(A), all(cellfun(@issparse, A)), mat2str(size(A)));
                disp(mat2str(full(A{1}))); disp(mat2str(full(A{2}))); disp(mat2str(S)); disp(mat2str(double(node_names{1})));
                load empty.mat; printf('%d %d\\n', nnz(A{1}), rows(A{1}));
                clear; B = {sparse([0 2; 2 0]), [], [0 1; 1 1] > 0, sparse([1 0; 0 0] > 0)}; labels = int8([1 1 2 2; 2 2 2 2]); s.x = 1;
                save -v7 seven.mat B labels s; save -v6 six.mat B labels s; save -text text.mat B
                """))
        .containsExactly(
            "1 1 [2 1]",
            "[0 2.5 1;2.5 0 0;1 0 0]",
            "[0 0 0;0 0 0;0 3 0]",
            "[1 1;1 2;2 2]",
            "[90 111 195 169]",
            "0 3");
    for (String name : List.of("seven.mat", "six.mat")) {
      assertThat(Scratch.edges(FORMATS.read(folder.resolve(name))))
          .containsExactly("0@0 -- 1@0 2.0", "0@2 -- 1@2 1.0", "0@3 -- 0@3 0.5", "1@2 -- 1@2 0.5");
      assertThat(FORMATS.readPartition(Source.of(folder.resolve(name))).layer(1))
          .isEqualTo(Labels.of(1, 2));
    }
    assertThatThrownBy(() -> FORMATS.read(folder.resolve("text.mat"))).hasMessageContaining("-v7");
  }

  @Test
  void networkxPandasAndScipy() throws IOException, InterruptedException {
    for (String name : List.of("n.graphml", "n.csv.gz", "n_multilayergm.mat", "n.json")) {
      write(network(), name);
    }
    assertThat(
            run(
                PYTHON,
                "-c",
                """
                import ast, json
                try: import networkx, pandas, scipy.io
                except ImportError: print('missing'); raise SystemExit
                g = networkx.read_graphml('n.graphml')
                print(len(g), g.size(), g.size('weight'), sorted(d['community'] for _, d in g.nodes(data=True)))
                networkx.write_graphml(g, 'again.graphml')
                print(pandas.read_csv('n.csv.gz').values.tolist()[0])
                m = scipy.io.loadmat('n_multilayergm.mat')
                print(m['source'].tolist()[-1], m['target'].tolist()[-1], m['partition'].shape)
                scipy.io.savemat('again.mat', {k: m[k].astype('int64') for k in ('source', 'target', 'partition')})
                print(len(json.load(open('n.json', 'rb'))), ast.literal_eval(next(iter(json.load(open('n_partition.json', 'rb'))))))
                """))
        .containsExactly(
            "6 3 6.5 [0, 0, 0, 1, 1, 1]",
            "['a,1', 'Zoé', 'x', 2.5]",
            "[3, 2] [2, 2] (3, 2)",
            "5 ('Zoé', 'x')");
    assertThat(NetworkFacts.of(FORMATS.read(folder.resolve("again.graphml")), Scratch.ALL))
        .isEqualTo(NetworkFacts.of(network(), Scratch.ALL));
    assertThat(FORMATS.read(folder.resolve("again.mat")).edgeCount()).isEqualTo(5);
  }
}
