certcheck-calculus: 1
calculus: pairs
constants: [unit]
syntax:
  M, N: [V, (pair M N), (fst M)]
  V, W: [unit, (pair V W)]
contexts:
  E: [hole, (pair E M), (pair V E), (fst E)]
rules:
  first: {in: E, from: (fst (pair V W)), to: V}
final: [V]
