package org.bmgsh.io.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bmgsh.io.internal.text.FormatException;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void aTreeSurvivesAsOneLine() {
    String text = "{\"b\":[1,12345678901,2.5,true,null],\"a\":{\"x\\n\\\"\":\"×\\u001B\"}}";
    Object tree = Json.parse(text);
    assertThat(((Map<?, ?>) tree).get("b"))
        .isEqualTo(Arrays.asList(1, 12345678901L, 2.5, true, null));
    assertThat(Json.write(tree)).isEqualTo(text);
  }

  @Test
  void aTextAloneIsWrittenAsInAList() {
    for (char c = 0; c < 256; c++) {
      assertThat("[" + Json.write("a" + c) + "]").isEqualTo(Json.write(List.of("a" + c)));
    }
  }

  @Test
  void faultsAreLocated() {
    for (String bad : List.of("", "{\"a\":", "[1,]", "1 2", "[".repeat(999), "{\"a\":1]")) {
      assertThatThrownBy(() -> Json.parse(bad))
          .isInstanceOf(FormatException.class)
          .hasMessageStartingWith("JSON, line 1, column ")
          .hasMessageNotContaining("`");
    }
  }
}
