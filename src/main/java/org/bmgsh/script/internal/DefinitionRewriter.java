package org.bmgsh.script.internal;

import static org.codehaus.groovy.ast.tools.GeneralUtils.args;
import static org.codehaus.groovy.ast.tools.GeneralUtils.block;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.constX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.stmt;
import static org.codehaus.groovy.ast.tools.GeneralUtils.varX;

import java.util.List;
import org.bmgsh.graph.internal.work.Work;
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.DynamicVariable;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.DoWhileStatement;
import org.codehaus.groovy.ast.stmt.ForStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.ast.stmt.WhileStatement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.syntax.Types;

/**
 * Ties the code of a definition to its {@link DefinitionScript}. The inputs are read by a call,
 * which is far quicker than a binding's variables and, unlike local ones, lets a closure reuse
 * their names. Loops, closures and functions report each step.
 */
final class DefinitionRewriter extends CompilationCustomizer {
  private final List<String> inputs;

  DefinitionRewriter(List<String> inputs) {
    super(CompilePhase.CANONICALIZATION);
    this.inputs = inputs;
  }

  @Override
  public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
    new Rewriting(source, type).visitClass(type);
  }

  private final class Rewriting extends ClassCodeExpressionTransformer {
    private final SourceUnit source;
    private final ClassNode type;

    /** Whether {@code this} is the script here. */
    private boolean inScript;

    Rewriting(SourceUnit source, ClassNode type) {
      this.source = source;
      this.type = type;
    }

    @Override
    protected SourceUnit getSourceUnit() {
      return source;
    }

    @Override
    public void visitMethod(MethodNode method) {
      inScript = type.isScript() && !method.isStatic();
      super.visitMethod(method);
      if (method.getCode() != null && !method.isScriptBody()) {
        method.setCode(stepping(method.getCode()));
      }
      inScript = false;
    }

    @Override
    public void visitForLoop(ForStatement loop) {
      super.visitForLoop(loop);
      loop.setLoopBlock(stepping(loop.getLoopBlock()));
    }

    @Override
    public void visitWhileLoop(WhileStatement loop) {
      super.visitWhileLoop(loop);
      loop.setLoopBlock(stepping(loop.getLoopBlock()));
    }

    @Override
    public void visitDoWhileLoop(DoWhileStatement loop) {
      super.visitDoWhileLoop(loop);
      loop.setLoopBlock(stepping(loop.getLoopBlock()));
    }

    @Override
    public Expression transform(Expression expression) {
      if (expression instanceof ClosureExpression closure) {
        closure.getCode().visit(this);
        closure.setCode(stepping(closure.getCode()));
        return closure;
      } else if (expression instanceof BinaryExpression change
          && Types.isAssignment(change.getOperation().getType())
          && input(change.getLeftExpression()) >= 0) {
        addError(
            change.getLeftExpression().getText() + " is given. Declare a variable with def.",
            change);
        return change;
      } else if (input(expression) >= 0) {
        Expression call = ofScript("givenInput", constX(input(expression), true));
        call.setSourcePosition(expression);
        return call;
      }
      return super.transform(expression);
    }

    /** Which input an expression names, or -1. The first is also {@code it}. */
    private int input(Expression expression) {
      return inScript
              && expression instanceof VariableExpression variable
              && variable.getAccessedVariable() instanceof DynamicVariable
          ? variable.getName().equals("it") ? 0 : inputs.indexOf(variable.getName())
          : -1;
    }

    private Statement stepping(Statement body) {
      Expression step =
          inScript ? ofScript("nextStep") : callX(ClassHelper.make(Work.class), "checkpoint");
      return block(stmt(step), body);
    }

    private Expression ofScript(String method, Expression... arguments) {
      MethodCallExpression call = callX(varX("this"), method, args(arguments));
      call.setImplicitThis(false);
      return call;
    }
  }
}
