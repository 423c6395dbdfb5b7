# Figure 7.
certcheck-calculus: 1
translations:
  shift-anf:
    about: the A-normal form of a term in the context K (figure 7)
    from: shift-ds
    to: shift-kernel
    of: M
    with: {K: hole-k}
    is: (anf M K)
  shift-anf.value:
    about: the A-normal form of a value (figure 7)
    from: shift-ds
    to: shift-kernel
    of: V
    is: (anf-value V)
functions:
  anf:
    takes: [shift-ds, shift-kernel]
    gives: shift-kernel
    clauses:
      - (anf V K) = (ret K (anf-value V))
      - (anf (app P Q) K) = (anf P (let x (anf Q (let y (call K x y)))))
      - (anf (app P W) K) = (anf P (let x (call K x (anf-value W))))
      - (anf (app V Q) K) = (anf Q (let y (call K (anf-value V) y)))
      - (anf (app V W) K) = (call K (anf-value V) (anf-value W))
      - (anf (let x M N) K) = (anf M (let x (anf N K)))
      - (anf (reset M) K) = (reset K (anf M hole-id))
      - (anf (shift c M) K) = (shift K c (anf M hole-k))
  anf-value:
    takes: [shift-ds]
    gives: shift-kernel
    clauses:
      - (anf-value x) = x
      - (anf-value n) = n
      - (anf-value (lam x M)) = (lam x (anf M hole-k))
      - (anf-value S) = S
notation:
  (anf M K): 'M :: K'
  (anf-value V): V‡
---
# Figure 8.
certcheck-calculus: 1
translations:
  shift-embed:
    about: a kernel term or value as a direct-style term (figure 8)
    from: shift-kernel
    to: shift-ds
    of: any
    is: (embed any)
functions:
  embed:
    takes: [shift-kernel]
    gives: shift-ds
    clauses:
      - (embed (ret K V)) = (fill K (embed V))
      - (embed (call K V W)) = (fill K (app (embed V) (embed W)))
      - (embed (reset K M)) = (fill K (reset (embed M)))
      - (embed (shift K c M)) = (fill K (shift c (embed M)))
      - (embed x) = x
      - (embed n) = n
      - (embed (lam x M)) = (lam x (embed M))
      - (embed S) = S
  fill:
    takes: [shift-kernel, shift-ds]
    gives: shift-ds
    clauses:
      - (fill hole-k L) = L
      - (fill hole-id L) = L
      - (fill (let x M) L) = (let x L (embed M))
notation:
  (embed M): M⊕
  (fill K M): K⊖[M]
---
# Figures 11 and 10.
certcheck-calculus: 1
translations:
  shift-to-cps:
    about: a kernel term, value or context in continuation-passing style (figure 11)
    from: shift-kernel
    to: shift-cps
    of: any
    is: (cps any)
  shift-to-kernel:
    about: the inverse of shift-to-cps (figure 10)
    from: shift-cps
    to: shift-kernel
    of: any
    is: (direct any)
functions:
  cps:
    takes: [shift-kernel]
    gives: shift-cps
    clauses:
      - (cps (ret K V)) = (ret (cps K) (cps V))
      - (cps (call K V W)) = (app (cps V) (cps W) (cps K))
      - (cps (reset K M)) = (reset (cps K) (cps M))
      - (cps (shift K c M)) = (shift c (cps M) (cps K))
      - (cps x) = x
      - (cps n) = n
      - (cps (lam x M)) = (lam x (cps M))
      - (cps S) = S
      - (cps hole-k) = kvar
      - (cps hole-id) = kid
      - (cps (let x M)) = (klam x (cps M))
  direct:
    takes: [shift-cps]
    gives: shift-kernel
    clauses:
      - (direct (ret K V)) = (ret (direct K) (direct V))
      - (direct (app V W K)) = (call (direct K) (direct V) (direct W))
      - (direct (reset K M)) = (reset (direct K) (direct M))
      - (direct (shift c M K)) = (shift (direct K) c (direct M))
      - (direct x) = x
      - (direct n) = n
      - (direct (lam x M)) = (lam x (direct M))
      - (direct S) = S
      - (direct kvar) = hole-k
      - (direct kid) = hole-id
      - (direct (klam x M)) = (let x (direct M))
notation:
  (cps M): M°
  (direct M): M♯
