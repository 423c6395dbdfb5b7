# Every key of the calculus format.
certcheck-calculus: 1
calculus: base
about: a base
constants: [unit]
syntax: {M: [x, unit, (lam x M), (app M M)], x: [variable]}
binders: {(lam x M): [x in M]}
contexts: {E: [hole, (app E M)]}
functions: {f: [(f M) = M]}
rules: {eta: {from: (lam x (app M x)), to: M, in: E, where: [x not in M]}}
final: [unit]
types: {constants: [one], syntax: {t: [one]}, variables: t, notation: {one: ⊤}, ascii: {⊤: T}}
judgments: {(has M t): 'M : t'}
typing: {TVar: {if: [(lookup x t)], then: (has x t)}}
notation: {(app M N): {as: M N, associates: left}}
ascii: {λ: '\'}
---
certcheck-calculus: 1
calculus: variant
extends: base
without: [eta]
---
certcheck-calculus: 1
translations:
  t: {about: a translation, from: base, to: base, of: M, with: {M1: unit, M2: {in: base, default: unit}}, is: (g M)}
functions:
  g: {takes: [base], gives: base, clauses: [(g M) = M]}
notation: {(g M): M°}
