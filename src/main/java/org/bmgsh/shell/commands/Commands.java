package org.bmgsh.shell.commands;

import org.bmgsh.shell.commands.definitions.DefineCommand;
import org.bmgsh.shell.commands.definitions.DefinitionRunner;
import org.bmgsh.shell.commands.derive.BmgCommand;
import org.bmgsh.shell.commands.derive.BoundsCommand;
import org.bmgsh.shell.commands.derive.ComponentsCommand;
import org.bmgsh.shell.commands.derive.DisplayedCommand;
import org.bmgsh.shell.commands.derive.InduceCommand;
import org.bmgsh.shell.commands.derive.IntersectCommand;
import org.bmgsh.shell.commands.derive.LiftCommand;
import org.bmgsh.shell.commands.derive.RbmgCommand;
import org.bmgsh.shell.commands.derive.RepairCommand;
import org.bmgsh.shell.commands.derive.RestrictCommand;
import org.bmgsh.shell.commands.derive.UnionCommand;
import org.bmgsh.shell.commands.edit.AddArcCommand;
import org.bmgsh.shell.commands.edit.AddEdgeCommand;
import org.bmgsh.shell.commands.edit.AddVertexCommand;
import org.bmgsh.shell.commands.edit.RedoCommand;
import org.bmgsh.shell.commands.edit.RemoveArcCommand;
import org.bmgsh.shell.commands.edit.RemoveEdgeCommand;
import org.bmgsh.shell.commands.edit.RemoveVertexCommand;
import org.bmgsh.shell.commands.edit.SetColorCommand;
import org.bmgsh.shell.commands.edit.TogglesCommand;
import org.bmgsh.shell.commands.edit.UndoCommand;
import org.bmgsh.shell.commands.edit.WhatIfCommand;
import org.bmgsh.shell.commands.experiments.CensusCommand;
import org.bmgsh.shell.commands.experiments.RandomCommand;
import org.bmgsh.shell.commands.experiments.SearchCommand;
import org.bmgsh.shell.commands.experiments.ShrinkCommand;
import org.bmgsh.shell.commands.explain.BopCommand;
import org.bmgsh.shell.commands.explain.ExplainCommand;
import org.bmgsh.shell.commands.explain.ExtendCommand;
import org.bmgsh.shell.commands.explain.SimplifyCommand;
import org.bmgsh.shell.commands.explain.VerifyCommand;
import org.bmgsh.shell.commands.files.ExportCommand;
import org.bmgsh.shell.commands.files.InferCommand;
import org.bmgsh.shell.commands.files.LoadCommand;
import org.bmgsh.shell.commands.genes.CollapseCommand;
import org.bmgsh.shell.commands.genes.FamiliesCommand;
import org.bmgsh.shell.commands.genes.ReconcileCommand;
import org.bmgsh.shell.commands.genes.RootCommand;
import org.bmgsh.shell.commands.genes.SetEventCommand;
import org.bmgsh.shell.commands.help.HelpCommand;
import org.bmgsh.shell.commands.moves.MergeCommand;
import org.bmgsh.shell.commands.moves.MoveHeadCommand;
import org.bmgsh.shell.commands.moves.MoveTailCommand;
import org.bmgsh.shell.commands.moves.MovesCommand;
import org.bmgsh.shell.commands.moves.PathCommand;
import org.bmgsh.shell.commands.moves.PullDownCommand;
import org.bmgsh.shell.commands.moves.PullUpCommand;
import org.bmgsh.shell.commands.moves.RewireCommand;
import org.bmgsh.shell.commands.moves.SubdivideCommand;
import org.bmgsh.shell.commands.moves.SuppressCommand;
import org.bmgsh.shell.commands.objects.CopyCommand;
import org.bmgsh.shell.commands.objects.DropCommand;
import org.bmgsh.shell.commands.objects.FindCommand;
import org.bmgsh.shell.commands.objects.ListCommand;
import org.bmgsh.shell.commands.objects.NewCommand;
import org.bmgsh.shell.commands.objects.RenameCommand;
import org.bmgsh.shell.commands.objects.RenameVertexCommand;
import org.bmgsh.shell.commands.objects.ShowCommand;
import org.bmgsh.shell.commands.objects.UseCommand;
import org.bmgsh.shell.commands.orthologs.OrthologsCommand;
import org.bmgsh.shell.commands.pictures.DrawCommand;
import org.bmgsh.shell.commands.pictures.PaletteCommand;
import org.bmgsh.shell.commands.pictures.PlotCommand;
import org.bmgsh.shell.commands.pictures.ReportCommand;
import org.bmgsh.shell.commands.pictures.WatchCommand;
import org.bmgsh.shell.commands.questions.BestMatchesCommand;
import org.bmgsh.shell.commands.questions.CheckCommand;
import org.bmgsh.shell.commands.questions.ColorsCommand;
import org.bmgsh.shell.commands.questions.CountCommand;
import org.bmgsh.shell.commands.questions.DiffCommand;
import org.bmgsh.shell.commands.questions.InfoCommand;
import org.bmgsh.shell.commands.questions.IsomorphicCommand;
import org.bmgsh.shell.commands.questions.LcaCommand;
import org.bmgsh.shell.commands.questions.QCommand;
import org.bmgsh.shell.commands.questions.SicorsCommand;
import org.bmgsh.shell.commands.questions.SplitCommand;
import org.bmgsh.shell.commands.questions.WhyCommand;
import org.bmgsh.shell.commands.scripting.EachCommand;
import org.bmgsh.shell.commands.scripting.GroovyCommand;
import org.bmgsh.shell.commands.scripting.RunCommand;
import org.bmgsh.shell.commands.scripting.TimeCommand;
import org.bmgsh.shell.commands.sessions.HistoryCommand;
import org.bmgsh.shell.commands.sessions.OpenWorkspaceCommand;
import org.bmgsh.shell.commands.sessions.QuitCommand;
import org.bmgsh.shell.commands.sessions.ReplayCommand;
import org.bmgsh.shell.commands.sessions.ResumeCommand;
import org.bmgsh.shell.commands.sessions.SaveSessionCommand;
import org.bmgsh.shell.commands.sessions.SaveWorkspaceCommand;
import org.bmgsh.shell.commands.tables.SweepCommand;
import org.bmgsh.shell.commands.tables.TableCommand;
import org.bmgsh.shell.engine.Catalog;

