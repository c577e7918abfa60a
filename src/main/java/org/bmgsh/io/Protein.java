package org.bmgsh.io;

/**
 * What a FASTA file says about a gene, besides its name and species.
 *
 * @param description the rest of its header, which may be empty
 * @param length the number of its residues
 */
public record Protein(String description, int length) {}
