#!/usr/bin/python3
"""Evolves protein families with known trees and searches them, to test `infer` on.

    scripts/simulate-proteomes.py FOLDER [--species 10 --loss 0.5 …]
    scripts/bmgsh scripts/ortholog-accuracy.groovy FOLDER

It needs NumPy, Biopython and DIAMOND, and shares no code with bmgsh. Time runs from 0 at the first
speciation to 1 today. Each species' lineage, family, copy and site has a rate of its own.
"""
import argparse
import pathlib
import subprocess

import numpy as np
from Bio.Align import substitution_matrices

parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
parser.add_argument("folder", type=pathlib.Path)
for name, default, meaning in [
    ("seed", 1, "of all random choices"),
    ("species", 10, "leaves of a Yule tree"),
    ("families", 100, "each with genes in two species or more"),
    ("duplication", 0.7, "per gene and unit of time"),
    ("loss", 0.5, "per gene and unit of time"),
    ("change", 0.5, "substitutions per site and unit of time, in the median family"),
    ("uneven", 0.3, "the standard deviation of the logarithm of a lineage's rate"),
    ("fragments", 0.0, "the share of the genes of which only a piece is known"),
    ("cut", 0.0, "the share of the families in which one gene is cut in two, 60:40"),
    ("domains", 0.0, "the share of the families that have one of five common domains"),
]:
    parser.add_argument("--" + name, type=type(default), default=default, help=f"{meaning} ({default})")
args = parser.parse_args()
random = np.random.default_rng(args.seed)

ACIDS = "ARNDCQEGHILKMFPSTWYV"
SHARE = np.array([83, 55, 41, 55, 14, 39, 67, 71, 23, 59, 97, 58, 24, 39, 47, 66, 54, 11, 29, 69.0])
SHARE /= SHARE.sum()
BLOSUM = substitution_matrices.load("BLOSUM62")
# A residue changes into another as often as BLOSUM62, in half bits, finds them aligned.
JUMP = np.array([[(a != b) * 2 ** (BLOSUM[a][b] / 2) for b in ACIDS] for a in ACIDS]) * SHARE
JUMP = (JUMP / JUMP.sum(axis=1, keepdims=True)).cumsum(axis=1)


def new_protein(length):
    """A row of residues, and a row of their rates, which vary by site and by stretch."""
    stretches = np.repeat(random.gamma(3, 1 / 3, length // 30 + 1), 30)[:length]
    return np.array([random.choice(20, length, p=SHARE), random.gamma(1.2, 1 / 1.2, length) * stretches])


def mutate(protein, distance):
    protein = protein.copy()
    changes = np.minimum(random.poisson(protein[1] * distance), 8)
    for step in range(changes.max()):
        sites = changes > step
        protein[0, sites] = (JUMP[protein[0, sites].astype(int), :19] < random.random((sites.sum(), 1))).sum(axis=1)
    for _ in range(random.poisson(0.02 * distance * protein.shape[1])):
        at, length = random.choice(protein.shape[1], p=protein[1] / protein[1].sum()), min(random.zipf(1.7), 40)
        if random.random() < 0.5:
            protein = np.hstack([protein[:, :at], new_protein(length), protein[:, at:]])
        elif protein.shape[1] > 100:
            protein = np.hstack([protein[:, :at], protein[:, at + length :]])
    return protein


class Lineage:
    def __init__(self):
        self.rate, self.children, self.end, self.name = random.lognormal(0, args.uneven), [], None, None


def species_tree():
    root, now, split = Lineage(), 0, []
    living = [root]
    while len(living) < args.species:
        parent = living.pop(random.integers(len(living)))
        parent.end, parent.children = now, [Lineage(), Lineage()]
        living += parent.children
        split.append(parent)
        now += random.exponential(1 / len(living))
    for lineage in split:
        lineage.end /= now
    for number, leaf in enumerate(living):
        leaf.end, leaf.name = 1, f"s{number}"
    return root


def evolve(protein, lineage, time, rate, genes):
    """The Newick text of a gene's survivors, which go into genes; None if there are none."""
    until = min(lineage.end, time + random.exponential(1 / (args.duplication + args.loss)))
    protein = mutate(protein, (until - time) * rate * lineage.rate * random.lognormal(0, 0.2))
    if until < lineage.end:
        if random.random() * (args.duplication + args.loss) < args.loss:
            return None
        event, heirs = "D", [(lineage, rate), (lineage, rate * random.lognormal(0.2, args.uneven))]
    elif lineage.children:
        event, heirs = "S", [(child, rate) for child in lineage.children]
    else:
        name = f"g{random.integers(1 << 40):010x}"  # A name must not give away the tree.
        text = "".join(ACIDS[int(residue)] for residue in protein[0])
        if random.random() < args.fragments:
            length = int(len(text) * random.uniform(0.2, 0.7))
            text = text[random.integers(len(text) - length) :][:length]
        genes.append((name, lineage.name, text))
        return name
    parts = [evolve(protein, heir, until, its_rate, genes) for heir, its_rate in heirs]
    return f"({parts[0]},{parts[1]}){event}" if all(parts) else parts[0] or parts[1]


root, domains = species_tree(), [new_protein(90) for _ in range(5)]
trees, proteins = [], []
while len(trees) < args.families:
    ancestor, family = new_protein(80 + int(random.lognormal(5.4, 0.6))), []
    if random.random() < args.domains:
        ancestor = np.hstack([ancestor, mutate(domains[random.integers(5)], 0.5)])
    tree = evolve(ancestor, root, -0.5, args.change * random.lognormal(0, 0.5), family)
    if len({species for _, species, _ in family}) > 1:
        if args.cut and random.random() < args.cut:
            name, species, text = family.pop(random.integers(len(family)))
            at = int(0.6 * len(text))
            family += [(name + "n", species, text[:at]), (name + "c", species, text[at:])]
            tree = tree.replace(name, f"({name}n,{name}c)D")
        trees.append(tree + ";\n")
        proteins += family

args.folder.mkdir(parents=True, exist_ok=True)
(args.folder / "trees.nwk").write_text("".join(trees))
(args.folder / "species.tsv").write_text("".join(f"{name}\t{species}\n" for name, species, _ in proteins))
(args.folder / "all.faa").write_text("".join(f">{name}\n{text}\n" for name, _, text in sorted(proteins)))
for command in ("makedb --in all.faa -d all", "blastp -q all.faa -d all -o hits.m8 --more-sensitive -k 0 -e 1e-3"):
    subprocess.run(["diamond", *command.split(), "--quiet"], cwd=args.folder, check=True)