/** The list of all commands, in the order of {@code help}. */
public final class Commands {
  private Commands() {}

  public static Catalog catalog() {
    return new Catalog(DefinitionRunner::new)
        .group("Objects")
        .add("new", NewCommand.class)
        .add("copy", CopyCommand.class)
        .add("use", UseCommand.class)
        .add("rename", RenameCommand.class)
        .add("drop", DropCommand.class)
        .add("list", ListCommand.class)
        .add("show", ShowCommand.class)
        .add("find", FindCommand.class)
        .add("info", InfoCommand.class)
        .group("Editing")
        .add("add-vertex", AddVertexCommand.class)
        .add("remove-vertex", RemoveVertexCommand.class)
        .add("set-color", SetColorCommand.class)
        .add("rename-vertex", RenameVertexCommand.class)
        .add("add-arc", AddArcCommand.class)
        .add("remove-arc", RemoveArcCommand.class)
        .add("add-edge", AddEdgeCommand.class)
        .add("remove-edge", RemoveEdgeCommand.class)
        .add("whatif", WhatIfCommand.class)
        .add("toggles", TogglesCommand.class)
        .add("undo", UndoCommand.class)
        .add("redo", RedoCommand.class)
        .group("Questions to a digraph")
        .add("colors", ColorsCommand.class)
        .add("sicors", SicorsCommand.class)
        .add("check", CheckCommand.class)
        .add("split", SplitCommand.class)
        .add("count", CountCommand.class)
        .add("diff", DiffCommand.class)
        .add("isomorphic", IsomorphicCommand.class)
        .group("Questions to a network")
        .add("lca", LcaCommand.class)
        .add("q", QCommand.class)
        .add("bestmatches", BestMatchesCommand.class)
        .add("why", WhyCommand.class)
        .add("orthologs", OrthologsCommand.class)
        .group("Gene trees")
        .add("infer", InferCommand.class)
        .add("root", RootCommand.class)
        .add("collapse", CollapseCommand.class)
        .add("set-event", SetEventCommand.class)
        .add("reconcile", ReconcileCommand.class)
        .add("families", FamiliesCommand.class)
        .group("Explanations")
        .add("explain", ExplainCommand.class)
        .add("simplify", SimplifyCommand.class)
        .add("verify", VerifyCommand.class)
        .add("bop", BopCommand.class)
        .add("extend", ExtendCommand.class)
        .group("Moves")
        .add("pull-up", PullUpCommand.class)
        .add("pull-down", PullDownCommand.class)
        .add("merge", MergeCommand.class)
        .add("subdivide", SubdivideCommand.class)
        .add("suppress", SuppressCommand.class)
        .add("move-tail", MoveTailCommand.class)
        .add("move-head", MoveHeadCommand.class)
        .add("rewire", RewireCommand.class)
        .add("moves", MovesCommand.class)
        .add("path", PathCommand.class)
        .group("Graphs from graphs")
        .add("bmg", BmgCommand.class)
        .add("rbmg", RbmgCommand.class)
        .add("lift", LiftCommand.class)
        .add("repair", RepairCommand.class)
        .add("union", UnionCommand.class)
        .add("intersect", IntersectCommand.class)
        .add("restrict", RestrictCommand.class)
        .add("induce", InduceCommand.class)
        .add("displayed", DisplayedCommand.class)
        .add("components", ComponentsCommand.class)
        .add("bounds", BoundsCommand.class)
        .group("Experiments")
        .add("random", RandomCommand.class)
        .add("census", CensusCommand.class)
        .add("search", SearchCommand.class)
        .add("shrink", ShrinkCommand.class)
        .add("define", DefineCommand.class)
        .add("sweep", SweepCommand.class)
        .add("each", EachCommand.class)
        .add("table", TableCommand.class)
        .add("groovy", GroovyCommand.class)
        .add("run", RunCommand.class)
        .add("time", TimeCommand.class)
        .group("Files and pictures")
        .add("load", LoadCommand.class)
        .add("export", ExportCommand.class)
        .add("draw", DrawCommand.class)
        .add("plot", PlotCommand.class)
        .add("watch", WatchCommand.class)
        .add("palette", PaletteCommand.class)
        .add("report", ReportCommand.class)
        .group("Sessions")
        .add("history", HistoryCommand.class)
        .add("save-session", SaveSessionCommand.class)
        .add("replay", ReplayCommand.class)
        .add("save-workspace", SaveWorkspaceCommand.class)
        .add("open-workspace", OpenWorkspaceCommand.class)
        .add("resume", ResumeCommand.class)
        .add("help", HelpCommand.class)
        .add("quit", QuitCommand.class);
  }
}
