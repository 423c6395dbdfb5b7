certcheck-project: 2
roots: [Pairs]
calculus-files: [pairs.yaml]
calculi:
  pairs:
    terms:
      Term.unit: unit
      Term.pair M N: (pair M N)
      fst M: (fst M)
    judgments:
      Value: V
      isDone: final
      next: step
