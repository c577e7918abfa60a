package org.bmgsh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bmgsh.io.Inputs.error;
import static org.bmgsh.io.Inputs.read;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.bmgsh.graph.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlFormatsTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  private static String phyloXml(String clades) {
    return "<phyloxml><phylogeny rooted='true'>" + clades + "</phylogeny></phyloxml>";
  }

  @Test
  void phyloXmlGivesNamesLengthsAndSpecies() {
    String text =
        phyloXml(
            """
            <name>not a clade</name>
            <clade><name>top</name><taxonomy><code>INNER</code></taxonomy>
              <clade branch_length="0.5"><confidence type="bootstrap">90</confidence>
                <clade><name> a#1
                  </name><taxonomy><code>A</code><scientific_name>Apis a</scientific_name></taxonomy>
                  <property ref="my:host">H</property></clade>
                <clade><branch_length>2</branch_length><color><red>1</red></color>
                  <taxonomy><code>A</code></taxonomy><sequence><name>a2</name></sequence></clade>
              </clade>
              <clade><taxonomy><code>B</code></taxonomy></clade>
            </clade>
            """);
    Loaded loaded = read("t.xml", text, PLAIN);
    assertThat(Newick.formatWithoutColors(loaded.network()))
        .isEqualTo("(('a#1',a2:2)90:0.5,B)top;");
    assertThat(loaded.network().coloring().toMap())
        .isEqualTo(Map.of("a#1", "A", "a2", "A", "B", "B"));
    assertThat(loaded.warnings()).isEmpty();
    assertThat(read("t.xml", text, PLAIN.withColorTag("host")).network().findColor("a#1"))
        .contains("H");
    assertThat(error("t.xml", text.replace(">2<", ">long<"))).contains("line 7", "not a number");
    assertThat(error("t.xml", phyloXml("<clade/>"))).contains("no name");
    assertThat(error("t.xml", phyloXml("<clade/><clade/>"))).contains("second");
  }

  @Test
  void cladesNestDeeplyButNothingElseDoes() {
    int depth = 20_000;
    String clades = "<clade>".repeat(depth) + "<name>a</name>" + "</clade>".repeat(depth);
    Network path = read("t.xml", phyloXml(clades)).network();
    assertThat(path.vertexCount()).isEqualTo(depth);
    assertThat(error("t.xml", phyloXml("<x>".repeat(300)))).contains("nested more than 200");
  }

  @Test
  void igraphKeepsNamesInAnAttribute() {
    String text =
        """
        <graphml><key id="v_id" for="node" attr.name="id"/><graph edgedefault="directed">
        <node id="n0"><data key="v_id">a1</data></node><node id="n1"><data key="v_id">b1</data></node>
        <edge source="n0" target="n1"/></graph></graphml>
        """;
    assertThat(Inputs.arcs(read("g.graphml", text).digraph().arcs())).isEqualTo("a1>b1");
    assertThat(read("g.graphml", text.replace(">a1<", "><")).digraph().vertices())
        .containsExactly("n0", "b1");
    assertThat(read("g.graphml", text.replace("b1", "a1")).warnings().get(0)).contains("repeated");
  }

  @Test
  void nothingIsFetched(@TempDir Path folder) throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    server.start();
    try {
      String web = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
      String file = Files.writeString(folder.resolve("x"), "<!ENTITY e 'b'>").toUri().toString();
      for (String address : List.of(web, file)) {
        for (String body :
            List.of(
                phyloXml("<clade><name>aNAME</name></clade>"),
                "<graphml><graph edgedefault='directed'><node id='0'><data key='name'>aNAME</data>"
                    + "</node></graph></graphml>")) {
          assertFetchesNothing(body, address);
        }
      }
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  private static void assertFetchesNothing(String body, String address) {
    String dtd = "<!DOCTYPE x SYSTEM '" + address + "'>";
    String links =
        body.replaceFirst(
            ">", " xsi:schemaLocation='x " + address + "'><xi:include href='" + address + "'/>");
    assertThat(read("t.xml", dtd + links).objects().get(0).vertices()).containsExactly("aNAME");
    String withEntity = body.replace("NAME", "&e;");
    assertThat(error("t.xml", dtd + withEntity)).contains("entity");
    String declared = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + address + "'>]>";
    assertThat(error("t.xml", declared + withEntity)).contains("never resolved");
  }
}
