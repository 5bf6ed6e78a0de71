package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.formats.Scratch.FORMATS;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;

/** A fault is told with its file, line and cause. */
class MalformedTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          e.csv | source,target,layer~1,2,0~1,,0 | 3 | target
          e.csv | source,target,layer,weight~1,2,0,heavy | 2 | 'heavy'
          e.csv | source,target,layer,weight~1,2,0,NaN | 2 | finite
          e.csv | source,target,layer~1,2,0~1,2,0,9 | 3 | 4 cells for 3 columns
          e.csv | source,target,layer~"1,2,0~1,2,0 | 2 | never closes
          e.mpx | #LAYERS~x,WEIGHTED | 2 | DIRECTED
          e.mpx | #TYPE~multiplex~#EDGS~a,b,c | 3 | no section
          e.mpx | #EDGES~a,x,b,y | 2 | #TYPE multilayer
          e.net | *Intra~1 1 2~1 2 3.5 | 3 | whole number
          e.net | *Inter~1 1 1 | 2 | must differ
          e.net | *Intra~1 1 2~*Intro | 3 | no heading
          e_multiplex.edges | 1 1 2 1~1 1 3 1~1 2 | 3 | layer node node
          e_config.txt | gone.edges;x;gone.txt | 1 | no file 'gone.edges'
          e.json | [[[0, 0], [1, 0]],~[[0, 0], [1, 0, 0]]] | 2 | 3 entries
          e.json | [[[0, 0], [1, 0]],~[[0, 0 | 2 | no valid JSON
          e.graphml | <graphml><graph>~<edge source="a" target="b"/></graph></graphml> | 2 | no node
          e.graphml | <graphml><graph>~<node id="a"></graph> | 2 | no valid XML
          """)
  void network(String name, String rows, int line, String cause, @TempDir Path folder) {
    assertThatThrownBy(() -> new Scratch(folder).read(name, rows.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name + ", line " + line + ":", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          p.csv | node,layer,community~a,x,1~a,x,2 | 3 | second community
          p.json | {"0": 0, "1": 0} | 1 | partition.items()
          p.clu | # node_id module flow~1 1 0.5~1 2 0.5 | 3 | _states.clu
          p.tree | 1:1 0.5 "a" 1 2 | 1 | names them
          """)
  void partition(String name, String rows, int line, String cause, @TempDir Path folder) {
    Path file = new Scratch(folder).file(name, rows.replace('~', '\n'));
    assertThatThrownBy(() -> FORMATS.readPartition(Source.of(file)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name + ", line " + line + ":", cause);
  }

  @Test
  void noEntityOrDtdIsLoaded(@TempDir Path folder) {
    Scratch scratch = new Scratch(folder);
    URI text = scratch.file("text.txt", "loaded").toUri();
    URI dtd = scratch.file("own.dtd", "<!ENTITY e \"loaded\">").toUri();
    String body =
        "<graphml><graph><node id=\"a\"><data key=\"name\">&e;</data></node></graph></graphml>";
    for (String doctype :
        List.of(
            "[<!ENTITY e SYSTEM \"" + text + "\">]",
            "[<!ENTITY e \"loaded\">]",
            "SYSTEM \"" + dtd + "\"")) {
      assertThatThrownBy(
              () -> scratch.read("x.graphml", "<!DOCTYPE graphml " + doctype + ">" + body))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("entit");
    }
    assertThat(
            scratch
                .read(
                    "x.graphml",
                    "<!DOCTYPE graphml SYSTEM \"missing.dtd\">" + body.replace("&e;", "b"))
                .nodes())
        .isEqualTo(Names.of(List.of("b")));
  }
}
