package org.bmgsh.shell.commands.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.recognize.Triple;
import org.bmgsh.recognize.Violation;

/** How verdicts are put into words and into JSON. */
public final class VerdictText {
  private VerdictText() {}

  static Map<String, Object> facts(Violation violation) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("type", violation.type().toString());
    facts.put("vertices", violation.vertices());
    if (!violation.color().isEmpty()) {
      facts.put("color", violation.color());
    }
    if (!violation.triples().isEmpty()) {
      facts.put("triples", violation.triples().stream().map(VerdictText::facts).toList());
    }
    return facts;
  }

  private static Map<String, Object> facts(Triple triple) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("pair", List.of(triple.gene(), triple.match()));
    facts.put("outgroup", triple.other());
    facts.put("informative", triple.informative());
    return facts;
  }
}
