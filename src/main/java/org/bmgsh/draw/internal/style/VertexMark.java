package org.bmgsh.draw.internal.style;

/** What a picture says about a vertex, besides its name and color. */
public enum VertexMark {
  /** Its event is a speciation. */
  SPECIATION,
  /** Its event is a duplication. */
  DUPLICATION,
  /** It has several parents. */
  HYBRID,
  /** It is the only gene of its color. */
  SICOR,
  /** The question is about it, or it is the center of a neighborhood. */
  CHOSEN,
  /** It is a gene y' that beats y. */
  RIVAL,
  /** It is a best match of x. */
  MATCH,
  /** It lies in LCA(x, y). */
  LCA,
  /** It lies in Q(x, σ(y)). */
  Q,
  /** It is part of the evidence against a class. */
  BLAMED,
  /** The object that it is compared with lacks it. */
  ADDED,
  /** Only the object that it is compared with has it. */
  REMOVED,
  /** It has another color in the object that it is compared with. */
  RECOLORED,
  /** It has parents or neighbors that are not shown. */
  CUT,
  /** It is no vertex, but stands for the children of one that are not shown. */
  REST
}
