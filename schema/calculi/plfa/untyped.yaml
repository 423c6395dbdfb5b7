certcheck-calculus: 1
calculus: lambda-beta
about: the pure λ-calculus, with β at any position (Wadler, Kokke and Siek, PLFA, chapter Untyped)

syntax:
  M, N, L: [x, (lam x M), (app L M)]
  x, y: [variable]
binders:
  (lam x M): x in M

rules:
  beta: {from: (app (lam x N) M), to: (subst N x M)}
final: [(lam x M)]

notation:
  (lam x M): λx. M
  (app L M): {as: L M, associates: left}
ascii: {λ: '\'}
