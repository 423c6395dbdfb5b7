certcheck-calculus: 1
calculus: lambda
about: the plain λ-calculus, with β and η at any position

syntax:
  M, N, L: [x, n, (lam x M), (app M N)]
  x, y, v, w, j, k, g: [variable]
  n: [numeral]
binders:
  (lam x M): x in M

rules:
  beta: {from: (app (lam x M) N), to: (subst M x N)}
  eta: {from: (lam x (app M x)), to: M, where: [x not in M]}
final: [n, (lam x M)]

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
ascii: {λ: '\'}
---
certcheck-calculus: 1
calculus: lambda-lists
about: the plain λ-calculus with lists of continuations, and without η
extends: lambda
without: [eta]

constants: [nil, 'true', 'false']
syntax:
  M, N, L: [..., 'true', 'false', nil, (cons M N), (lam-cons k g M), (case L M k g N)]
binders:
  (lam-cons k g M): [k in M, g in M]
  (case L M k g N): [k in N, g in N]

rules:
  beta.cons: {from: (app (lam-cons k g M) (cons L1 L2)), to: (subst (subst M k L1) g L2)}
  case.nil: {from: (case nil M k g N), to: M}
  case.cons: {from: (case (cons L1 L2) M k g N), to: (subst (subst N k L1) g L2)}

notation:
  nil: '[]'
  (cons M N): {as: 'M :: N', associates: right}
  (lam-cons k g M): 'λ(k :: g). M'
  (case L M k g N): 'case L of [] → M | k :: g → N'
ascii: {→: '->'}
---
certcheck-calculus: 1
calculus: lambda-pairs
about: the plain λ-calculus with pairs, strings and addition
extends: lambda

syntax:
  M, N, L: [..., s, (pair M N), (fst M), (snd M), (add M N)]
  s: [string]

rules:
  beta.fst: {from: (fst (pair M N)), to: M}
  beta.snd: {from: (snd (pair M N)), to: N}
  eta.pair: {from: (pair (fst M) (snd M)), to: M}
  add: {from: (add n1 n2), to: (sum n1 n2)}

notation:
  (pair M N): (M, N)
  (fst M): fst(M)
  (snd M): snd(M)
  (add M N): M + N
