certcheck-calculus: 1
calculus: handlers
about: deep effect handlers, in fine-grain call by value (Pretnar 2015)

syntax:
  M, N, L: [(return V), (op l V y M), (do x M N), (app V W), (handle M H)]
  V, W: [x, n, (lam x M)]
  H: [(handler x M C ...)]
  C: [(clause l x k M)]
  x, y, k: [variable]
  n: [numeral]
  l: [string]
binders:
  (lam x M): x in M
  (op l V y M): y in M
  (do x M N): x in N
  (handler x M C ...): x in M
  (clause l x k M): [x in M, k in M]
contexts:
  E: [hole, (do x E N), (handle E H)]

rules:
  beta: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  do.return: {in: E, from: (do x (return V) N), to: (subst N x V)}
  do.op: {in: E, from: (do x (op l V y M) N), to: (op l V y (do x M N))}
  handle.return: {in: E, from: (handle (return V) (handler x N C ...)), to: (subst N x V)}
  # The handler is deep: it is around the continuation too.
  handle.op:
    in: E
    if: [(selects H (clause l x k N))]
    from: (handle (op l V y M) H)
    to: (subst (subst N x V) k (lam y (handle M H)))
  handle.forward: {in: E, if: [(lacks H l)], from: (handle (op l V y M) H), to: (op l V y (handle M H))}
final: [(return V), (op l V y M)]

# Every operation takes and gives a number, and types do not track effects.
types:
  constants: [nat]
  syntax:
    t: [nat, (-> t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
  ascii: {→: '->'}
judgments:
  (has M t): 'M : t'
  (turns H t1 t2): 'H : t1 ⇒ t2'
  (selects H C): C ∈ H
  (lacks H l): l ∉ H
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Num: {then: (has n nat)}
  Lam: {if: [(assume x t1 (has M t2))], then: (has (lam x M) (-> t1 t2))}
  App: {if: [(has V (-> t1 t2)), (has W t1)], then: (has (app V W) t2)}
  Return: {if: [(has V t)], then: (has (return V) t)}
  Op: {if: [(has V nat), (assume y nat (has M t))], then: (has (op l V y M) t)}
  Do: {if: [(has M t1), (assume x t1 (has N t2))], then: (has (do x M N) t2)}
  Handle: {if: [(has M t1), (turns H t1 t2)], then: (has (handle M H) t2)}
  Handler: {if: [(assume x t1 (has M t2))], then: (turns (handler x M) t1 t2)}
  Clause:
    if:
      - (assume y nat (assume k (-> nat t2) (has N t2)))
      - (turns (handler x M C ...) t1 t2)
    then: (turns (handler x M (clause l y k N) C ...) t1 t2)
inference:
  First: {then: (selects (handler x M C C1 ...) C)}
  Later:
    if: [(selects (handler x M C1 ...) (clause l y k N)), l != l1]
    then: (selects (handler x M (clause l1 y1 k1 L) C1 ...) (clause l y k N))
  None: {then: (lacks (handler x M) l)}
  Other:
    if: [l != l1, (lacks (handler x M C ...) l)]
    then: (lacks (handler x M (clause l1 y k N) C ...) l)

notation:
  (lam x M): λx. M
  (app V W): V W
  (return V): return V
  (op l V y M): 'perform l(V; y. M)'
  (do x M N): do x ← M in N
  (handle M H): handle M with H
  (handler x M C ...): '{x ↦ M; C ...}'
  (clause l x k M): 'on l(x; k) ↦ M'
ascii: {λ: '\', ←: '<-', ↦: '->'}
