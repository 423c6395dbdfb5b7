# F<: with records.
certcheck: 1
claims:
  - name: "width, depth and permutation"
    kind: derivation
    calculus: f-sub
    judgment: sub
    of:
      - "(row (entry \"b\" Top) (entry \"a\" (row)))"
      - "(row (entry \"a\" Top))"
    by: (SA-Rcd (Later First) SA-Top SA-Empty)
  - name: bounds are contravariant
    kind: derivation
    calculus: f-sub
    judgment: sub
    of:
      - "(all X (row (entry \"a\" Top)) X)"
      - "(all X (row (entry \"b\" Top) (entry \"a\" (row))) (row (entry \"a\" Top)))"
    by: (SA-All (SA-Rcd (Later First) SA-Top SA-Empty) (SA-Trans-TVar (SA-Rcd (Later First) SA-Top SA-Empty)))
  - name: and not covariant
    kind: derivation
    calculus: f-sub
    judgment: sub
    of: ['(all X (row (entry "b" Top) (entry "a" (row))) X)', '(all X (row (entry "a" Top)) X)']
    expect: no-derivation
  - name: a step may make the type smaller
    kind: trace
    calculus: f-sub
    from: "(proj (app (inst (tlam X (row (entry \"a\" Top)) (lam x X x)) (row (entry \"b\" Top) (entry \"a\" (row)))) (record (field \"b\" (record)) (field \"a\" (record)))) \"a\")"
    type: Top
    steps:
      - {rule: E-TappTabs, at: [0, 0], to: "(proj (app (lam x (row (entry \"b\" Top) (entry \"a\" (row))) x) (record (field \"b\" (record)) (field \"a\" (record)))) \"a\")"}
      - {rule: E-AppAbs, at: [0], to: "(proj (record (field \"b\" (record)) (field \"a\" (record))) \"a\")"}
      - {rule: E-ProjRcd, at: [], to: (record)}
    to: (record)
    normal: true
