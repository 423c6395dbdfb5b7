certcheck-calculus: 1
calculus: named
constants: [top, o]
syntax:
  M: [x, n, (lam x M), (mu a M), (send K M), (ask M), (tell M)]
  K: [a, top, (after K)]
  T: [o]
  x: [variable]
  a: [variable]
  n: [numeral]
binders: {(lam x M): x in M, (mu a M): a in M}
functions:
  shared: [(shared x) = 1]
  apart: [(apart x) = 1, (apart K) = 2]
rules:
  ask: {from: (ask (send K M)), to: (shared K)}
  tell: {from: (tell (send K M)), to: (apart K)}
judgments: {(has M T): 'M : T'}
typing:
  Var: {if: [(lookup x T)], then: (has x T)}
  Num: {then: (has n o)}
  Mu: {if: [(assume a T (has M T))], then: (has (mu a M) T)}
  Send: {if: [(has K T), (has M T)], then: (has (send K M) T)}
  After: {if: [(has K T)], then: (has (after K) T)}
