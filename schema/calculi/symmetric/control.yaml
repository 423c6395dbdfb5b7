certcheck-calculus: 1
calculus: lambda-c
about: Felleisen's C, by value and from right to left (Sakaue and Asai, section 4)

constants: [C]
syntax:
  M, N: [V, (app M N)]
  V: [x, n, (lam x M), C]
  x, u: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
contexts:
  E: [hole, (app M E), (app E V)]

rules:
  beta.v: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  control: {in: root, from: (plug E (app C V)), to: (app V (lam x (app C (lam u (plug E x)))))}
final: [V]

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
ascii: {λ: '\'}
---
certcheck-calculus: 1
calculus: lambda-mu
about: a variant of Parigot's λμ-calculus, by name (Sakaue and Asai, section 6)

# The named term [a]M is (app a M).
syntax:
  M, N: [x, n, (lam x M), (app M N), (mu a M)]
  x, a, b, u: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (mu a M): a in M
contexts:
  E: [hole, (app E M)]

rules:
  beta: {in: E, from: (app (lam x M) N), to: (subst M x N)}
  mu.app: {in: E, from: (app (mu a M) N), to: (mu b (subst M a (lam x (app b (app x N)))))}
  mu.eta: {in: E, from: (mu a (app a M)), to: M, where: [a not in M]}
  mu.top: {in: root, from: (mu a M), to: (subst M a (lam x (mu u x)))}
final: [x, n, (lam x M)]

notation:
  (lam x M): λx. M
  (mu a M): μa. M
  (app M N): {as: M N, associates: left}
ascii: {λ: '\', μ: mu}
