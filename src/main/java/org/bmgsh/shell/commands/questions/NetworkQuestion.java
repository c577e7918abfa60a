package org.bmgsh.shell.commands.questions;

import java.util.List;
import org.bmgsh.draw.Picture;
import org.bmgsh.graph.Network;
import org.bmgsh.shell.commands.orthologs.AnsweringNetwork;
import org.bmgsh.shell.engine.Context;
import org.bmgsh.shell.engine.ObjectAction;
import org.bmgsh.shell.output.Illustration;
import org.bmgsh.shell.output.Phrase;
import org.bmgsh.shell.output.Result;
import org.bmgsh.workspace.internal.state.NamedObject;

/** A question to a network. Asked of a digraph, it goes to the {@link AnsweringNetwork}. */
abstract class NetworkQuestion extends ObjectAction {
  /** The vertices that the question names. */
  abstract List<String> vertices();

  abstract Result answer(Network network, Context context, NamedObject asked, Result result);

  /** The picture of the network, with the answer in it. */
  abstract Picture highlight(Picture network, Context context, NamedObject asked);

  @Override
  protected Result run(Context context, NamedObject subject) {
    NamedObject network = AnsweringNetwork.of(context, subject, vertices());
    Result result = context.result().put("network", network.name());
    AnsweringNetwork.introduce(context, network, subject, result);
    Picture picture = highlight(Picture.of(network.value()), context, subject);
    result.attach(new Illustration(network.name(), picture));
    return answer(network.network(), context, subject, result);
  }

  /** "LCA(x, y) = {u, v}". */
  static Phrase set(String function, String first, String second, List<String> members) {
    return new Phrase(function + "(" + first + ", " + second + ") = {", members, "}");
  }
}
