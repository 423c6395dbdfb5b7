certcheck-calculus: 1
calculus: shift0-kernel
about: the kernel of shift0/reset0, which is shift0-cps read in direct style
# A continuation is a pure context, and a metacontinuation a context of resets.
extends: shift0-cps
notation:
  (ret K V G): G[K[V]]
  (app V W K G): G[K[V W]]
  (lam x M): λx. M
  (klam x M): let x = [] in M
  (cons K G): G[K[⟨[]⟩]]
  kvar: '[]ₖ'
  kid: '[]°'
  gvar: '[]ᵍ'
---
certcheck-calculus: 1
calculus: shift0-tail
about: shift0-ds with the rule that a reflection needs, by which a shift acts in the body of a let
extends: shift0-ds

rules:
  beta.S.tail: {if: [(captures N N')], from: (reset (let x M N)), to: (reset (let x M N'))}
judgments:
  (captures M N): M ⇝ N
inference:
  Last: {then: (captures (app S V) (app V (lam y (reset y))))}
  Bound: {then: (captures (let x (app S V) N) (app V (lam y (reset (let x y N)))))}
  Later: {if: [(captures N N')], then: (captures (let x M N) (let x M N'))}
---
certcheck-calculus: 1
translations:
  shift0-embed:
    about: the inverse of the colon translation
    from: shift0-cps
    to: shift0-ds
    of: M
    is: (embed M)
functions:
  embed:
    takes: [shift0-cps]
    gives: shift0-ds
    clauses:
      - (embed (ret K V G)) = (enclose G (fill K (value V)))
      - (embed (app V W K G)) = (enclose G (fill K (app (value V) (value W))))
  fill:
    takes: [shift0-cps, shift0-ds]
    gives: shift0-ds
    clauses:
      - (fill kvar N) = N
      - (fill kid N) = N
      - (fill (klam x M) N) = (let x N (embed M))
  enclose:
    takes: [shift0-cps, shift0-ds]
    gives: shift0-ds
    clauses:
      - (enclose gvar N) = N
      - (enclose (cons K G) N) = (enclose G (fill K (reset N)))
  value:
    takes: [shift0-cps]
    gives: shift0-ds
    clauses:
      - (value x) = x
      - (value n) = n
      - (value true) = true
      - (value false) = false
      - (value S) = S
      - (value S0) = S0
      - (value (lam x M)) = (lam x (embed M))
notation:
  (embed M): M♯
  (value V): V♮
  (fill K N): K♭[N]
  (enclose G N): G♭♭[N]
