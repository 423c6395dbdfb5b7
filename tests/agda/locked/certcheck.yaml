certcheck-project: 1
roots: [Syntax, Facts]
calculi:
  lambda:
    terms:
      ref x: x
      fn M: (lam x (M x))
      ap M N: (app M N)
    waive: {rules: [beta, eta]}
theorems:
  binders: {shows: statement}
  everything: {shows: statement}
allow:
  postulates: [unused, used, Atom]
