certcheck-calculus: 1
calculus: tdpe-simple
about: the programs of tdpe without control, with simple types
extends: tdpe

types:
  constants: [int]
  syntax:
    t: [int, (-> t1 t2), (* t1 t2)]
  variables: t
  notation:
    (-> t1 t2): {as: t1 → t2, associates: right}
    (* t1 t2): t1 × t2
judgments:
  (has M t): 'M : t'
typing:
  Var: {if: [(lookup x t)], then: (has x t)}
  Num: {then: (has n int)}
  Lam: {if: [(assume x t1 (has M t2))], then: (has (lam x M) (-> t1 t2))}
  App: {if: [(has M (-> t1 t2)), (has N t1)], then: (has (app M N) t2)}
  Let: {if: [(has M t1), (assume x t1 (has N t2))], then: (has (let x M N) t2)}
  Pair: {if: [(has M t1), (has N t2)], then: (has (pair M N) (* t1 t2))}
  Fst: {if: [(has M (* t1 t2))], then: (has (fst M) t1)}
  Snd: {if: [(has M (* t1 t2))], then: (has (snd M) t2)}
---
certcheck-calculus: 1
calculus: tdpe-answer
about: the programs of tdpe with answer types, where only a captured continuation is known to be pure
extends: tdpe

types:
  constants: [int]
  syntax:
    t, a, b, c, d: [int, (fun t1 t2 a b), (* t1 t2)]
    e: [(plain t), (captured t a)]  # of a variable
  variables: e
  notation:
    (captured t a): pure(t, a)
    (fun t1 t2 a b): t1/a → t2/b
    (* t1 t2): t1 × t2
judgments:
  (program M t): 'M : t'
  (has M t a b): 'M : t @[a, b]'
typing:
  Value: {if: [(has V t a a)], then: (program V t)}
  Delimited: {if: [(has M a a t)], then: (program (reset M) t)}
  Var: {if: [(lookup x (plain t))], then: (has x t a a)}
  Num: {then: (has n int a a)}
  Lam: {if: [(assume x (plain t1) (has M t2 b c))], then: (has (lam x M) (fun t1 t2 b c) a a)}
  App: {if: [(has M (fun t1 t2 a b) c d), (has N t1 b c)], then: (has (app M N) t2 a d)}
  Let: {if: [(has M t1 b c), (assume x (plain t1) (has N t2 a b))], then: (has (let x M N) t2 a c)}
  Pair: {if: [(has M t1 b c), (has N t2 a b)], then: (has (pair M N) (* t1 t2) a c)}
  Fst: {if: [(has M (* t1 t2) a b)], then: (has (fst M) t1 a b)}
  Snd: {if: [(has M (* t1 t2) a b)], then: (has (snd M) t2 a b)}
  Shift: {if: [(assume k (captured t a) (has M c c b))], then: (has (shift k M) t a b)}
  Resume: {if: [(lookup k (captured t b))], then: (has k (fun t b d d) a a)}
  Reset: {if: [(has M b b t)], then: (has (reset M) t a a)}
---
certcheck-calculus: 1
calculus: tdpe-monomorphic
about: tdpe-answer, but all uses of a captured continuation have one answer type
extends: tdpe-answer
without: [Resume]

typing:
  Shift: {if: [(assume k (plain (fun t a d d)) (has M c c b))], then: (has (shift k M) t a b)}
---
certcheck-calculus: 1
translations:
  tdpe.normal:
    about: the term itself, if it is a normal form by value, and otherwise undefined
    from: tdpe
    to: tdpe
    of: M
    is: (value M)
  tdpe.meaning:
    about: the βη-normal form of a program's CPS image, with a metacontinuation
    from: tdpe
    to: lambda-pairs
    of: M
    is: (evaluate (plain (cps M (lam v (lam y (app y v))))))
functions:
  # Only what starts with a variable is applied or projected, and each call has a name.
  value:
    takes: [tdpe]
    gives: tdpe
    clauses:
      - (value n) = n
      - (value (lam x (shift k M))) = (lam x (shift k (body M)))
      - (value (lam x M)) = (lam x (body M))
      - (value (pair M N)) = (pair (value M) (value N))
      - (value M) = (path M)
  path:
    takes: [tdpe]
    gives: tdpe
    clauses:
      - (path x) = x
      - (path (fst M)) = (fst (path M))
      - (path (snd M)) = (snd (path M))
  body:
    takes: [tdpe]
    gives: tdpe
    clauses:
      - (body (let x (app M1 M2) N)) = (let x (app (path M1) (value M2)) (body N))
      - (body (reset (let x (app M1 M2) N))) = (reset (let x (app (path M1) (value M2)) (body N)))
      - (body (reset (let x (reset M) N))) = (reset (let x (body (reset M)) (body N)))
      - (body M) = (value M)

  # A static continuation is written (lam v M), and `apply` runs it during the translation.
  # The metacontinuation y is written only where it is used.
  cps:
    takes: [tdpe, tdpe]
    gives: tdpe
    clauses:
      - (cps x N) = (apply N x)
      - (cps n N) = (apply N n)
      - (cps (lam x M) N) = (apply N (lam x (lam k (cps M (lam v (app k v))))))
      - (cps (app M1 M2) N) = (cps M1 (lam v1 (cps M2 (lam v2 (app (app v1 v2) N)))))
      - (cps (let x M1 M2) N) = (cps M1 (lam x (cps M2 N)))
      - (cps (pair M1 M2) N) = (cps M1 (lam v1 (cps M2 (lam v2 (apply N (pair v1 v2))))))
      - (cps (fst M) N) = (cps M (lam v (apply N (fst v))))
      - (cps (snd M) N) = (cps M (lam v (apply N (snd v))))
      - >-
        (cps (shift k M) N) =
        (let k (lam v (lam k1 (lam y (app (apply N v) (lam v1 (app (app k1 v1) y))))))
          (cps M (lam v (lam y (app y v)))))
      - (cps (reset M) N) = (lam y (app (cps M (lam v (lam y1 (app y1 v)))) (lam v (app (apply N v) y))))
  apply:
    takes: [tdpe, tdpe]
    gives: tdpe
    clauses:
      - (apply (lam v M) N) = (subst M v N)
  plain:
    takes: [tdpe]
    gives: lambda-pairs
    clauses:
      - (plain x) = x
      - (plain n) = n
      - (plain (lam x M)) = (lam x (plain M))
      - (plain (app M N)) = (app (plain M) (plain N))
      - (plain (let x M N)) = (app (lam x (plain N)) (plain M))
      - (plain (pair M N)) = (pair (plain M) (plain N))
      - (plain (fst M)) = (fst (plain M))
      - (plain (snd M)) = (snd (plain M))
notation:
  (cps M N): ⟦M⟧ @ N
  (apply M N): M @ N
