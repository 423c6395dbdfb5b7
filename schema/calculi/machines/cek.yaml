certcheck-calculus: 1
calculus: cek
about: the CEK machine (Felleisen and Friedman 1986), which reads its answer back as a term

syntax:
  P: [(start M)]
  S: [P, (eval M R K), (return W K), (answer M)]
  M, N: [x, n, (lam x M), (app M N)]
  W: [n, (closure (lam x M) R)]
  R: [(env B ...)]
  B: [(bind x W)]
  K: [(stack F ...)]
  F: [(arg M R), (fun W)]
  x, y: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (bind x W): none

functions:
  term:
    - (term n) = n
    - (term (closure M R)) = (close M R)
  close:
    - (close M (env)) = M
    - (close M (env (bind x W) B ...)) = (close (subst M x (term W)) (env B ...))
rules:
  start: {in: root, from: (start M), to: (eval M (env) (stack))}
  var: {in: root, from: (eval x (env B1 ... (bind x W) B2 ...) K), to: (return W K)}
  num: {in: root, from: (eval n R K), to: (return n K)}
  lam: {in: root, from: (eval (lam x M) R K), to: (return (closure (lam x M) R) K)}
  app: {in: root, from: (eval (app M N) R (stack F ...)), to: (eval M R (stack (arg N R) F ...))}
  arg: {in: root, from: (return W (stack (arg N R) F ...)), to: (eval N R (stack (fun W) F ...))}
  # Terms are equal up to the names of binders, so the machine chooses a name when it enters one.
  call:
    in: root
    where: [y fresh]
    from: (return W (stack (fun (closure (lam x M) (env B ...))) F ...))
    to: (eval (subst M x y) (env (bind y W) B ...) (stack F ...))
  answer: {in: root, from: (return W (stack)), to: (answer (term W))}
final: [(answer M)]

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
  (start M): start(M)
  (eval M R K): ⟨M; R; K⟩
  (return W K): ⟨W; K⟩
  (answer M): answer(M)
  (closure M R): clo(M; R)
  (env B ...): '{B ...}'
  (bind x W): x ↦ W
  (stack F ...): '[F ...]'
  (arg M R): arg(M; R)
  (fun W): fun(W)
ascii: {λ: '\', ↦: '->', ⟨: '<', ⟩: '>'}
---
certcheck-calculus: 1
translations:
  cek-load: {about: a term as the machine's first state, from: stlc, to: cek, of: M, is: (start (copy M))}
  cek-unload: {about: the term that a state stands for, from: cek, to: stlc, of: S, is: (unload S)}
functions:
  copy:
    takes: [stlc]
    gives: cek
    clauses:
      - (copy x) = x
      - (copy n) = n
      - (copy (lam x M)) = (lam x (copy M))
      - (copy (app M N)) = (app (copy M) (copy N))
  back:
    takes: [cek]
    gives: stlc
    clauses:
      - (back x) = x
      - (back n) = n
      - (back (lam x M)) = (lam x (back M))
      - (back (app M N)) = (app (back M) (back N))
  fill:
    takes: [cek, stlc]
    gives: stlc
    clauses:
      - (fill (stack) N) = N
      - (fill (stack (arg M R) F ...) N) = (fill (stack F ...) (app N (back (close M R))))
      - (fill (stack (fun W) F ...) N) = (fill (stack F ...) (app (back (term W)) N))
  unload:
    takes: [cek]
    gives: stlc
    clauses:
      - (unload (start M)) = (back M)
      - (unload (eval M R K)) = (fill K (back (close M R)))
      - (unload (return W K)) = (fill K (back (term W)))
      - (unload (answer M)) = (back M)
