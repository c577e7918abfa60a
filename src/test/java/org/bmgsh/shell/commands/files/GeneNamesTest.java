package org.bmgsh.shell.commands.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Descriptions, accessions and isoforms: what FASTA files add to the names of genes. */
class GeneNamesTest {
  private static final String LOAD = "load hits.tsv --color-fasta *.faa --as g";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeTwoProteomes() throws IOException {
    shell = new Shell(folder);
    Files.writeString(
        folder.resolve("ant.faa"),
        """
        >sp|P00001|EFG_ANT Elongation factor G
        MKVL
        AA*
        >gi|77|ref|NP_000002.1| Kinase gene=kin
        MK
        >gi|78|ref|NP_000003.1| Kinase, long form gene=kin
        MKVLA
        """);
    Files.writeString(
        folder.resolve("bee.faa"),
        ">sp|Q00001|EFG_BEE elongation factor G\nMKVL\n>gi|79|ref|NP_000004.1|\nMK\n");
    StringBuilder hits = new StringBuilder("qseqid\tsseqid\tbitscore\n");
    for (String hit :
        List.of(
            "sp|P00001|EFG_ANT sp|Q00001|EFG_BEE 900",
            "gi|77|ref|NP_000002.1| gi|79|ref|NP_000004.1| 500",
            "gi|78|ref|NP_000003.1| gi|79|ref|NP_000004.1| 400")) {
      hits.append(
          hit.replaceAll("(.*) (.*) (.*)", "$1\t$2\t$3\n$2\t$1\t$3\n$1\t$1\t1000\n$2\t$2\t1000\n"));
    }
    Files.writeString(folder.resolve("hits.tsv"), hits);
  }

  @Test
  void aGeneIsFoundByItsDescriptionAlsoAfterAnEditAndInASavedWorkspace() {
    shell.run(LOAD + "; remove-vertex NP_000002; copy g other; drop g; save-workspace w.bmgw");
    Shell later = new Shell(folder);
    later.run("open-workspace w.bmgw");
    Map<String, Object> json = later.run("find \"Elongation factor G\"");
    assertThat(json.get("found"))
        .isEqualTo(
            List.of(
                Map.of(
                    "on", "other", "vertices", List.of("sp|P00001|EFG_ANT", "sp|Q00001|EFG_BEE"))));
    assertThat(later.printed()).containsPattern("EFG_ANT +6 +Elongation factor G");
    assertThat(later.run("find kinase*long").get("found").toString())
        .contains("NP_000003")
        .doesNotContain("NP_000002");
  }

  @Test
  void answersAndPicturesShowDescriptionsWhenAsked() throws IOException {
    shell.run("infer hits.tsv --color-fasta *.faa --as g");
    assertThat(shell.text("lca P00001 Q00001")).doesNotContain("factor");
    assertThat(shell.text("lca P00001 Q00001 --descriptions --short-names"))
        .containsPattern("P00001 +6 +Elongation factor G")
        .contains("elongation")
        .doesNotContain("Kinase");
    shell.run("draw t.svg --on g.t1 --descriptions --direction right");
    assertThat(Files.readString(folder.resolve("t.svg"))).contains("Kinase, long form");
    assertThat(shell.text("draw --on g.t1 --short-names"))
        .contains("NP_000003.1")
        .doesNotContain("ref|");
    assertThat(shell.error("drop g; show g.t1 --descriptions")).contains("--color-fasta");
  }

  @Test
  void descriptionsFollowTheNamesThatGenesGet() {
    assertThat(shell.text(LOAD + " --name-regex '[A-Z]+_?\\d+'; find factor"))
        .containsPattern("P00001 +6 +Elongation");
  }

  @Test
  void anAccessionIsEnoughIfItFitsOneGene() {
    shell.run(LOAD);
    Object whole = shell.run("bestmatches sp|P00001|EFG_ANT").get("matches");
    assertThat(shell.run("bestmatches P00001").get("matches")).isNotNull().isEqualTo(whole);
    assertThat(shell.run("why NP_000004.1 NP_000002")).containsEntry("holds", true);
    assertThat(shell.run("why NP_000004.1 NP_000003")).containsEntry("holds", false);
    assertThat(shell.error("bestmatches P0000")).contains("No vertex P0000");
    assertThat(shell.error("new digraph h x_1234=a<->y_1234=b; bestmatches 1234"))
        .contains("fits several", "x_1234, y_1234");
  }

  @Test
  void theQuestionsOfGroovyTakeAccessionsToo() {
    shell.run("infer hits.tsv --color-fasta *.faa --as g");
    shell.run(
        """
        groovy def (x, y) = ['gi|77|ref|NP_000002.1|', 'gi|79|ref|NP_000004.1|'];\
        def one = ['bestMatches', 'orthologs', 'orthologsByEvents'];\
        def two = ['lca', 'why', 'orthologs', 'orthologsByEvents'];\
        for (o in [ws['g'], ws['g.t1']]) {\
          one.each { assert o."$it"('NP_000002') == o."$it"(x) };\
          two.each { assert o."$it"('NP_000002', 'NP_000004.1') == o."$it"(x, y) };\
          assert o.q('NP_000002', 'bee') == o.q(x, 'bee') }\
        """);
    assertThat(shell.error("groovy Typed.digraph('x_1234=a<->y_1234=b').bestMatches('1234')"))
        .contains("fits several", "x_1234, y_1234");
  }

  @Test
  void theLongestIsoformStandsForItsGene() {
    assertThat(shell.text(LOAD)).contains("--longest-isoform keeps one");
    shell.run(LOAD + " --longest-isoform --force");
    assertThat(shell.get("g").vertices()).hasSize(4).doesNotContain("gi|77|ref|NP_000002.1|");
    assertThat(shell.run("why NP_000004 NP_000003")).containsEntry("holds", true);
    shell.run("infer hits.tsv --color-fasta *.faa --longest-isoform --as i");
    assertThat(shell.get("i.orthologs").edgeCount()).isEqualTo(2);
    assertThat(shell.text("drop g; find kinase")).contains("i.t", "Kinase, long form");
  }
}
