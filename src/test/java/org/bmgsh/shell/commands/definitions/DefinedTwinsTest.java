package org.bmgsh.shell.commands.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.bmgsh.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is built in, given again as a definition, answers the same. */
class DefinedTwinsTest {
  private static final Shell SHELL = new Shell();

  @BeforeAll
  static void define() {
    SHELL.run(
        """
        define matching my-strict "n.lca(x, y).every { it in n.q(x, n.colorOf(y)) }"
        define matching my-weak "n.lca(x, y).any { it in n.q(x, n.colorOf(y)) }"
        define class my-tree "g.check('tree')"
        define networks my-tree-child "(n.vertices() - n.leaves()).every { v -> n.children(v).any { n.parents(it).size() == 1 } }"
        new network net root->u,u' u->v,y' v->x,y u'->v',y v'->x,y'
        new network t ((x,y)u,y')r
        new network t2 r->p,y' p->u,y u->x,y
        random network --leaves 8 --colors 3 --hybrids 3 --seed 2 --as big
        new graph h a1--b1 a2--b2
        new digraph g a1<->b1 b2->a1 a2->b2,b1
        """);
  }

  private static void assertSame(String line, String keys, String name) {
    Map<String, Object> builtIn = SHELL.run(line.replace("@", name));
    Map<String, Object> defined = SHELL.run(line.replace("@", "my-" + name));
    for (String key : keys.split(" ", -1)) {
      assertThat(builtIn.get(key)).as(key).isNotNull();
      assertThat(defined.get(key)).as("%s by %s", key, name).isEqualTo(builtIn.get(key));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "bmg --on big --matching @ --as r --force; show r|edges",
        "rbmg --on big --matching @ --as r --force; show r|edges",
        "bestmatches x --on net --matching @|matches",
        "why x y --on net --matching @|holds lca q defeats",
        "why x y y' --on net --matching @|triple",
        "check --matching @|holds",
        "check --on h --matching @ --within tree-child|holds",
        "explain --matching @ --as r --force; verify r g --matching @|holds",
        "explain --matching @ --method exact --as r --force|inner_vertices",
        "simplify --on net --matching @ --as r --force; diff r net --matching @|equal",
        "verify net t --matching @|holds missing extra",
        "diff net t --matching @|added removed",
        "toggles --on net --matching @|keeps breaks",
        "whatif remove-arc v y --on net --matching @|gained lost",
        "census --sizes 2,1 --matching @|count",
        "moves --on net --matching @|keeps breaks",
        "path t2 t --matching @ --shortest|holds steps",
        "search network \"n.bmg('@').edgeCount() == 3\" --as r --force; show r|edges",
        "groovy [ws['net'].bmg('@').arcs(), ws['net'].why('x', 'y', '@').holds()]|value"
      })
  void matchings(String line, String keys) {
    assertSame(line, keys, "strict");
    assertSame(line, keys, "weak");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check --class @|holds|tree",
        "check --on net --class @|holds|tree",
        "toggles --class @|keeps breaks|tree",
        "census --sizes 2,2 --class @|count|tree",
        "check --within @|holds|tree-child",
        "moves --on t2 --within @|keeps breaks|tree-child"
      })
  void classes(String line, String keys, String name) {
    assertSame(line, keys, name);
  }
}
