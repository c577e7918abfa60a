ws['script.small'] = ws['g'].explainSmall(STRICT, 0.06)
ws['script.tree'] = Repair.toTreeBmg(ws['bigg']).result()
