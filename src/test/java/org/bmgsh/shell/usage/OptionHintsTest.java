package org.bmgsh.shell.usage;

import static org.assertj.core.api.Assertions.assertThat;

import org.bmgsh.testing.Shell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionHintsTest {
  @ParameterizedTest
  @CsvSource({
    "check tree, Did you mean --class tree?",
    "check Tre, Did you mean --class tree?",
    "check --tree, Did you mean --class tree?",
    "explain small, Did you mean --method small?",
    "bmg weak, Did you mean --weak?",
    "check --clas tree, Did you mean --class?",
    "check --klas=tree, Did you mean --class?",
    "check -class tree, Did you mean --class?",
    "check -c tree, Did you mean --class?",
    "explain --mehtod small, Did you mean --method?",
    "check g, write --on g.",
    "check --zzzzzz, has no option --zzzzzz."
  })
  void aWordThatFitsNowhereIsToldItsOption(String line, String hint) {
    assertThat(new Shell().error(line)).contains(hint + "\nUsage: ");
  }
}
