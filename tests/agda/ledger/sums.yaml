certcheck-calculus: 1
calculus: sums
syntax:
  M, N: [n, (add M N)]
  n: [numeral]
types:
  constants: [nat]
  syntax:
    T: [nat]
  variables: T
contexts:
  E: [hole, (add E M), (add n E)]
rules:
  add: {in: E, from: (add n1 n2), to: (sum n1 n2)}
judgments:
  (has M T): 'M : T'
typing:
  Num: {then: (has n nat)}
  Add: {if: [(has M nat), (has N nat)], then: (has (add M N) nat)}
