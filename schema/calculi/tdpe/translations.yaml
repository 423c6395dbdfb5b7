# A `residual` claim with `strategy: NAME` uses the translation residual.NAME, at the type T.
certcheck-calculus: 1
translations:
  residual.cbn:
    about: type-directed partial evaluation by name (figure 1)
    from: tdpe
    to: tdpe
    of: M
    with: {T: {in: tdpe-types}}
    is: (residualize M (by-name-type T))
  residual.cbv:
    about: type-directed partial evaluation by value, with let-insertion (figure 3)
    from: tdpe
    to: tdpe
    of: M
    with: {T: {in: tdpe-types}}
    is: (residualize M (by-value-type T))
  residual.shift:
    about: type-directed partial evaluation for shift/reset (figure 7)
    from: tdpe
    to: tdpe
    of: M
    with: {T: {in: tdpe-types}}
    is: (residualize M (shift-type T))
  tdpe-to-lambda:
    about: a program without control operators as a plain λ-term (section 6.1)
    from: tdpe
    to: lambda-pairs
    of: M
    is: (plain M)
functions:
  residualize:
    takes: [tdpe, tdpe-two-level]
    gives: tdpe
    clauses:
      - (residualize M t) = (result (evaluate (run 0 empty (reify t (static M)))))
  result:
    takes: [tdpe-two-level]
    gives: tdpe
    clauses:
      - (result (run n Z D)) = (program D nameless)

  by-name-type:
    takes: [tdpe-types]
    gives: tdpe-two-level
    clauses:
      - (by-name-type b) = base
      - (by-name-type (* T1 T2)) = (* (by-name-type T1) (by-name-type T2))
      - (by-name-type (-> T1 T2)) = (-> (by-name-type T1) (by-name-type T2))
  by-value-type:
    takes: [tdpe-types]
    gives: tdpe-two-level
    clauses:
      - (by-value-type b) = base
      - (by-value-type (* T1 T2)) = (* (by-value-type T1) (by-value-type T2))
      - (by-value-type (-> T1 T2)) = (by-value (by-value-type T1) (by-value-type T2))
  shift-type:
    takes: [tdpe-types]
    gives: tdpe-two-level
    clauses:
      - (shift-type b) = base
      - (shift-type (* T1 T2)) = (* (shift-type T1) (shift-type T2))
      - (shift-type (-> T1 T2)) = (-> (shift-type T1) (shift-type T2))
      - >-
        (shift-type (fun T1 T2 T3 T4)) =
        (fun (shift-type T1) (shift-type T2) (shift-type T3) (shift-type T4))

  # The input, all static.
  static:
    takes: [tdpe]
    gives: tdpe-two-level
    clauses:
      - (static x) = x
      - (static n) = n
      - (static s) = s
      - (static (lam x M)) = (lam x (static M))
      - (static (app M N)) = (app (static M) (static N))
      - (static (let x M N)) = (let x (static M) (static N))
      - (static (shift k M)) = (shift k (static M))
      - (static (reset M)) = (reset (static M))
      - (static (pair M N)) = (pair (static M) (static N))
      - (static (fst M)) = (fst (static M))
      - (static (snd M)) = (snd (static M))
      - (static (add M N)) = (add (static M) (static N))
  # The output, with real binders. A variable that has left its scope has no clause.
  program:
    takes: [tdpe-two-level, tdpe-two-level]
    gives: tdpe
    clauses:
      - (program (dvar n) (named n x R)) = x
      - (program (dvar n) (named n1 x R)) = (program (dvar n) R)
      - (program n R) = n
      - (program s R) = s
      - (program (dlam (dvar n) D) R) = (lam x (program D (named n x R)))
      - (program (dapp D1 D2) R) = (app (program D1 R) (program D2 R))
      - (program (dlet (dvar n) D1 D2) R) = (let y (program D1 R) (program D2 (named n y R)))
      - (program (dshift (dvar n) D) R) = (shift k (program D (named n k R)))
      - (program (dreset D) R) = (reset (program D R))
      - (program (dpair D1 D2) R) = (pair (program D1 R) (program D2 R))
      - (program (dfst D) R) = (fst (program D R))
      - (program (dsnd D) R) = (snd (program D R))

  plain:
    takes: [tdpe]
    gives: lambda-pairs
    clauses:
      - (plain x) = x
      - (plain n) = n
      - (plain s) = s
      - (plain (lam x M)) = (lam x (plain M))
      - (plain (app M N)) = (app (plain M) (plain N))
      - (plain (let x M N)) = (app (lam x (plain N)) (plain M))
      - (plain (pair M N)) = (pair (plain M) (plain N))
      - (plain (fst M)) = (fst (plain M))
      - (plain (snd M)) = (snd (plain M))
      - (plain (add M N)) = (add (plain M) (plain N))
