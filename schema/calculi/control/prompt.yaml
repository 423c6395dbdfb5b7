certcheck-calculus: 1
calculus: control-prompt
about: control and prompt, by value (Felleisen 1988; Cong, Ishio, Honda and Asai 2021)

syntax:
  M, N: [V, (app M N), (add M N), (control c M), (prompt M)]
  V, W: [x, n, (lam x M)]
  x, y, c: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (control c M): c in M
contexts:
  E: [hole, (app E M), (app V E), (add E M), (add V E), (prompt E)]
  J: [hole, (app J M), (app V J), (add J M), (add V J)]

rules:
  beta.v: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  add: {in: E, from: (add n1 n2), to: (sum n1 n2)}
  # Unlike shift's, the continuation has no delimiter of its own.
  control: {in: E, from: (prompt (plug J (control c M))), to: (prompt (subst M c (lam y (plug J y))))}
  prompt: {in: E, from: (prompt V), to: V}
final: [V]

notation:
  (lam x M): λx. M
  (control c M): ℱc. M
  (prompt M): ⟨M⟩
  (app M N): {as: M N, associates: left}
  (add M N): {as: M + N, associates: left}
ascii: {λ: '\', ℱ: 'F ', ⟨: '<', ⟩: '>'}
---
certcheck-calculus: 1
calculus: lambda-trails
about: the λ-calculus by value, with trails of continuations (Biernacki, Danvy and Millikin 2015)

constants: [function, wrong]
syntax:
  M, N, L: [V, wrong, (app M N), (add M N), (resume M N), (extend M N L), (observe M)]
  V, W, K: [x, n, U]
  U: [(lam x M), (trail K ...), function]
  x, c, k, t, v: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
contexts:
  E: [hole, (app E M), (app V E), (add E M), (add V E), (observe E), (extend E M N)]

rules:
  beta.v: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  add: {in: E, from: (add n1 n2), to: (sum n1 n2)}
  resume.empty: {in: E, from: (resume V (trail)), to: V}
  resume.next: {in: E, from: (resume V (trail K K1 ...)), to: (app (app K V) (trail K1 ...))}
  extend: {in: E, from: (extend (trail K1 ...) K (trail K2 ...)), to: (trail K1 ... K K2 ...)}
  # All that a program shows is a number, that it gives a function, or that it goes wrong.
  observe.number: {in: E, from: (observe n), to: n}
  observe.function: {in: E, from: (observe U), to: function}
  wrong.app: {in: root, from: (plug E (app n V)), to: wrong}
  wrong.left: {in: root, from: (plug E (add U V)), to: wrong}
  wrong.right: {in: root, from: (plug E (add n U)), to: wrong}
final: [V, wrong]

notation:
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
  (add M N): {as: M + N, associates: left}
  (trail K ...): '[K ...]'
  (extend M N L): extend(M; N; L)
  (resume M N): resume(M; N)
  (observe M): observe(M)
ascii: {λ: '\'}
---
certcheck-calculus: 1
translations:
  control-cps:
    about: a whole program in CPS, with the trail of the contexts that its continuations were called in
    from: control-prompt
    to: lambda-trails
    of: M
    is: (observe (app (app (cps M) (lam v (lam t (resume v t)))) (trail)))
functions:
  value:
    takes: [control-prompt]
    gives: lambda-trails
    clauses:
      - (value x) = x
      - (value n) = n
      - (value (lam x M)) = (lam x (cps M))
  cps:
    takes: [control-prompt]
    gives: lambda-trails
    clauses:
      - (cps V) = (lam k (app k (value V)))
      - (cps (app M N)) = (lam k (app (cps M) (lam v1 (app (cps N) (lam v2 (app (app v1 v2) k))))))
      - (cps (add M N)) = (lam k (app (cps M) (lam v1 (app (cps N) (lam v2 (app k (add v1 v2)))))))
      - >-
        (cps (control c M)) =
        (lam k (lam t (app (app (subst (cps M) c (lam v (lam k1 (lam t1 (app (app k v) (extend t k1 t1))))))
                                (lam v (lam t1 (resume v t1))))
                           (trail))))
      - (cps (prompt M)) = (lam k (app k (app (app (cps M) (lam v (lam t (resume v t)))) (trail))))
notation:
  (value V): V†
  (cps M): ⟦M⟧
