package org.bmgsh.draw.internal.render;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Spells any text in ASCII so that LaTeX prints it, and runs none of it. */
final class TexText {
  /** The macro that prints the code point of a character for which LaTeX has no name. */
  static final String UNKNOWN = "\\bmgchar";

  /** The combining accents that LaTeX knows, and their macros. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0327\u0328";

  private static final String ACCENT_MACROS = "`'^~=u.\"rHvdck";

  private static final Map<Integer, String> MACROS = new HashMap<>();

  static {
    define(
        "\\%s{}",
        "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar"
            + " \"textquotedbl 'textquotesingle `textasciigrave …dots –textendash —textemdash"
            + " ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright °textdegree"
            + " ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ðdh ÐDH þth ÞTH đdj ĐDJ ıi §S");
    define(
        "$\\%s$",
        "×times ±pm ·cdot →rightarrow µmu αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta"
            + " ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma σsigma τtau υupsilon φvarphi"
            + " χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega");
    "#$%&_{}".chars().forEach(c -> MACROS.put(c, "\\" + (char) c));
    // These form ligatures, or are made active by some languages.
    "-,!?;:".chars().forEach(c -> MACROS.put(c, "\\symbol{" + c + "}{}"));
    MACROS.put((int) ' ', "\\ ");
    MACROS.put((int) '−', "$-$");
    MACROS.put((int) '′', "$'$");
  }

  private TexText() {}

  /** Each word is a character followed by the name of its macro. */
  private static void define(String pattern, String words) {
    for (String word : words.split(" ", -1)) {
      MACROS.put((int) word.charAt(0), String.format(pattern, word.substring(1)));
    }
  }

  /** A Latin or Greek letter as it is written in mathematics; null for any other letter. */
  static @Nullable String mathLetter(char letter) {
    String spelled = of(letter);
    return letter < 0x7F ? spelled : spelled.startsWith("$") ? spelled.replace("$", "") : null;
  }

  static String of(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(TexText::of)
        .collect(Collectors.joining());
  }

  private static String of(int c) {
    String macro = MACROS.get(c);
    if (macro != null) {
      return macro;
    } else if (c > ' ' && c < 0x7F) {
      return Character.toString(c);
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.length() == 2 && parts.charAt(0) < 0x7F && Character.isLetter(parts.charAt(0))) {
      int accent = ACCENTS.indexOf(parts.charAt(1));
      if (accent >= 0) {
        return "\\" + ACCENT_MACROS.charAt(accent) + "{" + parts.charAt(0) + "}";
      }
    }
    return UNKNOWN + String.format(Locale.ROOT, "{%04X}", c);
  }
}
